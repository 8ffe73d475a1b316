import type { Engine } from "../../../engine/engine.js";
import type { Plant } from "../../../types/plant.js";
import type { ResultOutline, StatedValues } from "../layout/entries.js";
import type { Book } from "./book.js";
import type { InputCells } from "./inputs.js";

/** The formulas of all items at once would take several times the estimate's memory; but each slice rebuilds the model. */
const ITEMS_AT_ONCE = 1250;

/** At least one, even of no items. */
export function slicesOf({ equipment: { length } }: Plant): [from: number, to: number][] {
  const starts = Array.from({ length: Math.ceil(length / ITEMS_AT_ONCE) || 1 }, (_, at) => at * ITEMS_AT_ONCE);
  return starts.map((from) => [from, Math.min(length, from + ITEMS_AT_ONCE)]);
}

/** What the writers of one workbook's sheets share. */
export interface Job {
  engine: Engine;
  plant: Plant;
  result: ResultOutline;
  stated: StatedValues;
  book: Book;
  inputs: InputCells;
}
