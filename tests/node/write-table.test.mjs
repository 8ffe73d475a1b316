import assert from "node:assert/strict";
import { test } from "node:test";
import { readTable, writeCsv, writeXlsx } from "aquacost/tables";
import { readXlsx } from "hucre";
import Papa from "papaparse";
import { customItem, engine } from "../support/library.mjs";
import { assertFigures, assertNear, benchmarkPlant, linesOf, referenceCases } from "../support/reference.mjs";

const [sludge] = linesOf("examples");
const withCustom = {
  name: "Quote",
  basis: { cost_year: 2026, cost_index: { 2026: 830 }, electricity_cost: "$0.11/kWh" },
  equipment: [customItem],
};

for (const [format, write] of Object.entries({ CSV: writeCsv, xlsx: writeXlsx })) {
  test(`${format}: every plant imports again to the same figures`, async () => {
    for (const plant of [...referenceCases.map((line) => line.plant), benchmarkPlant, withCustom]) {
      const { plant: again } = await readTable(engine, await write(engine, plant));
      const { totals, currency, warnings } = engine.estimate(plant);
      assertFigures(engine.estimate(again), { totals, currency, warnings }, 1e-12, plant.name);
    }
  });

  test(`${format}: names come back as they were`, async () => {
    const names = [
      "=1+1",
      "@x",
      "+1",
      "-2",
      "'=3",
      'a,"b";\nc',
      "1,500",
      "007",
      "TRUE",
      "Total",
      "<b>&amp;",
      "Süd 🚰",
      "_x0041_",
      "#N/A",
    ];
    const plant = { name: "=A1", equipment: names.map((name) => ({ ...customItem, name })) };
    const { plant: again } = await readTable(engine, await write(engine, plant));
    assert.deepEqual([again.name, ...again.equipment.map(({ name }) => name)], [plant.name, ...names]);
  });
}

test("CSV has a byte-order mark, units and the dollar year in its headers, and no cell that runs", () => {
  const text = writeCsv(engine, {
    ...sludge.plant,
    equipment: sludge.plant.equipment.map((item, at) => ({ ...item, name: `${"=@+-"[at]}1` })),
  });
  assert.ok(text.startsWith("\ufeffname,method,"));
  const { data } = Papa.parse(text.trim(), { header: true });
  assert.deepEqual(
    data.map(({ name }) => name),
    ["'=1", "'@1", "'+1", "'-1"],
  );
  assertNear(Number(data[3]["lcow (USD_2018/m3)"]), sludge.expected.equipment[3].lcow, 1e-9);
});

test("a workbook's costs are formulas with saved values", async () => {
  const { sheets } = await readXlsx(await writeXlsx(engine, sludge.plant));
  assert.deepEqual(
    sheets.map(({ name }) => name),
    ["Summary", "Equipment", "Basis", "Working", "Sources"],
  );
  const row = sheets[0].rows.findIndex(([label]) => label === "Levelized cost of water");
  assertNear(sheets[0].rows[row][1], sludge.expected.totals.lcow, 1e-9);
  assert.match(sheets[0].cells.get(`${row},1`).formula, /Basis!/);
  assert.match(sheets[4].rows.flat().join(), /McGivney/);
});

test("a workbook carries the warnings on its basis", async () => {
  const { sheets } = await readXlsx(await writeXlsx(engine, { ...sludge.plant, basis: { electricity_cost: 12 } }));
  assert.match(sheets[0].rows.find(([label]) => label === "Warnings")[1], /seldom above 1/);
});
