// The questions that a newcomer brings about a whole project, each from a first visit.
import assert from "node:assert/strict";
import { examples } from "aquacost";
import {
  assertAccessible,
  button,
  field,
  figure,
  holds,
  savedPlant,
  screenshot,
  shows,
  total,
  unfold,
} from "../support/browser.mjs";
import { dollars, fillIn, job, millions, startPlant } from "../support/jobs.mjs";
import { engine } from "../support/library.mjs";
import { SMALL_TOWN, withVariables } from "../support/plants.mjs";
import { assertNear } from "../support/reference.mjs";

const HOURS_A_YEAR = 8766;
const basis = (page) => page.locator(".basis-summary");
const typeRow = (page, title) =>
  page.getByRole("table", { name: "Types" }).getByRole("row", { name: new RegExp(`^${title}`) });
const compareTypes = (page, name) => button(page, `Compare other types with ${name}`).click();
const itemOf = async (page, id) => {
  const plant = await savedPlant(page);
  return engine.estimate(plant).equipment[plant.equipment.findIndex((item) => item.id === id)];
};

const exampleWith = (name, variables) => withVariables(examples()[name], variables);

job("a 3 MGD sewage plant is costed for its permit, with staff, and set beside an MBR", async (page) => {
  await startPlant(page, "Nitrogen removal", "3");
  await fillIn(page, {
    "Peak factor": "3",
    BOD: "280",
    "Suspended solids": "300",
    TKN: "45",
    "Winter temperature": "12",
    "Total nitrogen, at most": "8",
  });
  const { totals } = engine.estimate(exampleWith("nutrient-removal", SMALL_TOWN));
  await shows(total(page, "total_capital_cost"), millions(totals.total_capital_cost));
  // 3 × 3^0.65 = 6.1 people.
  await shows(basis(page), /Average flow ?3 MGD ?Peak flow ?9 MGD ?Staff ?7 full-time/);
  await shows(basis(page), /BOD ?Met.*at most 10 mg\/L.*solids ?Met.*at most 10 mg\/L.*nitrogen ?Met.*at most 8 mg\/L/);
  await page.locator(".diagram").waitFor();
  await screenshot(page, "sewage");

  await compareTypes(page, "Biological treatment");
  await shows(page.getByRole("dialog"), /costs less over 30 years.*chance that it is the cheaper is about/);
  await shows(typeRow(page, "Membrane bioreactor"), /to build.*a year to run.*less for filters/);
  await screenshot(page, "sewage-types", false);
  await button(page, "Compare in full with Membrane bioreactor, designed").click();
  await shows(page.locator("main"), /with membrane bioreactor.*Total nitrogen/i);
  await screenshot(page, "sewage-compared");
});

job("carbon and resin for a 1,200 gpm well are compared over 20 years", async (page) => {
  await startPlant(page, "PFAS removal", "1200");
  await field(page, "Plant life").fill("20");
  await shows(basis(page), /over 20 years ?Design flow ?1,200 gpm/);
  await screenshot(page, "pfas");
  await compareTypes(page, "PFAS vessels");
  await shows(page.getByRole("dialog"), /costs less over 20 years.*chance that it is the cheaper/);
  await shows(typeRow(page, "Carbon beds"), /bed life 50,000/);
  await shows(typeRow(page, "Single-use resin"), /bed life 250,000/);
  await screenshot(page, "pfas-types", false);
  await button(page, "Use Single-use resin beds in series").click();
  await holds(field(page, "Bed life"), "250000");
  await shows(basis(page), /PFOA ?Met.*PFOS ?Met/);
});

job("a loan and a grant come to a monthly bill", async (page) => {
  await startPlant(page, "Nitrogen removal", "3");
  await button(page, "Add a loan").click();
  await fillIn(page, {
    "Loan rate": "3.5",
    "Loan term": "30",
    Grant: "$5M",
    "First year of construction": "2027",
    "Construction time": "3",
    Connections: "9000",
  });
  const { totals } = engine.estimate(exampleWith("nutrient-removal", { capacity: "3 MGD" }));
  // What the grant leaves is drawn evenly, and so bears interest for half of the three years.
  const loan = (totals.total_capital_cost - 5e6) * 1.035 ** 1.5;
  const debtService = (loan * 0.035) / (1 - 1.035 ** -30);
  await shows(figure(page, "debt_service"), `${dollars(debtService)}/yr`);
  const bill = `$${((debtService + totals.total_operating_cost) / 9000 / 12).toFixed(2)}`;
  await shows(
    basis(page)
      .locator("div", { hasText: /^Monthly bill/ })
      .last(),
    new RegExp(`\\${bill} a connection`),
  );
  await unfold(page, "Year by year");
  await shows(page.locator("details", { hasText: "Year by year" }).last(), /2027.*2059/);
  await screenshot(page, "loan", false);
  await assertAccessible(page, "a loan");
});

job("one click finds the cheapest recovery and blend, and it can be undone", async (page) => {
  await startPlant(page, "Brackish desalination", "5");
  await fillIn(page, { "Dissolved solids": "4500", "Brine disposal": "$3 per 1,000 gallons" });
  await shows(basis(page), /Dissolved solids ?Not met/);
  await button(page, "Find the cheapest design").click();
  const panel = page.getByRole("region", { name: "The cheapest design" });
  await shows(panel.getByRole("status"), /Changed to the cheapest design/);
  await shows(panel, /RO recovery ?75% ?[\d.]+%.*Blend ?10% ?[\d.]+%/);
  await shows(page.getByRole("list", { name: "What holds it back" }), /Dissolved solids would not be met/);
  await shows(basis(page), /Dissolved solids ?Met ?(499|500) mg\/L/);
  await panel.scrollIntoViewIfNeeded();
  await screenshot(page, "cheapest", false);
  await button(page, "Undo this change").click();
  await holds(field(page, "Blend"), "10");
  await holds(field(page, "Dissolved solids"), "4500");
});

job("three machines for twelve dry tons a day are compared, each with its polymer and its cake", async (page) => {
  await startPlant(page, "Sludge dewatering", "12 dry tons/day");
  await fillIn(page, { "Solids in the sludge": "2.5", "Hours of dewatering": "40" });
  await compareTypes(page, "Dewatering");
  await shows(typeRow(page, "Centrifuge"), /cake solids 25%.*polymer dose 12.5 kg\/t/);
  await shows(typeRow(page, "Belt press"), /more for hauling.*cake solids 20%.*polymer dose 7.5 kg\/t/);
  await shows(typeRow(page, "Plate press"), /less for hauling.*cake solids 33%/);
  await screenshot(page, "dewatering-types", false);
  await button(page, "Use Belt press").click();

  const tonnes = (12 * 0.90718474 * HOURS_A_YEAR) / 24;
  const [polymer, hauling] = [tonnes * 7.5 * 4.5, ((tonnes * 0.93) / 0.2) * 60];
  assertNear((await itemOf(page, "press")).annual_costs.chemicals, polymer, 1e-6);
  assertNear((await itemOf(page, "hauling")).total_operating_cost, hauling, 1e-6);
});

job("a crystallizer is costed from its salt, its brine and the price of steam", async (page) => {
  await startPlant(page, "Salt crystallizer", "2 t/h");
  await fillIn(page, { "Salt in the brine": "25", Steam: "$12 per 1000 lb" });
  await shows(total(page, "total_capital_cost"), /^\$[\d.]+ million$/);
  assert.equal(await page.locator(".incomplete, [aria-invalid=true], .checks .findings li").count(), 0);
  await screenshot(page, "crystallizer");
  // 2.22 t/h of salt brings 6.67 of water, of which 0.6 leaves in the purge. A tonne of steam boils off about a tonne.
  const pounds = ((6.67 - 0.6) * 1000 * HOURS_A_YEAR * 0.9) / 0.45359237;
  assertNear((await itemOf(page, "crystallizer")).annual_costs.steam, pounds * 0.012, 0.25);
});
