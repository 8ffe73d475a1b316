import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { examples, formatNumber, load, retype, typicalItem, withUnit } from "aquacost";
import { root } from "../../wasm/scripts/shell.mjs";
import { engine, everyItem, problemsOf, summaries } from "../support/library.mjs";
import {
  assertFigures,
  assertNear,
  benchmarkPlant,
  largePlant,
  linesOf,
  referenceCases,
} from "../support/reference.mjs";

const pump = (work) => ({ equipment: [{ method: "pump", inputs: { work_mechanical: work } }] });

test("every reference plant has WaterTAP's figures", () => {
  assert.equal(referenceCases.length, 408);
  for (const { plant, expected, tolerance = 1e-9 } of referenceCases)
    assertFigures(engine.estimate(plant), expected, tolerance, plant.name);
  assertNear(engine.estimate(benchmarkPlant).totals.lcow, 0.596037198114092, 1e-9);
});

test("the examples run, say where their sizes come from, and match the reference where it has them", () => {
  const all = examples();
  const [sludge, activated] = linesOf("examples");
  assertFigures(engine.estimate(all.sludge), sludge.expected, 1e-9);
  assertFigures(engine.estimate(all["activated-sludge"]), activated.expected, 1e-9);
  assert.ok(engine.estimate(all["seawater-ro"]).totals.lcow > 0);
  assert.ok(engine.estimate(all.brine).totals.annual_costs.credits < 0);
  for (const { description } of Object.values(all)) assert.match(description, /illustrative|BSM2|WaterTAP/);
});

test("a brief is the review, less the streams, the built plants and the items that were not asked for", () => {
  const plant = structuredClone(examples()["surface-water"]);
  plant.equipment[5].inputs.chemical_dosage = "";
  const { result, problems } = engine.review(plant);
  const { streams, links, equipment, ...rest } = result;
  delete rest.built.plants;
  assert.equal(equipment[5], null);
  const wanted = equipment.map((item, at) => item && (at !== 2 || item));
  assert.deepEqual(engine.brief(plant, { items: [2, 5] }), { result: { ...rest, equipment: wanted }, problems });
  for (const items of [[plant.equipment.length], [-1], [0.5], ["0"]])
    assert.deepEqual(summaries(engine.brief(plant, { items }).problems), ["out_of_bounds items"]);
  assert.deepEqual(engine.brief("[]", { items: [0] }), engine.review("[]"));
});

test("every equation, with its numbers in, comes to the value beside it", () => {
  for (const { steps } of engine.explain({
    product_flow: 1000,
    basis: { preset: "zero_order", cost_year: 2022 },
    equipment: everyItem,
  }).equipment) {
    for (const { substituted, value } of steps) {
      const arithmetic = substituted.text
        .split(" = ")[1]
        .replace(/(?<=\d),(?=\d)/g, "")
        .replaceAll("×", "*")
        .replaceAll("−", "-")
        .replaceAll("^", "**");
      assertNear(
        new Function("exp", "ln", "min", "sqrt", `return ${arithmetic}`)(Math.exp, Math.log, Math.min, Math.sqrt),
        value,
        1e-4,
        substituted.text,
      );
    }
  }
});

test("anything that is not a plant is refused, and the engine still works", async () => {
  const loop = {};
  loop.self = loop;
  const deep = JSON.parse(`${"[".repeat(5000)}${"]".repeat(5000)}`);
  for (const input of [
    undefined,
    null,
    7,
    "",
    "{",
    [],
    loop,
    deep,
    { equipment: 1n },
    pump(Number.NaN),
    pump(Infinity),
    new Uint8Array([0xff, 0xfe, 0]),
  ]) {
    assert.ok((await problemsOf(() => engine.estimate(input))).length > 0);
  }
  assert.equal(engine.estimate(pump("1 kW")).totals.capital_cost, 3816);
});

test("a plant file survives a byte-order mark and UTF-16", () => {
  const plant = { name: "Kläranlage 🚰", ...pump("1 kW") };
  const text = JSON.stringify(plant);
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [Buffer.from(`\ufeff${text}`), wide, Buffer.from(wide).swap16(), wide.subarray(2)])
    assert.deepEqual(engine.parse(bytes), plant);
});

test("a key given twice is not hidden by opening the file", async () => {
  assert.deepEqual(summaries(await problemsOf(() => engine.parse('{"equipment": [], "name": "a", "name": "b"}'))), [
    "conflict name",
  ]);
});

test("memory stays flat over 100,000 estimates, failed ones included", async () => {
  const fresh = await load();
  const inputs = [pump("1 kW"), pump("1 ton"), pump(-1), "{"];
  const run = (count) => {
    let failed = 0;
    for (let at = 0; at < count; at++) {
      try {
        fresh.estimate(inputs[at % 4]);
      } catch {
        failed++;
      }
    }
    return failed;
  };
  // Memory grows in large steps, so what is free now is filled first.
  const fill = () => fresh.simulate(pump("1 kW"), { samples: 3e6 });
  run(100);
  fill();
  const before = fresh.memoryBytes();
  assert.equal(run(100_000), 75_000);
  fill();
  assert.equal(fresh.memoryBytes(), before);
});

test("a plant of 10,000 items is costed, and one more is refused", async () => {
  assertNear(
    engine.estimate(largePlant(9996)).totals.capital_cost,
    833 * engine.estimate(benchmarkPlant).totals.capital_cost,
  );
  assert.equal(engine.estimate(largePlant(10_000)).equipment.length, 10_000);
  assert.deepEqual(summaries(await problemsOf(() => engine.estimate(largePlant(10_001)))), ["too_large equipment"]);
});

test("it works in a worker", async () => {
  const source = `import("${import.meta.resolve("aquacost")}").then(({ load }) => load()).then((engine) =>
    require("node:worker_threads").parentPort.postMessage(engine.estimate(${JSON.stringify(pump(1000))}).totals.capital_cost))`;
  assert.deepEqual(await once(new Worker(source, { eval: true }), "message"), [3816]);
});

test("a typical item of each method has figures", () => {
  for (const method of engine.methods())
    assert.ok(engine.estimate({ equipment: [typicalItem(method)] }).totals.total_annualized_cost > 0, method.id);
});

test("another type keeps the size of a bare number, and drops coefficients of the old curve", () => {
  const item = { method: "clarifier.primary", inputs: { flow_in: 5e6 }, parameters: { capital_a_parameter: 1 } };
  assert.deepEqual(retype(engine, item, engine.method("dewatering")), {
    method: "dewatering.centrifuge",
    inputs: { flow_in: "5000000 gal/day" },
  });
});

test("figures are formatted to three significant digits", () => {
  assert.deepEqual(
    [1_615_484, 0.0790001, -0.5, 0, null].map((value) => formatNumber(value)),
    ["1,620,000", "0.0790", "−0.500", "0", "–"],
  );
  assert.deepEqual(
    [withUnit("−3", "USD_2007/m3"), withUnit("0.03", "1/yr"), withUnit("2", "ft2")],
    ["−$3/m³ (2007)", "0.03/yr", "2 ft²"],
  );
});

test("the method reference is current", () => {
  assert.match(
    execFileSync(process.execPath, ["wasm/scripts/method-reference.mjs", "--check"], { cwd: root, encoding: "utf8" }),
    /is current/,
  );
});
