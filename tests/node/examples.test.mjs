import assert from "node:assert/strict";
import { test } from "node:test";
import { examples, unlistedExamples } from "aquacost";
import { engine, summaries } from "../support/library.mjs";
import { SMALL_TOWN, withVariables } from "../support/plants.mjs";
import { assertFigures, assertNear, linesOf } from "../support/reference.mjs";

const all = examples();
const wholePlants = Object.entries(all).filter(([name, { feeds }]) => feeds && !unlistedExamples.includes(name));
const estimateOf = (name, values) => engine.estimate(withVariables(all[name], values));
const unmet = ({ requirements }) => requirements.filter(({ met }) => !met).map(({ name }) => name);

/** Seven sizes, from end to end of the span that the description gives. */
function capacitiesOf({ description }) {
  const [, low, high, unit] = description.replaceAll(",", "").match(/about ([\d.]+) to (\d+) ([\w/]+)/);
  return Array.from({ length: 7 }, (_, step) => `${low * (high / low) ** (step / 6)} ${unit}`);
}

test("each whole plant has a utility's basis, staff, a building, standby pumps and a contingency", () => {
  assert.equal(wholePlants.length, 13);
  for (const [name, plant] of wholePlants) {
    const { excluded, equipment, basis, requirements, totals } = engine.estimate(plant);
    const left = excluded.map(({ key }) => key);
    assert.deepEqual(left, ["land", "permits", "financing", "pipelines", "standby_power"], name);
    assert.ok(basis.wacc === 0.03 && basis.staff > 0 && requirements.length > 0, name);
    assert.ok(
      equipment.some(({ standby, method }) => standby > 0 && method.startsWith("pump")),
      name,
    );
    assertNear(totals.total_capital_cost, totals.capital_cost * 1.35 * 1.35 * 1.3, 1e-12, name);
  }
});

test("each form describes every variable, in an engineer's order", () => {
  const groups = ["Flows", "coming in", "What it must meet", "Design values", "Prices", "Staff and buildings"];
  for (const [name, { form, variables }] of wholePlants) {
    assert.deepEqual(Object.keys(form), Object.keys(variables), name);
    assert.equal(Object.keys(form)[0], "capacity", name);
    const places = Object.values(form).map(({ label, group }) =>
      label ? groups.findIndex((words) => group.endsWith(words)) : -1,
    );
    assert.ok(
      places.every((place, at) => place >= (places[at - 1] ?? 0)),
      name,
    );
  }
});

test("at its own capacity a whole plant warns only of curves that want a quote", () => {
  for (const [name, plant] of wholePlants) {
    const others = engine.estimate(plant).warnings.filter(({ code }) => code !== "rough_curve");
    assert.deepEqual(summaries(others), [], name);
  }
});

test("across its span a whole plant meets its requirements, disposes of its byproducts, and costs more as it grows", () => {
  for (const [name, plant] of wholePlants) {
    let previous = 0;
    for (const capacity of capacitiesOf(plant)) {
      const { totals, warnings, streams } = estimateOf(name, { capacity });
      const where = `${name} at ${capacity}`;
      assert.ok(totals.total_capital_cost > previous, where);
      previous = totals.total_capital_cost;
      const others = warnings.filter(({ code }) => !["rough_curve", "outside_range", "unlike_built"].includes(code));
      assert.deepEqual(summaries(others), [], where);
      const loose = Object.entries(streams).filter(
        ([id, { flow, leaves }]) => id.endsWith(".byproduct") && flow * leaves > 0,
      );
      assert.deepEqual(loose, [], where);
    }
  }
});

test("the streams are ones that a practitioner would believe", () => {
  for (const [name, stream, solute, low, high] of [
    ["surface-water", "delivery.treated", "toc", 2, 2.6],
    ["surface-water", "filters.byproduct", "tss", 50, 1000],
    ["well-water", "iron.byproduct", "iron", 20, 200],
    ["seawater", "ro.treated", "tds", 100, 400],
    ["advanced-reuse", "ro.treated", "toc", 0.05, 0.3],
    ["secondary-treatment", "uv.treated", "tkn", 20, 40],
    ["nutrient-removal", "press.treated", "tkn", 400, 1500],
    ["membrane-bioreactor", "uv.treated", "tss", 0, 1],
    ["zero-liquid-discharge", "concentrator.byproduct", "tds", 180_000, 260_000],
  ]) {
    const found = estimateOf(name).streams[stream].solutes[solute];
    assert.ok(found > low && found < high, `${name}: ${stream} has ${found} mg/L of ${solute}`);
  }
});

test("a sewage plant is designed to the permit that is typed into it, and says when that is out of reach", () => {
  for (const name of ["nutrient-removal", "membrane-bioreactor"]) {
    const result = estimateOf(name, SMALL_TOWN);
    assert.deepEqual(unmet(result), []);
    assertNear(result.requirements[2].value, 0.9 * 8, 0.01);
    assertNear(result.basis.peak_flow, 9 * 3785.411784);
    assert.deepEqual(unmet(estimateOf(name, { ...SMALL_TOWN, nitrogen_limit: "2 mg/L" })), ["Total nitrogen"]);
  }
});

test("hauling is the dry solids that are captured, over the cake's dryness", () => {
  const values = { capacity: "12 t/day", feed_solids: "2.5%", hauling_price: "$50/t" };
  const hauling = estimateOf("sludge-dewatering", values).equipment.find(({ name }) => name === "Hauling");
  assertNear(hauling.total_operating_cost, ((12 * 0.95) / 0.25) * 50 * 365.25, 1e-9);
});

test("the crystallizer's steam follows from its salt and its brine, and its streams agree", () => {
  const values = { capacity: "2 t/hr", salinity: "25%", steam_price: "$12 per 1000 lb" };
  const { streams, totals } = estimateOf("salt-crystallizer", values);
  // 8.889 t/hr of brine leave 2 of salt and 0.823 of purge.
  assertNear(streams["crystallizer.treated"].flow, 24 * 6.066, 1e-3);
  assert.ok(totals.annual_costs.steam > 0);
});

test("released examples give their released figures, and each released variable still moves its plant", () => {
  for (const { name, plant, expected } of linesOf("released-examples")) {
    assertFigures(engine.estimate(plant), expected, 1e-12, name);
    if (unlistedExamples.includes(name)) assert.deepEqual(all[name], plant);
    for (const [variable, value] of Object.entries(plant.variables)) {
      const costAt = (given) => estimateOf(name, { [variable]: given }).totals.total_annualized_cost;
      assert.notEqual(
        costAt(value),
        costAt(value.replace(/^[\d.]+/, (number) => 1.05 * number)),
        `${name}: ${variable}`,
      );
    }
  }
});
