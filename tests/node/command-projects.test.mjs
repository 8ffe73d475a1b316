import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { command, engine, scratchFolder, writeFiles } from "../support/library.mjs";
import { assertNear } from "../support/reference.mjs";

const quote = (cost, more) => ({
  equipment: [{ method: "custom", inputs: { base_cost: cost }, cost_factor: 1 }],
  ...more,
});
const range = (min, max) => ({ value: (min + max) / 2, distribution: "uniform", min, max });

/** The product has 1,000 × (1 − treated) mg/L, and treating all of it costs a million. */
const blend = {
  variables: { treated: 0.5 },
  ...quote("= treated * 1000000 USD"),
  requirements: [{ name: "Salinity", value: "= (1 - treated) * 1000 mg/L", max: "400 mg/L" }],
};

const cwd = scratchFolder();
const files = {
  "blend.json": blend,
  "cheap.json": quote(600_000, { name: "Copy" }),
  "dear.json": quote(1_000_000, { name: "Copy" }),
  "unsure.json": quote(range(300_000, 1_300_000)),
  "broken.json": quote("3 m"),
  "press.json": {
    feeds: [{ id: "raw", flow: "200 m3/day", solutes: { tss: 30_000 } }],
    equipment: [{ id: "press", method: "dewatering", from: "raw", solids: "28%", removal: { tss: "95%" } }],
  },
};
writeFiles(cwd, Object.fromEntries(Object.entries(files).map(([name, plant]) => [name, JSON.stringify(plant)])));

const run = (line, plant) => command(line.split(" "), { cwd, input: JSON.stringify(plant) });
const prose = (line, plant) => run(line, plant).stdout.replace(/\s+/g, " ");

test("an estimate lists its requirements, with digits enough to show a near miss", () => {
  const { stdout, stderr } = run("blend.json");
  assert.match(stdout, /^Salinity +500 mg\/L +at most 400 mg\/L +−100 mg\/L +NOT MET$/m);
  assert.match(stderr, /\[not_met\]/);
  assert.match(run("-", { ...blend, variables: { treated: 0.5998 } }).stdout, /^Salinity +400\.2 mg\/L .*NOT MET$/m);
  assert.match(run("explain blend.json").stdout, /Salinity.*\n.* = 500 mg\/L/);
});

test("a sweep marks where a requirement fails, and Monte Carlo gives its chance", () => {
  assert.match(
    run("sweep blend.json --path treated --from 0.5 --to 0.7 --points 2").stdout,
    /^ *0\.5 .* requirement not met\n *0\.7 +[\d,]+\n$/m,
  );
  const share = /^Salinity +([\d.]+)%$/m.exec(
    run("simulate -", { ...blend, variables: { treated: range(0.5, 0.9) } }).stdout,
  );
  assertNear(Number(share[1]), 75, 0.01);
});

test("optimize finds the least that meets the requirement, and writes it as a plant file", () => {
  const text = prose("optimize blend.json --vary treated=10..90% -o best.json");
  assert.match(text, /holds it back: - Salinity/);
  const best = engine.estimate(readFileSync(join(cwd, "best.json")));
  assertNear(best.totals.total_capital_cost, 600_000, 1e-3);
  assert.ok(best.requirements[0].met);
  assert.match(
    prose("optimize blend.json --vary variables.treated=0.1..0.55"),
    /^No design .*Salinity.* 450 mg\/L .*NOT MET/,
  );
  assert.equal(JSON.parse(run("optimize blend.json --vary treated=0..0.55 --json").stdout).feasible, false);
});

test("optimize refuses a malformed span as a wrong call, and an unknown path as bad input", () => {
  for (const flags of [
    "",
    " --vary treated",
    " --vary treated=1",
    " --vary treated=0...1",
    " --vary treated=0..1 -o blend.json",
  ])
    assert.equal(run(`optimize blend.json${flags}`).status, 2, flags);
  const { status, stderr } = run("optimize blend.json --vary variables.treatd=0..1 --vary treated=1m..2m");
  assert.deepEqual([status, stderr.match(/^error/gm).length >= 2], [1, true], stderr);
});

test("a search reports its progress, and stops if the listener throws", () => {
  const vary = [{ path: "variables.treated", min: 0, max: 1 }];
  const onProgress = () => assert.fail("Enough");
  assert.throws(() => engine.optimize(blend, { vary, onProgress }), /Enough/);
  assertNear(engine.optimize(blend, { vary }).values["variables.treated"].value, 0.6, 1e-3);
});

test("compare names the cheapest, by its file where the plants share a name", () => {
  assert.match(
    prose("compare dear.json cheap.json"),
    /cheap\.json is the cheapest: .*\(40%\) under that of dear\.json/,
  );
  const { winner, verdict } = JSON.parse(run("compare dear.json cheap.json --json").stdout);
  assert.deepEqual([winner, verdict], [1, "cheaper"]);
  // 700,000 of the range's million lie under the other's price.
  assertNear(Number(/cheapest in ([\d.]+)%/.exec(prose("compare unsure.json dear.json"))[1]), 70, 0.03);
});

test("compare names no winner that fails a requirement, and says which file has a problem", () => {
  assert.match(prose("compare blend.json dear.json"), /No winner.* fails a requirement/);
  const { status, stderr } = run("compare broken.json cheap.json absent.json");
  assert.equal(status, 1);
  assert.match(stderr, /^error: broken\.json: equipment\[0\].*\nerror: absent\.json/);
  assert.equal(run("compare cheap.json").status, 2);
});

test("compare sets an item's types side by side, and says what it kept", () => {
  const { stdout, stderr } = run("compare press.json --types press");
  for (const title of ["Centrifuge", "Belt press", "Plate press"])
    assert.match(stdout, new RegExp(`^${title} +\\$`, "m"));
  assert.match(stderr, /^note: Belt press: It keeps your own/m);
  assert.equal(run("compare press.json --types pump").status, 1);
});

test("AACE is cited only after contingency, and what is left out is listed", () => {
  for (const flags of ["", " --contingency 0%"]) {
    assert.match(prose(`dear.json${flags}`), /no contingency.*Not included: land,.* contingency/);
    assert.doesNotMatch(prose(`dear.json${flags}`), /AACE/);
  }
  const had = quote(1e6, { basis: { markups: [{ name: "Contingency", share: "10%" }] } });
  assert.match(
    prose("- --contingency 30%", had),
    /Project cost \(total capital\) \$1,300,000 .*\$650,000 to \$2,600,000.*AACE/,
  );
  assert.doesNotMatch(prose("- --contingency 30%", had), /Not included:[^.]*contingency/);
});

test("built plants stand under the project cost", () => {
  // 23.789 million × 10^0.88508
  assert.match(
    prose("dear.json --kind wastewater --product-flow 10MGD --cost-year 2026 --units us"),
    /Total capital .* one of 10 MGD typically costs \$183,000,000.* Nearest in size/,
  );
  assert.match(prose("dear.json --kind wastewater --product-flow 9000MGD"), /too far from/);
});

test("financing is said to be in money of the day, with a row for each year", () => {
  const financing = {
    start_year: 2018,
    construction_time: 2,
    loan_rate: 0,
    loan_term: 4,
    grant: 200_000,
    connections: 100,
  };
  const { stdout } = run("-", quote(1e6, { financing }));
  assert.match(stdout, /^Financing, in money of the day/m);
  assert.match(stdout, /^Debt service +\$200,000\/yr$/m);
  // (200,000 + 3 % of a million) over 12 months and 100 connections
  assert.match(stdout, /^Cost for each connection +\$192\/month$/m);
  assert.match(stdout, /^2019 +500,000 +100,000 +0 +0\n2020 +0 +0 +200,000 +30,000$/m);
  assert.equal(stdout.match(/^20\d\d /gm).length, 6);
});

test("a warning names its item, and the examples that are replaced still load but are not listed", () => {
  assert.match(command(["--example", "nutrient-removal"]).stderr, /^warning: equipment\[2\]\.method: Grit removal: /m);
  assert.doesNotMatch(command(["examples"]).stdout, /^potable-reuse/m);
  assert.equal(command(["--example", "potable-reuse"]).status, 0);
});

test("types are compared like for like: an MBR without filters, and no press of another installation factor", () => {
  assert.match(command(["compare", "--example", "nutrient-removal", "--types", "biology"]).stderr, /without Filters/);
  const { stdout, stderr } = command(["compare", "--example", "sludge-dewatering", "--types", "press"]);
  assert.match(stdout, /^Belt press is the cheapest/m);
  assert.match(stderr, /WaterTAP3.*installation factor is 1, against 2/);
});
