import type { Engine, Simulation } from "aquacost";
import type { Display } from "../../components/display.js";
import { type Costed, withCurveError } from "./curve-error.js";
import { outcomeOf } from "./remembered.js";
import type { Outcome } from "./worker.js";

/** Monte Carlo starts from these too, so that it, Compare and the report give the same figures. */
export const USUAL_RUN = { samples: 1e5, seed: 1 };

export type SpreadFigure = "total_capital_cost" | "present_worth" | "lcow";
/** A run, why there is none, or undefined while it is under way. */
export type Spread = Outcome<Simulation<SpreadFigure>> | undefined;

/** The spread of a plant's main figures. `whenReady` is as for `outcomeOf`. */
export function spreadOf(engine: Engine, costed: Costed, whenReady?: () => void): Spread {
  const plant = withCurveError(engine, costed);
  const outputs = ["total_capital_cost", "present_worth", ...(plant.product_flow === undefined ? [] : ["lcow"])];
  return outcomeOf(engine, { operation: "simulate", plant, options: { ...USUAL_RUN, outputs } }, whenReady);
}

export const runOf = (spread: Spread): Simulation<SpreadFigure> | undefined =>
  spread && "value" in spread ? spread.value : undefined;

/** Undefined where there is no run, or nothing that varies. */
export function percentiles(
  spread: Spread,
  figure: SpreadFigure,
): { p10: number; p50: number; p90: number } | undefined {
  const run = runOf(spread);
  return run?.uncertain_values ? run.outputs[figure] : undefined;
}

/** `87%`. Only all of the samples make 100, and only none 0. */
export function shareMetText(display: Display, share: number | undefined): string {
  if (share === undefined) return "–";
  if (share > 0.99 && share < 1) return "over 99%";
  return share > 0 && share < 0.01 ? "under 1%" : `${display.count(Math.round(share * 100))}%`;
}

/** What the reader must know of a run, if anything. */
export function spreadTrouble(spread: Spread): string[] {
  if (!spread) return [];
  if ("error" in spread) return [`P10 and P90 could not be worked out. ${spread.error}`];
  return spread.value.warnings.filter(({ code }) => code === "rejected_samples").map(({ message }) => message);
}
