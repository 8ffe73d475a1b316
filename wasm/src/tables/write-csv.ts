import type { Engine } from "../engine.js";
import type { Plant } from "../types/plant.js";
import { figureColumn } from "./columns.js";
import { toCsv } from "./csv.js";
import { headerOf, layOutList } from "./layout.js";

/** One row an item: its inputs, its figures, and the basis, which every row repeats so that the list stands alone. */
export function writeCsv(engine: Engine, plant: Plant): string {
  const result = engine.estimate(plant);
  const { headers, rows, plantEntries } = layOutList(engine, plant, result, engine.formulas(plant).cells, false);
  const figures = engine.schema().figures.filter(({ key }) => result.totals[key] !== null);
  const figureHeaders = figures.map(({ key, unit }) =>
    headerOf({ key: figureColumn(key), unit: unit.replace("USD", result.currency) }),
  );
  return toCsv([
    [...headers, ...figureHeaders, "warnings", ...plantEntries.map(headerOf)],
    ...result.equipment.map((item, index) => [
      ...headers.map((_, column) => rows[index]?.get(column)?.value ?? null),
      ...figures.map(({ key }) => item[key]),
      item.warnings.map(({ message }) => message).join(" "),
      ...plantEntries.map(({ value }) => value),
    ]),
  ]);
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
