// The README's picture of the page.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findChromium, setUp } from "../../wasm/scripts/setup.mjs";
import { root } from "../../wasm/scripts/shell.mjs";

setUp("test");
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1360, height: 1030 }, locale: "en-US" });
await page.goto(pathToFileURL(join(root, "dist/aquacost.html")).href);
await page.getByRole("button", { name: /^Nitrogen removal/ }).click();
await page.getByRole("textbox", { name: "Average flow" }).fill("3");
await page.getByRole("textbox", { name: "Average flow" }).blur();
// The chart follows the typing a moment later.
await page.waitForTimeout(1000);
await page.locator(".built svg").waitFor();
await page.screenshot({ path: join(root, "docs/screenshot.png") });
await browser.close();
