import type { Engine, Item, Paired, Plant, UncertainQuantity } from "aquacost";
import { withValue } from "../../components/paths.js";
import { addedCurveError, type Costed, curveErrorOf } from "./curve-error.js";
import { outcomeOf } from "./remembered.js";
import { USUAL_RUN } from "./spread.js";
import type { Outcome } from "./worker.js";

const SHARED_ERROR = "drawn_curve_error";

/** Whether any value in this has a range. */
export function hasRanges(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return ("distribution" in value && "value" in value) || Object.values(value).some(hasRanges);
}

/**
 * One error for all curves would move every alternative alike, and make any saving look certain. So a method that only
 * some of them use has an error of its own in its place. These are variables, since like names are drawn alike.
 */
function withErrorsByMethod(engine: Engine, costed: Costed, unshared: string[]): Plant {
  const { plant, review } = costed;
  if (curveErrorOf(engine, plant) !== "added") return plant;
  const error = addedCurveError(engine, costed);
  const errors: Record<string, UncertainQuantity> = { [SHARED_ERROR]: error };
  const equipment = plant.equipment.map((item, index): Item => {
    const figures = review.result?.equipment[index];
    const place = unshared.indexOf(figures?.method ?? "");
    if (!figures || place < 0 || engine.method(item.method)?.is_quote || hasRanges(item.cost_factor)) return item;
    const own = `${SHARED_ERROR}_${place}`;
    errors[own] = error;
    return { ...item, cost_factor: `= ${figures.cost_factor} * ${own} / ${SHARED_ERROR}` };
  });
  const variables = { ...plant.variables, ...errors };
  return withValue({ ...plant, variables, equipment }, ["basis", "curve_error"], `= ${SHARED_ERROR}`);
}

/** Each plant's chance of being the cheapest; null if nothing is uncertain. `whenReady` is as for `outcomeOf`. */
export function chancesOf(engine: Engine, all: Costed[], whenReady?: () => void): Outcome<Paired> | null | undefined {
  const methods = all.map(({ review }) => review.result?.equipment.flatMap((item) => item?.method ?? []) ?? []);
  const unshared = [...new Set(methods.flat())].filter((method) => !methods.every((own) => own.includes(method)));
  const plants = all.map((costed) => withErrorsByMethod(engine, costed, unshared));
  if (!hasRanges(plants)) return null;
  return outcomeOf(engine, { operation: "paired", plant: plants, options: USUAL_RUN }, whenReady);
}

/** A share of samples, to no more digits than it deserves. */
export function chanceText(share: number): string {
  if (share > 0.95) return "over 95%";
  return share < 0.05 ? "under 5%" : `about ${5 * Math.round(share * 20)}%`;
}
