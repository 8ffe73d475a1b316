import type { FigureKey, PlantFigureKey } from "./figures.js";
import type { Distribution, FinancingTerms, Markup, PlantKind, Scope } from "./plant.js";
import type { Financing, FinancingYear } from "./project.js";

export interface Source {
  name: string;
  citation: string;
  /** Empty if none is known. */
  doi: string;
}

export interface Note {
  kind: "erratum" | "caveat";
  text: string;
  /** Whoever is handed the estimate should know it. */
  pass_on: boolean;
}

export interface Field {
  key: string;
  /** Another accepted key, or empty. */
  alias: string;
  label: string;
  symbol: string;
  help: string;
  kind: "quantity" | "choice" | "flag" | "text";
  /** An `alternative` input serves only to work out another. */
  need: "required" | "optional" | "alternative";
  /** The unit of a bare number. */
  unit: string;
  /** Units worth offering; any of the right dimension is accepted. */
  units: string[];
  any_unit: boolean;
  default: number | null;
  /** A plausible value, as a user would type it. */
  typical: string;
  choices: string[];
  bounds: {
    min: number | null;
    max: number | null;
    min_excluded: boolean;
    max_excluded: boolean;
    whole: boolean;
    text: string;
  };
  /** Outside this span, in `unit`, a value is `implausible`. */
  usual: { min: number | null; max: number | null };
  /** A coefficient of a fitted curve, as against a price or a design value. */
  fitted: boolean;
  /** An item with `from` takes it from its inlet: `flow_in` always, a solute where a feed has it. */
  from_stream: boolean;
  /** It is not needed while that input has that choice. */
  unless?: { key: string; choice: string };
  source: Source | null;
}

/** Part of an item, with each value as a user would type it. */
export interface TypicalPerformance {
  recovery?: string;
  solids?: string;
  removal?: Record<string, string>;
  destroys?: Record<string, string>;
  adds?: Record<string, string>;
  inputs?: Record<string, string>;
  parameters?: Record<string, string>;
}

export interface Method {
  id: string;
  title: string;
  description: string;
  family: string;
  /** The heading that it is listed under. */
  group: string;
  /** Methods with the same duty can do the same job. */
  duty: string;
  /** Other words that people search for it by. */
  aliases: string[];
  /** What else people search for, to which this is only the nearest method, and how the two differ. */
  stands_in: { words: string[]; note: string }[];
  /** When to prefer another method that costs the same machine; may be empty. */
  advice: string;
  /** The duty of an item that has nothing left to do straight after this one; may be empty. */
  makes_needless: string;
  /** Null if it uses the basis's `cost_factor_key`. */
  cost_factor: number | null;
  cost_factor_key: "TIC" | "TPEC" | null;
  /** `splits`: treated and byproduct. `destroys`: treated alone. `none`: the end of the line. */
  outlets: "splits" | "destroys" | "none";
  /** Its own shares, which an item's replace. */
  recovery: number;
  removal: Record<string, number>;
  /** It would pass everything on unless the item has shares. */
  needs_shares: boolean;
  /** It works out its own outlets, so an item has no `solids` or `run_time`, and a `recovery` only if it `needs_recovery`. */
  parts_itself: boolean;
  needs_recovery: boolean;
  /** The solutes whose fate the method decides, for which an item can have no removal if it `parts_itself`. */
  own_solutes: string[];
  /** What such a machine usually achieves. It is never a default: `itemForStream` and `retype` write it into the item. */
  typical: TypicalPerformance | null;
  /** What its byproduct is called, such as `cake` or `brine`; may be empty. */
  byproduct: string;
  /** What it does to the pressure of the water that passes through it. */
  pressure: "opens" | "keeps" | "raises" | "membrane" | "unknown";
  /** Its cost is the user's own figure. */
  is_quote: boolean;
  /** False for what never stands on a stream, such as staff. */
  on_streams: boolean;
  covers: Scope[];
  /** Whose method it is. */
  origin: "watertap" | "own";
  inputs: Field[];
  parameters: Field[];
  /** `input` can be worked out from the inputs `from`. */
  alternatives: { input: string; from: string[] }[];
  fitted_ranges: { key: string; label: string; unit: string; min: number; max: number }[];
  /** Empty where WaterTAP names none. */
  sources: Source[];
  notes: Note[];
}

export interface FigureInfo<Key = FigureKey> {
  key: Key;
  label: string;
  unit: string;
  us_unit: string;
}

export interface Preset {
  id: string;
  title: string;
  fields: Field[];
}

/** Everything about a plant file that belongs to no method. */
export interface Schema {
  /** The newest that can be read. `engine.stamped` gives a plant the oldest that holds it. */
  format: number;
  default_cost_year: number;
  distributions: Distribution[];
  cost_index: Record<string, number>;
  /** The last year that has a built-in index. */
  latest_cost_year: number;
  /** The first is the default. */
  presets: [Preset, ...Preset[]];
  fields: Record<
    | "product_flow"
    | "count"
    | "standby"
    | "cost_factor"
    | "rate"
    | "price"
    | "cost_index"
    | "variable"
    | "flow"
    | "concentration"
    | "fraction"
    | "recovery"
    | "removal"
    | "solids"
    | "lifetime"
    | "run_time"
    | "share"
    | "limit"
    | "destroys"
    | "adds"
    | "peak_factor",
    Field
  >;
  /** Quantities of the basis under every preset: `escalation`, `location_factor`, `curve_error`, `exchange_rate` and `water_price`. */
  budget: Field[];
  locations: { name: string; code: string; location_factor: number; electricity_cost: string }[];
  /** What `"markups": "municipal"` stands for. */
  markup_sets: Record<string, Required<Markup>[]>;
  /** The mark-up to offer a plant that has no contingency. */
  contingency: Required<Markup>;
  /** The id of the method that `is_quote`. */
  quote_method: string;
  /** Names that have a meaning in formulas. */
  reserved_names: string[];
  /** `plants` is how many built plants of that kind are known. */
  kinds: { key: PlantKind; label: string; plants: number }[];
  /** All that a result may list as `excluded`. */
  exclusions: { key: Scope; label: string }[];
  financing: (Field & { key: keyof FinancingTerms })[];
  /** The figures of a result's `financing`, and the columns of its `years`. */
  financing_figures: { key: Exclude<keyof Financing, "years">; label: string; unit: string }[];
  financing_columns: { key: keyof FinancingYear; label: string }[];
  /** The ends of the range, as multiples of total capital. The first is the default. */
  estimate_classes: { class: number; low: number; high: number }[];
  /** The scatter of built plants about our figure, as the sd of a lognormal `curve_error` with mean 1. */
  curve_error_sd: number;
  /** ISO codes. */
  currencies: string[];
  /** Of the built-in data. */
  sources: Record<
    "cost_index" | "later_cost_index" | "location_factor" | "electricity_cost" | "markups" | "estimate_class",
    Source
  >;
  /** `USD` in their units stands for the result's currency. */
  figures: FigureInfo[];
  plant_figures: FigureInfo<PlantFigureKey>[];
  limits: { items: number; file_bytes: number; consumables: number; samples: number };
}

export type UnitSystem = "si" | "us";
export type DecimalMark = "." | ",";

export interface Reading {
  number: number;
  unit: string;
  known_unit: boolean;
  /** Its money was written as `$` or `dollars`, with no word of whose. */
  bare_dollar: boolean;
  /** True for `1,500`, which only the decimal mark settles. */
  needs_decimal: boolean;
  /** The decimal mark that the digits prove, as `1,5` does. */
  proves_decimal: DecimalMark | null;
}
