import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../wasm/scripts/setup.mjs";
import { engine } from "../support/library.mjs";
import { benchmarkPlant } from "../support/reference.mjs";
import { dist, fragmentOf, host } from "../support/server.mjs";

// Playwright drives only its own build of Firefox.
const firefox = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  defaultViewport: { width: 1360, height: 900 },
});
after(() => firefox.close());

async function open(address) {
  const page = await firefox.newPage();
  await page.goto(address);
  return page;
}

async function shows(page, selector, text) {
  const element = await page.waitForSelector(selector);
  await page.waitForFunction((found, wanted) => found.textContent.includes(wanted), {}, element, text);
}

async function retype(page, selector, text) {
  const input = await page.waitForSelector(selector);
  await input.focus();
  await input.evaluate((element) => element.select());
  await page.keyboard.type(text);
}

const press = (page, name) => page.locator(`button::-p-text(${name})`).click();

test("the page follows typing, and works again with the server gone", async () => {
  const server = await host({ "/a/b/": join(dist, "site") });
  const page = await open(`${server.url}/a/b/`);
  await shows(page, ".results [data-figure=lcow]", "$0.179/m³");
  await retype(page, ".item:last-child .inputs input", "3000");
  await shows(page, ".item:last-child [data-figure=capital_cost]", "$3,980,000");
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  server.stop();
  await page.reload();
  await shows(page, ".item:last-child [data-figure=capital_cost]", "$3,980,000");
  await page.click(".item:last-child [data-figure=capital_cost]");
  await shows(page, "dialog", "McGivney");
});

test("the single file opens a link, and its worker draws the same samples as Node", async () => {
  const page = await open(`${pathToFileURL(join(dist, "aquacost.html"))}${fragmentOf(benchmarkPlant)}`);
  await shows(page, ".results [data-figure=lcow]", "$0.596/m³");
  await press(page, "Monte Carlo");
  await shows(page, "[data-statistic=p90]", engine.simulate(benchmarkPlant).outputs.lcow.p90.toPrecision(3));
});

test("the embed works under a strict policy", async () => {
  const index = `<!doctype html><script type="module" src="embed/aquacost-embed.js"></script>
    <aquacost-calculator method="pump" work_mechanical="250 kW"></aquacost-calculator>`;
  const policy = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const page = await open((await host({ "/index.html": index, "/": dist }, policy)).url);
  await shows(page, "aquacost-calculator >>> [data-figure=direct_capital_cost]", "$477,000");
  await retype(page, "aquacost-calculator >>> input", "100");
  await shows(page, "aquacost-calculator >>> [data-figure=direct_capital_cost]", "$191,000");
  assert.equal(await page.$eval("aquacost-calculator", ({ result }) => result.totals.direct_capital_cost), 190_800);
  assert.equal(
    await page.$eval("aquacost-calculator >>> .calculator", (box) => getComputedStyle(box).borderStyle),
    "solid",
  );
});
