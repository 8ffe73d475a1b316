import assert from "node:assert/strict";
import { test } from "node:test";
import { looksLikeJson } from "aquacost";
import { previewTable, readTable, templateCsv } from "aquacost/tables";
import { strToU8, unzipSync, zipSync } from "fflate";
import { writeXlsx } from "hucre";
import { engine, summaries } from "../support/library.mjs";
import { inputsOf, refusals, workbook } from "../support/lists.mjs";
import { referenceText } from "../support/reference.mjs";

const clean = referenceText("equipment-list.csv").replaceAll("\r", "");
const cells = clean
  .trim()
  .split("\n")
  .map((line) => line.split(","));
const { plant: expected } = await readTable(engine, clean);

const isNumber = (cell) => /^[\d.]+$/.test(cell);
const joined = (delimiter, change = (cell) => cell) => cells.map((row) => row.map(change).join(delimiter)).join("\n");
const inLocale = (locale) => (cell) => (isNumber(cell) ? `"${Number(cell).toLocaleString(locale)}"` : cell);
const typed = cells.map((row) => row.map((cell) => (isNumber(cell) ? Number(cell) : cell || null)));

test("the clean list and the template are read", async () => {
  assert.equal(expected.equipment.length, 7);
  assert.deepEqual(expected.equipment[0], {
    name: "Influent pumps",
    method: "pump.low_pressure",
    count: 2,
    standby: 1,
    inputs: { flow_in: "104166.7 gal/hr", work_mechanical: "22.5 kW" },
  });
  assert.equal((await readTable(engine, templateCsv())).plant.equipment.length, 3);
});

const savedForms = {
  "a byte-order mark and CRLF": Buffer.from(`\ufeff${clean.replaceAll("\n", "\r\n")}`),
  "UTF-16 with tabs": Buffer.from(`\ufeff${joined("\t")}`, "utf16le"),
  "CR line endings": clean.replaceAll("\n", "\r"),
  "a sep= line": `sep=;\n${joined(";")}`,
  "German numbers": joined(";", inLocale("de-DE")),
  "French numbers": joined(";", inLocale("fr-FR")),
  "thousands separators": joined(",", inLocale("en-US")),
  "stray and non-breaking spaces": joined(",", (cell) => `\u00a0${cell} `),
  "headers and methods in other cases": joined(",", (cell) =>
    cell.replace(/^[a-z_.]+/, (word) => word.toUpperCase().replaceAll("_", " ")),
  ),
  "titles for ids": clean
    .replace("dewatering.centrifuge", "Centrifuge")
    .replace("surface_area (ft2)", "Surface area [ft2]"),
  "a title, and empty rows and columns": `Equipment list,,\n\n${cells.map((row) => `,${row.join(",")},,`).join("\n,,,\n")}`,
  "units in a row of their own": clean.replace(/ \(.*?\)/g, "").replace("\n", "\n,,-,,gal/hr,[ft2],(kW),kg/s\n"),
  "a total and remarks": `${cells.map((row, at) => [...row, at ? "see drawing" : "Remarks"].join(",")).join("\n")}\nTotal,,9,2,,,,,`,
  "full-width digits": joined(",", (cell) =>
    isNumber(cell) ? cell.replace(/./g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0)) : cell,
  ),
  "dashes for units": clean.replace("\n", "\n,,-,-,–,--,-,-\n"),
  "units after the names": clean.replace(" (gal/hr)", " gal/hr").replace(" (ft2)", "_ft2").replace(" (kW)", " {kW}"),
  "a Markdown fence": `Here is the list, as asked:\n\n\`\`\`csv\n${clean}\`\`\`\n\nSay if you need more, or less.`,
  "a Markdown table": `## Equipment\n\n| ${joined(" | ").replaceAll("\n", " |\n| ").replace("\n", "\n|:--|---|--:|\n").replace("Belt press", "**Belt press**").replace("flow_in", "flow\\_in")} |\n\nSizes are for one machine.`,
  "a Markdown table with no outer bars": joined(" | ").replace("\n", "\n--- | ---\n"),
  "its header repeated": clean.replace("Belt press", `${cells[0]}\nBelt press`),
  "a workbook": await workbook(typed),
  "numbers stored as text": await workbook(cells),
  "a formula": await workbook(typed, { "4,4": { value: 2000, formula: "1000*2", formulaResult: 2000 } }),
  "a later sheet": await writeXlsx({
    sheets: [
      { name: "Cover", rows: [["Project", "Outfall"]] },
      { name: "List", rows: typed },
    ],
  }),
};
for (const [form, source] of Object.entries(savedForms)) {
  test(`a list with ${form} is the same list`, async () =>
    assert.deepEqual((await readTable(engine, source)).plant, expected));
}

test("whatever is passed over or assumed is said", async () => {
  const noticesOf = async (source) => summaries((await readTable(engine, source)).notices);
  assert.deepEqual(await noticesOf(savedForms["a total and remarks"]), ["assumed row 9", "assumed column I (Remarks)"]);
  assert.deepEqual(await noticesOf("method,flow_in\ndewatering,5"), [
    "assumed row 2, column A (method)",
    "assumed column B (flow_in)",
  ]);
  const { plant, notices } = await readTable(
    engine,
    Buffer.from("name;method;flow_in (m\xb3/h)\nPresse \xe0 bande \x96 \x80;dewatering;7,5", "latin1"),
  );
  assert.deepEqual(plant.equipment, [
    { name: "Presse à bande – €", method: "dewatering.centrifuge", inputs: { flow_in: "7.5 m3/h" } },
  ]);
  assert.match(notices[0].message, /Windows-1252/);
});

test("1,500 is settled by the other cells, or by the user, or not at all", async () => {
  const list = (second) => `method;area (m2)\nevaporator;1,500\nevaporator;${second}`;
  assert.deepEqual((await inputsOf(list("2,5")))[0], { area: "1.5 m2" });
  assert.deepEqual((await inputsOf(list("2.5")))[0], { area: "1500 m2" });
  assert.deepEqual((await inputsOf(list("2"), { decimal: "," }))[0], { area: "1.5 m2" });
  assert.deepEqual(await refusals(list("2")), ["ambiguous row 2, column B (area (m2))"]);
  assert.deepEqual(await refusals(list("2,5\nevaporator;2.5")), ["ambiguous row 2, column B (area (m2))"]);
});

test("a percent sign counts, in a header or in a cell's format", async () => {
  const header = ["method", "flow_in (L/s)", "pressure_rise (bar)"];
  assert.equal((await inputsOf(`${header},efficiency %\npump,1,1,0.9`))[0].efficiency, "0.9 %");
  const formatted = await workbook(
    [
      [...header, "efficiency (%)"],
      ["pump", 1, 1, 0.8],
    ],
    { "1,3": { value: 0.8, style: { numFmt: "0%" } } },
  );
  assert.equal((await inputsOf(formatted))[0].efficiency, "80 %");
});

test("every wrong cell is reported at once, by row and column", async () => {
  const list =
    "method,count,flow_in (gpm),area,colour\ndewatering,1.5,ten,,red\npomp,,,,\ndewatering,,5,7,\ndewatering,,,,\ndewatering,,1,500,,";
  assert.deepEqual((await refusals(list)).sort(), [
    "bad_file row 6",
    "bad_number row 2, column C (flow_in (gpm))",
    "missing row 5, column C (flow_in (gpm))",
    "out_of_bounds row 2, column B (count)",
    "unknown_key column E (colour)",
    "unknown_key row 4, column D (area)",
    "unknown_key row 6, column D (area)",
    "unknown_method row 3, column A (method)",
  ]);
  assert.deepEqual(await refusals("method,area (m2),area (ft2)\nevaporator,1,2"), [
    "conflict row 2, column C (area (ft2))",
  ]);
  assert.deepEqual(await refusals("method,area (m2)\n,ft2\nevaporator,1"), [
    "unknown_unit row 3, column B (area (m2))",
  ]);
  assert.deepEqual(await refusals('method,name\nevaporator,"open\nevaporator,b'), ["bad_file row 2"]);
  assert.deepEqual(
    await refusals(
      await workbook([
        ["method", "area"],
        ["evaporator", new Date(0)],
      ]),
    ),
    ["bad_number row 2, column B (area)"],
  );
});

test("the user can correct a column, or choose a sheet", async () => {
  assert.deepEqual(await inputsOf("method,Q,x\ndewatering,5,?", { columns: { B: "flow_in (gpm)", x: null } }), [
    { flow_in: "5 gpm" },
  ]);
  const two = await writeXlsx({
    sheets: [
      { name: "A", rows: typed },
      { name: "B", rows: typed.slice(0, 2) },
    ],
  });
  assert.deepEqual(await refusals(two), ["ambiguous sheet"]);
  assert.equal((await inputsOf(two, { sheet: "b" })).length, 1);
});

test("a plant file is known for one behind a fence or a comment, and a list is not", () => {
  const starts = ["\ufeff {", "```json\n{", "// saved today\r\n{", "/* v2 */ {", "```csv\nname,", "name,{"];
  assert.deepEqual(
    starts.map((start) => looksLikeJson(Buffer.from(start))),
    [true, true, true, true, false, false],
  );
});

test("files past a limit are refused", async () => {
  const rows = (count) => `method,area (m2)\n${"evaporator,1\n".repeat(count)}`;
  assert.equal((await inputsOf(rows(10_000))).length, 10_000);
  for (const source of [rows(10_001), rows(1e6), new Uint8Array(20 * 2 ** 20 + 1)])
    assert.deepEqual(await refusals(source), ["too_large"]);

  const bomb = Buffer.from(zipSync({ ...unzipSync(savedForms["a workbook"]), "xl/padding.xml": new Uint8Array(3e7) }));
  assert.deepEqual(await refusals(bomb), ["too_large"]);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(3e7);
  for (let at = bomb.indexOf(size); at >= 0; at = bomb.indexOf(size)) bomb.writeUInt32LE(10, at);
  assert.deepEqual(await refusals(bomb), ["too_large"], "a zip that understates its size");
});

test("a cell in a sheet's far corner is refused if it has a value, and harmless if it has only a format", async () => {
  const withCell = (cell) => {
    const parts = unzipSync(savedForms["a workbook"]);
    const sheet = Buffer.from(parts["xl/worksheets/sheet1.xml"])
      .toString()
      .replace("</sheetData>", `<row r="1048576">${cell}</row></sheetData>`);
    return zipSync({ ...parts, "xl/worksheets/sheet1.xml": strToU8(sheet) });
  };
  assert.deepEqual(await refusals(withCell('<c r="XFD1048576"><v>1</v></c>')), ["too_large"]);
  assert.deepEqual((await readTable(engine, withCell('<c r="XFD1048576" s="0"/>'))).plant, expected);
});

test("a damaged workbook is refused, wherever it is cut", async () => {
  const whole = savedForms["a workbook"];
  for (let length = 4; length < whole.length * 0.6; length += 211) {
    const { problems, plant } = await previewTable(engine, whole.subarray(0, length));
    if (problems.length === 0) assert.deepEqual(plant, expected);
    else assert.deepEqual(summaries(problems), ["bad_file"]);
  }
});

test("a list in an engineer's own words is read, and what was assumed is said", async () => {
  const list = "Tag,Equipment,Qty,Power (hp),product_flow\nP-101,Pump,2,20,5";
  const { problems } = await previewTable(engine, list);
  assert.match(problems.map(({ message }) => message).join(), /work_mechanical at a pump's shaft/);
  const { plant, notices } = await readTable(engine, list, { columns: { D: "work_mechanical (hp)" } });
  assert.deepEqual(plant.equipment, [
    { name: "P-101", method: "pump.high_pressure", count: 2, inputs: { work_mechanical: "20 hp" } },
  ]);
  assert.match(
    notices.map(({ message }) => message).join(),
    /may mean Low-pressure pump.*product flow is read in m3.day/,
  );
});

test("a list with no column of methods still shows its columns, to be put right", async () => {
  const list = "Machine;A\nevaporator;5";
  const { problems, columns } = await previewTable(engine, list);
  assert.deepEqual([summaries(problems), columns.map(({ header }) => header)], [["bad_file"], ["Machine", "A"]]);
  assert.deepEqual(await inputsOf(list, { columns: { "column A": "method", A: "area (m2)" } }), [{ area: "5 m2" }]);
});
