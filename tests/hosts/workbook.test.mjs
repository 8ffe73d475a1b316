// Exported workbooks, edited and then recalculated by LibreOffice.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { readTable, writeXlsx } from "aquacost/tables";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readXlsx } from "hucre";
import { findLibreOffice } from "../../wasm/scripts/setup.mjs";
import { engine, everyItem, scratchFolder, succeed, writeFiles } from "../support/library.mjs";
import { assertNear, linesOf } from "../support/reference.mjs";

const folder = scratchFolder();
const [sludge] = linesOf("examples");
const COUNTS = new Set(
  [
    ...engine.methods().flatMap(({ inputs, parameters }) => [...inputs, ...parameters]),
    ...Object.values(engine.schema().fields),
  ]
    .filter(({ bounds }) => bounds.whole || bounds.min === 1)
    .map(({ key }) => key),
);

const columnOf = (letters) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** Passes each number on Equipment and Basis through `change`, and drops every saved result. */
async function edited(plant, change) {
  const bytes = await writeXlsx(engine, plant);
  const { sheets } = await readXlsx(bytes, { readStyles: true });
  const parts = unzipSync(bytes);
  for (const [at, { name, rows, cells }] of sheets.entries()) {
    const part = `xl/worksheets/sheet${at + 1}.xml`;
    const changeCell = (whole, start, letters, number) => {
      const [row, column] = [number - 1, columnOf(letters)];
      if (!["Equipment", "Basis"].includes(name) || typeof rows[row][column] !== "number") return whole;
      const key = (name === "Basis" ? rows[row][0] : rows[0][column]).split(" ")[0];
      const shaded = cells.get(`${row},${column}`)?.style?.fill?.pattern === "solid";
      return `${start}<v>${change({ key, value: rows[row][column], shaded })}</v>`;
    };
    const xml = strFromU8(parts[part])
      .replace(/<\/f><v\b(\/>|[^<]*<\/v>)/g, "</f>")
      .replace(/(<c r="([A-Z]+)(\d+)"[^>]*>)<v>[^<]*<\/v>/g, changeCell);
    parts[part] = strToU8(xml);
  }
  return zipSync(parts);
}

function withText(bytes, text, other) {
  const parts = unzipSync(bytes);
  const strings = strFromU8(parts["xl/sharedStrings.xml"]);
  assert.ok(strings.includes(text), text);
  return zipSync({ ...parts, "xl/sharedStrings.xml": strToU8(strings.replaceAll(text, other)) });
}

async function recalculated(bytes) {
  writeFiles(folder, { "edited.xlsx": bytes });
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  succeed(
    findLibreOffice(),
    [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "edited.xlsx"],
    folder,
  );
  const saved = readFileSync(join(folder, "saved/edited.xlsx"));
  const { rows } = (await readXlsx(saved)).sheets[0];
  const total = (label) => rows.find(([first]) => first === label)[1];
  return { saved, total, items: rows.slice(rows.findIndex(([first]) => first === "Item") + 1) };
}

for (const preset of ["watertap", "detailed", "zero_order"]) {
  test(`under ${preset}, every method follows a change to every shaded cell, to 1e-9`, async () => {
    const plant = { product_flow: "5 MGD", basis: { preset, cost_year: 2021 }, equipment: everyItem };
    assert.equal(new Set(everyItem.map(({ method }) => engine.method(method))).size, engine.methods().length);
    let turn = 0;
    const bytes = await edited(plant, ({ key, value, shaded }) => {
      if (!shaded) return value;
      return COUNTS.has(key) ? value + 1 : value * (0.99 - (turn++ % 7) / 500);
    });
    const { saved, total, items } = await recalculated(bytes);
    const [before, expected] = [plant, (await readTable(engine, bytes)).plant].map((one) => engine.estimate(one));
    for (const [column, { key, label }] of engine.schema().figures.entries()) {
      assertNear(total(label), expected.totals[key], 1e-9, key);
      for (const [at, item] of expected.equipment.entries())
        assertNear(items[at][column + 1], item[key], 1e-9, `${item.method} ${key}`);
    }
    for (const [at, { lcow }] of expected.equipment.entries()) assert.notEqual(lcow, before.equipment[at].lcow);
    assertNear(engine.estimate((await readTable(engine, saved)).plant).totals.lcow, expected.totals.lcow, 1e-9);
  });
}

test("an unchanged workbook recalculates to WaterTAP's figure, and its names stay text", async () => {
  const names = ["=1+1", "@x", "#N/A", "_x0041_"];
  const equipment = sludge.plant.equipment.map((item, at) => ({ ...item, name: names[at] }));
  const { total, items } = await recalculated(await edited({ ...sludge.plant, equipment }, ({ value }) => value));
  assertNear(total("Levelized cost of water"), sludge.expected.totals.lcow, 1e-9);
  assert.deepEqual(
    items.map(([name]) => name),
    names,
  );
});

for (const [what, changed, to, message] of [
  ["a value out of bounds", "utilization_factor", 90, /out of bounds/],
  ["a size past a turning point", "surface_area", 1e5, /turning point/],
  ["a cell that the formulas cannot follow", "cost_year", 2020, /Only shaded cells/],
]) {
  test(`${what} gives no figure, and says why`, async () => {
    const { total, items } = await recalculated(
      await edited(sludge.plant, ({ key, value }) => (key === changed ? to : value)),
    );
    assert.equal(total("Levelized cost of water"), "#N/A");
    assert.match([total("Problems"), ...items].join(), message);
  });
}

for (const [unit, other] of [
  ["USD_2018/kWh", "USD/MWh"],
  ["(ft2)", "(m2)"],
]) {
  test(`a unit changed from ${unit} to ${other} gives no figure`, async () => {
    const { total } = await recalculated(withText(await edited(sludge.plant, ({ value }) => value), unit, other));
    assert.deepEqual([total("Levelized cost of water"), /Only shaded cells/.test(total("Problems"))], ["#N/A", true]);
  });
}

test("a workbook with another preset typed in imports with that preset's defaults", async () => {
  const { plant } = await readTable(
    engine,
    withText(await writeXlsx(engine, sludge.plant), ">watertap<", ">zero_order<"),
  );
  assert.deepEqual(
    engine.estimate(plant).totals,
    engine.estimate({ ...sludge.plant, basis: { preset: "zero_order" } }).totals,
  );
});
