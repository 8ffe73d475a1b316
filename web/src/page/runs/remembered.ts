import type { Engine } from "aquacost";
import { messageOf } from "../../components/element.js";
import { runJob } from "./runner.js";
import type { Job, Outcome } from "./worker.js";

/** More than one comparison can ask for, or it would forget its runs as fast as it made them. */
const MOST_REMEMBERED = 64;

const outcomes = new Map<string, Outcome | Promise<void>>();

function runNow(engine: Engine, { operation, plant, options }: Job): Outcome {
  try {
    return { value: engine[operation](plant as never, options as never) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** A job is run once. With `whenReady` that is in the background, and it is undefined meanwhile; without, at once, as printing needs. */
export function outcomeOf<Value>(engine: Engine, job: Job, whenReady?: () => void): Outcome<Value> | undefined {
  const key = JSON.stringify(job);
  let known = outcomes.get(key);
  if (!known && whenReady) known = runJob(job).then((outcome) => void outcomes.set(key, outcome));
  else if (!known || (known instanceof Promise && !whenReady)) known = runNow(engine, job);
  // Put last, so that the one which has gone unused for longest is the first.
  outcomes.delete(key);
  outcomes.set(key, known);
  if (outcomes.size > MOST_REMEMBERED) outcomes.delete(outcomes.keys().next().value as string);
  if (!(known instanceof Promise)) return known as Outcome<Value>;
  known.then(whenReady);
  return undefined;
}
