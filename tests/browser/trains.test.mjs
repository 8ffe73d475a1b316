import assert from "node:assert/strict";
import {
  addEquipment,
  button,
  eventually,
  field,
  holds,
  item,
  itemNames,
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

/** It has every key of format 2, in every way that the key can be written. */
const TRAIN = {
  format: 2,
  name: "Primary works",
  product_flow: "= clarifiers.flow",
  basis: {
    cost_year: 2025,
    location: "tx",
    escalation: "3 %/yr",
    curve_error: { value: 1, distribution: "lognormal", sd: 0.3 },
    markups: [
      { name: "Sitework", share: 0.1 },
      { name: "Fees", share: "= fees", of: "subtotal" },
    ],
    estimate_class: 4,
    water_price: "2 USD/kgal",
  },
  variables: {
    design_flow: { value: "10 MGD", distribution: "triangular", min: "8 MGD", max: "12 MGD" },
    loading: "800 gpd/ft2",
    fees: "20%",
    dose: "= 2 * 2.5 kg/t",
  },
  feeds: [{ id: "raw", name: "Sewage", flow: "= design_flow", solutes: { tss: "240 mg/L", tds: "600 mg/L" } }],
  equipment: [
    {
      id: "clarifiers",
      name: "Clarifiers",
      method: "clarifier.circular",
      from: ["raw", "press"],
      count: 2,
      inputs: { overflow_rate: "= loading" },
      removal: { tss: "60%" },
      solids: "3%",
    },
    {
      id: "press",
      name: "Press",
      method: "dewatering.filter_belt_press",
      from: { stream: "clarifiers.byproduct", fraction: 1 },
      removal: { tss: 0.95, others: 0.01 },
      solids: "20%",
      lifetime: "20 yr",
      run_time: "12 hr/day",
      consumables: [{ name: "Polymer", rate: "= dose * press.inlet.flow * press.inlet.tss", price: "4 USD/kg" }],
    },
  ],
};
const onTrain = { url: linkTo(TRAIN) };

const group = (page, name) => page.getByRole("group", { name, exact: true });
const isComplete = (page) => eventually(() => page.locator(".incomplete").count(), 0);

pageTest(
  "opening every editor of a train, and passing through every field, changes nothing in it",
  async (page) => {
    for (const index of [0, 1]) await item(page, index).locator(".item-toggle").click();
    await unfoldAll(page);
    await page.locator("main input").evaluateAll((inputs) => inputs.map((input) => input.focus()));
    await screenshot(page, "train-editors");
    await holds(list(page, "State"), "Texas");
    const escalation = field(page, "Escalation");
    assert.match((await escalation.inputValue()) + (await escalation.locator("..").innerText()), /^3 ?%(\/yr)?$/);
    await holds(field(item(page, 1), "Suspended solids removed"), "95");
    await field(page, "Plant name").fill("Renamed");
    await page.reload();
    assert.deepEqual(await savedPlant(page), { ...TRAIN, name: "Renamed" });
  },
  onTrain,
);

pageTest(
  "a variable is added, offered to formulas, renamed through them, and kept while it is used",
  async (page) => {
    await button(page, "Edit this form").click();
    await button(page, "Add a variable").click();
    await page.locator("input:focus").waitFor();
    await page.keyboard.type("peak factor\n");
    const variable = group(page, "Variable peak_factor");
    await field(variable, "Peak factor").fill("1.5");

    await unfold(page, "Feed water");
    const flow = field(page, "Feed flow");
    await flow.fill("");
    await flow.pressSequentially("= des");
    await shows(page.getByRole("option", { selected: true }).filter({ hasText: "design_flow" }), /design_flow 10 MGD/);
    await screenshot(page, "suggestions", false);
    await page.keyboard.press("Tab");
    await page.keyboard.type(" * pea");
    await page.getByRole("listbox").getByRole("option").first().click();
    await holds(flow, "= design_flow * peak_factor");
    await shows(group(page, "Sewage").locator(".worked-out"), "= 15 MGD");
    await group(page, "Sewage").locator(".worked-out button").click();
    await shows(page.getByRole("dialog"), /design_flow \* peak_factor.*1\.5/);
    await page.keyboard.press("Escape");

    await field(variable, "Name in formulas").fill("loading");
    await page.keyboard.press("Enter");
    await shows(variable, /already taken. It is still peak_factor/);
    await field(variable, "Name in formulas").fill("peak");
    await page.keyboard.press("Enter");
    await holds(flow, "= design_flow * peak");
    await button(page, "Remove peak").click();
    await shows(page.locator(".notices"), /peak is still used by Sewage/);
    await flow.fill("= design_flow");
    await button(page, "Remove peak").click();
    assert.deepEqual(await savedPlant(page), TRAIN);

    await button(page, "Make an alternative").click();
    const loading = field(group(page, "Variable loading"), "Name in formulas");
    await loading.fill("rise_rate");
    await loading.press("Enter");
    await field(page, "Rise rate").fill("900");
    await button(page, "Compare").click();
    await shows(group(page, "Inputs that differ").locator("tbody"), /^Loading ?800 \S+ ?900 \S+$/);
  },
  onTrain,
);

pageTest("a list becomes a train: a feed, what is in it, and items that draw on it", async (page) => {
  await unfold(page, "Feed water");
  await button(page, "Add a feed").click();
  await field(page, "Feed flow").fill("1000 m3/day");
  await button(page, "Add suspended solids").click();
  await field(page, "Suspended solids").fill("1000");
  await field(page, "Another solute").fill("iron");
  await page.keyboard.press("Enter");
  await field(page, "Iron").fill("2");

  const centrifuge = item(page, 3);
  await list(centrifuge, "Fed from").selectOption({ label: "Raw water" });
  await field(centrifuge, "Share of that stream").fill("50");
  await field(centrifuge, "Suspended solids removed").fill("90");
  await field(centrifuge, "Solids in the byproduct").fill("10");
  await page.getByRole("radio", { name: "SI", exact: true }).check();
  await shows(centrifuge.locator(".supplied .figure").first(), "500 m³/day");

  const landfill = await addEquipment(page, "landfill");
  await list(landfill, "Fed from").selectOption({ label: "Centrifuge, byproduct" });
  // 450 kg/day of solids at 10 % is 4.5 t/day.
  await shows(landfill.locator(".supplied .figure"), "4.5 m³/day");
  await list(page, "Flow measured at").selectOption({ label: "Centrifuge, byproduct" });
  await field(page, "Flow delivered").fill("9 m3/day");
  await shows(page.locator("summary", { hasText: "Feed water" }), /Raw water, 2,000 m³\/day/);

  await button(page, "How the streams are worked out").click();
  await list(page, "Stream").selectOption({ label: "Centrifuge, byproduct" });
  await shows(page.locator("dialog .figures"), /^Flow ?9 m³\/day ?Suspended solids ?100,000 mg\/L/);
  await shows(page.locator("dialog .steps"), /Flow in the byproduct of Centrifuge ?9 m³\/day/);
  await screenshot(page, "balance", false);
  await page.keyboard.press("Escape");

  await list(landfill, "Fed from").selectOption("");
  await holds(landfill.locator(".inputs input").first(), "9");
  await button(page, "Remove iron").click();
  await isComplete(page);
  const { format, feeds, equipment } = await savedPlant(page);
  assert.deepEqual([format, feeds[0].solutes], [3, { tss: "1000 mg/L" }]);

  await list(page, "Flow measured at").selectOption(`${equipment[3].id}.treated`);
  await button(centrifuge, "Remove").click();
  await shows(page.locator(".notices"), /Raw water is no longer sized by what the plant delivers.*fixed ratio/);
});

pageTest(
  "the budget: mark-ups, class, water price and currency",
  async (page) => {
    await button(page, "Add them").click();
    await shows(total(page, "total_capital_cost"), "$1.8 million");
    await unfold(page, "Mark-ups and range");
    await field(page.locator(".fields.row").first(), "Share").fill("15");
    await page
      .locator(".fields.row")
      .last()
      .getByRole("button", { name: /^Remove/ })
      .click();
    await shows(total(page, "total_capital_cost"), "$1.4 million");
    await list(page, "Estimate class").selectOption("4");
    await shows(page.locator(".cost-range"), "$980,000 to $2.1 million");
    await shows(page.locator(".range-kind"), /class 4 estimate.*no contingency/);

    await unfold(page, "Currency and sales");
    await field(page, "Water price").fill("1 USD/m3");
    // 1,400,000 / (0.9 × 365,250 − 30,000)
    await shows(total(page, "payback_time"), "4.69 yr");
    await total(page, "payback_time").click();
    await shows(page.locator("dialog .steps > li").last(), /^Payback/);
    await page.keyboard.press("Escape");

    await list(page, "Currency").selectOption("CAD");
    await shows(total(page, "total_capital_cost"), "–");
    await field(page, "Exchange rate").fill("2");
    await shows(total(page, "total_capital_cost"), "CAD 2.8 million");
    await field(page, "Water price").fill("$1");
    await field(page, "Water price").blur();
    await shows(page.locator(".assumptions p.error:not(:empty)"), /CAD/);
    await list(page, "Currency").selectOption("EUR");
    await holds(field(page, "Exchange rate"), "");
  },
  {
    url: linkTo({
      product_flow: "1000 m3/day",
      equipment: [{ method: "custom", cost_factor: 1, inputs: { reference_cost: "1000000 USD" } }],
    }),
  },
);

pageTest(
  "a problem leads to its field, however deep that is folded",
  async (page) => {
    await page.locator(".checks").getByRole("button", { name: "Press" }).first().click();
    await page.locator('[id="equipment[1].removal.tss"]:focus').waitFor();
    await page.keyboard.type("950");
    await shows(page.locator(".checks"), /is 950%; it must be at least 0 and at most 100%/);
    await page.keyboard.press("Backspace");
    await isComplete(page);
    await button(item(page, 1), "Duplicate").click();
    await eventually(() => itemNames(page), ["Clarifiers", "Press", "Press (copy)"]);
    await isComplete(page);
  },
  { url: linkTo({ ...TRAIN, equipment: TRAIN.equipment.with(1, { ...TRAIN.equipment[1], removal: { tss: 95 } }) }) },
);
