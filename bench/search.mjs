import assert from "node:assert/strict";
import { load } from "aquacost";
import { desalter, desalterSpans, nitrogenSpans, nitrogenTrain } from "../tests/support/designs.mjs";
import { assertNear } from "../tests/support/reference.mjs";
import { inPython } from "./numpy.mjs";
import { median, rounded, timed } from "./timing.mjs";

const SEEDS = 21;
/** Costs within this share of the least are the same cost. */
const SAME = 1e-3;
const engine = await load();
const rows = [];
let version;

for (const [name, peer, plant, vary] of [
  ["RO recovery and bypass", "desalter", desalter, desalterSpans],
  ["five values of the nitrogen train", "nitrogen", nitrogenTrain, nitrogenSpans],
]) {
  await timed(() => engine.optimize(plant, { vary, seed: 0 }), 20);
  const ours = [];
  for (let seed = 1; seed <= SEEDS; seed++) ours.push(await timed(() => engine.optimize(plant, { vary, seed }), 3));
  const best = ours.map(({ result }) => result).sort((a, b) => a.objective - b.objective)[0];
  const goodEnough = best.objective * (1 + SAME);
  const job = {
    plant: peer,
    bounds: vary.map(({ min, max }) => [min, max]),
    design: vary.map(({ path }) => best.values[path].value),
    good_enough: goodEnough,
    seeds: SEEDS,
  };
  const scipy = inPython("scipy", "evolve.py", JSON.stringify(job));
  version = scipy.version;
  assertNear(scipy.at_design.cost, best.objective, 1e-9, "NumPy's cost of our design");
  assert.ok(best.feasible && scipy.at_design.excess <= 0);
  assertNear(Math.min(...scipy.settled.map(({ cost }) => cost)), best.objective, SAME, "SciPy's least cost");

  const [ms, settled, told] = [ours, scipy.settled, scipy.told].map((runs) => median(runs.map((run) => run.ms)));
  const reached = (costs) => `${costs.filter((cost) => cost <= goodEnough).length} of ${SEEDS}`;
  rows.push({
    search: name,
    "aquacost, ms": rounded(ms),
    reached: reached(ours.map(({ result }) => result.objective)),
    "SciPy, ms": rounded(settled),
    "SciPy reached": reached(scipy.settled.map(({ cost }) => cost)),
    "× SciPy": rounded(settled / ms),
    "× SciPy, told when to stop": rounded(told / ms),
  });
}
console.log(`The cheapest design, beside SciPy ${version}'s differential_evolution, which agrees`);
console.table(rows);
