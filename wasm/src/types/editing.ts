import type { PlainQuantity } from "./plant.js";

export interface FormulaNames {
  /** Each whole name, such as `ro.treated.flow`, with its place in the text as `slice` takes it. */
  names: { name: string; start: number; end: number }[];
  /** The words that are read as units. */
  unit_words: string[];
}

/** One value of an item of the method `from`, which is to become an item of `to`. */
export interface EquivalentQuery {
  /** Left out where the old method is not known. */
  from?: string;
  to: string;
  section?: "inputs" | "parameters";
  key: string;
  value: PlainQuantity | boolean;
}

export interface Equivalent {
  key: string;
  value: PlainQuantity | boolean;
}
