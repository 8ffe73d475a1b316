import { isFormula, isUncertain } from "../../editing/items.js";
import type { Engine } from "../../engine/engine.js";
import { refusal } from "../../engine/error.js";
import type { Basis, Item, Plant, Problem, Quantity } from "../../types/plant.js";
import type { ItemResult } from "../../types/result.js";
import { toCsv } from "../files/csv.js";
import { figureColumn } from "../lists/columns/columns.js";
import { headerOf, ListColumns, type Plain, type ShownValue, StatedValues } from "./layout/entries.js";
import { placedMarkups } from "./layout/markups.js";
import { basisSlots, type ItemSlot, itemSlots, markupSlots, type Slot } from "./layout/slots.js";

const ROWS_AT_ONCE = 250;

/** Of the balance, only a recovery can bear on a machine's cost. */
const isFlat = ({ group, key }: ItemSlot): boolean =>
  group !== "connection" && (group !== "share" || key === "recovery");

type Entry = [ItemSlot, ShownValue];

/** Tells whether an item's cost would use its recovery off the stream. The core is asked once for each shape of item. */
function recoveryTester(engine: Engine, basis: Basis): (method: string, entries: Entry[]) => boolean {
  const answers = new Map<string, boolean>();
  return (method, entries) => {
    const shape = JSON.stringify([
      method,
      entries.map(([{ key, kind }, { value }]) => (kind === "word" ? value : key)),
    ]);
    if (!answers.has(shape)) {
      const valuesOf = (group: ItemSlot["group"]): Record<string, Quantity> =>
        Object.fromEntries(
          entries
            .filter(([slot]) => slot.group === group)
            .map(([{ key }, { value, unit }]) => [key, unit ? `${value} ${unit}` : value]),
        ) as Record<string, Quantity>;
      const item = { method, inputs: valuesOf("input"), parameters: valuesOf("parameter"), ...valuesOf("share") };
      const { result } = engine.review({ basis, equipment: [item] });
      answers.set(shape, !result?.warnings.some(isIdleRecovery));
    }
    return answers.get(shape) as boolean;
  };
}

const isIdleRecovery = ({ code, path }: Problem): boolean => code === "unused" && path.endsWith(".recovery");

/** Off its stream, a machine that is sized for the peak and costs the average to run is one that runs part of the time. */
function withPeakAsRunTime(engine: Engine, slots: ItemSlot[], entries: Entry[], costed: ItemResult): Entry[] {
  const others = entries.filter(([{ key }]) => key !== "peak_factor");
  if (!costed.variable_operating_cost && !costed.electricity_consumption) return others;
  const shareOf = (key: string): number => {
    const { value = 1, unit = "" } = entries.find(([slot]) => slot.key === key)?.[1] ?? {};
    return engine.convert(Number(value), unit, "");
  };
  const runTime = slots.find(({ key }) => key === "run_time") as ItemSlot;
  return [
    ...others.filter(([{ key }]) => key !== "run_time"),
    [runTime, { value: shareOf("run_time") / shareOf("peak_factor"), unit: "" }],
  ];
}

/** One row an item: its sizes, its figures, and the basis, which every row repeats so that the list stands alone. */
export function writeCsv(engine: Engine, plant: Plant): string {
  const result = engine.estimate(plant);
  const stated = new StatedValues(engine, plant, result);
  const workedOut = ({ path }: Slot): ShownValue | undefined => result.worked_out[path];
  const [currency = "USD", year] = result.currency.split("_");
  // Any rate and index will do, so long as the item's prices can be read.
  const usesRecovery = recoveryTester(engine, {
    cost_year: Number(year),
    cost_index: Object.fromEntries(Object.keys(plant.basis?.cost_index ?? {}).map((at) => [at, 800])),
    ...(currency !== "USD" && { currency, exchange_rate: 1 }),
  });
  const entriesOf = (index: number): Entry[] => {
    const costed = result.equipment[index] as ItemResult;
    const { method, warnings } = costed;
    const item = plant.equipment[index] as Item;
    const slots = itemSlots(engine, item, index, engine.method(method));
    const given = slots.flatMap((slot): Entry[] => {
      const shown = isFlat(slot) && (workedOut(slot) ?? stated.ofItem(slot, index));
      return shown ? [[slot, shown]] : [];
    });
    const isOversized =
      item.from !== undefined && item.peak_factor !== undefined && !engine.method(method)?.parts_itself;
    const entries = isOversized ? withPeakAsRunTime(engine, slots, given, costed) : given;
    // A recovery that only split a stream goes with the stream.
    return entries.filter(
      ([{ group }]) => group !== "share" || warnings.some(isIdleRecovery) || usesRecovery(method, entries),
    );
  };
  const columns = new ListColumns();
  for (const index of result.equipment.keys()) for (const entry of entriesOf(index)) columns.add(...entry);
  const headers = columns.arrange().map(({ header }) => header);

  const { markups = [] } = plant.basis ?? {};
  const ofPlant = new Map<string, Plain>();
  const put = (slot: Slot): void => {
    const shown = workedOut(slot) ?? stated.of(slot);
    if (shown && slot.key !== "description") ofPlant.set(headerOf(slot.key, shown.unit), shown.value);
  };
  for (const slot of basisSlots(engine, plant)) put(slot);
  if (!Array.isArray(markups)) ofPlant.set("markups", markups);
  else {
    const paths = new Map(placedMarkups(engine, plant).map(({ markup, path }) => [markup, path]));
    for (const [at, entry] of markups.flat().entries()) {
      if (typeof entry === "string") ofPlant.set(`markup_${at + 1}_set`, entry);
      else for (const slot of markupSlots(entry, at, paths.get(entry))) put(slot);
    }
  }

  const figures = engine.schema().figures.filter(({ key }) => result.totals[key] !== null);
  const figureHeaders = figures.map(({ key, unit }) =>
    headerOf(figureColumn(key), unit.replace("USD", result.currency)),
  );
  let text = toCsv([[...headers, ...figureHeaders, "warnings", ...ofPlant.keys()]]);
  let bytes = new TextEncoder().encode(text).length;
  for (let first = 0; first < result.equipment.length; first += ROWS_AT_ONCE) {
    const rows = result.equipment.slice(first, first + ROWS_AT_ONCE).map((item, at) => {
      const cells: Plain[] = headers.map(() => null);
      for (const [slot, shown] of entriesOf(first + at)) cells[columns.positionOf(slot, shown)] = shown.value;
      const warnings = item.warnings.map(({ message }) => message).join(" ");
      return [...cells, ...figures.map(({ key }) => item[key]), warnings, ...ofPlant.values()];
    });
    // Only the first line keeps its byte-order mark.
    const lines = toCsv(rows).slice(1);
    text += lines;
    bytes += new TextEncoder().encode(lines).length;
  }
  if (bytes > engine.schema().limits.file_bytes)
    throw refusal(
      "too_large",
      "This plant is too large for CSV: it could not be opened here again. Save it as a plant file.",
    );
  return text;
}

/** What to tell someone who writes this plant as CSV; undefined if CSV holds it all. */
export function csvNotice(plant: Plant): string | undefined {
  const holds = (value: unknown, test: (member: unknown) => boolean): boolean =>
    test(value) ||
    (typeof value === "object" &&
      value !== null &&
      Object.entries(value).some(
        ([key, member]) => !/^(name|description|source|form)$/.test(key) && holds(member, test),
      ));
  const lost = Object.entries({
    variables: Object.keys(plant.variables ?? {}).length > 0,
    formulas: holds(plant, isFormula),
    streams: (plant.feeds ?? []).length > 0,
    requirements: (plant.requirements ?? []).length > 0,
    ranges: holds(plant, (value) => isUncertain(value) && "distribution" in value),
  }).flatMap(([what, found]) => (found ? [what] : []));
  if (lost.length === 0) return undefined;
  return `CSV is a flat list of worked-out sizes. It opens again with the same figures, but without this plant's ${new Intl.ListFormat("en-GB").format(lost)}. A workbook or a plant file keeps them.`;
}

/** A small list to fill in. */
export function templateCsv(): string {
  return toCsv([
    ["name", "method", "count", "standby", "flow_in (m3/hr)", "surface_area (m2)", "work_mechanical (kW)"],
    ["Influent pumps", "pump.low_pressure", 2, 1, 400, null, 15],
    ["Secondary clarifiers", "clarifier.circular", 2, 0, 400, 370, null],
    ["Centrifuge", "dewatering.centrifuge", 1, 0, 7.5, null, null],
  ]);
}
