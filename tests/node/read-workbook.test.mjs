import assert from "node:assert/strict";
import { test } from "node:test";
import { writeXlsx as exportXlsx } from "aquacost/tables";
import { writeXlsx } from "hucre";
import { engine } from "../support/library.mjs";
import {
  asked,
  inputsOf,
  itemsOf,
  namesOf,
  noticesOf,
  preview,
  refusals,
  rewritten,
  workbook,
} from "../support/lists.mjs";

const SHEET = "xl/worksheets/sheet1.xml";
const HEADER = ["name", "method", "count", "area (m2)", "notes"];
const two = [HEADER, ["A", "evaporator", 1, 50], ["B", "evaporator", 1, 60, "dropped in rev. 2"]];
const STRIKE = { font: { strikethrough: true } };
const struck = (row, columns) =>
  Object.fromEntries(columns.map((at) => [`${row},${at}`, { value: two[row][at], style: STRIKE }]));
const merges = (...ranges) => ({
  merges: ranges.map(([startRow, startCol, endRow, endCol]) => ({ startRow, startCol, endRow, endCol })),
});

test("hidden and struck rows are left out aloud, unless the user wants them", async () => {
  for (const [id, source] of [
    ["hidden-rows", await workbook(two, {}, { rowDefs: new Map([[2, { hidden: true }]]) })],
    [
      "hidden-rows",
      rewritten(await workbook(two), {
        [SHEET]: (xml) => xml.replace('<row r="3"', '<row r="3" ht="0" customHeight="1"'),
      }),
    ],
    ["struck-rows", await workbook(two, struck(2, [0, 1, 2, 3]))],
  ]) {
    assert.deepEqual(await namesOf(source), ["A"]);
    assert.match(await noticesOf(source), /left out: row 3/);
    assert.deepEqual(await namesOf(source, { answers: { [id]: "read" } }), ["A", "B"]);
  }
  const partly = await workbook(two, struck(2, [0]));
  assert.deepEqual(await asked(partly), ["struck:3"]);
  assert.deepEqual(await namesOf(partly, { answers: { "struck:3": "row" } }), ["A"]);
  assert.deepEqual(await namesOf(partly, { answers: { "struck:3": "cells" } }), ["A", undefined]);

  const revised = await workbook(two, {
    "2,3": { value: "6075", richText: [{ text: "60", ...STRIKE }, { text: "75" }] },
  });
  assert.deepEqual((await inputsOf(revised))[1], { area: "75 m2" });
  assert.match(await noticesOf(await workbook(two, {}, { columns: [{}, {}, { hidden: true }] })), /column C.*hidden/);
  assert.match(await noticesOf(await workbook(two, struck(0, [2]))), /column C.*struck/);
  assert.match(
    await noticesOf(await workbook(two, { "1,3": { value: 50, comment: { text: "for both" } } })),
    /comments are not read/,
  );
});

test("a hidden sheet is never read in silence, nor ahead of a visible one", async () => {
  const old = { name: "Old", rows: two, hidden: true };
  const current = { name: "New", rows: two.slice(0, 2) };
  const both = await writeXlsx({ sheets: [old, current] });
  assert.deepEqual(await namesOf(both), ["A"]);
  assert.match(await noticesOf(both), /nothing from "Old" \(hidden\)/);
  assert.match(await noticesOf(both, { sheet: "Old" }), /hidden, and is read/);
  const headless = await writeXlsx({
    sheets: [
      old,
      {
        name: "New",
        rows: [
          ["what", "size"],
          ["evaporator", 5],
        ],
      },
    ],
  });
  assert.deepEqual(await refusals(headless), ["bad_file"]);

  const rows = [
    ["Key", "Value"],
    ["cost_year", 2020],
  ];
  for (const [basis, id] of [
    [{ veryHidden: true }, "hidden-sheet:Basis"],
    [{ rowDefs: new Map([[1, { hidden: true }]]) }, "hidden-rows:Basis"],
  ]) {
    const source = await writeXlsx({ sheets: [current, { name: "Basis", rows, ...basis }] });
    assert.equal((await preview(source)).plant.basis?.cost_year, undefined);
    assert.match(await noticesOf(source), /sheet Basis.*hidden/);
    assert.equal((await preview(source, { answers: { [id]: "read" } })).plant.basis.cost_year, 2020);
  }
});

test("merged cells make one item, one header, or a question", async () => {
  const down = (...columns) => merges(...columns.map((at) => [1, at, 2, at]));
  assert.deepEqual(
    await namesOf(await workbook([...two.slice(0, 2), [null, null, null, null, "more"]], {}, down(0, 1, 2, 3))),
    ["A"],
  );
  const shared = await workbook([...two.slice(0, 2), ["B", null, 1, 60]], {}, down(1));
  assert.deepEqual(await namesOf(shared), ["A", "B"]);
  assert.match(await noticesOf(shared), /merged down/);
  const pair = await workbook([HEADER, ["A", "evaporator", 2, 50], ["B"]], {}, down(1, 2, 3));
  assert.deepEqual(await asked(pair), ["merged:2"]);
  assert.deepEqual(await namesOf(pair, { answers: { "merged:2": "first" } }), ["A"]);

  const grouped = [
    ["Equipment", "Quantity", null, "Area"],
    [null, "Duty", "Standby", "(ft2)"],
    ["Evaporators", null, null, null],
    ["evaporator", 2, 1, 500],
  ];
  assert.deepEqual(await itemsOf(await workbook(grouped, {}, merges([0, 0, 1, 0], [0, 1, 0, 2], [2, 0, 2, 3]))), [
    { method: "evaporator", count: 2, standby: 1, inputs: { area: "500 ft2" } },
  ]);
});

test("a formula that was never calculated is not believed", async () => {
  const withCount = async (cell, settings) =>
    rewritten(
      await workbook([
        ["method", "area (m2)", "standby"],
        ["evaporator", 50, 7],
      ]),
      {
        [SHEET]: (xml) => xml.replace(/<c r="C2".*?<\/c>/, `<c r="C2"${cell}</c>`),
        "xl/workbook.xml": (xml) => xml.replace(/<calcPr.*?>/, settings),
      },
    );
  const [wanted, done] = ['<calcPr fullCalcOnLoad="1"/>', '<calcPr calcId="191029"/>'];
  for (const [cell, settings] of [
    ["><f>2-1</f><v>0</v>", wanted],
    ["><f>2-1</f><v>0</v>", ""],
    [' t="str"><f>2-1</f><v></v>', wanted],
  ]) {
    const source = await withCount(cell, settings);
    assert.deepEqual(await asked(source), ["formulas"]);
    assert.equal((await itemsOf(source, { cells: { C2: "1" } }))[0].standby, 1);
    assert.ok(!(await itemsOf(source, { answers: { formulas: "saved" } }))[0].standby);
  }
  for (const cell of ["><f>2-1</f>", ' t="str"><f>2-1</f>', ' t="b"><f>2-1</f>', ' t="str"><f t="shared" si="0"/>'])
    assert.deepEqual(await refusals(await withCount(cell, done)), ["bad_number row 2, column C (standby)"], cell);
  for (const cell of ["><f>1-1</f><v>0</v>", ' t="str"><f>""</f><v></v>'])
    assert.equal(await noticesOf(await withCount(cell, done)), "");
  assert.match(
    await noticesOf(await withCount("><f>2-1</f><v>1</v>", '<calcPr calcMode="manual"/>')),
    /needs calculating/,
  );
});

const formatted = (method, header, value, numFmt) =>
  workbook(
    [
      ["method", header],
      [method, value],
    ],
    { "1,1": { value, style: { numFmt } } },
  );
const readingOf = async (source, options) =>
  Object.values((await preview(source, options)).plant.equipment[0].inputs)[0];

test("a number is read as its format shows it", async () => {
  for (const [value, format, expected] of [
    [40, 'General" ft2"', "40 ft2"],
    [40, '_(* #,##0.0" ft2"_);_(* \\(#,##0.0\\);_(* "-"??_);_(@_)', "40 ft2"],
    [40, '[Blue]0\\ \\f\\t"²"', "40 ft²"],
    [40, '"ft2 "0', "40 ft2"],
    [40, '[>=100]0" m2";0" ft2"', "40 ft2"],
    [40, '0" sq ft";[Red]-0" a;b"', "40 sq ft"],
    [4000, '0.0,"k"', "4000 m2"],
    [4, '0"k"', "4000 m2"],
    [40.5, "# ?/2", "40.5 m2"],
    [40, "[$-409]0.00E+00", "40 m2"],
    ["40", '@" ft2"', "40 ft2"],
  ])
    assert.deepEqual(
      await inputsOf(await formatted("evaporator", "area (m2)", value, format)),
      [{ area: expected }],
      format,
    );
  for (const [header, format, expected] of [
    ["(USD_2020)", '_("$"* #,##0_)', "42000 USD_2020"],
    ["(USD)", "[$$-409]#,##0", "42000 USD"],
    ["($1000)", '"$"#,##0,', "42000 USD"],
    ["(USD)", '"$"0.0,,"M"', "42000 USD"],
    ["", "[$£-809]#,##0", "42000 GBP"],
    ["", "[$$-C09]#,##0", "42000 AUD"],
    ["(k€)", "#,##0 [$€-407]", "42000000 EUR"],
  ])
    assert.equal(
      await readingOf(await formatted("custom", `reference_cost ${header}`, 42000, format)),
      expected,
      format,
    );
});

test("a format that cannot be read, or that contradicts the header's currency, is asked about", async () => {
  for (const format of [
    '0" per train"',
    '"approx. "0',
    "#,##0,",
    ";;;",
    "#,##0 [$€-407]",
    '"£"0',
    "[$CHF] 0",
    '0" kr"',
  ]) {
    const source = await formatted("custom", "reference_cost (USD)", 42000, format);
    const questions = await asked(source);
    assert.match(questions.join(), /^format:B[^,]*$/, format);
    assert.equal(await readingOf(source, { answers: { [questions[0]]: "stored" } }), "42000 USD");
  }
});

test("an exported plant that has no equipment yet opens again", async () => {
  const { plant, problems } = await preview(await exportXlsx(engine, { product_flow: "5 MGD", equipment: [] }));
  assert.deepEqual([problems, plant.product_flow, plant.equipment], [[], "5 MGD", []]);
});

test("a chart's tab and a phonetic guide are no part of the list", async () => {
  const relationship = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet";
  const source = rewritten(await workbook(two), {
    "xl/workbook.xml": (xml) => xml.replace("<sheets>", '<sheets><sheet name="Chart > 1" sheetId="9" r:id="rId99"/>'),
    "xl/_rels/workbook.xml.rels": (xml) =>
      xml.replace("</Rel", `<Relationship Id="rId99" Type="${relationship}" Target="chartsheets/sheet1.xml"/></Rel`),
    [SHEET]: (xml) =>
      xml.replace(
        /<c r="A2".*?<\/c>/,
        '<c r="A2" t="inlineStr"><is><t>蒸発器</t><rPh sb="0" eb="3"><t>ジョウハツキ</t></rPh></is></c>',
      ),
  });
  assert.deepEqual(await namesOf(source), ["蒸発器", "B"]);
});
