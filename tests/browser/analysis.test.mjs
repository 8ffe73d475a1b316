import assert from "node:assert/strict";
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
    await shows(
      outcome(page),
      /own error is included.*standard deviation 0\.47.*nine built desalination and reuse.*Nothing has been checked/,
    );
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
  "a long run shows its progress and can be cancelled",
  async (page) => {
    await button(page, "Monte Carlo").click();
    await list(page, "Samples").selectOption("10000000");
    await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
    await button(page, "Cancel").click();
    await shows(outcome(page), /Cancelled/);
    await list(page, "Samples").selectOption("10000");
    await shows(outcome(page), /10,000 samples/);
  },
  { url: linkTo(largePlant(1000)) },
);
