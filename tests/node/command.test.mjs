import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { version } from "aquacost";
import { command, scratchFolder } from "../support/library.mjs";
import { assertFigures, assertNear, benchmarkPlant, linesOf, referenceText } from "../support/reference.mjs";

const cwd = scratchFolder();
const [sludge] = linesOf("examples");
writeFileSync(join(cwd, "plant.json"), JSON.stringify(sludge.plant));
writeFileSync(join(cwd, "list.csv"), referenceText("equipment-list.csv"));

const run = (line, input) => command(line.split(" "), { cwd, input });
const json = (line, input) => JSON.parse(run(`${line} --json`, input).stdout);

test("a plant file gives a readable table, or JSON alone", () => {
  const { status, stdout } = run("plant.json");
  assert.equal(status, 0);
  assert.match(stdout, /Centrifuge +dewatering.centrifuge +1 +1,620,000 +3,230,000/);
  assert.match(stdout, /Levelized cost of water +\$0\.179\/m³/);
  assert.match(run("plant.json --units us").stdout, /\$0\.678\/kgal/);
  assertFigures(json("-", JSON.stringify(sludge.plant)), sludge.expected, 1e-9);
  assertFigures(json("--example sludge"), sludge.expected, 1e-9);
});

test("flags set the basis, and warnings go to standard error at their rows", () => {
  const { stdout, stderr } = run("list.csv --product-flow 5MGD --cost-year 2026 --cost-index 2026=830 --json");
  assertNear(JSON.parse(stdout).equipment[5].direct_capital_cost, (410_250 * 1.908 * 830) / 603.1);
  assert.match(stderr, /^warning: row 8: Steam is not included/m);
});

test("bad input exits with 1 and lists every problem; a wrong call exits with 2", () => {
  const bad = run(
    "- --json",
    '{"equipment": [{"method": "pomp"}, {"method": "pump", "inputs": {"work_mechanical": -1}}]}',
  );
  assert.deepEqual([bad.status, bad.stdout], [1, ""]);
  assert.match(bad.stderr, /equipment\[0\]\.method.*\n.*equipment\[1\]\.inputs\.work_mechanical/);
  for (const line of ["absent.json", "methods pomp", "plant.json --cost-year 2050", "plant.json -o absent/a.csv"])
    assert.equal(run(line).status, 1, line);
  for (const line of [
    "--frobnicate",
    "plant.json list.csv",
    "plant.json --samples 5",
    "plant.json -o a.pdf",
    "sweep plant.json",
  ])
    assert.equal(run(line).status, 2, line);
});

test("a list's problems name the flag that settles them", () => {
  const { stderr } = run("-", "method;flow_in (gpm);stanby\ndewatering;1,500;1\n");
  assert.match(stderr, /Did you mean "standby".*--ignore-column C/);
  assert.match(stderr, /row 2, column B.*--decimal/);
  assertNear(json("- --decimal comma", "method;work_mechanical (kW)\npump;1,500\n").totals.direct_capital_cost, 2862);
});

test("an output file reads back, and never replaces its source", () => {
  for (const file of ["out.xlsx", "out.csv"]) {
    assert.equal(run(`plant.json --output ${file}`).status, 0);
    assertFigures(json(file), sludge.expected, 1e-9);
  }
  assert.equal(run("list.csv -o ./list.csv").status, 2);
  assert.equal(readFileSync(join(cwd, "list.csv"), "utf8"), referenceText("equipment-list.csv"));
});

test("a name cannot send codes to the terminal", () => {
  const name = "\u001b[2J\u009b\u202ex";
  const plant = JSON.stringify({
    name,
    equipment: [{ name, method: "pump", inputs: { work_mechanical: 1 }, consumables: [{ name, rate: 1, price: 1 }] }],
  });
  for (const { stdout, stderr } of [
    run("-", plant),
    run("explain -", plant),
    run("sensitivity -", plant),
    run("-", JSON.stringify({ [name]: 1 })),
  ]) {
    assert.ok((stdout + stderr).includes("[2J"));
    assert.doesNotMatch((stdout + stderr).replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
  }
});

test("methods, help and version", () => {
  assert.equal(json("methods").filter(({ origin }) => origin === "watertap").length, 104);
  assert.match(run("methods dewatering.filter_plate_press").stdout, /A × Q\^B[\s\S]*102,794[\s\S]*McGivney/);
  assert.match(run("methods nanofiltration").stdout, /names no source/);
  assert.match(run("--help").stdout, /aquacost serve/);
  assert.equal(run("--version").stdout, `${version}\n`);
});

test("sweep, sensitivity and simulate", () => {
  const sweep = json("sweep plant.json --path equipment[3].inputs.flow_in --from -2000 --to 2000 --points 3");
  assert.deepEqual(sweep.outputs.lcow.slice(0, 2), [null, null]);
  assertNear(sweep.outputs.lcow[2], sludge.expected.totals.lcow, 1e-9);
  assertNear(json("sensitivity plant.json")[0].low, sludge.expected.totals.lcow / 0.8, 1e-9);
  assert.match(
    run("simulate - --samples 1e5", JSON.stringify(benchmarkPlant)).stdout,
    /100,000 samples[\s\S]*P90[\s\S]*0\.596/,
  );
});
