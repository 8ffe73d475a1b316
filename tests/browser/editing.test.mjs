// Expected costs are worked by hand: a centrifuge is 2 × (328.03 × Q + 751,295) × 603.1 / 525.4 dollars, installed.
import assert from "node:assert/strict";
import {
  addEquipment,
  button,
  command,
  eventually,
  field,
  figure,
  holds,
  item,
  itemNames,
  linkTo,
  list,
  pageTest,
  savedPlant,
  shows,
  total,
} from "../support/browser.mjs";
import { engine } from "../support/library.mjs";
import { largePlant } from "../support/reference.mjs";

const SLUDGE = ["Influent pump", "Primary clarifier", "Secondary clarifier", "Centrifuge"];

pageTest("a newcomer costs their own centrifuge, by the list or by typing the unit", async (page) => {
  await shows(total(page, "lcow"), "$0.678/kgal");
  await shows(page.locator("#results-title"), /2018 US dollars/);
  await field(page, "Sludge flow").fill("3000");
  await shows(figure(item(page, 3), "capital_cost"), "$3,980,000");
  await list(page, "Unit of sludge flow").selectOption("gpm");
  await field(page, "Sludge flow").fill("100");
  await shows(figure(item(page, 3), "capital_cost"), "$6,240,000");
  await field(page, "Sludge flow").fill("10 m³/h");
  await field(page, "Sludge flow").blur();
  await holds(field(page, "Sludge flow"), "10");
  await shows(figure(item(page, 3), "capital_cost"), "$3,710,000");
});

pageTest("items are added, renamed, copied, moved and removed, and every change can be undone", async (page) => {
  const added = await addEquipment(page, "high pressure pump");
  await page.keyboard.type("100");
  await shows(figure(added, "direct_capital_cost"), "$191,000");
  await field(added, "Name").fill("Feed");
  await button(added, "Duplicate").click();
  await button(item(page, 5), "Move up").click();
  await button(item(page, 3), "Remove").click();
  const edited = [...SLUDGE.slice(0, 3), "Feed (copy)", "Feed"];
  await eventually(() => itemNames(page), edited);
  for (let step = 0; step < 12; step++) await page.keyboard.press("Control+z");
  await eventually(() => itemNames(page), SLUDGE);
  await shows(total(page, "lcow"), "$0.678/kgal");
  for (let step = 0; step < 12; step++) await page.keyboard.press("Control+Shift+z");
  await eventually(() => itemNames(page), edited);
});

pageTest("the picker lists every method, by kind or by search, and what it adds has figures at once", async (page) => {
  const methods = engine.methods();
  const choices = page.locator("dialog .choice b");
  await button(page, "Add equipment").click();
  await eventually(async () => (await choices.allTextContents()).sort(), methods.map(({ title }) => title).sort());
  await page.getByRole("searchbox").fill("zzzz");
  await eventually(() => choices.allTextContents(), ["Custom equipment"]);
  await button(page, "Close").click();
  for (const group of new Set(methods.map((method) => method.group))) {
    await button(page, "Add equipment").click();
    await list(page, "Kind of equipment").selectOption(group);
    await choices.last().click();
    await shows(item(page, -1).locator(".name"), methods.findLast((method) => method.group === group).title);
    await shows(figure(item(page, -1), "capital_cost"), /^\$[\d,]+$/);
  }
});

pageTest("another type keeps the size, and warns beside the item", async (page) => {
  await list(page, "Type").selectOption("dewatering.filter_belt_press");
  await shows(figure(item(page, 3), "capital_cost"), "$1,670,000");
  await shows(item(page, 3).locator(".name"), "Belt press");
  await field(page, "Sludge flow").fill("500");
  await shows(item(page, 3).locator(".findings"), /outside the 800 to 53,000 gal\/hr/);
  await field(page, "Name").fill("North belt presses");
  await list(page, "Type").selectOption("dewatering.centrifuge");
  await shows(item(page, 3).locator(".name"), "North centrifuges");
  await field(page, "Name").fill("M-101");
  await list(page, "Type").selectOption("dewatering.filter_belt_press");
  await shows(item(page, 3).locator(".item-toggle"), /^M-101 500 gal\/hr · Belt press$/);
});

pageTest("no size is made up for another type or another way in, and what is left behind is named", async (page) => {
  const clarifier = await addEquipment(page, "circular");
  await clarifier.getByRole("button", { name: /from flow and overflow rate/ }).click();
  await field(clarifier, "Overflow rate").fill("800");
  await clarifier.getByRole("button", { name: /from diameter/ }).click();
  await field(clarifier, "Diameter").fill("100 ft");
  assert.deepEqual((await savedPlant(page)).equipment.at(-1).inputs, { diameter: "100 ft" });
  await button(clarifier, "Give the surface area directly").click();
  await holds(field(clarifier, "Surface area"), "7853.98");
  await list(clarifier, "Type").selectOption("clarifier.primary");
  await shows(page.locator(".notices"), /Not carried over: Surface area/);
  await shows(figure(clarifier, "capital_cost"), "–");
  await holds(field(clarifier, "Flow"), "");
  await button(page, "Undo").click();
  await shows(page.locator(".notices"), "");

  const pump = await addEquipment(page, "high pressure pump");
  await pump.getByRole("button", { name: /^Work out the shaft power/ }).click();
  await shows(figure(pump, "capital_cost"), "–");
  await field(pump, "Flow").fill("36");
  await field(pump, "Pressure rise").fill("10");
  await field(pump, "Pump efficiency").fill("50");
  await button(pump, "Give the shaft power directly").click();
  // 0.01 m³/s × 1 MPa / 0.5
  await holds(field(pump, "Shaft power"), "20");
  await shows(page.locator(".notices"), /Not carried over: Flow, Pressure rise, Pump efficiency/);
  await field(pump, "Shaft power").fill("25");
  await shows(page.locator(".notices"), "");
});

pageTest("a mistyped unit or a dollar sign leaves the listed unit alone", async (page) => {
  const pump = await addEquipment(page, "low pressure pump");
  await list(pump, "Unit of flow").selectOption("gpm");
  await field(pump, "Flow").fill("120 gp");
  await page.getByRole("radio", { name: "SI", exact: true }).check();
  await field(pump, "Flow").fill("120");
  await field(await addEquipment(page, "custom"), "Reference cost").fill("$85,000");
  const { equipment } = await savedPlant(page);
  assert.deepEqual([equipment[4].inputs.flow_in, equipment[5].inputs.reference_cost], ["120 gpm", "85000 USD"]);
});

pageTest("RO finds reverse osmosis, and its comparison says where a price is not shared", async (page) => {
  const membranes = await addEquipment(page, "RO");
  await shows(membranes.locator(".name"), "Reverse osmosis");
  await field(membranes, "Membrane price").fill("100");
  await button(membranes, "Compare types").click();
  await shows(page.getByRole("dialog"), /does not use your membrane price/);
});

pageTest("a unit of the wrong kind can be typed over, and a converted number converts back", async (page) => {
  for (const text of ["5 kW", "3000"]) {
    await field(page, "Sludge flow").fill(text);
    await field(page, "Sludge flow").blur();
  }
  await shows(figure(item(page, 3), "capital_cost"), "$3,980,000");
  await page.getByRole("radio", { name: "SI", exact: true }).check();
  await list(page, "Unit of sludge flow").selectOption("gpm");
  await holds(field(page, "Sludge flow"), "50");
  await shows(figure(item(page, 3), "capital_cost"), "$3,980,000");
});

pageTest("a new unit converts a number, unless that has just been typed", async (page) => {
  const [flow, unit] = [field(page, "Sludge flow"), list(page, "Unit of sludge flow")];
  await unit.selectOption("gpm");
  await holds(flow, "33.33333");
  await unit.selectOption("MGD");
  await holds(flow, "0.048");
  await shows(figure(item(page, 3), "capital_cost"), "$3,230,000");
  await flow.fill("60");
  await unit.selectOption("gpm");
  await holds(flow, "60");
  await flow.fill("50");
  await field(page, "Name").focus();
  await unit.selectOption("gal/hr");
  await holds(flow, "3000");
});

pageTest("arithmetic is worked out in the field's unit, and two pasted cells are refused", async (page, context) => {
  const flow = field(page, "Sludge flow");
  for (const [text, stored] of [
    ["2500*1.2", "3000 gal/hr"],
    ["=(1,000 + 500) / 2", "750 gal/hr"],
    ["5-6", "5-6 gal/hr"],
    ["25*2 gpm", "50 gpm"],
  ]) {
    await flow.fill(text);
    assert.equal((await savedPlant(page)).equipment[3].inputs.flow_in, stored);
  }
  await holds(flow, "50");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const [cells, left, note] of [
    ["60\r\n120\r\n", "50", /Nothing was pasted: that was 2 cells/],
    ["60\r\n", /^60 ?$/, /^$/],
  ]) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
    await flow.selectText();
    await page.keyboard.press("Control+v");
    await shows(item(page, 3).locator(".reading").first(), note);
    await holds(flow, left);
  }
});

pageTest("a range follows its value, key by key and within the field's bounds", async (page) => {
  const flow = field(page, "Sludge flow");
  await button(page, "Range for sludge flow").click();
  await field(page, "Maximum").fill("3000");
  await flow.fill("");
  await flow.pressSequentially("0.1 MGD");
  const range = { value: "0.1 MGD", distribution: "triangular", min: "0.08 MGD", max: "0.15 MGD" };
  assert.deepEqual((await savedPlant(page)).equipment[3].inputs.flow_in, range);

  const pump = item(page, 0);
  await pump.locator(".item-toggle").click();
  await holds(field(pump, "Pump efficiency"), "80");
  await button(pump, "Range for pump efficiency").click();
  await field(pump, "Pump efficiency").fill("90");
  await holds(field(pump, "Minimum"), "72");
  await holds(field(pump, "Maximum"), "100");
  assert.equal(await page.locator(".incomplete").count(), 0);
  await field(pump, "Pump efficiency").fill("0.9");
  await shows(pump, /Read as 0.9%. For 90%, type 90/);
});

pageTest("Back returns to the last view, and a reload stays in it", async (page) => {
  const current = page.locator("nav [aria-current=page]");
  await button(page, "Sensitivity").click();
  await button(page, "Compare").click();
  await page.goBack();
  await shows(current, "Sensitivity");
  await page.reload();
  await shows(current, "Sensitivity");
  await page.goBack();
  await holds(field(page, "Sludge flow"), "2000");
});

pageTest("a typed electricity price is in dollars of the cost year", async (page) => {
  for (const text of ["0.12", "$0.12", "0.12 $"]) {
    await field(page, "Electricity price").fill(text);
    assert.equal((await savedPlant(page)).basis.electricity_cost, "0.12 USD/kWh");
  }
  await field(page, "Electricity price").fill("12");
  await shows(page.locator(".checks"), /Electricity price is 12 USD\/kWh, but is seldom above 1/);
});

pageTest("the units switch changes what is shown and not what is stored", async (page) => {
  const before = await savedPlant(page);
  await page.getByRole("radio", { name: "SI", exact: true }).check();
  await holds(field(page, "Sludge flow"), "7.57082");
  await shows(total(page, "lcow"), "$0.179/m³");
  await field(page, "Sludge flow").focus();
  await page.getByRole("radio", { name: "US", exact: true }).check();
  await shows(total(page, "lcow"), "$0.678/kgal");
  assert.deepEqual(await savedPlant(page), before);
});

pageTest(
  "the browser's language settles 1,500, and the field says how",
  async (page) => {
    await field(page, "Sludge flow").fill("1,500");
    await shows(item(page, 3), /Read as 1,5 gal\/hr/);
    assert.equal((await savedPlant(page)).equipment[3].inputs.flow_in, "1.5 gal/hr");
    await field(page, "Sludge flow").fill("1.500");
    await shows(figure(item(page, 3), "capital_cost"), "$2.850.000");
  },
  { locale: "de-DE" },
);

pageTest("a parameter shows its default and source, is marked when changed, and resets", async (page) => {
  await page.getByText("Parameters", { exact: true }).click();
  await shows(item(page, 3), /Default \$751,295 \(2007\), from McGivney/);
  await field(page, "Base cost").fill("0");
  await shows(figure(item(page, 3), "capital_cost"), "$1,510,000");
  await shows(item(page, 3), /1 changed/);
  await button(page, "Reset base cost").click();
  await shows(figure(item(page, 3), "capital_cost"), "$3,230,000");
});

pageTest("a year with no index asks for one, or for a rate of escalation", async (page) => {
  await field(page, "Cost year").pressSequentially("2028");
  await shows(total(page, "total_capital_cost"), "–");
  await field(page, "Cost index for 2028").pressSequentially("1206.2");
  await shows(total(page, "capital_cost"), "$16,800,000");
  await shows(page.locator("#results-title"), /2028 US dollars/);
  await field(page, "Cost index for 2028").fill("");
  await field(page, "Escalation").fill("10");
  // 8,397,000 × 849.8 / 603.1 × 1.1²
  await shows(total(page, "capital_cost"), "$14,300,000");
});

pageTest("a bad field keeps its text, the others their figures, and the totals say so", async (page) => {
  await field(page, "Sludge flow").fill("12 ga");
  for (const reloaded of [false, true]) {
    if (reloaded) await page.reload();
    await holds(field(page, "Sludge flow"), "12 ga");
    assert.equal(await field(page, "Sludge flow").getAttribute("aria-invalid"), "true");
    await shows(item(page, 3).locator("p.error"), /"ga" is not a known unit/);
    await shows(figure(item(page, 1), "capital_cost"), "$2,830,000");
    await shows(page.locator(".results .incomplete"), /leave out 1 item/);
  }
});

pageTest("choices, switches, consumables and credits", async (page) => {
  await page.getByText("Consumables", { exact: true }).click();
  await button(page, "Add a consumable").click();
  await holds(field(page, "Rate"), "");
  await field(page, "Rate").fill("2 m3/hr");
  await field(page, "Price").fill("-10 USD/m3");
  // 2 × 10 × 8,766 × 0.9
  await shows(item(page, 3), /credit of \$158,000\/yr/);
  await shows(page.locator(".breakdown"), /−\$158,000 credit/);

  const exchanger = await addEquipment(page, "cation");
  await list(exchanger, "Regenerant").selectOption("single_use");
  await exchanger.getByRole("checkbox", { name: /hazardous/ }).check();
  const { inputs } = (await savedPlant(page)).equipment[4];
  assert.deepEqual([inputs.regenerant, inputs.hazardous_waste], ["single_use", true]);
});

pageTest("a figure opens to its equation, numbers, escalation, factor, source and erratum", async (page) => {
  await list(page, "Type").selectOption("dewatering.filter_plate_press");
  await total(page, "capital_cost").click();
  await figure(page.getByRole("row", { name: /^Plate press/ }), "capital_cost").click();
  for (const part of [
    /Cmachine=A×QB/,
    /102,794×2,0000\.4216/,
    /603\.1525\.4/,
    /Installation factor/,
    /McGivney/,
    /Erratum/,
  ])
    await shows(page.getByRole("dialog"), part);
});

pageTest("each example list starts a plant in today's money", async (page) => {
  for (const name of ["Activated sludge", "Seawater RO", "Brine train"]) {
    await command(page, "New");
    await button(page, name).click();
    await shows(page.locator("#results-title"), /2026 US dollars/);
    await holds(field(page, "Plant name"), new RegExp(name.slice(0, 5)));
    await shows(total(page, "lcow"), /^\$\d/);
  }
});

pageTest(
  "a plant of 1,000 items can be edited anywhere",
  async (page) => {
    await page.getByRole("button", { name: /Items 951 to 1000/ }).click();
    const centrifuge = page.locator(".item", { hasText: "Item 997" });
    await centrifuge.locator(".item-toggle").click();
    await field(centrifuge, "Sludge flow").fill("2400");
    await shows(figure(centrifuge, "capital_cost"), "$3,530,000");
  },
  { url: linkTo(largePlant(1000)) },
);
