import type { FigureKey } from "./figures.js";
import type { Distribution } from "./plant.js";

export interface Source {
  name: string;
  citation: string;
  /** Empty if none is known. */
  doi: string;
}

export interface Note {
  kind: "erratum" | "caveat";
  text: string;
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
  /** It is not needed while that input has that choice. */
  unless?: { key: string; choice: string };
  source: Source | null;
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
  /** Null if it uses the basis's TIC. */
  cost_factor: number | null;
  inputs: Field[];
  parameters: Field[];
  /** `input` can be worked out from the inputs `from`. */
  alternatives: { input: string; from: string[] }[];
  fitted_ranges: { key: string; label: string; unit: string; min: number; max: number }[];
  /** Empty where WaterTAP names none. */
  sources: Source[];
  notes: Note[];
}

export interface FigureInfo {
  key: FigureKey;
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
  format: number;
  default_cost_year: number;
  distributions: Distribution[];
  cost_index: Record<string, number>;
  /** The first is the default. */
  presets: [Preset, ...Preset[]];
  fields: Record<"product_flow" | "count" | "standby" | "cost_factor" | "rate" | "price" | "cost_index", Field>;
  figures: FigureInfo[];
  limits: { items: number; file_bytes: number; consumables: number; samples: number };
}

export type UnitSystem = "si" | "us";
export type DecimalMark = "." | ",";

export interface Reading {
  number: number;
  unit: string;
  known_unit: boolean;
  /** True for `1,500`, which only the decimal mark settles. */
  needs_decimal: boolean;
  /** The decimal mark that the digits prove, as `1,5` does. */
  proves_decimal: DecimalMark | null;
}
