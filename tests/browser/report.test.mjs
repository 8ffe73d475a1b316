import assert from "node:assert/strict";
import { examples } from "aquacost";
import {
  assertAccessible,
  button,
  eventually,
  field,
  holds,
  linkTo,
  pageTest,
  screenshot,
  shows,
  storeAlternatives,
} from "../support/browser.mjs";
import { engine } from "../support/library.mjs";
import { largePlant } from "../support/reference.mjs";

const LOAN = {
  start_year: 2027,
  construction_time: "3 yr",
  inflation: "3%",
  grant: "$5M",
  loan_rate: "3.5%",
  loan_term: "30 yr",
  connections: 9000,
};
const MOST_PAGES = 6;
const withWorking = (page) => page.getByRole("checkbox", { name: "Add the working" });
const preview = (page) => page.getByRole("article", { name: "Preview" });

async function pagesOf(page, name, format = "Letter") {
  const { SCREENSHOTS } = process.env;
  const pdf = await page.pdf({ format, ...(SCREENSHOTS && { path: `${SCREENSHOTS}/${name}-${format}.pdf` }) });
  return String(pdf).match(/\/Type \/Page\b/g).length;
}

async function printedText(page) {
  await page.emulateMedia({ media: "print" });
  const text = await page.locator(".printed").innerText();
  await page.emulateMedia({ media: null });
  return text.replace(/\s+/g, " ");
}

const quoted = (name, cost, more) => ({
  name,
  method: "custom",
  cost_factor: 1,
  inputs: { reference_cost: cost },
  ...more,
});

pageTest(
  "the report is headed, has each chapter and no controls, and gives the working only when asked",
  async (page) => {
    await button(page, "Report").click();
    await field(page, "Title").fill("New water works");
    await field(page, "Author").fill("The engineer");
    await page.getByLabel("Date", { exact: true }).fill("2026-03-31");
    await page.reload();
    await holds(field(page, "Author"), "The engineer");
    await shows(preview(page), /P10 ?P50 ?P90/);
    await screenshot(page, "report");
    await assertAccessible(page, "Report");

    const chapters = [
      "1. Summary",
      "2. Design basis",
      "3. Process",
      "4. Costs",
      "5. How sure the cost is",
      "6. Financing",
      "7. What is not included",
    ];
    await page.emulateMedia({ media: "print" });
    const report = page.locator(".printed");
    await eventually(() => report.locator("h2").allTextContents(), chapters);
    await shows(report.locator("h1"), "New water works");
    for (const name of ["Process diagram", "Built plants of this kind", "What is paid each year"])
      await report.getByRole("img", { name }).waitFor();
    for (const part of [
      /Prepared by ?The engineer ?Date ?March 31, 2026 ?Signature ?1\. Summary/,
      /Project cost, in 2026 US dollars ?\$\d+ million/,
      /What it must meet.*Met/,
      /Yard piping ?10% of installed cost/,
      /money of the day.*loan rate 3\.5%.*2027.*Debt service ?\$[\d,]+\/yr/,
      /What is not included ?Land.*Filter presses: The price goes by the flow of sludge/,
      /aquacost \d+\.\d+\.\d+.*WaterTAP/,
    ])
      await shows(report, part);
    assert.equal(await page.locator("button:visible").count(), 0);
    await page.emulateMedia({ media: null });

    await withWorking(page).check();
    assert.match(
      await printedText(page),
      /Appendix A\. Inputs.*Streams.*Built plants.*Sources and errata.*Army Corps.*Working/,
    );
    assert.ok((await pagesOf(page, "report-with-working")) > MOST_PAGES);
  },
  {
    url: linkTo({ ...examples()["surface-water"], financing: LOAN }),
    viewport: { width: 390, height: 800 },
    colorScheme: "dark",
  },
);

pageTest(
  "every example's report, with a loan and an alternative, is at most six pages and prints no id",
  async (page) => {
    for (const [name, example] of Object.entries(examples())) {
      const plant = { ...example, financing: LOAN };
      const [first, ...others] = plant.equipment;
      const spare = { ...plant, name: "With a spare", equipment: [{ ...first, standby: 2 }, ...others] };
      await storeAlternatives(page, [plant, spare]);
      await button(page, "Report").click();
      await shows(preview(page), /chance that it is the cheaper|cost the same/);
      const text = await printedText(page);
      assert.doesNotMatch(text, /\w_\w|\b[a-z]+\.[a-z]{3,}|= |undefined|NaN|null/, name);
      assert.ok(!text.includes(example.description), name);
      for (const format of ["Letter", "A4"])
        assert.ok((await pagesOf(page, name, format)) <= MOST_PAGES, `${name} on ${format}`);
    }
  },
);

pageTest(
  "a plant with too much of everything is held to six pages, and its report says what it leaves out",
  async (page) => {
    const many = (count, make) => Array.from({ length: count }, (_, at) => make(at + 1));
    const example = { ...examples()["surface-water"], kind: "surface_water" };
    const plant = {
      ...example,
      financing: LOAN,
      variables: { ...example.variables, ...Object.fromEntries(many(50, (n) => [`value${n}`, n])) },
      equipment: [...example.equipment, ...largePlant(60).equipment],
      requirements: many(30, (n) => ({ name: `Limit ${n}`, value: `= value${n}`, max: 29 })),
    };
    const spared = (n) => plant.equipment.map((item) => ({ ...item, standby: n }));
    await storeAlternatives(page, [
      plant,
      ...many(6, (n) => ({ ...plant, name: `With ${n} spare`, equipment: spared(n) })),
    ]);
    await button(page, "Report").click();
    const text = await printedText(page);
    assert.match(
      text,
      /Result Limit 30 at most 29 30 Not met .* and 22 more requirements\. The report with its working has them all/,
    );
    assert.match(text, new RegExp(`${plant.equipment.length - 23} other items`));
    for (const format of ["Letter", "A4"]) assert.ok((await pagesOf(page, "too-much", format)) <= MOST_PAGES, format);
  },
);

pageTest("what is left out goes by what the plant covers, and AACE is cited only after contingency", async (page) => {
  const reportOn = async (markups, ...more) => {
    await storeAlternatives(page, [{ basis: { markups }, equipment: [quoted("Skid", "$1M"), ...more] }]);
    await button(page, "Report").click();
    await withWorking(page).check();
    const text = await printedText(page);
    return { text, excluded: await preview(page).locator("section:last-of-type li").allTextContents() };
  };
  const labelOf = (scope) => engine.schema().exclusions.find(({ key }) => key === scope).label;
  const bare = await reportOn([
    { name: "Landscaping", share: "5%" },
    { name: "Contingency", share: "0%" },
  ]);
  for (const scope of ["land", "contingency"]) assert.ok(bare.excluded.includes(labelOf(scope)), scope);
  assert.doesNotMatch(bare.text, /AACE/);
  assert.match(bare.text, /on a total with no contingency/);

  const whole = await reportOn(
    [{ name: "Reserve", share: "25%", covers: ["contingency"] }],
    quoted("Site", "$600k", { covers: ["land"] }),
  );
  for (const scope of ["land", "contingency"]) assert.ok(!whole.excluded.includes(labelOf(scope)), scope);
  assert.match(whole.text, /may cost \$1\.0 million to \$4\.0 million\. The range is AACE's/);
});
