import type { Item } from "aquacost";
import { parsePath, pathText } from "../../components/paths.js";
import { feedName, itemName } from "../state/names.js";
import type { Page } from "../state/page.js";

// Where on the page each part of a plant is edited.

/** Longer lists are folded in runs of this many, which keeps typing quick in a plant of thousands. */
export const RUN_LENGTH = 50;

export const runFold = (page: Page, index: number): string =>
  `run ${page.workspace.id} ${Math.floor(index / RUN_LENGTH)}`;
export const itemFold = (key: number, part = "item"): string => `${part} ${key}`;

const ITEM_FOLDS: Record<string, string> = {
  id: "streams",
  from: "streams",
  recovery: "streams",
  removal: "streams",
  solids: "streams",
  consumables: "consumables",
  lifetime: "operation",
  run_time: "operation",
  parameters: "parameters",
  cost_factor: "parameters",
};

export const ASSUMPTION_FOLDS = ["feeds", "variables", "markups", "money", "basis"];

/** These keys of the basis stand beside the plant's name. */
export const LEADING_KEYS = ["location", "cost_year", "cost_index", "escalation", "electricity_cost"];
export const MARKUP_KEYS = ["markups", "estimate_class", "location_factor", "curve_error"];
export const MONEY_KEYS = ["currency", "exchange_rate", "water_price"];

function foldsAround(page: Page, [section, key, part]: ReturnType<typeof parsePath>): string[] {
  const item = section === "equipment" && page.workspace.plant.equipment[key as number];
  if (item) {
    const own = page.workspace.keyOf(item);
    return [runFold(page, key as number), itemFold(own), itemFold(own, ITEM_FOLDS[part as string])];
  }
  if (section === "feeds") return ["feeds"];
  if (section === "variables") return key === "capacity" ? [] : ["variables"];
  if (section === "product_flow") return ["money"];
  if (section !== "basis" || LEADING_KEYS.includes(key as string)) return [];
  return [MARKUP_KEYS.includes(key as string) ? "markups" : MONEY_KEYS.includes(key as string) ? "money" : "basis"];
}

/** Unfolds what hides a place, and moves the focus to its field, or failing that to the nearest thing around it. */
export function showPlace(page: Page, text: string): void {
  const path = parsePath(text);
  for (const fold of foldsAround(page, path)) page.setOpen(fold, true);
  const selectors = path.flatMap((_, cut) => {
    const name = CSS.escape(pathText(path.slice(0, path.length - cut)));
    return [`input#${name}`, `[data-place=${name}] .inputs input`, `[data-place=${name}] :is(input, select, button)`];
  });
  page.focusOn(...selectors, "#plant-name");
}

export function placeName(page: Page, text: string): string {
  const { equipment, feeds } = page.workspace.plant;
  const [section, key] = parsePath(text);
  if (section === "equipment") return equipment[key as number] ? itemName(page, equipment[key as number] as Item) : "";
  if (section === "feeds") return feedName(feeds?.[key as number]);
  if (section === "variables") return key === "capacity" ? "Capacity" : `Variable ${key ?? ""}`;
  return section === "basis" ? "Assumptions" : section === "product_flow" ? "Product flow" : "";
}
