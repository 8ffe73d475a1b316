import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { examples } from "aquacost";
import { csvNotice, readTable, writeCsv, writeXlsx } from "aquacost/tables";
import Papa from "papaparse";
import { customItem, engine, summaries } from "../support/library.mjs";
import { assertFigures, assertNear, benchmarkPlant, linesOf, referenceCases } from "../support/reference.mjs";
import { budget, train, utility } from "../support/workbook.mjs";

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
      // A flat list has no streams, and so none that is left without disposal or pressure, and no shares to doubt.
      const isOfStream = ({ code, path }) =>
        plant.feeds &&
        ((code === "not_included" && path === "equipment") || /\.(from|recovery|removal\.\w+)$/.test(path));
      const kept = warnings.filter((warning) => format !== "CSV" || !isOfStream(warning));
      const result = engine.estimate(again);
      assertFigures(result, { totals, currency }, 1e-12, plant.name);
      assert.deepEqual(summaries(result.warnings), summaries(kept), plant.name);
    }
  });

  test(`${format}: trains and budgets import again to the same figures`, async () => {
    const inEuros = { ...withCustom, basis: { ...withCustom.basis, currency: "EUR", exchange_rate: 0.9 } };
    for (const plant of [train, { ...train, basis: budget }, utility, inEuros, ...Object.values(examples())]) {
      const { plant: again } = await readTable(engine, await write(engine, plant));
      const { totals, currency, built, excluded, financing } = engine.estimate(plant);
      // In a flat list a designed process knows only its own solutes, and so parts the water a trifle differently.
      const tolerance = format === "CSV" && plant.feeds ? 1e-3 : 1e-12;
      assertFigures(engine.estimate(again), { totals, currency, built, excluded, financing }, tolerance, plant.name);
    }
  });

  test(`${format}: what earlier releases wrote imports to the figures of its plant`, async () => {
    const released = (name) => readFileSync(new URL(`../released/${name}`, import.meta.url));
    for (const name of ["format-1", "export-2", "format-3"]) {
      const { plant } = await readTable(engine, released(`${name}.${format.toLowerCase()}`));
      assertFigures(
        engine.estimate(plant).totals,
        engine.estimate(JSON.parse(released(`${name}.json`)).plant).totals,
        name === "format-3" ? 1e-6 : 1e-12,
      );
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

test("CSV keeps an idle recovery that the user gave off the stream, with its warning", async () => {
  const plant = { equipment: [{ method: "ultrafiltration", inputs: { flow_in: "5 MGD" }, recovery: 0.9 }] };
  assert.equal((await readTable(engine, writeCsv(engine, plant))).plant.equipment[0].recovery, 0.9);
});

test("CSV carries the kind, the preset, the financing and what each cost covers", async () => {
  const { plant } = await readTable(engine, writeCsv(engine, utility));
  assert.deepEqual(
    [plant.kind, plant.basis.preset, plant.basis.markups, plant.financing, plant.equipment[3].covers],
    [utility.kind, "municipal", utility.basis.markups, utility.financing, ["standby_power"]],
  );
});

test("CSV holds worked-out sizes, and its notice says what it leaves out", () => {
  const [tanks, , pumps] = Papa.parse(writeCsv(engine, train).trim(), { header: true }).data;
  assert.equal(tanks.count, "3");
  const [header, flow] = Object.entries(pumps).find(([name, value]) => name.startsWith("flow_in") && value);
  assertNear(engine.convert(Number(flow), header.slice("flow_in (".length, -1), "MGD"), 4);
  assert.match(csvNotice(train), /flat list.* variables, formulas, streams and ranges\./);
  assert.match(csvNotice(utility), /streams, requirements and ranges\./);
  assert.match(csvNotice(benchmarkPlant), /plant's ranges\./);
  assert.equal(csvNotice({ ...sludge.plant, name: "=A1" }), undefined);
});
