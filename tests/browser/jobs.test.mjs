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
  savedPlant,
  screenshot,
  shows,
  site,
  total,
} from "../support/browser.mjs";
import { card, dollars, job, millions, startPlant } from "../support/jobs.mjs";
import { engine } from "../support/library.mjs";

/** The page must agree with the library, and the municipal mark-ups make 1.8225 of the installed cost. */
async function showsTexasPlant(page, capacity, contingency) {
  const plant = examples()["surface-water"];
  plant.variables.capacity = capacity;
  plant.basis.location = "TX";
  const { capital_cost, lcow } = engine.estimate(plant).totals;
  await shows(total(page, "total_capital_cost"), millions(capital_cost * 1.8225 * contingency));
  await shows(page.locator("#results-title"), "Project cost 2026 US dollars");
  if (contingency > 1) await shows(total(page, "lcow"), `${dollars(lcow * 3.785411784)}/kgal`);
}

async function chooseMachine(page, words) {
  await card(page, "One machine").click();
  await page.getByRole("searchbox").fill(words);
  await screenshot(page, "picker", false);
  await page.keyboard.press("Enter");
  await page.locator(".item .inputs input:focus").waitFor();
}

job("a budget for 5 MGD of surface water in Texas takes three actions, and 12 MGD one more", async (page) => {
  await shows(page.getByRole("heading", { level: 2 }), "What are you building?");
  await screenshot(page, "start");
  await startPlant(page, "Surface water", "5");
  await list(page, "State").selectOption("Texas");
  await showsTexasPlant(page, "5 MGD", 1.3);
  await page.locator(".diagram").waitFor();
  await screenshot(page, "surface-water");
  assert.doesNotMatch(await page.locator("main").innerText(), /\b[a-z]+_[a-z]+|\bTIC\b/);

  await field(page, "Capacity").fill("12");
  await page.goto("about:blank");
  await page.goto(site);
  await holds(field(page, "Capacity"), "12");
  await showsTexasPlant(page, "12 MGD", 1.3);
  await button(page, "5 mark-ups").click();
  await button(page, "Remove contingency").click();
  await showsTexasPlant(page, "12 MGD", 1);
  await button(page, "Add 30% contingency").click();
  await showsTexasPlant(page, "12 MGD", 1.3);
});

job("a belt press for 60 gpm is costed in today's money, and set beside a centrifuge", async (page) => {
  await chooseMachine(page, "belt press");
  await page.keyboard.type("60 gpm");
  // 2 × (146.29 × 3,600 + 433,972)
  await shows(total(page, "total_capital_cost"), "$3.1 million");
  await shows(page.locator(".results"), /2026 US dollars.*Installed equipment only/);
  await screenshot(page, "belt-press");
  await button(page, "Compare types").click();
  await shows(page.getByRole("dialog"), /Present worth.*Centrifuge/i);
  await screenshot(page, "belt-press-types", false);
  await button(page, "Use Centrifuge").click();
  // 2 × (328.03 × 3,600 + 751,295)
  await shows(total(page, "total_capital_cost"), "$6.3 million");
  await holds(field(page, "Plant name"), "Centrifuge");
});

job("a crystallizer takes steam in dollars and power in euros, and asks for what it lacks", async (page) => {
  await chooseMachine(page, "crystallizer");
  await page.keyboard.type("2 t/h");
  await field(page, "Steam price").fill("$12 per 1000 lb");
  await field(page, "Electricity price").fill("€0.14/kWh");
  await shows(page.locator(".leading"), /A price in euros needs an exchange rate/);
  await page.getByRole("textbox", { name: /^Exchange rate/ }).fill("0.9");
  await screenshot(page, "exchange-rate", false);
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
  await screenshot(page, "crystallizer-in-euros");
  const { equipment } = engine.estimate(await savedPlant(page));
  // Steam at 3 barg gives up 2,133 kJ/kg, for 90 % of 8,766 hours.
  const pounds = ((4000 / 2133) * 3600 * 8766 * 0.9) / 0.45359237;
  assert.ok(Math.abs(equipment[0].annual_costs.steam / (pounds * 0.012 * 0.9) - 1) < 0.01);
  await holds(field(page, "Electricity price"), "0.14");
  await holds(list(page, "Unit of electricity price"), "EUR/kWh");
});
