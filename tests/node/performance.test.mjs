import assert from "node:assert/strict";
import { test } from "node:test";
import {
  examples,
  hasByproduct,
  insertOnStream,
  itemForStream,
  keptPerformance,
  leftBehind,
  retype,
  retypeIn,
  typesToCompare,
  typicalItem,
  withTypicalPerformance,
} from "aquacost";
import { engine, summaries } from "../support/library.mjs";
import { assertNear } from "../support/reference.mjs";

const [centrifuge, belt, plate] = ["centrifuge", "filter_belt_press", "filter_plate_press"].map((type) =>
  engine.method(`dewatering.${type}`),
);
const fedWith = (solutes, flow = "200 m3/day") => ({ feeds: [{ id: "raw", flow, solutes }], equipment: [] });
const sludge = fedWith({ tss: "30000 mg/L" });
const placed = (plant, method) => insertOnStream(engine, plant, itemForStream(plant, method), { stream: "raw" }).plant;
const onSludge = (method) => ({ ...placed(sludge, method).equipment[0], id: "x" });
const estimate = (item) => engine.estimate({ ...sludge, equipment: [item] });

test("a new machine on a stream states what it typically achieves", () => {
  assert.deepEqual(itemForStream(sludge, plate), {
    method: plate.id,
    solids: "33%",
    removal: { tss: "98%" },
    inputs: { polymer_dose: "7.5 kg/t", energy_per_solids: "40 kWh/t" },
  });
  // 6 dry tonnes a day at 40 kWh each.
  assertNear(estimate(onSludge(plate)).totals.electricity_consumption, 10);
});

test("a change of type swaps one typical performance for the other, with or without the plant", () => {
  for (const plant of [undefined, sludge]) {
    const changed = retype(engine, onSludge(plate), belt, plant);
    assert.deepEqual(changed, onSludge(belt));
    assertNear(estimate(changed).totals.electricity_consumption, 5);
    assert.deepEqual(retype(engine, changed, plate, plant), onSludge(plate));
    assert.deepEqual(leftBehind(engine, onSludge(plate), changed), []);
  }
  assert.deepEqual(keptPerformance(engine, onSludge(plate), belt), []);
});

test("a typical value is known however it is written", () => {
  for (const solids of [0.33, "0.33", "33 %"])
    assert.equal(retype(engine, { ...onSludge(plate), solids }, belt).solids, "20%");
});

test("the user's own value stays, and is named", () => {
  const range = { value: "33%", distribution: "uniform", min: "30%", max: "36%" };
  for (const solids of ["30%", "= cake", range]) {
    const own = { ...onSludge(plate), solids };
    assert.deepEqual(retype(engine, own, belt), { ...onSludge(belt), solids });
    assert.deepEqual(keptPerformance(engine, own, belt), [engine.schema().fields.solids.label]);
  }
  const { solids: _, ...rest } = onSludge(plate);
  const byRecovery = retype(engine, { ...rest, recovery: 0.9 }, belt, sludge);
  assert.deepEqual([byRecovery.recovery, byRecovery.solids], [0.9, undefined]);
});

test("a cost that was left out of the old type is left out of the new", () => {
  assert.deepEqual(retype(engine, { ...onSludge(plate), inputs: {} }, centrifuge, sludge).inputs, {});
});

test("an item that never had a typical performance gains none unless its plant is given", () => {
  const bare = { method: plate.id, from: "raw", inputs: {} };
  assert.deepEqual(retype(engine, bare, belt), { ...bare, method: belt.id });
  assert.equal(retype(engine, bare, belt, sludge).solids, "20%");
  const alone = typicalItem(plate);
  assert.deepEqual(retype(engine, alone, belt, sludge), { ...alone, method: belt.id });
});

test("no typical performance has a problem or is unused, whatever the plant's solutes", () => {
  const plants = [fedWith({}), fedWith({ tds: 2000 }), fedWith({ tss: 250, bod: 220, tkn: 40, tds: 600, toc: 60 })];
  const faults = (plant) => {
    const { result, problems } = engine.review(plant);
    const findings = [...problems, ...result.warnings.filter(({ code }) => code === "unused")];
    return summaries(findings.filter(({ code }) => code !== "missing" && code !== "beyond_curve"));
  };
  for (const method of engine.methods().filter(({ typical }) => typical)) {
    for (const plant of plants) {
      const { equipment, ...rest } = placed(plant, method);
      const blanks = Object.values(equipment[0].inputs).filter((value) => value === "");
      if (blanks.length === 0) assert.deepEqual(faults({ ...rest, equipment }), [], method.id);
    }
    const alone = withTypicalPerformance(typicalItem(method), method);
    assert.deepEqual(faults({ equipment: [alone] }), [], method.id);
    assert.ok(engine.estimate({ equipment: [alone] }).totals.capital_cost > 0, method.id);
  }
});

test("the MBR is offered beside activated sludge, and resin beside carbon", () => {
  const offered = (id) => typesToCompare(engine, engine.method(id)).map((method) => method.id);
  for (const [one, other] of [
    ["activated_sludge.designed", "mbr.designed"],
    ["gac.designed", "ion_exchange.designed"],
    [plate.id, centrifuge.id],
  ]) {
    assert.ok(offered(one).includes(other) && offered(one).includes(one), one);
    assert.ok(offered(other).includes(one), other);
  }
  assert.ok(!offered(plate.id).includes("gac.designed"));
});

test("a designed type keeps the permit and the new keys, and drops the shares that it works out", () => {
  const sewage = fedWith({ tss: 250, bod: 220, tkn: 40 }, "2 MGD");
  const kept = { id: "bio", from: "raw", peak_factor: 2.5, adds: { tss: "10 mg/L" }, destroys: { bod: "5%" } };
  const inputs = { effluent_ammonia: "1 mg/L", temperature: "12 °C" };
  const tanks = { ...kept, method: "activated_sludge.designed", inputs };
  const mbr = retype(engine, tanks, engine.method("mbr.designed"), sewage);
  assert.deepEqual(mbr, { ...tanks, method: "mbr.designed" });
  assert.ok(hasByproduct(engine, mbr));

  const shares = { solids: "0.9%", removal: { bod: 0.91 }, run_time: "20 hr/day" };
  const old = { ...kept, ...shares, method: "cstr_injection", inputs: {} };
  const designed = retype(engine, old, engine.method(tanks.method), sewage);
  assert.deepEqual(designed, { ...tanks, inputs: {} });
  assert.equal(leftBehind(engine, old, designed).length, 3);
  assert.deepEqual(engine.review({ ...sewage, equipment: [designed] }).problems, []);
});

test("carbon's bed life is not taken for resin's", () => {
  const carbon = { method: "gac.designed", inputs: { flow_in: "2 MGD", bed_life: 41_000 } };
  const resin = retype(engine, carbon, engine.method("ion_exchange.designed"));
  assert.equal(resin.inputs.flow_in, "2 MGD");
  assert.notEqual(resin.inputs.bed_life, 41_000);
  assert.equal(leftBehind(engine, carbon, resin).length, 1);
});

test("a variable that served only the old type serves the new one, at its own value", () => {
  const { pfas, "nutrient-removal": sewage } = examples();
  const resin = retypeIn(engine, pfas, 0, engine.method("ion_exchange.designed"));
  assert.equal(Number(resin.variables.bed_life), 250_000);
  assert.equal(resin.equipment[0].inputs.bed_life, "= bed_life");
  assert.deepEqual(summaries(engine.estimate(resin).warnings), []);

  const at = sewage.equipment.findIndex(({ method }) => method === "activated_sludge.designed");
  const mbr = retypeIn(engine, sewage, at, engine.method("mbr.designed"));
  assert.ok(engine.estimate(mbr).variables.mlss.value >= 8000);
  assert.deepEqual(Object.keys(mbr.form.mlss), ["label", "group"]);
  assert.equal(mbr.variables.winter_temperature, sewage.variables.winter_temperature);

  // Another formula has it too, so it is not the old type's alone.
  const shared = { ...pfas, variables: { ...pfas.variables, twice: "= 2 * bed_life" } };
  assert.deepEqual(retypeIn(engine, shared, 0, engine.method("ion_exchange.designed")).variables, shared.variables);
});
