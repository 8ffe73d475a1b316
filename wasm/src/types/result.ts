import type { Note, Source } from "./catalog.js";
import type { FigureKey, Figures } from "./figures.js";
import type { Problem, Scope } from "./plant.js";
import type { Built, Compliance, Financing, ResultBasis } from "./project.js";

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

export interface Totals extends Accounts {
  capital_recovery_factor: number;
  /** What total capital adds to installed cost, besides what the preset has `itemized`. */
  /** `path` is that of its share. */
  markups: { name: string; cost: number; covers: Scope[]; path: string }[];
  /** Of total capital, for the basis's `estimate_class`. */
  capital_range: { low: number; high: number };
  /** Null without a `water_price`. */
  net_present_value: number | null;
  /** Years. Null without a `water_price`, or if sales do not exceed the operating cost. */
  payback_time: number | null;
}

export interface Stream {
  /** m³/day */
  flow: number;
  /** mg/L, by name; all 0 in an empty stream. */
  solutes: Record<string, number>;
  /** The share that no item draws. */
  leaves: number;
}

/** One entry of an item's `from`. */
export interface Link {
  /** As a key of `streams`. */
  stream: string;
  /** The item's id. */
  to: string;
  fraction: number;
  /** m³/day */
  flow: number;
}

export interface Amount {
  value: number;
  unit: string;
}

export interface Result {
  /** Such as `USD_2018` or `EUR_2026`. */
  currency: string;
  equipment: ItemResult[];
  totals: Totals;
  variables: Record<string, Amount>;
  /** By name: a feed's id, `x.inlet`, `x.treated` and `x.byproduct`, as far as the method has those outlets. */
  streams: Record<string, Stream>;
  links: Link[];
  /** By path, in the field's default unit: what each formula comes to, and each input that a stream supplies. */
  worked_out: Record<string, Amount>;
  requirements: Compliance[];
  /** Null without a `kind` and a `product_flow`. */
  built: Built | null;
  /** What nothing in the plant is known to cover. */
  excluded: { key: Scope; label: string }[];
  financing: Financing | null;
  basis: ResultBasis;
  warnings: Problem[];
}

/** As much of a result as a plant with problems has. A figure that rests on a bad basis value is null, and
 * a variable, stream, link or worked-out value that rests on a problem is left out. */
export interface PartialResult extends Omit<Result, "equipment"> {
  /** Null for an item with a problem; the totals leave it out. */
  equipment: (ItemResult | null)[];
}

export interface Review {
  result: PartialResult | null;
  problems: Problem[];
}

/** A review without the streams or the list of built plants, and with `true` for each sound item that was not asked for. Any `Review` is one too. */
export interface Brief {
  result:
    | (Omit<Result, "equipment" | "streams" | "links" | "built"> & {
        equipment: (ItemResult | true | null)[];
        built: Omit<Built, "plants"> | null;
      })
    | null;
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
  /** The user's names in it are escaped. */
  mathml: string;
}

export interface Step extends Term {
  equation: Equation;
  /** The equation with its numbers in. */
  substituted: Equation;
  /** The ids of the values and steps in the equation, which may stand in another section. */
  uses: number[];
  /** The path of the field, where this step works one out from a formula or a stream. */
  works_out?: string;
  /** The formula as the user wrote it. */
  written?: string;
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
  /** The table of the financing, if the plant has one and the working is of all its items. */
  years?: Section;
  variables: Section;
  /** The feeds and the balance. For one item, only the part that it rests on. */
  streams: Section;
}

export interface FormulaCell extends Term {
  /** Null for the basis, the totals, the variables, the feeds and the steps of the balance. */
  item: number | null;
  /** `variables` holds the variables; `streams` the feeds, the shares and the balance. */
  section: "costs" | "variables" | "streams" | "years";
  used: boolean;
  /** As for a `Step`. Such a cell has a `formula`, and no `path`. */
  works_out?: string;
  written?: string;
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
  code: Problem["code"];
  /** That of the finding which it raises. */
  path: string;
  /** For `not_met`, a position in the plant's `requirements`. */
  requirement?: number;
  /** False for a warning. */
  refuses: boolean;
  /** The cell whose bounds these are, if they are. */
  subject: number | null;
  message: string;
}

export interface Formulas {
  /** Each comes after those that it uses. */
  cells: FormulaCell[];
  /** The ids of each stream's cells, in m³/day and mg/L; null for one that is always 0. */
  streams: Record<string, { flow: number | null; solutes: Record<string, number | null> }>;
  checks: FormulaCheck[];
}
