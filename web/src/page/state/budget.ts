import { type Markup, type Schema, markupsOf as writtenOut } from "aquacost";
import type { Display } from "../../components/display.js";
import type { Path } from "../../components/paths.js";
import type { Page } from "./page.js";

export const MARKUPS = ["basis", "markups"];
export const CONTINGENCY = { name: "Contingency", share: "30%", of: "subtotal" } as const;

export const isContingency = ({ name }: Markup): boolean => /contingenc/i.test(name ?? "");

/** The plant's mark-ups, with a named set written out. */
export function markupsOf({ display, workspace }: Page): Markup[] {
  return writtenOut(display.engine, workspace.plant);
}

export function setMarkups({ display, workspace }: Page, markups: Markup[], typedIn?: Path): void {
  const sets = Object.entries(display.engine.schema().markup_sets);
  const [name] = sets.find(([, set]) => JSON.stringify(set) === JSON.stringify(markups)) ?? [];
  workspace.set(MARKUPS, name ?? markups, typedIn);
}

export function addUsualMarkups(page: Page): void {
  setMarkups(page, [...(page.display.engine.schema().markup_sets.municipal ?? []), ...markupsOf(page)]);
}

type EstimateClass = Schema["estimate_classes"][number];

export function classOf({ display, workspace }: Page): EstimateClass | undefined {
  const classes = display.engine.schema().estimate_classes;
  const chosen = workspace.plant.basis?.estimate_class;
  return chosen === undefined ? classes[0] : classes.find((one) => one.class === Number(chosen));
}

export function spanText(display: Display, { low, high }: EstimateClass): string {
  return `${display.exact((low - 1) * 100)}% to +${display.exact((high - 1) * 100)}%`;
}
