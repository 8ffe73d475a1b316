// The embed with trains and budgets.
import assert from "node:assert/strict";
import { inflateSync } from "node:zlib";
import { assertAccessible, eventually, field, figure, holds, screenshot, shows, total } from "../support/browser.mjs";
import { calculator, embedTest, visit } from "../support/embed.mjs";
import { WORKS } from "../support/plants.mjs";
import { assertFigures } from "../support/reference.mjs";

/** Its pump draws 0.06 m³/s × 4 bar / 0.8 = 30 kW, and costs $1,908 a kW, doubled when installed. */
const TRAIN = {
  name: "Booster",
  description: "Kept in the link",
  variables: { capacity: "120 L/s", Lift: { value: "4 bar", distribution: "uniform", min: "3 bar", max: "5 bar" } },
  feeds: [{ id: "raw", flow: "= capacity", solutes: { tds: "500 mg/L" } }],
  product_flow: "= booster.flow",
  basis: { markups: [{ name: "Sitework", share: "50%" }] },
  equipment: [
    {
      id: "booster",
      method: "pump.high_pressure",
      from: { stream: "raw", fraction: 0.5 },
      inputs: { pressure_rise: "= Lift", efficiency: 0.8 },
    },
  ],
};

const totals = (element) => element.evaluate(({ result }) => result?.totals);
const linked = async (element) =>
  JSON.parse(
    inflateSync(Buffer.from((await element.getByRole("link").getAttribute("href")).split("=")[1], "base64url")),
  );

embedTest(
  "a train is edited by its variables, shows its project cost and range, and links to all of it",
  async (page) => {
    const { routes } = await visit(page, "");
    routes["/train.json"] = JSON.stringify(TRAIN);
    await page.locator("main").evaluate((main) => {
      main.innerHTML = '<aquacost-calculator src="train.json" capacity="200 L/s"></aquacost-calculator>';
    });
    // 50 kW × 1,908 × 2 × 1.5
    await shows(figure(page, "total_capital_cost"), "$290,000");
    await field(page, "Capacity").fill("120");
    await shows(page.locator(".cost-range"), "$86,000 to $340,000");

    await holds(field(page, "Lift"), "4");
    await figure(page, "total_capital_cost").click();
    await shows(page.locator(".steps"), /171,720/);
    await shows(
      page.locator(".cost-range + .hint"),
      /no contingency.* Installed equipment \$114,000; Sitework \$57,200\.$/,
    );
    await page.getByRole("button", { name: /^High.pressure pump/i }).click();
    await shows(page.locator(".worked-out"), /^= 4 bar|400/);
    await assertAccessible(page, "a train");
    await eventually(() => linked(calculator(page)), { format: 2, ...TRAIN });

    await field(page, "Capacity").fill("");
    await shows(figure(page, "total_capital_cost"), "–");
    await field(page, "Capacity").fill("400 L/s");
    await calculator(page).evaluate((element) => element.setAttribute("lift", "2 bar"));
    await shows(figure(page, "total_capital_cost"), "$290,000");
    await eventually(async () => (await linked(calculator(page))).variables, { capacity: "400 L/s", Lift: "2 bar" });
    await page.goto(await calculator(page).getByRole("link").getAttribute("href"));
    await shows(total(page, "total_capital_cost"), "$290,000");
  },
  { viewport: { width: 320, height: 700 } },
);

embedTest("every key of a budget is an attribute, and money is shown in its currency", async (page) => {
  // 100 kW × 1,908 is 190,800 direct and 381,600 installed, in 2018. Power at $0.07/kWh is 61,362 in a year of 8,766 hours.
  const crf = (rate, years) => rate / (1 - (1 + rate) ** -years);
  const cases = {
    'location-factor="1.25" curve-error="2"': { direct_capital_cost: 477_000 },
    'cost-year="2028" escalation="10%"': { direct_capital_cost: (190_800 * 849.8 * 1.21) / 603.1 },
    'markups="municipal" estimate-class="4"': { capital_range: { low: 381_600 * 1.8225 * 0.7 } },
    'markups=\'[{"name":"Contingency","share":"25%"}]\'': { total_capital_cost: 477_000 },
    'run-time="6 hr/day"': { electricity_consumption: 25 },
    'lifetime="10 yr" wacc="5%" plant-lifetime="30" utilization_factor="1"': {
      total_annualized_cost: 381_600 * (crf(0.05, 10) + 0.03) + 61_362,
    },
    'product-flow="100 m3/hr" water-price="$1/m3" utilization_factor="1"': {
      payback_time: 381_600 / (876_600 - 61_362 - 381_600 * 0.03),
    },
    'location="tx"': { direct_capital_cost: 190_800 * 0.88 },
    'currency="EUR" exchange-rate="0.5" electricity-cost="€0.14/kWh" markups="municipal"': { capital_cost: 190_800 },
  };
  const pump = (attributes) =>
    `<aquacost-calculator method="pump" work_mechanical="100 kW" ${attributes}></aquacost-calculator>`;
  await visit(page, [...Object.keys(cases), 'state="Texas"'].map(pump).join(""));
  for (const [at, expected] of Object.values(cases).entries()) {
    await shows(figure(calculator(page, at), "capital_cost"), /\d/);
    assertFigures(await totals(calculator(page, at)), expected, 1e-9);
  }
  await shows(figure(calculator(page, 6), "payback_time"), "0.475 yr");
  const euros = calculator(page, -2);
  await shows(figure(euros, "total_capital_cost"), "€350,000");
  await shows(euros.locator(".footer"), /2018 euros/);
  assert.doesNotMatch(await euros.locator(".cost-range, .figures").allInnerTexts().then(String), /\$/);
  await shows(calculator(page, -1).getByRole("alert"), /"state" is not an attribute/);
});

const inline = (plant) =>
  `<aquacost-calculator><script type="application/json">${JSON.stringify(plant)}</script></aquacost-calculator>`;

embedTest(
  "a plant shows its form's words, its requirements, the built plants' range and its loan",
  async (page) => {
    await visit(page, inline(WORKS));
    await shows(page.locator(".rows").first(), /^Flows ?Average flow.*Over the year\..*What it must meet/);
    // 23.789 million × 4^0.88508, and 1.926 times more or less.
    await shows(page.locator(".cost-range"), "$42 million to $160 million");
    await shows(figure(page, "monthly_cost_per_connection"), /^\$[\d.]+\/month$/);
    await shows(page.locator(".requirements"), /^Effluent solids Met/);
    await field(page, "Most solids out").fill("50");
    await shows(page.locator(".requirements"), /^Effluent solids Not met/);
    await screenshot(page, "embed-works");
    await assertAccessible(page, "a plant with a form");
  },
  { viewport: { width: 520, height: 800 } },
);

embedTest("a plant of one machine opens on that machine's inputs", async (page) => {
  await visit(page, inline({ equipment: [{ method: "pump", inputs: { work_mechanical: "250 kW" } }] }));
  await field(page, "Shaft power").fill("100");
  await shows(figure(page, "total_capital_cost"), "$380,000");
});
