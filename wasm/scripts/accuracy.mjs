// Writes docs/accuracy.md from the built core. With --check it only fails if that file is out of date.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { library, page, table, writePages } from "./manual.mjs";
import { root } from "./shell.mjs";

/** @typedef {{ plant: import("aquacost").Plant, reported: { capital_cost: number, scope: string, source: string } }} Built */
const engine = await library.load();
/** @type {Built[]} */
const built = readFileSync(join(root, "tests/reference/built-plants.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const rows = built.map(({ plant, reported }) => {
  const { cost_year = 0, location = "" } = plant.basis ?? {};
  const result = engine.estimate(plant);
  const bare = engine.estimate({ ...plant, basis: { cost_year } }).totals.total_capital_cost;
  const { value = 0, unit = "" } = result.variables.capacity ?? {};
  const { total_capital_cost: whole, capital_range: range } = result.totals;
  return {
    name: plant.name ?? "",
    cost_year,
    location,
    mgd: engine.convert(value, unit, "MGD"),
    reported,
    bare,
    whole,
    range,
  };
});

/** @param {number[]} ratios */
function summary(ratios) {
  const sorted = ratios.toSorted((a, b) => a - b).map((ratio) => ratio.toFixed(2));
  return `a median of **${sorted[(sorted.length - 1) / 2]} times**, from ${sorted[0]} to ${sorted.at(-1)}`;
}

const marked = rows.map(({ reported, whole }) => reported.capital_cost / whole);
const logs = marked.map(Math.log);
const mean = logs.reduce((sum, x) => sum + x) / logs.length;
const variance = logs.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (logs.length - 1);
const inside = rows.filter(({ reported: { capital_cost: cost }, range }) => cost >= range.low && cost <= range.high);
const millions = (/** @type {number} */ cost) => library.formatNumber(cost / 1e6);

const text = page("How accurate is it?", [
  `The arithmetic matches WaterTAP's. Whether WaterTAP's curves match what gets built is another question. Here are
${rows.length} built plants, each beside a typical train of the same capacity, in millions of US dollars of the year shown.`,
  table([
    [
      "Plant",
      "MGD",
      "Year",
      "State",
      "Reported",
      "Ours, no mark-ups",
      "Reported / ours",
      "Ours, with mark-ups",
      "Reported / ours",
    ],
    ...rows.map(({ name, mgd, cost_year, location, reported: { capital_cost: cost }, bare, whole }) => [
      name,
      library.formatNumber(mgd),
      String(cost_year),
      location || "none",
      millions(cost),
      millions(bare),
      (cost / bare).toFixed(2),
      millions(whole),
      (cost / whole).toFixed(2),
    ]),
  ]),
  `- Against the installed processes alone, which is WaterTAP's figure, they cost ${summary(rows.map(({ reported, bare }) => reported.capital_cost / bare))}.
- With the [municipal mark-ups](budget.md#mark-ups) and the state's factor, they cost ${summary(marked)}.
- ${inside.length} of the ${rows.length} lie within the class 5 range that we give.
- The logarithms of those last ratios have a standard deviation of ${Math.sqrt(variance).toFixed(2)}. A lognormal with mean 1 and that
  scatter has a standard deviation of ${Math.sqrt(Math.expm1(variance)).toFixed(2)}; the page's Monte Carlo draws \`curve_error\` with ${engine.schema().curve_error_sd}.`,
  "## What this is worth",
  `It shows that the installed cost alone is about half of a budget, and that the mark-ups bring the middle about right. It
does not show much more. No curve, mark-up or factor was tuned to these plants.`,
  `- They are few, and all are desalination or reuse plants. There is **nothing yet for conventional water treatment or for
  wastewater plants**.
- The costs are from the press and from agencies, and differ in scope: see below.
- Each is costed as a typical train, not as the plant's own design.
- The dollar year is our guess at the middle of construction.
- Operating costs were not compared at all.`,
  table([
    ["Plant", "Scope of the reported cost", "Source"],
    ...rows.map(({ name, reported }) => [name, reported.scope, reported.source]),
  ]),
]);
writePages(new Map([["accuracy.md", text]]));
