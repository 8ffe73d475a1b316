import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { examples } from "aquacost";
import Papa from "papaparse";
import {
  assertAccessible,
  button,
  downloaded,
  eventually,
  field,
  holds,
  linkTo,
  list,
  pageTest,
  savedPlant,
  screenshot,
  shows,
} from "../support/browser.mjs";
import { engine } from "../support/library.mjs";
import { assertNear, benchmarkPlant, largePlant } from "../support/reference.mjs";

const outcome = (page) => page.locator(".outcome");
const curveError = (page) => page.getByRole("checkbox", { name: "Include the cost curves' own error" });
const savedRows = async (page) =>
  Papa.parse(String(await downloaded(page, button(page, "Save CSV").first())).trim(), { dynamicTyping: true }).data;

pageTest("a cost curve marks the design, the fitted range, the other types and their crossing", async (page) => {
  await list(page, "Type").selectOption("dewatering.filter_belt_press");
  await button(page, "Cost curve").click();
  await list(page, "Figure").selectOption("direct_capital_cost");
  await list(page, "Scale").selectOption("log");
  await field(page, "From").fill("10");
  // 146.29 Q + 433,972 = 102,794 Q^0.4216 at Q = 31.2
  await shows(outcome(page), /Belt press \(current\) and Plate press cross at 31\.2 gal\/hr/);
  await shows(outcome(page).locator("svg"), /Fitted range.*Centrifuge.*Current design/);
  assert.match(String(await downloaded(page, button(page, "Save SVG"))), /^<svg xmlns=.*Plate press/s);
  assert.equal((await savedRows(page)).length, 201);
});

pageTest("a cost curve has a gap past a turning point, and says why", async (page) => {
  await button(page, "Cost curve").click();
  await list(page, "Item").selectOption({ label: "Secondary clarifier" });
  await field(page, "To").fill("100000");
  await shows(outcome(page), /Circular clarifier \(current\) has a gap\. Surface area is past the turning point/);
  assert.equal((await savedRows(page)).at(-1)[1], null);
});

pageTest("the tornado leads with the largest swing, and has a table", async (page) => {
  await button(page, "Sensitivity").click();
  await button(page, "Table").click();
  // $0.678/kgal over 0.8, and over 1.2
  await shows(page.locator("tbody tr").first(), /^Product flow ?4 to 6 MGD ?0\.84[78] ?0\.565/);
  const mentionsCurve = async () => /Base cost/.test(await page.locator("tbody").textContent());
  assert.equal(await mentionsCurve(), false);
  await page.getByRole("checkbox", { name: "fitted coefficients" }).check();
  await eventually(mentionsCurve, true);
});

pageTest(
  "a train is swept by its variables first, and its analyses fit a phone",
  async (page) => {
    await button(page, "Cost curve").click();
    await holds(list(page, "Value to vary"), "variables.capacity");
    await shows(outcome(page).locator("svg"), /Capacity, MGD.*Current design/);
    await screenshot(page, "sweep");
    await assertAccessible(page, "Cost curve");
    await list(page, "Item").selectOption({ label: "Feeds and streams" });
    await shows(outcome(page).locator("svg"), /mg\/L/);

    await button(page, "Sensitivity").click();
    await shows(outcome(page).locator("svg"), /Capacity ?8 to 12 MGD/);
    assert.doesNotMatch(await outcome(page).textContent(), /…|[a-z]_[a-z]/);
    await screenshot(page, "tornado");

    await button(page, "Monte Carlo").click();
    await shows(outcome(page), /own error is included/);
    await button(page, "Give every size ±20%").click();
    await shows(outcome(page).locator("svg").last(), /error.*Capacity/i);
    await screenshot(page, "monte-carlo");
    await assertAccessible(page, "Monte Carlo");
  },
  { url: linkTo(examples()["surface-water"]), viewport: { width: 390, height: 800 } },
);

pageTest("a field takes a range in place, which Monte Carlo then draws from", async (page) => {
  await button(page, "Range for sludge flow").click();
  await list(page, "Distribution").selectOption("uniform");
  await field(page, "Minimum").fill("1000");
  await field(page, "Maximum").fill("3000");
  await button(page, "Monte Carlo").click();
  await list(page, "Figure").selectOption("direct_capital_cost");
  await curveError(page).uncheck();
  await shows(outcome(page), /own error is left out/);
  // 4,199,186 + 800 × 328.03 × 603.1 / 525.4
  await shows(page.locator("[data-statistic=p90]"), "$4,500,000");
  await shows(outcome(page), /Centrifuge: Sludge flow ?100%/);
});

pageTest(
  "a seed gives the same histogram in the page as in Node",
  async (page) => {
    await button(page, "Monte Carlo").click();
    await curveError(page).uncheck();
    await list(page, "Figure").selectOption("lcow");
    await page.getByRole("radio", { name: "SI", exact: true }).check();
    await field(page, "Seed").fill("7");
    await shows(outcome(page), /100,000 samples, seed 7/);
    const rows = (await savedRows(page)).slice(1);
    const { counts, edges } = engine.simulate(benchmarkPlant, { samples: 1e5, seed: 7 }).outputs.lcow.histogram;
    assert.deepEqual(
      rows.map((row) => row[2]),
      counts,
    );
    assertNear(rows[0][0], edges[0], 0);
  },
  { url: linkTo(benchmarkPlant) },
);

pageTest(
  "a long run shows its progress and can be stopped",
  async (page) => {
    await button(page, "Monte Carlo").click();
    await list(page, "Samples").selectOption("10000000");
    await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
    await button(page, "Stop").click();
    await shows(outcome(page), /Stopped/);
    await list(page, "Samples").selectOption("10000");
    await shows(outcome(page), /10,000 samples/);
  },
  { url: linkTo(largePlant(1000)) },
);

const pump = {
  method: "pump.high_pressure",
  inputs: { flow_in: "= capacity", pressure_rise: "20 bar", efficiency: "80%" },
};
const works = {
  basis: { cost_year: 2026 },
  variables: { capacity: "3 MGD" },
  product_flow: "= capacity",
  equipment: [pump],
};
const spreadRatio = async (page) => {
  const [p90, p10] = await Promise.all(
    ["p90", "p10"].map((key) => page.locator(`[data-statistic=${key}]`).textContent()),
  );
  return p90.replace(/\D/g, "") / p10.replace(/\D/g, "");
};

pageTest(
  "the curves' error is that of the built plants of the plant's kind, and its switch is kept in the plant",
  async (page) => {
    await button(page, "Monte Carlo").click();
    await shows(outcome(page), /standard deviation 0\.55\. That is the scatter of \d+ built plants of this kind/);
    // Sewage plants scatter by 0.51137 in their logarithms, and P10 and P90 are 2 × 1.2816 deviations apart.
    assertNear(await spreadRatio(page), Math.exp(2 * 1.2816 * 0.51137), 0.02);
    await curveError(page).uncheck();
    assert.equal((await savedPlant(page)).basis.curve_error, 1);
    await page.reload();
    await shows(outcome(page), /own error is left out/);
    await curveError(page).check();
    assert.deepEqual((await savedPlant(page)).basis, works.basis);
    await page.keyboard.press("Control+Z");
    await eventually(() => curveError(page).isChecked(), false);

    await page.goto(linkTo(works));
    await button(page, "Monte Carlo").click();
    await shows(
      outcome(page),
      /standard deviation 0\.47\. That is the scatter of nine built desalination and reuse plants/,
    );
  },
  { url: linkTo({ ...works, kind: "wastewater" }) },
);

pageTest("what earlier releases stored keeps its curve error: the page's, or the plant's own", async (page) => {
  for (const [format, note, switches] of [
    [1, /own error is included/, 1],
    [2, /own error is the one in the basis\./, 0],
  ]) {
    const { storage } = JSON.parse(readFileSync(new URL(`../released/format-${format}.json`, import.meta.url)));
    await page.evaluate((entries) => {
      localStorage.clear();
      Object.assign(localStorage, entries);
    }, storage);
    await page.reload();
    await button(page, "Monte Carlo").click();
    await shows(outcome(page), note);
    assert.equal(await curveError(page).count(), switches);
    assert.equal(await page.evaluate(() => localStorage["aquacost.plant.abc"]), storage["aquacost.plant.abc"]);
  }
});

pageTest(
  "a cost curve marks where a requirement fails or a design is implausible, and Monte Carlo gives the chance of meeting it",
  async (page) => {
    await button(page, "Cost curve").click();
    await holds(field(page, "To"), "200");
    const faults = page.getByRole("list", { name: "Where the design fails" });
    await shows(faults, /fails a requirement from 1 to 39%\..*implausible from 1 to 19% and from 196 to 200%/);
    await shows(outcome(page).locator("svg"), /Fails a requirement ?Implausible/);
    await screenshot(page, "sweep-faults");
    await assertAccessible(page, "a marked cost curve");

    await button(page, "Monte Carlo").click();
    // Uniform from 30 to 70, and met from 39.5.
    await shows(page.getByRole("row", { name: /^Enough/ }), /at least 39\.5 ?% ?76%/);
    assert.equal(await outcome(page).locator(".findings").count(), 0);
    await screenshot(page, "chance-of-meeting");
    await assertAccessible(page, "the chance of meeting a requirement");
  },
  {
    url: linkTo({
      variables: { share: { value: "50%", distribution: "uniform", min: "30%", max: "70%" } },
      form: { share: { min: "1%", max: "200%" } },
      // A cost factor below 1 or above 10 is implausible.
      equipment: [{ ...pump, inputs: { ...pump.inputs, flow_in: "3 MGD" }, cost_factor: "= share / 19.5%" }],
      requirements: [{ name: "Enough", value: "= share", min: "39.5%" }],
    }),
    colorScheme: "dark",
  },
);
