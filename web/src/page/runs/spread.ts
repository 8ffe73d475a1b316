import type { Plant, Simulation } from "aquacost";
import { messageOf } from "../../components/element.js";
import type { Page } from "../state/page.js";
import { includesCurveError, withCurveError } from "./curve-error.js";
import { runJobs } from "./runner.js";

/** Monte Carlo starts from these too, so that it, Compare and the report give the same figures. */
export const USUAL_RUN = { samples: 1e5, seed: 1 };
const MOST_REMEMBERED = 24;

export type SpreadFigure = "total_capital_cost" | "present_worth" | "lcow";
/** A run, why there is none, or undefined while it is under way. */
export type Spread = Simulation<SpreadFigure> | { error: string } | undefined;

const spreads = new Map<string, Spread | Promise<void>>();

/** The spread of a plant's main figures. With `whenReady` it is drawn in the background; without, at once, as printing needs. */
export function spreadOf(page: Page, given: Plant, whenReady?: () => void): Spread {
  const { engine } = page.display;
  const plant = withCurveError(engine, given, includesCurveError(page));
  const key = JSON.stringify(plant);
  const outputs: SpreadFigure[] = ["total_capital_cost", "present_worth"];
  const options = { ...USUAL_RUN, outputs: plant.product_flow === undefined ? outputs : outputs.concat("lcow") };
  const known = spreads.get(key);
  if (known && !(known instanceof Promise)) return known;
  if (spreads.size > MOST_REMEMBERED) spreads.delete(spreads.keys().next().value as string);
  if (!whenReady) {
    try {
      spreads.set(key, engine.simulate(plant, options));
    } catch (error) {
      spreads.set(key, { error: messageOf(error) });
    }
    return spreads.get(key) as Spread;
  }
  const run = async (): Promise<void> => {
    const job = { operation: "simulate", plant, options } as const;
    const [outcome] = await runJobs([job], () => undefined, new AbortController().signal).catch((error: unknown) => [
      { error: messageOf(error) },
    ]);
    spreads.set(key, outcome && "value" in outcome ? (outcome.value as Spread) : outcome);
  };
  const running = known ?? run();
  spreads.set(key, running);
  running.then(whenReady);
  return undefined;
}

/** Undefined where there is no run, or nothing that varies. */
export function percentiles(
  spread: Spread,
  figure: SpreadFigure,
): { p10: number; p50: number; p90: number } | undefined {
  return spread && "outputs" in spread && spread.uncertain_values > 0 ? spread.outputs[figure] : undefined;
}

/** What the reader must know of a run, if anything. */
export function spreadTrouble(spread: Spread): string[] {
  if (!spread) return [];
  if ("error" in spread) return [`P10 and P90 could not be worked out. ${spread.error}`];
  return spread.warnings.filter(({ code }) => code === "rejected_samples").map(({ message }) => message);
}
