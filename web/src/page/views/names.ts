import type { Item, Problem } from "aquacost";
import type { Page } from "../state/page.js";

export function itemName(page: Page, item: Item): string {
  return item.name?.trim() || page.display.engine.method(item.method)?.title || "Unnamed item";
}

/** For showing problems away from their items. */
export function withItemNames(page: Page, problems: Problem[]): Problem[] {
  return problems.map((problem) => {
    const item = page.workspace.plant.equipment[Number(/^equipment\[(\d+)\]/.exec(problem.path)?.[1])];
    return item ? { ...problem, message: `${itemName(page, item)}: ${problem.message}` } : problem;
  });
}
