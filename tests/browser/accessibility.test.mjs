import {
  assertAccessible,
  button,
  command,
  field,
  figure,
  item,
  linkTo,
  list,
  pageTest,
  shows,
  total,
  unfoldAll,
} from "../support/browser.mjs";

import { WORKS } from "../support/plants.mjs";

async function openDialogs(page, check) {
  const openers = [
    ...["My plants", "Export", "Share", "Embed this", "Import list"].map((name) => () => command(page, name)),
    ...[
      button(page, "Add equipment"),
      button(page, "Compare types"),
      total(page, "lcow"),
      figure(item(page, 3), "lcow"),
    ].map((control) => () => control.click()),
  ];
  for (const open of openers) {
    await open();
    const title = await page.locator("#dialog-title").textContent();
    if (title.startsWith("Import")) {
      await page.getByLabel("Or paste cells").fill("method,flow_in (gpm),x\ndewatering,5,1");
      await page.getByLabel("Read column C as").waitFor();
    }
    if (title === "Add equipment") await page.getByRole("searchbox").fill("press");
    await check(title);
    await page.keyboard.press("Escape");
  }
}

async function checkTrain(page, check) {
  await command(page, "New");
  await check("start");
  await page.goto(linkTo(WORKS));
  await page.locator(".diagram").waitFor();
  for (const index of [0, 5]) await item(page, index).locator(".item-toggle").click();
  await field(page, "Most solids out").fill("50");
  await check("form");
  await button(page, "Edit this form").click();
  await unfoldAll(page);
  await field(page, "Electricity price").fill("€0.14/kWh");
  await field(item(page, 0), "Duty units").fill("= c");
  await page.getByRole("listbox").waitFor();
  await check("train");
  await page.locator("header .menu").click();
  await check("menu");
}

// Colors do not depend on the width, nor the layout on the theme.
for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 360],
]) {
  pageTest(
    `no view breaks WCAG 2.1 AA or scrolls sideways: ${colorScheme}, ${width} px`,
    async (page) => {
      const check = (where) => assertAccessible(page, where);
      await list(page, "Type").selectOption("dewatering.filter_belt_press");
      await field(page, "Sludge flow").fill("500");
      await button(page, "Range for sludge flow").click();
      await openDialogs(page, check);
      await unfoldAll(page);
      await button(page, "Add a consumable").click();
      await field(page, "Rate").fill("1");
      await field(page, "Price").fill("4");
      await field(page, "Base cost").fill("oops");
      await button(page, "Table").first().click();
      await check("estimate");
      await button(page, "Reset base cost").click();
      for (const view of ["Cost curve", "Sensitivity", "Monte Carlo"]) {
        await button(page, view).click();
        await button(page.locator(".outcome"), "Table").first().click();
        await check(view);
      }
      await button(page, "Estimate").click();
      await button(page, "Make an alternative").click();
      await button(page, "Compare").click();
      await check("compare");
      await button(page, "Report").click();
      await check("report");
      await checkTrain(page, check);
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}

pageTest("the keyboard alone adds an item, sizes it, reads its working and comes back", async (page) => {
  const tabTo = async (selector, key = "Tab") => {
    for (let presses = 0; presses < 80 && !(await page.locator(`${selector}:focus`).count()); presses++)
      await page.keyboard.press(key);
    await page.keyboard.press("Enter");
  };
  await total(page, "lcow").waitFor();
  await tabTo("#add-equipment");
  await page.locator("[type=search]:focus").waitFor();
  await page.keyboard.type("centri");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await item(page, 4).locator("input:focus").waitFor();
  await page.keyboard.type("3000");
  await tabTo("[data-figure=capital_cost]", "Shift+Tab");
  await shows(page.locator("dialog .lead"), "$3,980,000");
  await page.keyboard.press("Escape");
  await item(page, 4).locator("[data-figure=capital_cost]:focus").waitFor();
});
