import assert from "node:assert/strict";
import { examples } from "aquacost";
import { button, eventually, field, holds, linkTo, pageTest, shows } from "../support/browser.mjs";

pageTest(
  "the report is headed, whole, free of controls and keys, and prints",
  async (page) => {
    await button(page, "Report").click();
    await field(page, "Title").fill("New water works");
    await field(page, "Author").fill("The engineer");
    await page.getByLabel("Date", { exact: true }).fill("2026-03-31");
    await page.reload();
    await holds(field(page, "Author"), "The engineer");

    await page.emulateMedia({ media: "print" });
    const report = page.locator(".printed");
    await eventually(
      () => report.locator("h2").allTextContents(),
      [
        "1. Summary",
        "2. Basis",
        "3. Process",
        "4. Costs",
        "5. Range",
        "6. What is excluded",
        "Appendix A. Inputs",
        "Appendix B. Sources and errata",
        "Appendix C. Working",
      ],
    );
    await shows(report.locator("h1"), "New water works");
    await report.getByRole("img", { name: "Process diagram" }).waitFor();
    for (const part of [
      /Prepared by ?The engineer ?Date ?March 31, 2026/,
      /Project cost, in 2026 US dollars.*P10 \$[\d,]+, P90 \$.*nine built desalination and reuse plants.*2\. Basis/,
      /Utilization ?\d+%/,
      /Yard piping ?10% of installed cost/,
      /Class 5 estimate may be out by −50% to \+100%/,
      /lognormal factor on capital, with mean 1 and standard deviation 0\.47/,
      /What is excluded.*Contingency\./,
      /Army Corps/,
      /aquacost \d+\.\d+\.\d+/,
    ])
      await shows(report, part);
    const body = (await report.locator("> section").allTextContents()).join(" ");
    assert.doesNotMatch(body, /\b[a-z]+_[a-z]+\b|undefined|NaN|Engineering, legal and administrative costs/);
    assert.equal(await page.locator("button:visible").count(), 0);
    const { SCREENSHOTS } = process.env;
    const pdf = await page.pdf({ format: "Letter", ...(SCREENSHOTS && { path: `${SCREENSHOTS}/report.pdf` }) });
    assert.ok(String(pdf).match(/\/Type \/Page\b/g).length > 3);
  },
  { url: linkTo(examples()["surface-water"]) },
);
