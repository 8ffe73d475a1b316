// Exported workbooks, edited and then recalculated by LibreOffice.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { examples, typicalItem } from "aquacost";
import { readTable, writeXlsx } from "aquacost/tables";
import { findLibreOffice } from "../../wasm/scripts/setup.mjs";
import { engine, everyItem, scratchFolder, succeed, writeFiles } from "../support/library.mjs";
import { withVariables } from "../support/plants.mjs";
import { assertNear, linesOf } from "../support/reference.mjs";
import { budget, edited, retyped, sheetsOf, train, utility, withRow } from "../support/workbook.mjs";

const [sludge] = linesOf("examples");
const project = { ...train, basis: budget };
const { fields, figures, plant_figures, financing, financing_figures, financing_columns } = engine.schema();
const COUNTS = new Set(
  [...engine.methods().flatMap(({ inputs, parameters }) => [...inputs, ...parameters]), ...Object.values(fields)]
    .filter(({ bounds }) => bounds.whole || bounds.min === 1)
    .map(({ key }) => key),
);
for (const { key, bounds } of financing) if (bounds.whole) COUNTS.add(`financing.${key}`);

/** LibreOffice is slow to start, so one run recalculates the workbooks of all the tests. */
const cases = [];
const recalculating = (name, workbook, check) => cases.push({ name, workbook, check });
const exportedWith = (plant, changes) => async () => retyped(await writeXlsx(engine, plant), changes);

async function shownBy(saved) {
  const sheets = await sheetsOf(saved);
  const { rows } = sheets.Summary;
  const total = (label) => rows.find(([first]) => first === label)?.[1];
  return { saved, sheets, total, items: rows.slice(rows.findIndex(([first]) => first === "Item") + 1) };
}

const below = ({ rows }, heading) => rows.slice(rows.findIndex(([first]) => first?.startsWith?.(heading)) + 1);

function assertShowsProject({ Summary, Financing }, { excluded, built, requirements, financing }) {
  const [left, range] = below(Summary, "Scope").map((row) => row[1]);
  assert.equal(left ?? "", excluded.map(({ label }) => label).join("; "));
  assert.equal(/AACE/.test(range), !excluded.some(({ key }) => key === "contingency"));
  for (const [at, key] of built?.typical ? ["typical", "low", "high"].entries() : [])
    assertNear(below(Summary, "Built plants")[at][1], built[key], 1e-9, key);
  for (const [at, { name, value, min, max, met }] of requirements.entries()) {
    const row = below(Summary, "Requirement")[at];
    for (const [column, figure] of Object.entries({ 1: value, 3: min, 4: max }))
      if (figure !== null) assertNear(row[column], figure, 1e-9, name);
    assert.equal(row[6], met ? "Met" : "NOT MET", name);
  }
  if (!financing) return;
  for (const { key, label } of financing_figures.filter(({ key }) => financing[key] !== null))
    assertNear(Financing.rows.find(([first]) => first === label)[1], financing[key], 1e-9, key);
  const years = below(Financing, "Year");
  // A table that was laid out for another term gives no figure.
  if (years.length !== financing.years.length) return assert.equal(years.at(-1)[3], "#N/A");
  for (const [at, year] of financing.years.entries())
    for (const [column, key] of ["year", ...financing_columns.map(({ key }) => key)].entries())
      assertNear(years[at][column] ?? 0, year[key] ?? 0, 1e-9, `${year.year} ${key}`);
}

/** Every figure and stream on the sheets is the library's for that plant. */
function assertShows({ sheets, total, items }, plant) {
  const result = engine.estimate(plant);
  const { totals, equipment, streams } = result;
  assertShowsProject(sheets, result);
  assert.equal(total("Problems") ?? "", "");
  for (const [column, { key, label }] of figures.filter(({ key }) => totals[key] !== null).entries()) {
    assertNear(total(label), totals[key], 1e-9, key);
    for (const [at, item] of equipment.entries())
      assertNear(items[at][column + 1], item[key], 1e-9, `${item.method} ${key}`);
  }
  for (const { key, label } of plant_figures) {
    const expected = key.split(".").reduce((holder, member) => holder[member], totals);
    if (expected === null) assert.equal(total(label) ?? "–", "–", key);
    else assertNear(total(label), expected, 1e-9, key);
  }
  for (const { name, cost } of totals.markups) assertNear(total(`+ ${name}`), cost, 1e-9, name);
  for (const [name, { flow, solutes }] of Object.entries(streams).filter(([, { flow }]) => flow > 0)) {
    const [header, ...rows] = sheets.Streams.rows;
    const row = rows.find(([first]) => first === name);
    assertNear(row[header.indexOf("Flow (m3/day)")], flow, 1e-9, name);
    for (const [solute, concentration] of Object.entries(solutes))
      assertNear(row[header.indexOf(`${solute} (mg/L)`)], concentration, 1e-9, `${name} ${solute}`);
  }
}

function followsEveryShadedCell(name, plant) {
  let turn = 0;
  const nudge = ({ place, key, value, shaded }) => {
    if (place.endsWith("ange") && !place.startsWith("Equipment/name/") && value !== "Range") return null;
    if (!shaded || (plant.kind && key.startsWith("cost_index"))) return value;
    return COUNTS.has(key) ? value + 1 : value * (0.99 - (turn++ % 7) / 500);
  };
  recalculating(
    `${name} follows a change to every shaded cell, to 1e-9`,
    async () => edited(await writeXlsx(engine, plant), nudge),
    async (shown) => {
      const { plant: changed } = await readTable(engine, shown.saved);
      assertShows(shown, changed);
      const [before, after] = [plant, changed].map((one) => engine.estimate(one).equipment);
      for (const [at, { lcow }] of after.entries()) assert.notEqual(lcow, before[at].lcow);
    },
  );
}

const equipment = [...everyItem, ...engine.methods().map(typicalItem)];
for (const preset of ["watertap", "detailed", "zero_order"]) {
  const plant = { product_flow: "5 MGD", basis: { preset, cost_year: 2021 }, equipment };
  followsEveryShadedCell(`every method under ${preset}`, plant);
}
followsEveryShadedCell("a train with a budget", project);
followsEveryShadedCell("a utility's project", utility);

for (const [name, plant] of Object.entries(examples()).filter(([, { variables }]) => variables?.capacity)) {
  const { number, unit } = engine.readQuantity(plant.variables.capacity.value ?? plant.variables.capacity);
  const larger = withVariables(plant, { capacity: `${number * 1.1} ${unit}` });
  recalculating(
    `${name} follows its capacity`,
    exportedWith(plant, { "Variables/capacity/Value": number * 1.1 }),
    (shown) => assertShows(shown, larger),
  );
}

recalculating(
  "a new design flow moves the recycle, the count and the costs, and the saved file opens whole",
  exportedWith(project, { "Variables/design_flow/Value": 13, "Variables/capture/Value": 0.55 }),
  async (shown) => {
    const design_flow = { ...train.variables.design_flow, value: "13 MGD" };
    const larger = { ...project, variables: { ...train.variables, design_flow, capture: "55 %" } };
    assertShows(shown, larger);
    assert.ok(shown.sheets.Sizes.rows.some((row) => row[3] === 4 && row[5].includes("ceil")));
    assert.deepEqual((await readTable(engine, shown.saved)).plant, engine.stamped(larger));
  },
);

recalculating(
  "the budget's cells are live",
  exportedWith(project, {
    "Basis/escalation/Value": 0.045,
    "Basis/location_factor/Value": 1.3,
    "Basis/curve_error/Value": 0.8,
    "Basis/exchange_rate/Value": 0.85,
    "Basis/water_price/Value": 3,
    "Mark-ups/Sitework/Value": 0.2,
    "Equipment/Presses/lifetime (yr)": 12,
    "Equipment/Presses/run_time (hr/day)": 16,
  }),
  (shown) => {
    const markups = budget.markups.with(0, { name: "Sitework", share: 0.2 });
    const changes = { escalation: 0.045, location_factor: 1.3, curve_error: 0.8, exchange_rate: 0.85, markups };
    const changedItems = train.equipment.with(1, { ...train.equipment[1], lifetime: "12 yr", run_time: "16 hr/day" });
    assertShows(shown, {
      ...train,
      equipment: changedItems,
      basis: { ...budget, ...changes, water_price: "3 EUR/m3" },
    });
  },
);

recalculating(
  "a price that does not cover the running costs has no payback",
  exportedWith(project, { "Basis/water_price/Value": 0.001 }),
  (shown) => {
    assertShows(shown, { ...train, basis: { ...budget, water_price: "0.001 EUR/m3" } });
    assert.equal(shown.total(plant_figures.find(({ key }) => key === "payback_time").label), "–");
  },
);

for (const name of ["nutrient-removal", "membrane-bioreactor"]) {
  const plant = examples()[name];
  recalculating(
    `${name} is designed anew for another BOD`,
    exportedWith(plant, { "Variables/raw_bod/Value": 330 }),
    (shown) => {
      assertShows(shown, withVariables(plant, { raw_bod: "330 mg/L" }));
      assert.ok(shown.total("Total capital") > 1.01 * engine.estimate(plant).totals.total_capital_cost);
    },
  );
}

recalculating(
  "a recovery that the membranes cannot reach is warned of",
  exportedWith(examples()["seawater-desalination"], { "Variables/ro_recovery/Value": 0.7 }),
  ({ sheets }) => assert.match(sheets.Summary.rows.join(), /pumps cannot give/),
);

recalculating(
  "requirements and warnings follow the cells, both ways",
  exportedWith(withVariables(utility, { design_flow: "8 MGD" }), {
    "Variables/design_flow/Value": 12,
    "Variables/capture/Value": 0.4,
  }),
  (shown) => {
    assertShows(shown, withVariables(utility, { design_flow: "12 MGD", capture: 0.4 }));
    assert.deepEqual(
      below(shown.sheets.Summary, "Requirement")
        .slice(0, 3)
        .map((row) => row[6]),
      ["NOT MET", "Met", "Met"],
    );
    assert.match(shown.total("Warnings"), /Solids is not met/);
    assert.doesNotMatch(shown.total("Warnings"), /Requirement 3/);
  },
);

recalculating(
  "a contingency of nothing is an exclusion, and the table by year follows the loan",
  exportedWith(utility, {
    "Mark-ups/Contingency/Value": 0,
    "Basis/financing.loan_rate/Value": 0,
    "Basis/financing.start_year/Value": 2030,
  }),
  async (shown) => {
    assertShows(shown, (await readTable(engine, shown.saved)).plant);
    assert.match(shown.total("Not included"), /contingency/i);
    // Two years of building from 2030 centre on 2030.5. With no interest, a twentieth of what the grant leaves is repaid.
    const first = below(shown.sheets.Financing, "Year")[2];
    assert.equal(first[0], 2032);
    assertNear(first[3], (shown.total("Total capital") * 1.03 ** 4.5 - 2e6) / 20, 1e-9);
  },
);

for (const [what, changes] of Object.entries({
  "far from their sizes": { "Variables/design_flow/Value": 0.001 },
  "with another cost index": { "Basis/cost_index_2018/Value": 640 },
}))
  recalculating(`the built plants give no typical cost ${what}`, exportedWith(utility, changes), ({ sheets }) =>
    assert.equal(below(sheets.Summary, "Built plants")[0][1], "–"),
  );

const withPercentage = (utilization_factor) => ({ ...sludge.plant, basis: { utilization_factor } });
recalculating(
  "85% typed over 90 % is 85 %",
  exportedWith(withPercentage("90 %"), { "Basis/utilization_factor/Value": 0.85 }),
  (shown) => assertShows(shown, withPercentage(0.85)),
);

const names = ["=1+1", "@x", "#N/A", "_x0041_"];
const named = sludge.plant.equipment.map((item, at) => ({ ...item, name: names[at] }));
recalculating(
  "an unchanged workbook recalculates to WaterTAP's figure, and its names stay text",
  exportedWith({ ...sludge.plant, name: "a\ufffe\u0001b", equipment: named }, {}),
  ({ total, items }) => {
    assertNear(total("Levelized cost of water"), sludge.expected.totals.lcow, 1e-9);
    assert.deepEqual(
      items.map(([name]) => name),
      names,
    );
  },
);

const changing = (plant, wanted, to) => async () =>
  edited(await writeXlsx(engine, plant), ({ key, value }) =>
    key === wanted && typeof value === "number" ? to : value,
  );
const adding = (sheet, row) => async () =>
  edited(await withRow(await writeXlsx(engine, project), sheet, row), ({ value }) => value);
const UNSHADED = /Only shaded cells/;
for (const [what, workbook, message] of [
  ["a value out of bounds", changing(sludge.plant, "utilization_factor", 90), /out of bounds/],
  ["a size past a turning point", changing(sludge.plant, "surface_area", 1e5), /turning point/],
  ["a sludge thinner than its feed", exportedWith(train, { "Equipment/Presses/solids": 0.01 }), /\w/],
  ["an emptied variable", exportedWith(train, { "Variables/loading/Value": null }), /missing/],
  ["another cost year", changing(sludge.plant, "cost_year", 2020), UNSHADED],
  ["another unit on Basis", exportedWith(sludge.plant, { "Basis/electricity_cost/Unit": "USD/MWh" }), UNSHADED],
  ["another unit in a header", exportedWith(train, { "Equipment/name/lifetime (yr)": "lifetime (day)" }), UNSHADED],
  ["another formula", exportedWith(train, { "Variables/each/Value": "= design_flow / 3" }), UNSHADED],
  ["another connection", exportedWith(train, { "Equipment/Presses/from": "tanks" }), UNSHADED],
  ["another location", exportedWith(project, { "Basis/location/Value": "Ohio" }), UNSHADED],
  ["one more mark-up", adding("Mark-ups", { Name: "Fees", Value: 0.1 }), UNSHADED],
  ["one more item", adding("Equipment", { method: "custom" }), UNSHADED],
]) {
  recalculating(`${what} gives no figure, and says why`, workbook, ({ sheets, total, items }) => {
    assert.equal(total("Levelized cost of water"), "#N/A");
    assert.match([total("Problems"), ...items.map((row) => row[figures.length + 1])].join(""), message);
    assert.equal(/An item has a problem/.test(sheets.Summary.rows.join()), !total("Problems"));
    for (const row of sheets.Streams?.rows.slice(1) ?? []) assert.equal(row[2], "#N/A");
  });
}

const folder = scratchFolder();
const files = cases.map((_, at) => `${at}.xlsx`);
for (const [at, { workbook }] of cases.entries()) writeFiles(folder, { [files[at]]: await workbook() });
const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
succeed(findLibreOffice(), [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...files], folder);
for (const [at, { name, check }] of cases.entries())
  test(name, async () => check(await shownBy(readFileSync(join(folder, "saved", files[at])))));
