// What a workbook holds, and how it is read again. tests/hosts/workbook.test.mjs recalculates it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { previewTable, readTable, writeXlsx } from "aquacost/tables";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { customItem, engine, problemsOf, summaries } from "../support/library.mjs";
import { assertFigures, assertNear, largePlant, linesOf } from "../support/reference.mjs";
import { budget, retyped, sheetsOf, train, utility, withRow } from "../support/workbook.mjs";

const [sludge] = linesOf("examples");
const project = { ...train, basis: budget };
const workbook = await writeXlsx(engine, project);
const opened = async (bytes) => (await readTable(engine, await bytes)).plant;
const textOf = (bytes) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join("");

test("its costs are formulas with saved values, and a plain plant has only the sheets that it needs", async () => {
  const sheets = await sheetsOf(await writeXlsx(engine, sludge.plant));
  assert.deepEqual(Object.keys(sheets), ["Summary", "Equipment", "Basis", "Working", "Sources"]);
  const row = sheets.Summary.rows.findIndex(([label]) => label === "Levelized cost of water");
  assertNear(sheets.Summary.rows[row][1], sludge.expected.totals.lcow, 1e-9);
  assert.match(sheets.Summary.cells.get(`${row},1`).formula, /Basis!/);
  assert.match(sheets.Sources.rows.flat().join(), /McGivney/);
});

test("it carries the warnings on its basis", async () => {
  const { Summary } = await sheetsOf(await writeXlsx(engine, { ...sludge.plant, basis: { electricity_cost: 12 } }));
  assert.match(Summary.rows.find(([label]) => label === "Warnings")[1], /seldom above 1/);
});

test("a percentage is a fraction with a percent format", async () => {
  const basis = { utilization_factor: "90 %", maintenance_labor_chemical_factor: "2.5 %/yr" };
  const bytes = await writeXlsx(engine, { ...sludge.plant, basis });
  const { rows, cells } = (await sheetsOf(bytes)).Basis;
  const shown = Object.keys(basis).map((key) => {
    const row = rows.findIndex(([first]) => first === key);
    return [rows[row][2], rows[row][3] ?? "", cells.get(`${row},2`).style.numFmt.at(-1)];
  });
  assert.deepEqual(shown, [
    [0.9, "", "%"],
    [0.025, "1/yr", "%"],
  ]);
  const again = await opened(retyped(bytes, { "Basis/utilization_factor/Value": 0.85 }));
  assert.deepEqual(again.basis, { preset: "watertap", cost_year: 2018, ...basis, utilization_factor: "85 %" });
});

test("no name makes malformed XML, and each comes back", async () => {
  const names = ["a\ufffeb", "a\uffffb", "a\0\u0001\u001fb", "a\rb", "a]]>b", "a_x005F_x0041_b"];
  // The warning on this item quotes the consumable's name, within a formula.
  const item = (name) => ({ ...customItem, name, consumables: [{ name, rate: "1e9 kg/hr", price: "1e9 USD/kg" }] });
  const bytes = await writeXlsx(engine, { name: "half \ud83d", equipment: names.map(item) });
  assert.match(textOf(bytes), /^[\t\n\x20-\ud7ff\ue000-\ufffd]*$/);
  const again = await opened(bytes);
  assert.deepEqual([again.name, ...again.equipment.map(({ name }) => name)], ["half \ufffd", ...names]);
});

test("a train and its budget come back whole", async () => {
  const { plant, notices } = await readTable(engine, workbook);
  assert.deepEqual(plant, engine.stamped(project));
  assert.deepEqual(notices, []);
});

test("a project's requirements, kind, financing, form and mark-ups come back whole", async () => {
  const { plant, notices } = await readTable(engine, await writeXlsx(engine, utility));
  assert.deepEqual(plant, engine.stamped(utility));
  assert.deepEqual(notices, []);
});

test("a project's edits are taken up, and a bad one is reported at its row", async () => {
  const bytes = await writeXlsx(engine, utility);
  const plant = await opened(
    retyped(bytes, { "Basis/financing.start_year/Value": 2028, "Mark-ups/Easements/Covers": "Land; standby power" }),
  );
  assert.equal(plant.financing.start_year, 2028);
  assert.deepEqual(plant.basis.markups[0].covers, ["land", "standby_power"]);
  for (const [place, value, expected] of [
    ["Basis/financing.loan_term/Value", 2.5, /^out_of_bounds sheet Basis, row/],
    ["Basis/plant_kind/Value", "sewage", /^unknown_key sheet Basis, row/],
    ["Requirements/Solids/Key", "most", /^unknown_key sheet Requirements, row 2$/],
    ["Mark-ups/Easements/Covers", "lund", /^unknown_key sheet Mark-ups, row 2$/],
    ["Mark-ups/Contingency/Value", -1, /^out_of_bounds sheet Mark-ups, row 7$/],
  ])
    assert.match(
      summaries((await previewTable(engine, await retyped(bytes, { [place]: value }))).problems)[0],
      expected,
    );
});

test("a stored workbook of format 2 opens whole", async () => {
  const released = (name) => readFileSync(new URL(`../released/export-2.${name}`, import.meta.url));
  assert.deepEqual(await opened(released("xlsx")), JSON.parse(released("json")).plant);
});

test("a plant that has a feed and no equipment yet comes back", async () => {
  const feeds = [{ id: "raw", flow: "2 MGD" }];
  assert.deepEqual((await opened(writeXlsx(engine, { feeds, equipment: [] }))).feeds, feeds);
});

test("a long train's checks and warnings are spread over as many cells as Excel needs", async () => {
  const equipment = Array.from({ length: 200 }, (_, at) => ({
    id: `stage${at}`,
    method: "pump",
    from: at > 0 ? `stage${at - 1}` : "raw",
    recovery: 0.98,
    inputs: { pressure_rise: `= rise${at}`, efficiency: 0.7 },
  }));
  const variables = Object.fromEntries(equipment.map((_, at) => [`rise${at}`, "1 bar"]));
  const bytes = await writeXlsx(engine, { variables, feeds: [{ id: "raw", flow: "5 MGD" }], equipment });
  const { Summary } = await sheetsOf(bytes);
  assert.match(Summary.rows.find(([label]) => label === "Warnings")[1], /Disposal is not included/);
  assert.ok(
    textOf(bytes)
      .match(/<f>[^<]*/g)
      .every((formula) => formula.split(",").length < 255),
  );
});

test("money is in the plant's currency throughout", () => {
  assert.doesNotMatch(textOf(workbook), /\$[^\d]|US dollars of/);
  assert.match(textOf(workbook), /euros of 2029/);
});

test("defaults that are left alone stay defaults, and follow a new preset or location", async () => {
  const basis = { preset: "watertap", cost_year: 2026, location: "TX", markups: "municipal" };
  const bytes = await writeXlsx(engine, { ...sludge.plant, basis });
  const changes = { "Basis/preset/Value": "zero_order", "Basis/location/Value": "Ohio" };
  assert.deepEqual((await opened(retyped(bytes, changes))).basis, { ...basis, preset: "zero_order", location: "Ohio" });

  const [first, ...others] = engine.schema().markup_sets.municipal;
  const { markups } = (await opened(retyped(bytes, { [`Mark-ups/${first.name}/Value`]: 0.15 }))).basis;
  assert.deepEqual([markups[0].share, markups.length], ["15 %", others.length + 1]);
});

test("a row given another method loses the old method's defaults, and keeps the user's own values", async () => {
  const item = { name: "A", count: 1, standby: 0, inputs: { flow_in: "50 gpm" } };
  const parameters = { capital_b_parameter: "700000 USD_2007" };
  const bytes = await writeXlsx(engine, { equipment: [{ ...item, method: "dewatering.centrifuge", parameters }] });
  const { equipment } = await opened(retyped(bytes, { "Equipment/A/method": "dewatering.filter_belt_press" }));
  assert.deepEqual(equipment, [{ ...item, method: "dewatering.filter_belt_press", parameters }]);
});

test("a value that overrides the location's is kept, even where it equals the preset's", async () => {
  const basis = {
    preset: "watertap",
    cost_year: 2018,
    location: "Hawaii",
    location_factor: 1,
    electricity_cost: "0.07 USD_2018/kWh",
  };
  assert.deepEqual((await opened(writeXlsx(engine, { ...sludge.plant, basis }))).basis, basis);
});

test("edits are taken up, those that the formulas cannot follow too", async () => {
  const changed = await retyped(workbook, {
    "Variables/design_flow/Value": 12,
    "Variables/design_flow/Range": "Uniform, 9 MGD to 14 MGD",
    "Variables/loading/Value": "30 m/day",
    "Variables/each/Value": "= design_flow / 3",
    "Feeds/solutes.tss/Value": 300,
    "Equipment/Clarifiers/from_2_fraction": 0.75,
    "Equipment/Presses/removal.tss": 0.9,
    "Equipment/Presses/lifetime range": null,
  });
  const plant = await opened(withRow(changed, "Feeds", { Feed: "raw", Key: "solutes.tds", Value: 0.6, Unit: "g/L" }));
  assert.deepEqual(plant.variables, {
    design_flow: { value: "12 MGD", distribution: "Uniform", min: "9 MGD", max: "14 MGD" },
    loading: "30 m/day",
    capture: "60 %",
    each: "= design_flow / 3",
  });
  const [tanks, press] = plant.equipment;
  assert.deepEqual(
    [
      plant.feeds[0].solutes.tss.value,
      plant.feeds[0].solutes.tds,
      tanks.from[1].fraction.value,
      press.removal,
      press.lifetime,
    ],
    ["300 mg/L", "0.6 g/L", 0.75, { tss: 0.9 }, "15 yr"],
  );
});

test("a bad edit is reported at its sheet and row", async () => {
  const firstProblem = async (bytes) => summaries((await previewTable(engine, await bytes)).problems)[0];
  for (const [place, value, expected] of [
    ["Variables/design_flow/Value", 20, /^out_of_bounds sheet Variables, row 2$/],
    ["Variables/design_flow/Range", "about 10", /^bad_number sheet Variables, row 2$/],
    ["Variables/loading/Value", null, /^missing sheet Variables, row 3$/],
    ["Variables/capture/Variable", "loading", /^conflict sheet Variables, row 4$/],
    ["Variables/each/Value", "= desing_flow", /^unknown_name sheet Variables, row 5$/],
    ["Feeds/solutes.NH4/Key", "NH4", /^unknown_key sheet Feeds, row 6$/],
    ["Feeds/solutes.NH4/Value", -1, /^out_of_bounds sheet Feeds, row 6$/],
    ["Mark-ups/Sitework/Of", "everything", /sheet Mark-ups, row 2$/],
    ["Equipment/Presses/from", "tank.byproduct", /^unknown_name row 3, column D \(from\)$/],
    ["Equipment/Presses/lifetime (yr)", null, /^missing row 3, column \w+ \(lifetime range\)$/],
  ]) {
    const problems = summaries((await previewTable(engine, await retyped(workbook, { [place]: value }))).problems);
    assert.ok(
      problems.some((problem) => expected.test(problem)),
      `${place}: ${problems}`,
    );
  }
  assert.equal(
    await firstProblem(withRow(workbook, "Basis", { Key: "colour", Value: 1 })),
    `unknown_key sheet Basis, row ${(await sheetsOf(workbook)).Basis.rows.length + 1}`,
  );
});

test("a plant written in several slices has every item's formulas, and comes back", async () => {
  const plant = largePlant(1300);
  const bytes = await writeXlsx(engine, plant);
  assert.match(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]).split("<row ").at(-1), /Equipment!C1301/);
  assertFigures(engine.estimate(await opened(bytes)).totals, engine.estimate(plant).totals);
});

test("its calculations do not count towards the reader's limit, but a bomb among them is refused", async () => {
  const parts = unzipSync(await writeXlsx(engine, sludge.plant));
  const withWorking = (content) => zipSync({ ...parts, "xl/worksheets/sheet4.xml": content }, { level: 1 });
  const rows = Array.from({ length: 2000 }, (_, at) => `<row><c><v>${Math.sin(at)}</v></c></row>`).join("");
  assert.equal((await opened(withWorking(strToU8(rows.repeat(250))))).equipment.length, 4);
  assert.deepEqual(summaries(await problemsOf(() => opened(withWorking(new Uint8Array(3e7))))), ["too_large"]);
});

test("what Excel could not hold is refused, not cut short", async () => {
  const plant = { ...sludge.plant, description: "x".repeat(40_000) };
  assert.deepEqual(summaries(await problemsOf(() => writeXlsx(engine, plant))), ["too_large"]);
});
