import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  assertAccessible,
  browser,
  button,
  downloaded,
  eventually,
  field,
  item,
  linkTo,
  list,
  pageTest,
  screenshot,
  shows,
  site,
  storeAlternatives,
} from "../support/browser.mjs";
import { assertNear } from "../support/reference.mjs";

const SCREENS = {
  desktop: { viewport: { width: 1360, height: 900 } },
  phone: { viewport: { width: 390, height: 800 }, colorScheme: "dark" },
};
const row = (within, name) => within.getByRole("row", { name });
const panel = (page) => page.getByRole("region", { name: "Compare alternatives" });
const differences = (page) =>
  page.getByRole("group", { name: "Inputs that differ" }).locator("tbody th").allTextContents();

// At 60 gpm in 2026 (index 849.8 / 525.4, installed at twice the curve) the belt press is 146.29 Q + 433,972 → $3,107,466
// and the centrifuge 328.03 Q + 751,295 → $6,250,422. Upkeep of 3% a year at a recovery factor of 0.1 adds three tenths.
const press = {
  name: "Belt press",
  basis: { cost_year: 2026 },
  equipment: [{ method: "dewatering.filter_belt_press", inputs: { flow_in: "60 gpm" } }],
};

for (const [screen, options] of Object.entries(SCREENS)) {
  pageTest(
    `a belt press for 60 gpm: is a centrifuge cheaper over its life? (${screen})`,
    async (page) => {
      await page.getByRole("button", { name: /^One machine/ }).click();
      await page.getByRole("searchbox").fill("belt press");
      await page.keyboard.press("Enter");
      await field(page, "Sludge flow").fill("60 gpm");
      await button(page, "Compare types").click();
      const dialog = page.getByRole("dialog");
      await shows(dialog, /over 30 years at 9\.31%, as one sum in 2026 US dollars.*Type, for the same job.*Left out/);
      await shows(row(dialog, /^Belt press \$/), /\$3,110,000 to build.*7\.5 kg\/t.*20 kWh\/t.*current$/);
      await shows(row(dialog, /^Centrifuge/), /\$6,250,000 to build.*12\.5 kg\/t.*45 kWh\/t/);
      const centrifuge = row(dialog, /^Centrifuge/).getByRole("cell");
      await shows(centrifuge, /^\$[\d,]+\+[\d.]+%$/);
      const { x, width } = await centrifuge.boundingBox();
      assert.ok(x + width <= options.viewport.width, "the deciding column is in view");
      await screenshot(page, "job-3", false);
      await assertAccessible(page, "Compare types");
      await button(dialog, "Use Centrifuge").click();
      await eventually(() => list(page, "Type").inputValue(), "dewatering.centrifuge");
    },
    { url: site, ...options },
  );

  pageTest(
    `two alternatives go to a colleague, with P10 and P90, as a link and as a PDF (${screen})`,
    async (page) => {
      await button(page, "Make an alternative").click();
      await list(page, "Type").selectOption("dewatering.centrifuge");
      await page.locator("#plant-name").fill("Centrifuge");
      await button(page, "Compare").click();
      const isComplete = async (within) => {
        await shows(within, /other kinds may scatter more/);
        assert.equal((await within.textContent()).match(/nine built desalination and reuse plants/g).length, 1);
        await shows(
          within,
          /Belt press costs less over 30 years at 9\.31%: its present worth is \$4,090,000 \(50%\) below that of Centrifuge/,
        );
        // Each type's curve errs by itself: ln(6,250,422 / 3,107,466) over √2 × 0.4467 is 1.106 deviations, or 87%.
        await shows(within, /The chance that it is the cheaper is about 85%/);
        // A lognormal with mean 1 and sd 0.47 has its P10 at 0.5105 and its P90 at 1.6044.
        const expected = [3_107_466, 6_250_422].map((cost) => [0.5105 * cost, 1.6044 * cost]);
        const onPaper = within.getByRole("group", { name: "Each alternative's spread" }).locator("td:first-of-type");
        const onScreen = row(within, /^Project cost, P[19]0/).getByRole("cell");
        const ends = async () => (await onPaper.or(onScreen).allTextContents()).join(" ").match(/\$[\d,]+/g) ?? [];
        await eventually(async () => (await ends()).length, 4);
        const found = (await ends()).map((text) => Number(text.replace(/\D/g, ""))).sort((a, b) => a - b);
        for (const [at, end] of expected
          .flat()
          .sort((a, b) => a - b)
          .entries())
          assertNear(found[at], end, 0.015);
      };
      await isComplete(panel(page));
      assert.deepEqual(await differences(page), ["Belt press: Type"]);
      await screenshot(page, "job-5-compare");
      await assertAccessible(page, "Compare");

      await button(page, "Send as a link").click();
      const colleague = await browser.newPage(options);
      await colleague.goto(await field(page, "Link").inputValue());
      await isComplete(panel(colleague));
      const buffer = await downloaded(page, button(page, "Save as a file"));
      await colleague.evaluate(() => localStorage.clear());
      await colleague.goto("about:blank");
      await colleague.goto(site);
      await colleague
        .locator("input[type=file]")
        .first()
        .setInputFiles({ name: "both.json", mimeType: "application/json", buffer });
      await shows(panel(colleague), /Belt press costs less.*below that of Centrifuge/);
      await colleague.close();
      await button(page, "Close").click();

      await button(page, "Make a PDF report").click();
      await field(page, "Client").fill("City of Example");
      await isComplete(page.getByRole("article", { name: "Preview" }));
      await screenshot(page, "job-5-report");
      await assertAccessible(page, "Report");
      await page.emulateMedia({ media: "print" });
      await isComplete(page.locator(".printed"));
      await shows(
        page.locator(".printed > section").first(),
        /Belt press ?\$3,110,000.*\$4,040,000 ?Centrifuge this report ?\$6,250,000.*\$8,130,000/,
      );
      await shows(page.locator(".printed .title-block"), /Client ?City of Example/);
    },
    { url: linkTo(press), ...options },
  );
}

const stored = JSON.parse(readFileSync(new URL("../released/comparison-link.json", import.meta.url)));

pageTest(
  "a stored link opens its alternatives, and Compare says why they are not like for like",
  async (page) => {
    await eventually(
      () => panel(page).locator(".side-name").allTextContents(),
      stored.plants.map(({ name }) => name),
    );
    await shows(panel(page), /different money: With steam is in USD \(2026\); Without steam is in EUR \(2026\)/);
    await shows(
      panel(page),
      /Without steam leaves out a cost, so it looks cheaper than it is\. .*Steam is not included/,
    );
    assert.equal(await page.locator(".verdict").count(), 0);
    // The pump is new, the tanks have swapped places, and the crystallizer has been renamed.
    assert.deepEqual(await differences(page), ["Currency", "Exchange rate", "Salt plant: Heat duty", "Brine pump"]);

    await button(page, "Edit Without steam").click();
    await button(page, "Compare types").click();
    await shows(row(page, /^Crystallizer, by volume/), /Needs its .*volume\..*–$/);
    await button(page, "Close").click();

    await page.goto(linkTo(press));
    await button(page, "Compare").click();
    await shows(panel(page), /An alternative starts as a copy/);
    assert.equal(await panel(page).getByRole("checkbox", { checked: true }).count(), 0);
  },
  { url: site + stored.fragment },
);

pageTest(
  "a saving that comes from the assumptions is said to",
  async (page) => {
    await button(page, "Make an alternative").click();
    await button(page, "Add 30% contingency").click();
    await button(page, "Compare").click();
    await shows(page.locator(".verdict"), /^Belt press costs less.* different assumptions: .*contingency/i);
  },
  { url: linkTo({ ...press, basis: { ...press.basis, markups: "municipal" } }) },
);

pageTest(
  "a count that was worked out for one type is not passed to another in silence",
  async (page) => {
    await item(page, 0).locator(".item-toggle").click();
    await button(page, "Compare types").click();
    await shows(page.getByRole("list", { name: "Notes" }), /keeps the 3 duty units/);
    await page.keyboard.press("Escape");
    await list(page, "Type").selectOption("dewatering.centrifuge");
    await shows(page.locator(".notice"), /keeps the 3 duty units/);
  },
  {
    url: linkTo({
      feeds: [{ id: "sludge", flow: "100 gpm" }],
      equipment: [
        { id: "p", method: "dewatering.filter_plate_press", from: "sludge", count: "= ceil(p.inlet.flow / 40 gpm)" },
      ],
    }),
  },
);

pageTest(
  "a side with a value that looks wrong is not called the cheaper",
  async (page) => {
    await button(page, "Make an alternative").click();
    await field(page, "Sludge flow").fill("0.0001 gal/hr");
    await button(page, "Compare").click();
    await shows(panel(page), /Not like for like A value looks wrong\. In Belt press \(2\)/);
    assert.equal(await page.locator(".verdict").count(), 0);
  },
  { url: linkTo(press) },
);

const bid = (name, cost, solids) => ({
  name,
  variables: { solids },
  equipment: [{ method: "custom", cost_factor: 1, inputs: { reference_cost: cost } }],
  requirements: [{ name: "Cake solids", value: "= solids", min: "20%" }],
});

pageTest(
  "a side that fails a requirement is no winner, and an incomplete one has no cost",
  async (page) => {
    await storeAlternatives(page, [bid("Dear", "$2M", "25%"), bid("Cheap", "$1M", "18%")]);
    await button(page, "Compare").click();
    await shows(panel(page), /Cheap fails a requirement\. Cake solids is 18/);
    await shows(row(page, /^Cake solids/).first(), /25 ?% Met ?18 ?% Not met/);
    assert.equal(await page.locator(".verdict").count(), 0);
    await assertAccessible(page, "a failed requirement");

    await storeAlternatives(page, [bid("Dear", "$2M", "25%"), bid("Unpriced", "", "25%")]);
    await shows(panel(page), /Unpriced has a problem/);
    await shows(row(page, /^Project cost \$/), /\$2,000,000 ?–$/);
    assert.doesNotMatch(await panel(page).textContent(), /\$0\b/);
    await button(page, "Make a PDF report").click();
    await shows(row(page, /^Unpriced incomplete/), /^Unpriced incomplete[ –]+$/);
  },
  { colorScheme: "dark" },
);

pageTest(
  "the chance that the winner is the cheaper follows from the ranges, and is not given without any",
  async (page) => {
    const spanning = { value: "$1M", distribution: "uniform", min: "$0.5M", max: "$2.5M" };
    await storeAlternatives(page, [bid("Open", spanning, "25%"), bid("Firm", "$1.9M", "25%")]);
    await button(page, "Compare").click();
    await shows(page.locator(".verdict"), /^Open costs less.*the cheaper is about 70%/);
    await storeAlternatives(page, [bid("Open", "$1M", "25%"), bid("Firm", "$1.9M", "25%")]);
    await shows(page.locator(".verdict"), /^Open costs less.*below that of Firm\.$/);
  },
);

pageTest(
  "Compare's switch for the curves' error is kept in each plant, and is no difference between them",
  async (page) => {
    const larger = { ...press, name: "Two presses", equipment: [{ ...press.equipment[0], standby: 1 }] };
    await storeAlternatives(page, [press, { ...larger, basis: { ...press.basis, curve_error: 1 } }]);
    await button(page, "Compare").click();
    await shows(panel(page), /For Belt press, the cost curves' own error is included.*For Two presses, .* is left out/);
    assert.deepEqual(await differences(page), ["Belt press: Standby units"]);
    const toggle = page.getByRole("checkbox", { name: "own error" });
    await toggle.check();
    await toggle.uncheck();
    await page.reload();
    await shows(panel(page), /The cost curves' own error is left out/);
  },
);

pageTest(
  "a weak default that bears on the ranking stands above it",
  async (page) => {
    await button(page, "Compare types").click();
    await shows(page.getByRole("dialog"), /Weak default.*0\.026 kWh.*Type, for the same job/);
  },
  { url: linkTo(press) },
);
