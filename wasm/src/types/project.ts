import type { PlantKind } from "./plant.js";

/** How a requirement stands. One that has a problem, or rests on one, has no figures and is not met. */
export interface Compliance {
  name: string;
  /** In `unit`, which is that of its limit, as are `min`, `max` and `margin`. */
  value: number | null;
  unit: string;
  min: number | null;
  max: number | null;
  met: boolean;
  /** The distance to the nearer limit; negative beyond it. */
  margin: number | null;
  /** The stream that it measures, if it is only one. */
  stream: string | null;
}

export interface BuiltPlant {
  name: string;
  state: string;
  year: number;
  /** m³/day */
  capacity: number;
  /** Of the whole project, in the result's currency. */
  cost: number;
  /** Empty in the embed, as is `process`. */
  source: string;
  process: string;
  /** What the reported figure covered. */
  scope: string;
}

/** What plants of this kind have cost: a second opinion that owes nothing to the cost curves. */
export interface Built {
  kind: PlantKind;
  /** How many `plants` there are. */
  count: number;
  plants: BuiltPlant[];
  /** The fitted line at `capacity`. This and the next two are null for too few plants, or a capacity far from theirs. */
  typical: number | null;
  /** The band that should hold eight plants in ten. */
  low: number | null;
  high: number | null;
  curve_error_sd: number | null;
  /** This plant's, in m³/day. */
  capacity: number;
  /** Of ln cost on ln capacity. `ends` are the line and its band at the least and the greatest capacity that it holds for. */
  line: {
    exponent: number;
    scatter: number;
    ends: { capacity: number; typical: number; low: number; high: number }[];
  } | null;
}

export interface FinancingYear {
  year: number;
  capital: number;
  grant: number;
  debt_service: number;
  operating_cost: number;
  replacement_reserve: number;
  /** Null without a `water_price`. */
  sales: number | null;
}

/** Unlike all other figures, these are in money of the day. */
export interface Financing {
  start_year: number;
  /** Years, as is `loan_term`. */
  construction_time: number;
  loan_term: number;
  capital_at_construction: number;
  interest_during_construction: number;
  loan: number;
  /** A year, as are the next two. */
  debt_service: number;
  first_year_operating_cost: number;
  replacement_reserve: number;
  /** Null without `connections`. */
  monthly_cost_per_connection: number | null;
  years: FinancingYear[];
}

/** What the figures rest on, for a heading or a summary. */
export interface ResultBasis {
  wacc: number | null;
  /** Years. */
  plant_lifetime: number | null;
  utilization_factor: number | null;
  /** m³/day, as are the next two. */
  product_flow: number | null;
  /** The product flow times the utilization. */
  average_flow: number | null;
  peak_flow: number | null;
  /** Full-time people. */
  staff: number | null;
}
