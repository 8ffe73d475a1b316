import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "aquacost";
import { root } from "../../wasm/scripts/shell.mjs";
import { desalter, desalterSpans, nitrogenSpans, nitrogenTrain } from "../support/designs.mjs";

const engine = await load();
const SEEDS = 25;

/** By a plain estimate; infinite for a design that does not count. */
function costAt(plant, vary, point) {
  const variables = { ...plant.variables };
  for (const [at, { path }] of vary.entries()) {
    const name = path.slice("variables.".length);
    variables[name] = `${point[at]} ${String(variables[name]).split(" ")[1] ?? ""}`;
  }
  const { result, problems } = engine.review({ ...plant, variables });
  const counts =
    problems.length === 0 && result.warnings.every(({ code }) => !["not_met", "implausible"].includes(code));
  return counts ? result.totals.present_worth : Infinity;
}

/** The least on a grid over two values, and on finer and finer ones around its best points. */
function leastOnGrid(plant, vary, points) {
  const scan = (centre, reach, steps) =>
    Array.from({ length: steps ** 2 }, (_, at) => {
      const shares = [at % steps, Math.floor(at / steps)].map((step, k) =>
        Math.min(1, Math.max(0, centre[k] + reach * ((2 * step) / (steps - 1) - 1))),
      );
      const point = vary.map(({ min, max }, k) => min + shares[k] * (max - min));
      return { shares, cost: costAt(plant, vary, point) };
    }).sort((a, b) => a.cost - b.cost || 0);
  const closeIn = (best) =>
    [1, 0.4, 0.15, 0.05, 0.02].reduce((near, part) => scan(near.shares, part / points, 7)[0], best);
  return Math.min(
    ...scan([0.5, 0.5], 0.5, points)
      .slice(0, 2)
      .map((best) => closeIn(best).cost),
  );
}

function assertAsGoodAsGrid(plant, vary, binding) {
  const least = leastOnGrid(plant, vary, 25);
  for (let seed = 1; seed <= SEEDS; seed++) {
    const answer = engine.optimize(plant, { vary, seed });
    const point = vary.map(({ path }) => answer.values[path].value);
    assert.equal(answer.objective, costAt(plant, vary, point));
    assert.ok(Math.abs(answer.objective / least - 1) < 1e-3, `seed ${seed}: ${answer.objective}, not ${least}`);
    if (binding) assert.deepEqual(answer.binding, binding);
  }
}

test("the search matches a grid of plain estimates where the best point is on a requirement", () => {
  assertAsGoodAsGrid(desalter, desalterSpans, ["Product salinity"]);
});

test("it does where a count jumps", () => {
  const plant = structuredClone(nitrogenTrain);
  Object.assign(plant.variables, { capacity: "150000 m3/day", nitrate_left: "5 mg/L" });
  for (const item of plant.equipment.slice(0, 2)) item.count = 6;
  const vary = nitrogenSpans.slice(1, 3);
  const trains = ([liquor, anoxic]) =>
    engine.estimate({ ...plant, variables: { ...plant.variables, liquor, anoxic } }).equipment[2].count;
  assert.ok(trains(["1500 mg/L", 0.55]) > trains(["3000 mg/L", 0.1]) + 4);
  assertAsGoodAsGrid(plant, vary);
});

test("it does in a narrow strip", () => {
  const plant = { ...desalter, requirements: [{ ...desalter.requirements[0], min: "499 mg/L" }] };
  // The strip is too narrow for a grid to hit, but its best point is the wider problem's.
  const least = leastOnGrid(desalter, desalterSpans, 15);
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { objective, feasible } = engine.optimize(plant, { vary: desalterSpans, seed });
    assert.ok(feasible && Math.abs(objective / least - 1) < 1e-3, `seed ${seed}: ${objective}, not ${least}`);
  }
});

test("every seed finds the same cost for five values", () => {
  const costs = Array.from(
    { length: SEEDS },
    (_, seed) => engine.optimize(nitrogenTrain, { vary: nitrogenSpans, seed }).objective,
  );
  assert.ok(Math.max(...costs) / Math.min(...costs) < 1.0002, String(costs));
});

test("a seed finds the same design in WebAssembly as natively, by the same steps", () => {
  for (const [plant, vary] of [
    [desalter, desalterSpans],
    [nitrogenTrain, nitrogenSpans],
  ]) {
    const options = { vary, seed: 42 };
    const call = ["optimize", JSON.stringify(plant), JSON.stringify(options)];
    const native = JSON.parse(execFileSync(join(root, "build/native/tests/native_call"), call)).value;
    const ours = engine.optimize(plant, options);
    for (const key of ["values", "binding", "evaluations"]) assert.deepEqual(ours[key], native[key]);
  }
});
