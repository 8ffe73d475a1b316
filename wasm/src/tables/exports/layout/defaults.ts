// A workbook spells out every default so that it can be edited. Read back, those left alone are defaults again.

import { fieldOf } from "../../../editing/items.js";
import type { Engine } from "../../../engine/engine.js";
import type { Method } from "../../../types/catalog.js";
import type { Item, Markup, Plant } from "../../../types/plant.js";
import type { FormulaCell } from "../../../types/result.js";
import { REMOVAL } from "./slots.js";

const OF_PRESET = "Default of the preset ";
const OF_FINANCING = "Default.";
const ofLocation = (name: string): string => `Default for ${name}.`;
const ofMarkupSet = (name: string): string => `The ${name} mark-ups.`;

/** A spreadsheet program keeps 15 digits. */
function isDefault(engine: Engine, value: unknown, usual: number | null | undefined, unit = ""): boolean {
  if (typeof usual !== "number") return false;
  const read = typeof value === "string" ? engine.readQuantity(value) : { number: value, unit: "" };
  return (
    typeof read?.number === "number" && read.unit === unit && Math.abs(read.number - usual) <= 1e-13 * Math.abs(usual)
  );
}

/** What the Basis sheet gives as the source of a value; empty for one that the user gave. */
export function sourceOfDefault(engine: Engine, { basis }: Plant, leaf: FormulaCell | undefined): string {
  if (!leaf || leaf.given) return "";
  if (leaf.path?.startsWith("financing.")) return OF_FINANCING;
  const { locations, presets } = engine.schema();
  const wanted = basis?.location?.trim().toLowerCase();
  const location = locations.find(({ name, code }) => [name, code].some((word) => word.toLowerCase() === wanted));
  if (location && leaf.key in location) return `${ofLocation(location.name)} ${leaf.source?.citation ?? ""}`;
  if (leaf.path?.startsWith("basis.cost_index")) return leaf.source?.citation ?? "";
  return OF_PRESET + (basis?.preset ?? presets[0].id);
}

/** Whether a row of that sheet still holds the default that it was exported with, and so is no choice of the user's. */
export function isExportedDefault(
  engine: Engine,
  key: string,
  value: unknown,
  source: string,
  costYear: number,
): boolean {
  const { locations, presets, budget, financing } = engine.schema();
  const term = source === OF_FINANCING && financing.find((field) => key === `financing.${field.key}`);
  if (term)
    return isDefault(
      engine,
      value,
      term.key === "start_year" ? costYear : term.default,
      term.unit.replace("USD", `USD_${costYear}`),
    );
  const location = locations.find(({ name }) => source.startsWith(ofLocation(name)));
  if (location && key === "location_factor") return isDefault(engine, value, location.location_factor);
  if (location && key === "electricity_cost") {
    const price = engine.readQuantity(location.electricity_cost);
    return isDefault(engine, value, price?.number, price?.unit);
  }
  const preset = presets.find(({ id }) => source === OF_PRESET + id);
  const field = preset && fieldOf([...preset.fields, ...budget], key);
  return isDefault(engine, value, field?.default, field?.unit);
}

export function markupSetSource(engine: Engine, name: string): string {
  return `${ofMarkupSet(name)} ${engine.schema().sources.markups.citation}`;
}

/** The mark-ups as a plant holds them: each run that was exported as a set, and is still just that, has its name again. */
export function withSetsNamed(engine: Engine, markups: Markup[], sources: string[]): (Markup | string)[] | string {
  const entries: (Markup | string)[] = [];
  for (let first = 0; first < markups.length; first++) {
    const isSame = (usual: Required<Markup>, at: number): boolean => {
      const { name, share, of = "installed", covers } = markups[first + at] ?? {};
      return (
        name === usual.name && of === usual.of && !covers && isDefault(engine, share, 100 * Number(usual.share), "%")
      );
    };
    const [name, set] =
      Object.entries(engine.schema().markup_sets).find(
        ([name, set]) => sources[first]?.startsWith(ofMarkupSet(name)) && !entries.includes(name) && set.every(isSame),
      ) ?? [];
    entries.push(name ?? (markups[first] as Markup));
    first += (set?.length ?? 1) - 1;
  }
  const [only] = entries;
  return entries.length === 1 && typeof only === "string" ? only : entries;
}

/** Whether this is the method's default for the column with this key. */
export function isMethodDefault(engine: Engine, method: Method, key: string, value: unknown): boolean {
  if (key === "recovery") return isDefault(engine, value, method.recovery);
  if (key.startsWith(REMOVAL)) return isDefault(engine, value, method.removal[key.slice(REMOVAL.length)]);
  const field = fieldOf(method.parameters, key) ?? fieldOf(method.inputs, key);
  // To give an alternative input is to choose that way of sizing.
  return field?.need !== "alternative" && isDefault(engine, value, field?.default, field?.unit);
}

function dropItemDefaults(engine: Engine, item: Item): void {
  const method = engine.method(item.method);
  if (!method) return;
  if (isMethodDefault(engine, method, "recovery", item.recovery)) delete item.recovery;
  for (const part of ["inputs", "parameters", "removal"] as const) {
    const values = item[part] ?? {};
    for (const [key, value] of Object.entries(values))
      if (isMethodDefault(engine, method, part === "removal" ? REMOVAL + key : key, value)) delete values[key];
    if (part !== "inputs" && Object.keys(values).length === 0) delete item[part];
  }
}

/** Those of the items, and the published cost indices. */
export function dropDefaults(engine: Engine, plant: Plant): void {
  for (const item of plant.equipment) dropItemDefaults(engine, item);
  if (!plant.basis) return;
  const published = engine.schema().cost_index;
  const { cost_index: index = {}, ...basis } = plant.basis;
  const own = Object.entries(index).filter(([year, value]) => published[year] !== value);
  plant.basis = own.length > 0 ? { ...basis, cost_index: Object.fromEntries(own) } : basis;
}
