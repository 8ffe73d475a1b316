import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { findChromium } from "../../wasm/scripts/setup.mjs";
import { dist, fragmentOf, host } from "./server.mjs";

export const browser = await chromium.launch({ executablePath: findChromium() });
after(() => browser.close());

export const site = `${(await host({ "/tools/cost/": join(dist, "site") })).url}/tools/cost/`;

export const linkTo = (plant) => site + fragmentOf(plant);

/** Four machines in dollars of 2018. */
export const sludgePlant = JSON.parse(readFileSync(new URL("../../wasm/examples/sludge.json", import.meta.url)));

/** A test with a browser profile of its own, which fails on any script error, alert or request to another origin. */
export function pageTest(name, steps, { url = linkTo(sludgePlant), ...options } = {}) {
  test(name, async () => {
    const context = await browser.newContext({
      viewport: { width: 1360, height: 900 },
      locale: "en-US",
      serviceWorkers: "block",
      ...options,
    });
    context.setDefaultTimeout(20_000);
    const faults = [];
    context.on("weberror", (event) => faults.push(event.error().stack));
    context.on("dialog", (dialog) => faults.push(`alert: ${dialog.message()}`) && dialog.dismiss());
    context.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    try {
      const page = await context.newPage();
      if (url) await page.goto(url);
      await steps(page, context);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

/** Waits until a reading is, or matches, what is expected. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    const found = await read();
    try {
      return expected instanceof RegExp ? assert.match(found, expected) : assert.deepEqual(found, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

export const shows = (locator, expected) =>
  eventually(async () => (await locator.textContent()).replace(/\s+/g, " ").trim(), expected);
export const holds = (locator, expected) => eventually(() => locator.inputValue(), expected);

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const field = (within, name) => within.getByRole("textbox", { name, exact: true });
export const list = (within, name) => within.getByRole("combobox", { name, exact: true });
export const figure = (within, key) => within.locator(`[data-figure=${key}]`).first();
export const total = (page, key) => figure(page.locator(".results, .breakdown"), key);
export const item = (page, index) => page.locator(".item").nth(index);
export const itemNames = (page) => page.locator(".item .name").allTextContents();

export const unfold = (within, title) => within.locator("summary", { hasText: title }).first().click();

export async function unfoldAll(page) {
  const closed = page.locator("details:not([open]) > summary");
  for (let clicks = 0; await closed.count(); clicks++) {
    assert.ok(clicks < 100, "A fold does not open.");
    await closed.first().click();
  }
}

/** A command of the header, with its menu opened if it is in one. */
export async function menuCommand(page, name) {
  const wanted = button(page.locator("header"), name);
  await page.locator("header").waitFor();
  if (!(await wanted.isVisible())) await page.locator("header .menu").click();
  return wanted;
}

export const command = async (page, name) => (await menuCommand(page, name)).click();
export const savedPlant = async (page) => JSON.parse(await downloaded(page, await menuCommand(page, "Save")));

export async function addEquipment(page, query) {
  await button(page, "Add equipment").click();
  await page.getByRole("searchbox").fill(query);
  await page.keyboard.press("Enter");
  await page.locator(".item:last-child .inputs input:focus").waitFor();
  return item(page, -1);
}

/** Opens the first of these plants, with the rest as its alternatives and nothing else stored. */
export async function storeAlternatives(page, plants) {
  await page.locator("header").waitFor();
  await page.evaluate((plants) => {
    localStorage.clear();
    sessionStorage.clear();
    const ids = plants.map((_, at) => `side${at}`);
    for (const [at, plant] of plants.entries()) {
      localStorage[`aquacost.plant.${ids[at]}`] = JSON.stringify({ version: 1, changed: plants.length - at, plant });
      localStorage[`aquacost.compare.${ids[at]}`] = ids.join(" ");
    }
  }, plants);
  await page.reload();
}

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

/** For looking at: saved only if SCREENSHOTS names a folder. */
export async function screenshot(page, name, fullPage = true) {
  const { SCREENSHOTS } = process.env;
  if (SCREENSHOTS)
    await page.screenshot({ path: join(SCREENSHOTS, `${name}-${page.viewportSize().width}.png`), fullPage });
}

export async function assertAccessible(page, where) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }),
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
    where,
  );
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${where} scrolls sideways`);
}
