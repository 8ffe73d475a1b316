/** A number in the field's default unit, text with its own unit (`"5 MGD"`), or a formula (`"= design_flow / 2"`). */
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

/** A stream's name (`raw`, `x`, `x.treated`, `x.byproduct`), or a share of that stream. */
export type Draw = string | { stream: string; fraction?: Quantity };

export interface Feed {
  id: string;
  name?: string;
  flow?: Quantity;
  /** In place of `flow`: the feed is whatever makes that stream so large. */
  delivers?: { stream: string; flow: Quantity };
  solutes?: Record<string, Quantity>;
}

/** What an estimate may leave out, and a mark-up, a quote or a method may cover. */
export type Scope =
  | "land"
  | "permits"
  | "financing"
  | "pipelines"
  | "sitework"
  | "electrical"
  | "engineering"
  | "contingency"
  | "buildings"
  | "standby_power"
  | "staff";

export interface Markup {
  name?: string;
  share: Quantity;
  /** `subtotal` is installed cost and every mark-up above this one. */
  of?: "installed" | "subtotal";
  covers?: Scope[];
}

export interface Item {
  id?: string;
  name?: string;
  method: string;
  count?: Quantity;
  standby?: Quantity;
  /** A file may leave this out where the method needs none. */
  inputs: Record<string, Quantity | boolean>;
  parameters?: Record<string, Quantity>;
  cost_factor?: Quantity;
  consumables?: Consumable[];
  from?: Draw | Draw[];
  recovery?: Quantity;
  /** By solute, or `others`. */
  removal?: Record<string, Quantity>;
  solids?: Quantity;
  lifetime?: Quantity;
  run_time?: Quantity;
  /** By solute, the share of the inlet's mass that is gone. */
  destroys?: Record<string, Quantity>;
  /** By solute, a concentration that joins the inlet. */
  adds?: Record<string, Quantity>;
  peak_factor?: Quantity;
  /** Only on a quote. */
  covers?: Scope[];
}

export interface Basis {
  preset?: string;
  cost_year?: number | string;
  cost_index?: Record<string, Quantity>;
  /** A US state or DC, by name or postal code. */
  location?: string;
  /** Text names a set of mark-ups, alone or among others. */
  markups?: (Markup | string)[] | string;
  estimate_class?: number | string;
  /** An ISO code. */
  currency?: string;
  [key: string]: Quantity | Record<string, Quantity> | (Markup | string)[] | undefined;
}

/** A formula that must stay within a `min`, a `max` or both. */
export interface Requirement {
  name?: string;
  value: Quantity;
  min?: Quantity;
  max?: Quantity;
}

export type PlantKind = "wastewater" | "surface_water" | "groundwater" | "pfas" | "brackish" | "seawater" | "reuse";

export interface FinancingTerms {
  loan_rate: Quantity;
  loan_term: Quantity;
  start_year?: Quantity;
  construction_time?: Quantity;
  inflation?: Quantity;
  grant?: Quantity;
  connections?: Quantity;
}

/** How a form presents one variable. */
export interface FormEntry {
  label?: string;
  group?: string;
  help?: string;
  /** With both, it is a design choice that the search for the cheapest design may vary. */
  min?: PlainQuantity;
  max?: PlainQuantity;
}

export interface Plant {
  format?: number;
  name?: string;
  description?: string;
  product_flow?: Quantity;
  basis?: Basis;
  variables?: Record<string, Quantity>;
  feeds?: Feed[];
  equipment: Item[];
  requirements?: Requirement[];
  /** Chooses the built plants that the result is set beside. */
  kind?: PlantKind;
  financing?: FinancingTerms;
  /** By variable. */
  form?: Record<string, FormEntry>;
}

/** A plant, or the text or the bytes of a plant file. */
export type PlantSource =
  | Plant
  | (Omit<Plant, "equipment"> & { equipment: (Omit<Item, "inputs"> & Partial<Pick<Item, "inputs">>)[] })
  | string
  | Uint8Array;

export type WarningCode =
  | "outside_range"
  | "not_included"
  | "unused"
  | "negative_electricity"
  | "rejected_samples"
  | "implausible"
  | "assumed"
  | "rough_curve"
  | "weak_default"
  | "not_met"
  | "unlike_built";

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
  | "too_large"
  | "bad_formula"
  | "unknown_name"
  | "circular";

/** What a program may need to know of a finding, so that none has to read its message. */
export interface Facts {
  /** The option or key that would settle it, such as `exchange_rate`. */
  needs?: string;
  /** The ISO code of the money that needs an exchange rate. */
  currency?: string;
  /** The keys that it is about, where its path names only one. */
  keys?: string[];
  /** A word or two to list it under. */
  topic?: string;
  /** A position in the plant's `requirements`. */
  requirement?: number;
  /** The id of a designed method to use in this one's place. */
  method?: string;
  /** The name by which methods know a solute. */
  solute?: string;
  [fact: string]: string | number | string[] | undefined;
}

/** A warning or a problem. */
export interface Problem {
  code: WarningCode | ProblemCode;
  /** Such as `equipment[0].inputs.flow_in`; empty for the whole document. */
  path: string;
  message: string;
  facts?: Facts;
}
