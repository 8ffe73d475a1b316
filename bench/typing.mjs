import assert from "node:assert/strict";
import { largePlant } from "../tests/support/reference.mjs";
import { fragmentOf } from "../tests/support/server.mjs";
import { inChromium } from "./chromium.mjs";
import { median, quantile, rounded } from "./timing.mjs";

const KEYS = 100;

/** Times the next key: the handlers, then the frame's style, layout and paint. Runs in the page. */
function watchNextKey(watched) {
  const figure = () => document.querySelector(watched).textContent;
  const before = figure();
  window.keystroke = new Promise((resolve) => {
    let [pressed, begun] = [0, 0];
    // From the key itself, so that any wait behind other work counts.
    const onKey = ({ timeStamp }) => ([pressed, begun] = [timeStamp, performance.now()]);
    addEventListener("keydown", onKey, { capture: true, once: true });
    const afterHandlers = () => {
      const handlers = performance.now() - begun;
      requestAnimationFrame(() => {
        const [frame, changed] = [performance.now(), figure() !== before];
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () =>
          resolve({ changed, work: handlers + performance.now() - frame, painted: performance.now() - pressed });
        port2.postMessage(0);
      });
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

const rows = await inChromium({}, async (browser, url) => {
  const measured = [];
  for (const [plant, open, items] of [
    ["train, with its diagram", inTrain, 50],
    ["list", inList, 50],
    ["list", inList, 1000],
  ]) {
    const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, serviceWorkers: "block" });
    const watched = await open(page, url, items);
    const keys = [];
    for (let key = 0; key < KEYS; key++) {
      await page.evaluate(watchNextKey, watched);
      await page.keyboard.press(key % 2 ? "Backspace" : String(1 + (key % 9)));
      keys.push(await page.evaluate(() => window.keystroke));
      // Four keys and a pause, in which the diagram and the charts catch up.
      await page.waitForTimeout(key % 4 === 3 ? 400 : 100);
    }
    assert.ok(
      keys.every(({ changed }) => changed),
      "The figure must be new in the very next frame.",
    );
    const [work, painted] = ["work", "painted"].map((part) => keys.map((key) => key[part]));
    measured.push({
      plant,
      items,
      "work, median ms": rounded(median(work)),
      "work, P95 ms": rounded(quantile(work, 0.95)),
      "key to painted, median ms": rounded(median(painted)),
      "key to painted, P95 ms": rounded(quantile(painted, 0.95)),
    });
    await page.close();
  }
  return measured;
});
console.log(`A keystroke in Chromium, over ${KEYS} keys`);
console.table(rows);
