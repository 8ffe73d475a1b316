import { type Markup, markupsOf } from "aquacost";
import type { Path } from "../../components/paths.js";
import type { Page } from "./page.js";

export const MARKUPS = ["basis", "markups"];

/** The plant's mark-ups, with each named set written out. */
export const listedMarkups = ({ display, workspace }: Page): Markup[] => markupsOf(display.engine, workspace.plant);

function isContingency({ workspace }: Page, at: number): boolean {
  return workspace.brief.result?.totals.markups[at]?.covers.includes("contingency") ?? false;
}

/** Those that are no contingency. */
export const otherMarkups = (page: Page): Markup[] => listedMarkups(page).filter((_, at) => !isContingency(page, at));

export function setMarkups({ display, workspace }: Page, markups: Markup[], typedIn?: Path): void {
  const sets = Object.entries(display.engine.schema().markup_sets);
  const [name] = sets.find(([, set]) => JSON.stringify(set) === JSON.stringify(markups)) ?? [];
  workspace.set(MARKUPS, name ?? markups, typedIn);
}

export function addUsualMarkups(page: Page): void {
  setMarkups(page, [...(page.display.engine.schema().markup_sets.municipal ?? []), ...listedMarkups(page)]);
}

/** It takes the place of any that comes to nothing. */
export function addContingency(page: Page): void {
  setMarkups(page, [...otherMarkups(page), page.display.engine.schema().contingency]);
}
