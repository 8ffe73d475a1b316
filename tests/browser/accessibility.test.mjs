import { assertAccessible, button, field, figure, item, list, pageTest, shows, total } from "../support/browser.mjs";

async function openDialogs(page, check) {
  const openers = [
    ...["Add equipment", "Compare types", "My plants", "Export", "Share", "Embed this", "Import list"].map((name) =>
      button(page, name),
    ),
    total(page, "lcow"),
    figure(item(page, 3), "lcow"),
  ];
  for (const opener of openers) {
    await opener.click();
    const pasted = page.getByLabel("Or paste cells");
    if (await pasted.count()) {
      await pasted.fill("method,flow_in (gpm),x\ndewatering,5,1");
      await page.getByLabel("Read column C as").waitFor();
    }
    await check(await page.locator("#dialog-title").textContent());
    await page.keyboard.press("Escape");
  }
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 1360],
  ["light", 360],
  ["dark", 360],
]) {
  pageTest(
    `no view breaks WCAG 2.1 AA or scrolls sideways: ${colorScheme}, ${width} px`,
    async (page) => {
      const check = (where) => assertAccessible(page, where);
      await total(page, "lcow").waitFor();
      if (width < 500) await button(page, "Menu").click();
      await list(page, "Type").selectOption("dewatering.filter_belt_press");
      await field(page, "Sludge flow").fill("500");
      await button(page, "Range for sludge flow").click();
      await openDialogs(page, check);
      for (const fold of await page.locator("summary").all()) await fold.click();
      await button(page, "Add a consumable").click();
      await field(page, "Base cost").fill("oops");
      await button(page, "Table").first().click();
      await check("estimate");
      await button(page, "Reset base cost").click();
      for (const view of ["Cost curve", "Sensitivity", "Monte Carlo"]) {
        await button(page, view).click();
        await button(page.locator(".outcome"), "Table").first().click();
        await check(view);
      }
      await button(page, "Compare").click();
      await button(page, "New scenario from this plant").click();
      await button(page, "Compare").click();
      await check("compare");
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
