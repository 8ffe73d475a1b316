import type { Feed, Item, Problem } from "aquacost";
import { inWords } from "../../components/words.js";
import type { Page } from "./page.js";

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
export function feedName(feed: Feed | undefined): string {
  return feed?.name?.trim() || "Feed";
}

/** The solutes that the methods know. Any other goes by the user's name for it. */
export const SOLUTES = new Map([
  ["tss", "Suspended solids"],
  ["tds", "Dissolved solids"],
  ["bod", "BOD"],
  ["tkn", "TKN"],
  ["nitrate", "Nitrate"],
  ["toc", "Organic carbon"],
  ["sulfate", "Sulfate"],
]);

export function soluteName(key: string): string {
  return SOLUTES.get(key) ?? inWords(key);
}

export function whenChanged({ display }: Page, changed: number): string {
  return new Date(changed).toLocaleString(display.locale, { dateStyle: "medium", timeStyle: "short" });
}
