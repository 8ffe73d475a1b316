import { type Engine, type Field, fieldOf, type GivenValue, isFormula, type Plant, type VariedValue } from "aquacost";
import type { Display } from "../../components/display.js";
import { percentUnit } from "../../components/entry.js";
import { parsePath, valueAt } from "../../components/paths.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";

// The values that an analysis can vary.

/** A number is an item. */
export type Part = "variables" | "streams" | "basis" | number;
type Placed = Pick<VariedValue, "path" | "unit">;

/** Variables come first, since they move the whole plant. */
export function partsOf(page: Page): [Part, string][] {
  const { variables = {}, feeds = [], equipment } = page.workspace.plant;
  const parts: ([Part, string] | false)[] = [
    Object.values(variables).some((value) => !isFormula(value)) && ["variables", "Variables"],
    feeds.length > 0 && ["streams", "Feeds and streams"],
    ...equipment.map((item, index): [Part, string] => [index, itemName(page, item)]),
    ["basis", "Plant and basis"],
  ];
  return parts.filter((part) => part !== false);
}

export function valuesOf(engine: Engine, plant: Plant, part: Part): GivenValue[] {
  if (typeof part === "number")
    return engine.explain(plant, { item: part, partial: true }).equipment[part]?.values ?? [];
  const working = engine.explain(plant, { partial: true, ...(part !== "streams" && { item: -1 }) });
  if (part !== "variables") return working[part === "basis" ? "plant" : part].values;
  const order = Object.keys(plant.variables ?? {}).map((name) => `variables.${name}`);
  return working.variables.values.toSorted((a, b) => order.indexOf(a.path) - order.indexOf(b.path));
}

/** The field that a value stands in. A variable's is made to fit its unit. */
export function fieldFor(display: Display, plant: Plant, value: Placed): Field {
  const { fields, presets, budget } = display.engine.schema();
  const path = parsePath(value.path);
  const method =
    path[0] === "equipment" ? display.engine.method(plant.equipment[path[1] as number]?.method) : undefined;
  const groups: Record<string, Field> = {
    solutes: fields.concentration,
    removal: fields.removal,
    cost_index: fields.cost_index,
  };
  const among = [
    ...(method?.inputs ?? []),
    ...(method?.parameters ?? []),
    ...Object.values(fields),
    ...budget,
    ...presets.flatMap((preset) => preset.fields),
  ];
  const known =
    path[0] === "variables" ? undefined : (groups[path.at(-2) ?? ""] ?? fieldOf(among, String(path.at(-1))));
  const units = [...new Set([value.unit, display.typedUnit(plant, value)])];
  return known ?? { ...fields.variable, any_unit: false, unit: value.unit, units };
}

/** The unit that a value was typed in; for a share that nobody typed, percent. */
export function shownUnit(display: Display, plant: Plant, value: Placed): string {
  const isTyped = valueAt(plant, parsePath(value.path)) !== undefined;
  return (!isTyped && percentUnit(fieldFor(display, plant, value))) || display.typedUnit(plant, value);
}

/** From a quarter to three times the present value, as far as its bounds allow. */
export function startingEnds(
  { bounds: { min, max, whole } }: Field,
  { value, unit, path }: GivenValue,
): [number, number] {
  if (whole) return [min ?? 0, Math.max(5, 3 * value)];
  const [low = 0, high = 1] = value === 0 ? [0, 1] : [value / 4, value * 3].sort((a, b) => a - b);
  // A variable has no bounds of its own, but one below 1 with no dimension is a share.
  const all = { "": 1, "%": 100 }[unit] ?? 0;
  const most = max ?? (path.startsWith("variables.") && value > 0 && value < all ? (value + all) / 2 : high);
  return [Math.max(low, min ?? low), Math.min(high, most)];
}
