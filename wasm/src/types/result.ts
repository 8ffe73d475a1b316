import type { Note, Source } from "./catalog.js";
import type { FigureKey, Figures } from "./figures.js";
import type { Problem } from "./plant.js";

export type CostKind = "capital" | "fixed" | "electricity" | "steam" | "chemicals" | "credits";

export interface Accounts extends Figures {
  /** These add up to `total_annualized_cost`. Credits are negative. */
  annual_costs: Record<CostKind, number>;
  /** Land, salaries and so on, under the presets that have them. */
  itemized: Record<string, number>;
}

export interface OperatingCost {
  key: string;
  label: string;
  kind: "fixed" | "electricity" | "steam" | "chemical" | "consumable" | "product";
  /** A year, for all the item's machines. A credit is negative. */
  cost: number;
}

export interface ItemResult extends Accounts {
  name: string;
  method: string;
  count: number;
  standby: number;
  cost_factor: number;
  /** The item's figure over the plant's; null where that is zero. */
  shares: Record<FigureKey, number | null>;
  operating_costs: OperatingCost[];
  /** For one machine. */
  intermediates: Record<string, { label: string; value: number; unit: string }>;
  warnings: Problem[];
}

export interface Result {
  /** Such as `USD_2018`. */
  currency: string;
  equipment: ItemResult[];
  totals: Accounts & { capital_recovery_factor: number };
  warnings: Problem[];
}

/** As much of a result as a plant with problems has. A figure that rests on a bad basis value is null. */
export interface PartialResult extends Omit<Result, "equipment"> {
  /** Null for an item with a problem; the totals leave it out. */
  equipment: (ItemResult | null)[];
}

export interface Review {
  result: PartialResult | null;
  problems: Problem[];
}

export interface Term {
  /** Unique within one reply. */
  id: number;
  key: string;
  symbol: string;
  label: string;
  unit: string;
  value: number;
}

export interface GivenValue extends Term {
  path: string;
  /** False for a default. */
  given: boolean;
  uncertain: boolean;
  source: Source | null;
}

export interface Equation {
  text: string;
  /** Holds none of the user's text. */
  mathml: string;
}

export interface Step extends Term {
  equation: Equation;
  /** The equation with its numbers in. */
  substituted: Equation;
  /** The ids of the values and steps in the equation. */
  uses: number[];
}

export interface Section {
  values: GivenValue[];
  steps: Step[];
}

export interface ItemWorking extends Section {
  name: string;
  method: string;
  sources: Source[];
  notes: Note[];
}

export interface Working<Entry = ItemWorking> {
  currency: string;
  equipment: Entry[];
  /** The basis and the totals. */
  plant: Section;
}

export interface FormulaCell extends Term {
  /** Null for the basis and the totals. */
  item: number | null;
  used: boolean;
  /** A step's spreadsheet formula, in which `{12}` stands for the cell with that id. */
  formula?: string;
  sum_of_items?: boolean;
  path?: string;
  given?: boolean;
  /** A choice or free text. */
  text?: string;
  /** As the user wrote it: `value` × `factor` + `offset` is the cell's value. */
  entered?: { value: number; unit: string; factor: number; offset: number };
  source?: Source | null;
}

export interface FormulaCheck {
  item: number | null;
  /** A formula that is true while all is well. */
  holds: string;
  passed: boolean;
  /** False for a warning. */
  refuses: boolean;
  /** The cell whose bounds these are, if they are. */
  subject: number | null;
  message: string;
}

export interface Formulas {
  cells: FormulaCell[];
  checks: FormulaCheck[];
}
