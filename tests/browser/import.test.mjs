import assert from "node:assert/strict";
import { assertAccessible, button, command, field, list, pageTest, savedPlant, shows } from "../support/browser.mjs";

pageTest("the preview settles each question that a sheet of quotes raises", async (page) => {
  await command(page, "Import list");
  const dialog = page.getByRole("dialog");
  await page
    .getByLabel("Or paste cells")
    .fill("Item\tQty\tUnit price (k€)\nScreen\t2\t45\nGate\t1\tTBD\nValve\t1\tsee drawing\n");
  await list(dialog, "The prices are").selectOption("installed");
  await list(dialog, "Currency").selectOption("EUR");
  await field(dialog, "EUR to one US dollar").fill("0.9");
  await page.keyboard.press("Tab");
  await assertAccessible(page, "the preview");
  assert.ok(await button(dialog, "Open as a new plant").isDisabled());
  await field(dialog, "Read cell C3 as").fill("8");
  await page.keyboard.press("Enter");
  await dialog.getByText('C3 is read as "8".').waitFor();
  await button(dialog, "Leave out row 4").click();
  await shows(dialog.getByRole("status"), "2 items read.");
  await button(dialog, "Open as a new plant").click();

  const { basis, equipment } = await savedPlant(page);
  assert.deepEqual(basis, { cost_year: 2026, currency: "EUR", exchange_rate: "0.9" });
  assert.deepEqual(
    equipment.map(({ inputs, cost_factor }) => [inputs.reference_cost, cost_factor]),
    [
      ["45000 EUR", 1],
      ["8000 EUR", 1],
    ],
  );
});
