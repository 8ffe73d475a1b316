export type Theme = "auto" | "light" | "dark";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
let chosen: Theme = "auto";

export function chosenTheme(): Theme {
  return chosen;
}

export function applyTheme(theme: string | undefined = chosen): void {
  chosen = theme === "light" || theme === "dark" ? theme : "auto";
  document.documentElement.dataset.theme = chosen === "auto" ? (systemIsDark.matches ? "dark" : "light") : chosen;
}

systemIsDark.addEventListener("change", () => applyTheme());
applyTheme();
