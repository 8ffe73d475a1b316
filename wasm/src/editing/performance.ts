import { inWords, lowerFirst } from "../display/format.js";
import type { Engine } from "../engine/engine.js";
import { AquacostError } from "../engine/error.js";
import type { Field, Method } from "../types/catalog.js";
import type { Item, Plant, Quantity } from "../types/plant.js";
import { fieldOf, isUncertain } from "./items.js";
import { solutesOf } from "./train.js";

// What a machine achieves, as an item states it: its shares, and inputs such as a dose of polymer.

const SHARES = ["recovery", "solids"] as const;
const BY_SOLUTE = ["removal", "destroys", "adds"] as const;
const FIELDS = ["inputs", "parameters"] as const;

/** One value of an item. `key` is left out for a share that is not by solute. */
export interface Setting {
  section: (typeof SHARES | typeof BY_SOLUTE | typeof FIELDS)[number];
  key?: string;
  value: Quantity | boolean;
}

export function settingsOf(item: Partial<Item> | null | undefined): Setting[] {
  return [
    ...SHARES.flatMap((section) => (item?.[section] === undefined ? [] : [{ section, value: item[section] }])),
    ...[...BY_SOLUTE, ...FIELDS].flatMap((section) =>
      Object.entries(item?.[section] ?? {}).map(([key, value]) => ({ section, key, value })),
    ),
  ];
}

export const isShare = ({ section }: Setting): boolean => section !== "inputs" && section !== "parameters";

/** What an item, or a typical performance, has in the same place. */
export function valueIn(item: Partial<Item> | null | undefined, place: Setting): Setting["value"] | undefined {
  return settingsOf(item).find(({ section, key }) => section === place.section && key === place.key)?.value;
}

export function withSetting(item: Item, { section, key, value }: Setting): Item {
  return { ...item, [section]: key === undefined ? value : { ...(item[section] as object), [key]: value } };
}

export function withoutSetting(item: Item, { section, key }: Setting): Item {
  const { [section]: before, ...rest } = item;
  const others = key === undefined ? [] : Object.entries(before ?? {}).filter(([other]) => other !== key);
  return others.length > 0 || section === "inputs"
    ? { ...item, [section]: Object.fromEntries(others) }
    : (rest as Item);
}

function fieldFor(engine: Engine, method: Method | undefined, { section, key = "" }: Setting): Field | undefined {
  return section === "inputs" || section === "parameters"
    ? fieldOf(method?.[section] ?? [], key)
    : engine.schema().fields[section];
}

export function labelOf(engine: Engine, method: Method | undefined, setting: Setting): string {
  const { section, key } = setting;
  const label = fieldFor(engine, method, setting)?.label ?? key ?? section;
  return isShare(setting) && key !== undefined ? `${label} of ${lowerFirst(inWords(key))}` : label;
}

/** Whether this is the method's typical value, however it is written. A formula or a range is always the user's own. */
export function isTypical(engine: Engine, method: Method | undefined, setting: Setting): boolean {
  const typical = valueIn(method?.typical, setting);
  if (typical === undefined || isUncertain(setting.value)) return false;
  if (typical === setting.value) return true;
  const bare = fieldFor(engine, method, setting)?.unit ?? "";
  const [own, usual] = [setting.value, typical].map((value) => engine.readQuantity(String(value)));
  if (!own || !usual) return false;
  try {
    return (
      Math.abs(engine.convert(own.number, own.unit || bare, usual.unit || bare) - usual.number) <= 1e-9 * usual.number
    );
  } catch (error) {
    if (error instanceof AquacostError) return false;
    throw error;
  }
}

/** The solutes that a method takes as inputs, which its typical inputs may rest on, as polymer does on `tss`. */
const soluteInputs = (method: Method): Field[] =>
  method.inputs.filter(({ from_stream, key }) => from_stream && key !== "flow_in");

/** As much of a method's typical performance as has something to act on. Off a stream, `solutes` is left out. */
export function typicalSettings(method: Method, item: Item, solutes?: ReadonlySet<string>): Setting[] {
  const hasItsSolutes = soluteInputs(method).every(({ key }) => solutes?.has(key) || key in (item.inputs ?? {}));
  return settingsOf(method.typical).filter((setting) => {
    const { section, key = "" } = setting;
    if (!isShare(setting)) return hasItsSolutes;
    if (!solutes) return section === "recovery" && method.needs_recovery;
    if (section === "solids") return solutes.has("tss");
    return section === "recovery" || section === "adds" || key === "others" || solutes.has(key);
  });
}

/** The item with each of these settings that it lacks. `recovery` and `solids` each settle the other. */
export function filledWith(item: Item, settings: Setting[]): Item {
  const partsWater = item.recovery !== undefined || item.solids !== undefined;
  const hasSolids = settings.some(({ section }) => section === "solids");
  return settings
    .filter(({ section }) => (section === "recovery" ? !partsWater && !hasSolids : section !== "solids" || !partsWater))
    .filter((setting) => valueIn(item, setting) === undefined)
    .reduce(withSetting, item);
}

/**
 * The item with what its method typically achieves, wherever it states nothing. Give `plant` if it is to stand on one of
 * that plant's streams. An item that stands alone gets a typical feed too, where the rest needs one.
 */
export function withTypicalPerformance(item: Item, method: Method, plant?: Plant): Item {
  if (plant) return filledWith(item, typicalSettings(method, item, solutesOf(plant)));
  const feed = soluteInputs(method).map(({ key, typical }): Setting => ({ section: "inputs", key, value: typical }));
  const fed = method.typical?.inputs ? filledWith(item, feed) : item;
  return filledWith(fed, typicalSettings(method, fed));
}
