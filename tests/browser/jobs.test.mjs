// What a newcomer comes to do, from a first visit. Dollars of 2007 are brought to 2026 by 849.8 / 525.4.
import assert from "node:assert/strict";
import { examples } from "aquacost";
import {
  button,
  eventually,
  field,
  figure,
  holds,
  item,
  list,
  pageTest,
  savedPlant,
  screenshot,
  shows,
  site,
  total,
} from "../support/browser.mjs";
import { engine } from "../support/library.mjs";

const dollars = (value) =>
  `$${value.toLocaleString("en-US", { maximumSignificantDigits: 3, minimumSignificantDigits: 3 })}`;
const card = (page, title) => page.getByRole("button", { name: new RegExp(`^${title}`) });

/** The page must agree with the library, and the municipal mark-ups make 1.8225 of the installed cost. */
async function showsTexasPlant(page, capacity, contingency = 1) {
  const plant = examples()["surface-water"];
  plant.variables.capacity = capacity;
  plant.basis.location = "TX";
  const { capital_cost, lcow } = engine.estimate(plant).totals;
  const project = capital_cost * 1.8225 * contingency;
  await shows(total(page, "total_capital_cost"), dollars(project));
  await shows(page.locator(".cost-range > :first-child"), `${dollars(project / 2)} to ${dollars(project * 2)}`);
  await shows(page.locator("#results-title"), "Project cost 2026 US dollars");
  if (contingency === 1) await shows(total(page, "lcow"), `${dollars(lcow * 3.785411784)}/kgal`);
}

async function chooseMachine(page, words) {
  await card(page, "One machine").click();
  await page.getByRole("searchbox").fill(words);
  await screenshot(page, "picker", false);
  await page.keyboard.press("Enter");
  await page.locator(".item .inputs input:focus").waitFor();
}

for (const viewport of [
  { width: 1360, height: 900 },
  { width: 390, height: 800 },
]) {
  const job = (name, steps) => pageTest(`${name}, at ${viewport.width} px`, steps, { url: site, viewport });

  job("a budget for 5 MGD of surface water in Texas takes three actions, and 12 MGD one more", async (page) => {
    await shows(page.getByRole("heading", { level: 2 }), "What are you building?");
    await screenshot(page, "start");
    await card(page, "Surface water").click();
    await page.locator("input:focus").waitFor();
    await page.keyboard.type("5");
    await list(page, "State").selectOption("Texas");
    await showsTexasPlant(page, "5 MGD");
    await page.locator(".diagram").waitFor();
    await screenshot(page, "job-1");
    assert.doesNotMatch(await page.locator("main").innerText(), /\b[a-z]+_[a-z]+|\bTIC\b/);

    await field(page, "Capacity").fill("12");
    await showsTexasPlant(page, "12 MGD");
    await button(page, "Add 30% contingency").click();
    await showsTexasPlant(page, "12 MGD", 1.3);
    await screenshot(page, "job-2", false);

    await page.goto("about:blank");
    await page.goto(site);
    await holds(field(page, "Capacity"), "12");
    await button(page, "Remove contingency").click();
    await showsTexasPlant(page, "12 MGD");
  });

  job("a belt press for 60 gpm is costed in today's money, and set beside a centrifuge", async (page) => {
    await chooseMachine(page, "belt press");
    await page.keyboard.type("60 gpm");
    // 2 × (146.29 × 3,600 + 433,972)
    await shows(total(page, "total_capital_cost"), "$3,110,000");
    await shows(page.locator(".results"), /2026 US dollars.*Installed equipment only/);
    await screenshot(page, "job-3");
    await button(page, "Compare types").click();
    await shows(page.getByRole("dialog"), /Present worth.*Centrifuge/i);
    await screenshot(page, "job-3-types", false);
    await button(page, "Use Centrifuge").click();
    // 2 × (328.03 × 3,600 + 751,295)
    await shows(total(page, "total_capital_cost"), "$6,250,000");
    await holds(field(page, "Plant name"), "Centrifuge");
  });

  job("a crystallizer takes steam in dollars and power in euros, and asks for what it lacks", async (page) => {
    await chooseMachine(page, "crystallizer");
    await page.keyboard.type("2 t/h");
    await field(page, "Steam price").fill("$12 per 1000 lb");
    await field(page, "Electricity price").fill("€0.14/kWh");
    await shows(page.locator(".leading"), /A price in euros needs an exchange rate/);
    await page.getByRole("textbox", { name: /^Exchange rate/ }).fill("0.9");
    await screenshot(page, "job-4-rate", false);
    await button(page, "Use this rate").click();
    // 0.9 × 1.43 × 675,000 × (2 / 3.6)^0.53
    await shows(figure(item(page, 0), "direct_capital_cost"), "€1,030,000");
    await shows(page.locator("#results-title"), /2026 euros/);

    await page
      .locator(".checks li", { hasText: /steam is not included/i })
      .getByRole("button")
      .click();
    await field(page, "Heat duty").and(page.locator(":focus")).waitFor();
    await page.keyboard.type("4000");
    await eventually(() => page.locator(".checks li", { hasText: /steam/i }).count(), 0);
    await screenshot(page, "job-4");
    const { equipment } = engine.estimate(await savedPlant(page));
    // Steam at 3 barg gives up 2,133 kJ/kg, for 90 % of 8,766 hours.
    const pounds = ((4000 / 2133) * 3600 * 8766 * 0.9) / 0.45359237;
    assert.ok(Math.abs(equipment[0].annual_costs.steam / (pounds * 0.012 * 0.9) - 1) < 0.01);
    await holds(field(page, "Electricity price"), "0.14");
    await holds(list(page, "Unit of electricity price"), "EUR/kWh");
  });
}
