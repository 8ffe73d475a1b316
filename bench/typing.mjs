import assert from "node:assert/strict";
import { largePlant } from "../tests/support/reference.mjs";
import { fragmentOf } from "../tests/support/server.mjs";
import { inChromium } from "./chromium.mjs";
import { median, quantile, rounded } from "./timing.mjs";

const KEYS = 100;

/** Times the next key, to the end of the frame that shows it and of the one that shows its figure. Runs in the page. */
function watchNextKey({ watched, mostFrames }) {
  const figure = () => document.querySelector(watched).textContent;
  const before = figure();
  const nextFrame = () => new Promise(requestAnimationFrame);
  const endOfFrame = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    });
  window.keystroke = new Promise((resolve) => {
    let pressed = 0;
    // From the key itself, so that any wait behind other work counts.
    addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), { capture: true, once: true });
    const afterHandlers = async () => {
      await nextFrame();
      const keyPainted = endOfFrame();
      for (let frames = 0; frames < mostFrames && figure() === before; frames++) await nextFrame();
      const changed = figure() !== before;
      const figurePainted = endOfFrame();
      resolve({ changed, key: (await keyPainted) - pressed, figure: (await figurePainted) - pressed });
    };
    addEventListener("input", afterHandlers, { once: true });
  });
}

/** One line of processes, all sized by the capacity. */
function longTrain(items) {
  const methods = [
    "pumping_station.treated",
    "filtration.cartridge",
    "static_mixer",
    "co2_addition",
    "uv_disinfection",
  ];
  return {
    product_flow: `= unit_${items}.flow`,
    basis: { cost_year: 2026, markups: "municipal" },
    variables: { capacity: "20 MGD" },
    feeds: [{ id: "unit_0", flow: "= capacity", solutes: { tss: "30 mg/L", tds: "500 mg/L" } }],
    equipment: Array.from({ length: items }, (_, at) => ({
      id: `unit_${at + 1}`,
      name: `Item ${at + 1}`,
      method: methods[at % methods.length],
      from: `unit_${at}`,
    })),
  };
}

async function inTrain(page, url, items) {
  await page.goto(`${url}/dist/site/${fragmentOf(longTrain(items))}`);
  await page.locator("svg.diagram").waitFor();
  await page.getByRole("textbox", { name: "Capacity", exact: true }).fill("20");
  return ".results [data-figure=total_capital_cost]";
}

async function inList(page, url, items) {
  const plant = largePlant(items);
  plant.equipment[0].inputs = { flow_in: 200 };
  await page.goto(`${url}/dist/site/${fragmentOf(plant)}`);
  const first = page.locator(".item").first();
  await first.locator(".item-toggle").click();
  await first.getByRole("textbox", { name: "Sludge flow", exact: true }).fill("200");
  return ".item [data-figure=capital_cost]";
}

/** What the browser and the machine take with none of our code. */
async function inEmptyPage(page) {
  await page.setContent(`<input oninput="nextElementSibling.textContent++"><p>0</p>`);
  await page.getByRole("textbox").fill("20");
  return "p";
}

async function inTrainItem(page, url, items) {
  await inTrain(page, url, items);
  await page.locator(".item-toggle").first().click();
  await page.getByRole("textbox", { name: "Lift", exact: true }).fill("20");
  return ".item [data-figure=total_operating_cost]";
}

const rows = await inChromium({}, async (browser, url) => {
  const measured = [];
  for (const [plant, open, items] of [
    ["none: a bare text box", inEmptyPage, 0],
    ["train, its capacity", inTrain, 15],
    ["train, its capacity", inTrain, 50],
    ["train, an item's input", inTrainItem, 50],
    ["list", inList, 50],
    ["list", inList, 1000],
  ]) {
    const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, serviceWorkers: "block" });
    const watched = await open(page, url, items);
    // Only a large plant may paint the key before its figure.
    const mostFrames = items > 25 ? 3 : 0;
    const keys = [];
    for (let key = 0; key < KEYS; key++) {
      await page.evaluate(watchNextKey, { watched, mostFrames });
      await page.keyboard.press(key % 2 ? "Backspace" : String(1 + (key % 9)), { delay: 40 });
      keys.push(await page.evaluate(() => window.keystroke));
      // Four keys and a pause, in which the diagram and the charts catch up. Even gaps would keep step with the frames.
      await page.waitForTimeout((key % 4 === 3 ? 400 : 60) + ((key * 7) % 17));
    }
    assert.ok(
      keys.every(({ changed }) => changed),
      `With ${items} items, the figure must be new within ${mostFrames} frames of the key's.`,
    );
    const times = (part) => {
      const all = keys.map((one) => one[part]);
      return { [`${part}, median ms`]: rounded(median(all)), [`${part}, P95 ms`]: rounded(quantile(all, 0.95)) };
    };
    measured.push({ plant, items, ...times("key"), ...times("figure") });
    await page.close();
  }
  return measured;
});
console.log(`A keystroke in Chromium, over ${KEYS} keys`);
console.table(rows);
