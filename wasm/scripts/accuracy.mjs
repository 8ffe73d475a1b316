// Writes docs/accuracy.md and its charts from the built core. With --check it only fails if they are out of date.
import { agreementChart } from "./accuracy-chart.mjs";
import { library, page, table, writePages } from "./manual.mjs";

/** @typedef {import("aquacost").Plant} Plant @typedef {import("aquacost").ExampleName} ExampleName */
const engine = await library.load();
const examples = library.examples();
const { kinds, curve_error_sd, latest_cost_year } = engine.schema();

/** @type {Record<import("aquacost").PlantKind, ExampleName>} */
const STAND_INS = {
  wastewater: "nutrient-removal",
  surface_water: "surface-water",
  groundwater: "well-water",
  pfas: "pfas",
  brackish: "brackish-water",
  seawater: "seawater",
  reuse: "advanced-reuse",
};
/** In kWh for a million gallons, at 10 MGD. @type {[ExampleName, string, number][]} */
const WERF_ELECTRICITY = [
  ["secondary-treatment", "Secondary treatment", 1334],
  ["nutrient-removal", "With nutrient removal", 1876],
  ["membrane-bioreactor", "Membrane bioreactor", 5676],
];
/** @type {[label: string, from: number, below: number][]} */
const SIZES = [
  ["Under 3 MGD", 0, 3],
  ["3 to 10 MGD", 3, 10],
  ["10 MGD and over", 10, Infinity],
];

/** @param {ExampleName} name @param {string} capacity @param {import("aquacost").Basis} [basis] */
function estimateAt(name, capacity, basis) {
  const plant = examples[name];
  return engine.estimate({
    ...plant,
    basis: { ...plant.basis, ...basis },
    variables: { ...plant.variables, capacity },
  });
}

/** Each built plant of a kind beside the example at its capacity and in its state. Costs are in millions.
 * @param {import("aquacost").PlantKind} kind */
function compared(kind) {
  const cost_year = latest_cost_year;
  return (estimateAt(STAND_INS[kind], "5 MGD", { cost_year }).built?.plants ?? []).map((plant) => {
    const example = /\bMBR\b/.test(plant.process) ? "membrane-bioreactor" : STAND_INS[kind];
    const mgd = Number(engine.convert(plant.capacity, "m3/day", "MGD").toPrecision(6));
    const { totals } = estimateAt(example, `${mgd} MGD`, { cost_year, ...(plant.state && { location: plant.state }) });
    const ours = totals.total_capital_cost;
    const contingency = totals.markups.find(({ covers }) => covers.includes("contingency"))?.cost ?? 0;
    return {
      ...plant,
      mgd,
      built: plant.cost / 1e6,
      ours: ours / 1e6,
      ratio: plant.cost / ours,
      bareRatio: plant.cost / (ours - contingency),
      isInRange: plant.cost >= totals.capital_range.low && plant.cost <= totals.capital_range.high,
    };
  });
}
/** @typedef {ReturnType<typeof compared>} Rows */

const mean = (/** @type {number[]} */ values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** @param {number[]} values */
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1));
}

/** The standard deviation of the ratios' logarithms. @param {Rows} rows */
function scatter(rows) {
  const logs = rows.map(({ ratio }) => Math.log(ratio));
  const middle = mean(logs);
  return Math.sqrt((mean(logs.map((log) => (log - middle) ** 2)) * logs.length) / (logs.length - 1));
}

const medianRatio = (/** @type {Rows} */ rows) => median(rows.map(({ ratio }) => ratio));
const ofSize = (/** @type {Rows} */ rows, /** @type {(typeof SIZES)[number]} */ [, from, below]) =>
  rows.filter(({ mgd }) => mgd >= from && mgd < below);
const inRange = (/** @type {Rows} */ rows) => rows.filter(({ isInRange }) => isInRange).length;

const groups = kinds.map(({ key, label }) => ({ key, label, rows: compared(key) }));
const all = groups.flatMap(({ rows }) => rows);
const withAll = [...groups, { label: "**All**", rows: all }];

/** The sizes of one kind at which we are off by more than a quarter. @param {(typeof groups)[number]} group */
function misses({ label, rows }) {
  const found = SIZES.flatMap((size) => {
    const some = ofSize(rows, size);
    const ratio = medianRatio(some);
    if (some.length === 0 || (ratio >= 0.8 && ratio <= 1.25)) return [];
    const by = Math.round(100 * Math.abs(1 / ratio - 1));
    return [`${by} % ${ratio < 1 ? "dear" : "cheap"} at ${size[0].replace("Under", "under")} (${some.length})`];
  });
  return found.length > 0 ? [`- **${label}**: we are ${found.join(", and ")}.`] : [];
}

const agreement = [
  `The arithmetic matches WaterTAP's. Whether the figures match what gets built is another question, so here are
${all.length} built or bid plants, each beside our example of its kind. They cost a median of **${medianRatio(all).toFixed(2)} times** our figure, and
${inRange(all)} of them lie within its class 5 range, from half of it to twice it. Use an estimate to screen and to compare, and
not as a bid.`,
  "## Built cost over ours",
  `Above 1, the plant cost more than we say. Two plants in three lie within the scatter, as a factor either way of
the middle.`,
  table([
    ["Kind", "Plants", "Median", "Median with no contingency", "Scatter", "Within that range"],
    ...withAll.map(({ label, rows }) => [
      label,
      String(rows.length),
      medianRatio(rows).toFixed(2),
      median(rows.map(({ bareRatio }) => bareRatio)).toFixed(2),
      `× ${Math.exp(scatter(rows)).toFixed(2)}`,
      String(inRange(rows)),
    ]),
  ]),
  `In the charts a plant on the line cost what we say, and the band is that range. Ours has its 30 % contingency.`,
  groups.map(({ key, label }) => `![${label}: built cost against ours](accuracy/${key}.svg)`).join("\n"),
  "## Where we are still off",
  "These are the medians by size, with the number of plants in brackets.",
  table([
    ["Kind", ...SIZES.map(([label]) => label)],
    ...withAll.map(({ label, rows }) => [
      label,
      ...SIZES.map((size) => ofSize(rows, size)).map((some) =>
        some.length > 0 ? `${medianRatio(some).toFixed(2)} (${some.length})` : "",
      ),
    ]),
  ]),
  "Those below 0.8 or above 1.25 are these. With only a few plants, chance alone can do as much.",
  groups.flatMap(misses).join("\n"),
];

const runningCosts = [
  "## Running costs",
  `Only the electricity of sewage plants has been checked. These are our examples at 10 MGD beside the Water Environment
Research Foundation's figures of 2015, in kWh for a million gallons. Ours have no lighting, heating or odor control.`,
  table([
    ["Plant", "Ours", "WERF", "WERF over ours"],
    ...WERF_ELECTRICITY.map(([name, label, theirs]) => {
      const ours = engine.convert(
        estimateAt(name, "10 MGD").totals.specific_energy_consumption ?? 0,
        "kWh/m3",
        "kWh/Mgal",
      );
      return [
        label,
        library.formatNumber(Math.round(ours / 10) * 10),
        theirs.toLocaleString("en-US"),
        (theirs / ours).toFixed(2),
      ];
    }),
  ]),
  "**Running costs are otherwise unchecked**: staff, chemicals, upkeep and disposal rest on the methods and on prices that you should set.",
];

const worth = [
  "## What these data are worth",
  `- The costs are from the press, contractors and agencies. They differ in scope: some hold pipelines, wells or offices, and some do not say.
- Each plant's kind, scope, year and confidence are **model-labelled**: a language model read them from those reports.
- The sample is not random. Dear plants make the news, so it probably leans dear.
- Only sewage and surface water plants are many enough to show much. Nothing here checks sludge, crystallizers or single machines.
- Each is costed as the example of its kind, at its capacity and in its state, and not as its own design. A sewage plant is
  \`nutrient-removal\`, or \`membrane-bioreactor\` if it is known to be one. The smallest and the largest lie outside the sizes
  that the examples are meant for.
- No curve, mark-up or design value was tuned to these plants. But they did show what the examples lacked, such as peak
  flow and buildings, so they are not a blind test.`,
  `The page's Monte Carlo draws \`curve_error\` with the [scatter of the plant's kind](budget.md#what-built-plants-cost), or else
with a standard deviation of ${curve_error_sd}. A lognormal with the scatter of all these plants has ${Math.sqrt(Math.expm1(scatter(all) ** 2)).toFixed(2)}.`,
];

const plants = [
  "## The plants",
  `Costs are in millions of dollars of ${latest_cost_year}, with a construction contract [raised to a project](budget.md#what-built-plants-cost).
\`core/data/built-plants.csv\` has each one's reported cost, what that includes, and its source.`,
  ...groups.flatMap(({ label, rows }) => [
    `### ${label}`,
    table([
      ["Plant", "State", "Year", "MGD", "As built", "Ours", "Built over ours"],
      ...rows.map(({ name, state, year, mgd, built, ours, ratio }) => [
        name,
        state,
        String(year),
        String(mgd),
        library.formatNumber(built),
        library.formatNumber(ours),
        ratio.toFixed(2),
      ]),
    ]),
  ]),
  "## Adding a plant",
  "Add a row to `core/data/built-plants.csv`, and run `npm run docs`. The build refuses a row that it cannot use.",
  table([
    ["Column", "Holds"],
    ["`kind`", kinds.map(({ key }) => `\`${key}\``).join(", ")],
    ["`state`", "a postal code, or nothing outside the US"],
    ["`mgd`", "the rated capacity; for sewage, the design average"],
    ["`cost_musd`, `year`", "millions of US dollars, and the year that they are of"],
    ["`scope`", "`project`, `construction` for a contract alone, or `unknown`"],
    ["`name`, `process`, `confidence`, `includes`, `source`", "text, in quotation marks if it has a comma"],
  ]),
  "A new sewage plant moves the line that `tests/core/built_test.cpp` holds: fit it again by other means, and correct the test.",
];

writePages(
  new Map([
    ["accuracy.md", page("How accurate is it?", [...agreement, ...runningCosts, ...worth, ...plants])],
    ...groups.map(
      ({ key, label, rows }) => /** @type {const} */ ([`accuracy/${key}.svg`, agreementChart(label, rows)]),
    ),
  ]),
  "accuracy",
);
