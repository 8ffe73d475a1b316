export const quantile = (values, fraction) =>
  [...values].sort((a, b) => a - b)[Math.round((values.length - 1) * fraction)];
export const median = (values) => quantile(values, 0.5);

/** The median time in ms of `runs` runs that follow one to warm up, and the last result. */
export async function timed(action, runs) {
  let result = await action();
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    result = await action();
    times.push(performance.now() - start);
  }
  return { ms: median(times), result };
}

/** The same for several actions, taken in turn so that a slow spell of the machine falls on all alike. */
export function inTurn(actions, runs) {
  const results = actions.map((action) => action());
  const times = actions.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, action] of actions.entries()) {
      const start = performance.now();
      results[at] = action();
      times[at].push(performance.now() - start);
    }
  }
  return times.map((taken, at) => ({ ms: median(taken), result: results[at] }));
}

export const rounded = (value) => Number(value.toPrecision(3));
