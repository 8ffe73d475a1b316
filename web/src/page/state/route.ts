import { VIEWS, type View } from "./page.js";

// The view is kept in the history's state. The address is left to links, which carry plants.

export function viewInHistory(): View | undefined {
  return VIEWS.find((view) => view === history.state?.view);
}

export function recordView(view: View, how: "pushState" | "replaceState"): void {
  try {
    history[how]({ view }, "");
  } catch {
    // Browsers limit how often this may be done. Back then passes over a view.
  }
}
