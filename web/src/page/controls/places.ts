import { designGroups, variableLabel } from "../../components/design-form.js";
import { parsePath, pathText } from "../../components/paths.js";
import { feedName, itemName } from "../state/names.js";
import type { Page } from "../state/page.js";

// Where on the page each part of a plant is edited.

/** Longer lists are folded in runs of this many, which keeps typing quick in a plant of thousands. */
export const RUN_LENGTH = 50;

export const runFold = (page: Page, index: number): string =>
  `run ${page.workspace.id} ${Math.floor(index / RUN_LENGTH)}`;
export const itemFold = (key: number, part = "item"): string => `${part} ${key}`;

export const groupFold = (page: Page, title: string): string => `group ${page.workspace.id} ${title}`;
export const FORM_EDITOR = "form editor";

const ITEM_FOLDS: Record<string, string> = {
  id: "streams",
  from: "streams",
  recovery: "streams",
  removal: "streams",
  solids: "streams",
  destroys: "reactions",
  adds: "reactions",
  covers: "covers",
  peak_factor: "operation",
  consumables: "consumables",
  lifetime: "operation",
  run_time: "operation",
  parameters: "parameters",
  cost_factor: "parameters",
};

export const ASSUMPTION_FOLDS = ["feeds", "requirements", "financing", "markups", "money", "basis"];

/** These keys of the basis stand on the design form. */
export const LEADING_KEYS = [
  "location",
  "cost_year",
  "cost_index",
  "escalation",
  "electricity_cost",
  "wacc",
  "plant_lifetime",
];
export const MARKUP_KEYS = ["markups", "estimate_class", "location_factor", "curve_error"];
export const MONEY_KEYS = ["currency", "exchange_rate", "water_price"];

function foldsAround(page: Page, [section, key, part]: ReturnType<typeof parsePath>): string[] {
  const item = section === "equipment" && page.workspace.plant.equipment[key as number];
  if (item) {
    const own = page.workspace.keyOf(item);
    return [runFold(page, key as number), itemFold(own), itemFold(own, ITEM_FOLDS[part as string])];
  }
  const { plant } = page.workspace;
  if (section === "feeds" || section === "requirements" || section === "financing") return [section];
  if (section === "variables") {
    const group = designGroups(plant, 0).find(({ names }) => names.includes(key as string));
    return [group ? groupFold(page, group.title) : FORM_EDITOR];
  }
  if (section === "form") return [FORM_EDITOR];
  if (section === "kind") return ["markups"];
  if (section === "product_flow") return [plant.variables?.capacity === undefined ? "site" : "money"];
  if (section !== "basis") return [];
  if (LEADING_KEYS.includes(key as string)) return ["site"];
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

const SECTION_NAMES: Record<string, string> = {
  basis: "Assumptions",
  product_flow: "Product flow",
  financing: "Financing",
  kind: "Kind of plant",
  form: "Form",
};

export function placeName(page: Page, text: string): string {
  const { plant } = page.workspace;
  const [section, key] = parsePath(text);
  const item = plant.equipment[key as number];
  if (section === "equipment") return item ? itemName(page, item) : "";
  if (section === "feeds") return feedName(plant.feeds?.[key as number]);
  if (section === "variables") return variableLabel(plant, String(key ?? "variables"));
  if (section === "requirements") return plant.requirements?.[key as number]?.name?.trim() || "Requirements";
  return Object.hasOwn(SECTION_NAMES, section ?? "") ? (SECTION_NAMES[section as string] as string) : "";
}
