import type { FigureKey, PlantFigureKey } from "./figures.js";
import type { PlainQuantity, Plant, Problem } from "./plant.js";
import type { Compliance } from "./project.js";
import type { Amount } from "./result.js";

/** A total, an item's figure, or a stream's flow or solute, as in `streams.ro.treated.tds`. */
export type OutputName = FigureKey | PlantFigureKey | `equipment[${number}].${FigureKey}` | `streams.${string}`;

export interface RunOptions<Name extends OutputName> {
  outputs?: Name[];
  /** Called now and then with the fraction done. If it throws, the run stops and the error is thrown on. */
  onProgress?: (done: number) => void;
}

export interface Run {
  currency: string;
  /** How many samples or points were refused. */
  rejected: number;
  rejections: (Problem & { count: number })[];
  warnings: Problem[];
}

export interface SweepOptions<Name extends OutputName = FigureKey> extends RunOptions<Name> {
  path: string;
  from: PlainQuantity;
  to: PlainQuantity;
  /** 200 by default. */
  points?: number;
  scale?: "linear" | "log";
  /** The unit of `x`; by default that of a bare number at `path`. */
  unit?: string;
}

export interface Sweep<Name extends OutputName = FigureKey> extends Run {
  path: string;
  label: string;
  unit: string;
  x: Float64Array;
  /** NaN marks a gap: a point that is refused. */
  outputs: Record<Name, Float64Array>;
  /** 1 where a point is outside a fitted range. */
  extrapolated: Uint8Array;
  /** 1 where something is `implausible`, such as more pressure than the pumps give. */
  implausible: Uint8Array;
  /** 1 where a requirement is not met. */
  unmet: Uint8Array;
}

export interface VariedValue {
  path: string;
  label: string;
  unit: string;
  /** The name of its item; null for the basis. */
  item: string | null;
}

export interface Swing extends VariedValue {
  /** The output with the value at `low_value`, and at `high_value`. */
  low: number;
  high: number;
  base: number;
  swing: number;
  value: number;
  low_value: number;
  high_value: number;
  own_range: boolean;
  /** A coefficient of a fitted curve. */
  fitted: boolean;
  /** An end was pulled in to stay within a bound or short of a turning point. */
  limited: boolean;
}

export interface SimulateOptions<Name extends OutputName = FigureKey> extends RunOptions<Name> {
  /** 100,000 by default. */
  samples?: number;
  seed?: number;
}

export interface Driver extends VariedValue {
  correlation: number;
  /** Its squared correlation, as a fraction of all drivers'. */
  share: number;
}

export interface Statistics {
  mean: number;
  sd: number;
  min: number;
  max: number;
  p5: number;
  p10: number;
  p50: number;
  p90: number;
  p95: number;
  histogram: { edges: number[]; counts: number[] };
  drivers: Driver[];
}

export interface Simulation<Name extends OutputName = FigureKey> extends Run {
  /** How many were drawn, the rejected included. */
  samples: number;
  seed: number;
  uncertain_values: number;
  outputs: Record<Name, Statistics>;
  /** The share of the accepted samples that meet each. */
  requirements: { name: string; share_met: number }[];
}

export interface PairedOptions extends Pick<SimulateOptions, "samples" | "seed" | "onProgress"> {
  /** `present_worth` by default. */
  output?: OutputName;
}

export interface Paired {
  /** For each plant, the share of the samples in which it is the cheapest. */
  share_cheapest: number[];
  samples: number;
  /** Those that any plant refuses, which count for none. */
  rejected: number;
}

export interface Span {
  path: string;
  min: PlainQuantity;
  max: PlainQuantity;
}

export interface OptimizeOptions extends Pick<RunOptions<OutputName>, "onProgress"> {
  /** Up to 20. A count moves in whole steps. */
  vary: Span[];
  /** `present_worth` by default. */
  minimize?: OutputName;
  seed?: number;
}

export interface Optimum {
  /** If false, `plant` is the nearest miss. */
  feasible: boolean;
  /** The plant that was given, with `values` written in. */
  plant: Plant;
  /** What a plain estimate of `plant` gives. */
  objective: number | null;
  /** The same, of the plant as it was given. */
  start: number | null;
  /** By path. */
  values: Record<string, Amount>;
  /** What holds the best design back, or what the nearest miss fails. */
  binding: string[];
  /** The same in sentences, with where each is. After a miss's failures come the ends that keep it from being nearer. */
  held_by: { kind: "requirement" | "guard" | "bound"; path: string; message: string }[];
  /** As a plain estimate of `plant` gives them. */
  requirements: Compliance[];
  minimize: OutputName;
  currency: string;
  evaluations: number;
  warnings: Problem[];
}
