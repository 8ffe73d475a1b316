import type { Engine } from "../../engine.js";
import type { Plant } from "../../types/plant.js";
import type { Result } from "../../types/result.js";
import type { StatedValues } from "../entries.js";
import type { Book } from "./book.js";
import type { InputCells } from "./inputs.js";

/** What the writers of one workbook's sheets share. */
export interface Job {
  engine: Engine;
  plant: Plant;
  result: Result;
  stated: StatedValues;
  book: Book;
  inputs: InputCells;
}
