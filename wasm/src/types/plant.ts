/** A number in the field's default unit, or text with its own unit: `"5 MGD"`. */
export type PlainQuantity = number | string;

export type Distribution = "uniform" | "triangular" | "pert" | "normal" | "lognormal";

export interface UncertainQuantity {
  /** What a plain estimate uses: the mode of a triangular or PERT distribution, the mean of a normal or lognormal. */
  value: PlainQuantity;
  distribution: Distribution;
  min?: PlainQuantity;
  max?: PlainQuantity;
  sd?: PlainQuantity;
}

export type Quantity = PlainQuantity | UncertainQuantity;

export interface Consumable {
  name?: string;
  rate: Quantity;
  price: Quantity;
}

export interface Item {
  name?: string;
  method: string;
  count?: Quantity;
  standby?: Quantity;
  inputs: Record<string, Quantity | boolean>;
  parameters?: Record<string, Quantity>;
  cost_factor?: Quantity;
  consumables?: Consumable[];
}

export interface Basis {
  preset?: string;
  cost_year?: number | string;
  cost_index?: Record<string, Quantity>;
  [key: string]: Quantity | Record<string, Quantity> | undefined;
}

export interface Plant {
  format?: number;
  name?: string;
  description?: string;
  product_flow?: Quantity;
  basis?: Basis;
  equipment: Item[];
}

/** A plant, or the text or the bytes of a plant file. */
export type PlantSource = Plant | string | Uint8Array;

export type WarningCode =
  "outside_range" | "not_included" | "unused" | "negative_electricity" | "rejected_samples" | "implausible" | "assumed";

export type ProblemCode =
  | "missing"
  | "unknown_key"
  | "unknown_method"
  | "conflict"
  | "bad_number"
  | "unknown_unit"
  | "wrong_dimension"
  | "ambiguous"
  | "out_of_bounds"
  | "beyond_curve"
  | "unknown_year"
  | "unsupported_format"
  | "bad_file"
  | "too_large";

/** A warning or a problem. */
export interface Problem {
  code: WarningCode | ProblemCode;
  /** Such as `equipment[0].inputs.flow_in`; empty for the whole document. */
  path: string;
  message: string;
}
