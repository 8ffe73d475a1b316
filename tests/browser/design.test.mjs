// The design form, the basis beside the answer, and all that format 3 adds to a plant.
import assert from "node:assert/strict";
import {
  addEquipment,
  assertAccessible,
  button,
  eventually,
  field,
  figure,
  holds,
  item,
  linkTo,
  list,
  pageTest,
  savedPlant,
  screenshot,
  shows,
  total,
  unfold,
  unfoldAll,
} from "../support/browser.mjs";
import { WORKS } from "../support/plants.mjs";

const onWorks = { url: linkTo(WORKS) };
const group = (page, name) => page.getByRole("group", { name, exact: true });
const requirement = (page, name) => page.locator(".requirements li", { hasText: name });
const isCalm = async (page) => assert.equal(await page.locator(".incomplete, [aria-invalid=true]").count(), 0);

pageTest(
  "opening every editor, and passing through every field, loses nothing of format 3",
  async (page) => {
    await page.locator(".diagram").waitFor();
    for (const index of WORKS.equipment.keys()) await item(page, index).locator(".item-toggle").click();
    await button(page, "Edit this form").click();
    await unfoldAll(page);
    await page.locator("main input").evaluateAll((inputs) => inputs.map((input) => input.focus()));
    await screenshot(page, "format-3-editors");
    await isCalm(page);
    await field(page, "Plant name").fill("Renamed");
    await page.reload();
    assert.deepEqual(await savedPlant(page), { ...WORKS, name: "Renamed" });
  },
  onWorks,
);

pageTest(
  "the form has the file's words and order, and keeps names and steps of the working behind Edit",
  async (page) => {
    const design = page.locator(".design");
    await eventually(
      () => design.locator("summary > :first-child").allTextContents(),
      ["Flows", "Water coming in", "What it must meet", "Site and money"],
    );
    await shows(design, /Average flow.*Over the year\..*Solids in/);
    assert.doesNotMatch(await design.innerText(), /tss_in|Half/);
    await screenshot(page, "form");

    await button(page, "Edit this form").click();
    const solids = group(page, "Variable tss_in");
    await field(solids, "Label").fill("Influent solids");
    await field(solids, "Group").fill("Flows");
    await field(solids, "Name in formulas").fill("solids_in");
    await page.keyboard.press("Enter");
    await button(page, "Remove half").click();
    await button(page, "Finish editing the form").click();
    await holds(field(design.locator("details").first(), "Influent solids"), "200");
    const { form, feeds, variables } = await savedPlant(page);
    assert.deepEqual(
      [form.solids_in, feeds[0].solutes.tss, variables.half],
      [{ label: "Influent solids", group: "Flows" }, "= solids_in", undefined],
    );
  },
  onWorks,
);

pageTest(
  "the basis stands beside the answer, and the range is the built plants' while there is one",
  async (page) => {
    await shows(
      page.locator(".basis-summary dl"),
      /^Discount rate ?3% over 30 years ?Average flow ?4 MGD ?Peak flow ?10 MGD ?Staff ?3 full-time/,
    );
    // 23.789 million × 4^0.88508 = 81.1 million, and exp(1.2816 × 0.51137) = 1.926 either way.
    await shows(page.locator(".cost-range"), "$42 million to $160 million");
    await shows(page.locator(".range-kind"), /built plants/);
    const point = page.locator(".built .point").last();
    await point.hover({ force: true });
    await shows(
      page.locator(".built .pointed"),
      /\w, [A-Z]{2} \(\d{4}\): [\d.]+ MGD, \$[\d.]+ [mb]illion\. Source: \w/,
    );

    await button(page, "30 years").click();
    await field(page, "Plant life").and(page.locator(":focus")).waitFor();
    await unfold(page, "Mark-ups and range");
    await list(page, "Kind of plant").selectOption("");
    await shows(page.locator(".range-kind"), /AACE's for a class 5/);
    assert.equal(await page.locator(".built").count(), 0);
  },
  onWorks,
);

pageTest(
  "a requirement that fails says so beside the answer and on its stream, and a new one waits until it is whole",
  async (page) => {
    const diagram = group(page, "Process diagram");
    await shows(diagram, /Effluent/);
    await shows(diagram.locator(".unit", { hasText: "Hauling" }), /cake/);
    assert.doesNotMatch(await diagram.textContent(), /Not on a stream|Operators|Control building/);
    await shows(requirement(page, "Effluent solids"), /Met [\d.]+ mg\/L; at most 100 mg\/L/);
    await field(page, "Most solids out").fill("50");
    await shows(requirement(page, "Effluent solids"), /Not met/);
    await diagram
      .getByRole("button", {
        name: /^Stream: Clarifier, leaving as effluent.*Effluent solids is [\d.]+ mg\/L, and must be at most 50/,
      })
      .waitFor();
    await screenshot(page, "requirement-failed");
    await assertAccessible(page, "a failed requirement");

    await unfold(page, "Requirements");
    await button(page, "Add a requirement").click();
    await page.locator('[id="requirements[1].value"]').fill("= raw.tss");
    await isCalm(page);
    const least = page.locator('[id="requirements[1].min"]');
    await least.pressSequentially("150");
    await shows(requirement(page, "Requirement 2"), /Met 200 mg\/L; at least 150 mg\/L/);
    assert.deepEqual((await savedPlant(page)).requirements[1], { value: "= raw.tss", min: "150 mg/L" });
    await button(page, "Undo").click();
    assert.equal((await savedPlant(page)).requirements.length, 1);
  },
  onWorks,
);

pageTest(
  "what an item destroys and adds, its peak, and what a mark-up covers are edited",
  async (page) => {
    const clarifier = item(page, 0);
    await clarifier.locator(".item-toggle").click();
    await unfold(clarifier, "Destroys and adds");
    await field(clarifier, "Suspended solids destroyed").fill("10");
    await field(clarifier, "Another solute").fill("iron");
    await page.keyboard.press("Enter");
    await isCalm(page);
    await field(clarifier, "Iron added").fill("3");
    await unfold(clarifier, "Life, run time and peak");
    await field(clarifier, "Peak factor").fill("3");
    await shows(page.locator(".basis-summary"), /Peak flow ?12 MGD/);

    await unfold(page, "Not in this estimate");
    await shows(page.locator(".checks"), /Land/);
    await unfold(page, "Mark-ups and range");
    await unfold(group(page, "Reserve"), "Covers");
    await page.getByRole("checkbox", { name: /^Land/ }).check();
    await eventually(async () => /Land/.test(await page.locator(".checks").innerText()), false);
    const { equipment, basis } = await savedPlant(page);
    const { destroys, adds, peak_factor } = equipment[0];
    assert.deepEqual([destroys, adds, peak_factor], [{ tss: "10 %" }, { tss: "5 mg/L", iron: "3 mg/L" }, 3]);
    assert.deepEqual(basis.markups.at(-1).covers, ["contingency", "land"]);
  },
  onWorks,
);

pageTest(
  "a quote is in the plant's year, and is not installed twice",
  async (page) => {
    const quote = await addEquipment(page, "quote");
    await page.keyboard.type("$1,000,000");
    await shows(figure(quote, "capital_cost"), "$1,000,000");
    await screenshot(page, "quote");
    await quote.getByRole("radio", { name: /^No, add it/ }).check();
    await shows(total(page, "total_capital_cost"), "$2.0 million");
    assert.equal((await savedPlant(page)).equipment[0].inputs.reference_cost, "1000000 USD");
  },
  { url: linkTo({ basis: { cost_year: 2026 }, equipment: [] }) },
);

pageTest(
  "a new consumable leaves the totals alone until it is whole, and says what utilization does to it",
  async (page) => {
    await unfold(page, "Consumables");
    await button(page, "Add a consumable").click();
    await field(page, "Consumable").fill("Polymer");
    await field(page, "Rate").fill("10 kg/hr");
    await shows(item(page, 3), /utilization is 90%, so that much of it is costed.*Not counted until/);
    await isCalm(page);
    await shows(total(page, "lcow"), "$0.678/kgal");
    await field(page, "Price").pressSequentially("2.5 USD/kg");
    assert.deepEqual((await savedPlant(page)).equipment[3].consumables, [
      { name: "Polymer", rate: "10 kg/hr", price: "2.5 USD/kg" },
    ]);
  },
);

pageTest("the keys typed in one visit to a field are one step to undo", async (page) => {
  const flow = field(page, "Sludge flow");
  for (const keys of ["123", "45"]) {
    await flow.selectText();
    await page.keyboard.type(keys);
    await flow.blur();
  }
  for (const before of ["123", "2000"]) {
    await button(page, "Undo").click();
    await holds(flow, before);
  }
});
