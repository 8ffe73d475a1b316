import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "aquacost";
import { root } from "../../wasm/scripts/shell.mjs";
import { engine, everyItem } from "../support/library.mjs";
import { assertNear, benchmarkPlant, largePlant } from "../support/reference.mjs";

test("a sweep agrees with the estimate to 1e-12, for every input of every reference item", () => {
  for (const item of everyItem) {
    const plant = { product_flow: 1000, equipment: [item] };
    const { totals } = engine.estimate(plant);
    for (const { path, value, unit } of engine
      .explain(plant)
      .equipment[0].values.filter((one) => one.path.includes(".inputs."))) {
      const { x, outputs } = engine.sweep(plant, {
        path,
        from: `${value} ${unit}`,
        to: `${value + 1} ${unit}`,
        points: 2,
      });
      assert.ok(x instanceof Float64Array);
      for (const [key, values] of Object.entries(outputs))
        assertNear(values[0], totals[key], 1e-12, `${item.method} ${path} ${key}`);
    }
  }
});

test("a seed gives the same figures in WebAssembly as natively, to the last bit", () => {
  const plant = structuredClone(benchmarkPlant);
  plant.product_flow = { value: 20_000, distribution: "lognormal", sd: 2000 };
  plant.basis.wacc = { value: 0.07, distribution: "pert", min: 0, max: 0.12 };
  plant.basis.utilization_factor = { value: 0.9, distribution: "normal", sd: 0.05 };
  plant.equipment[2].parameters = {
    capital_b_parameter: { value: 0.42, distribution: "triangular", min: 0.3, max: 0.5 },
  };
  const options = { samples: 50_001, seed: 42, outputs: ["lcow", "equipment[2].capital_cost"] };
  const native = execFileSync(join(root, "build/native/tests/native_call"), [
    "simulate",
    JSON.stringify(plant),
    JSON.stringify(options),
  ]);
  assert.deepEqual(engine.simulate(plant, options), JSON.parse(native).value);
});

test("a run needs at most 16 bytes a sample, however large the plant", async () => {
  for (const plant of [benchmarkPlant, largePlant(120)]) {
    const fresh = await load();
    const before = fresh.memoryBytes();
    fresh.simulate(plant, { samples: 4e6, outputs: ["lcow"] });
    assert.ok(fresh.memoryBytes() <= before + 16 * 4e6 - 2 ** 24, `${fresh.memoryBytes()} bytes`);
  }
});

test("a run reports its progress, and stops if the listener throws", () => {
  const heard = [];
  const onProgress = (done) => {
    if (heard.push(done) === 2) throw new Error("Enough");
  };
  assert.throws(() => engine.simulate(benchmarkPlant, { samples: 1e7, onProgress }), /Enough/);
  assert.ok(heard.length === 2 && heard[0] > 0 && heard[1] > heard[0] && heard[1] < 1);
  assert.equal(engine.sensitivity(benchmarkPlant, { output: "lcow" })[0].path, "product_flow");
});
