import assert from "node:assert/strict";
import { largePlant } from "../tests/support/reference.mjs";
import { fragmentOf } from "../tests/support/server.mjs";
import { inChromium } from "./chromium.mjs";
import { median, quantile, rounded } from "./timing.mjs";

const KEYS = 100;

/** Times the next key: the handlers, then the frame's style, layout and paint. Runs in the page. */
function watchNextKey() {
  const figure = () => document.querySelector(".item [data-figure=capital_cost]").textContent;
  const before = figure();
  window.keystroke = new Promise((resolve) => {
    let pressed = 0;
    addEventListener("keydown", () => (pressed = performance.now()), { capture: true, once: true });
    const afterHandlers = () => {
      const handlers = performance.now() - pressed;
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

const rows = await inChromium({}, async (browser, url) => {
  const measured = [];
  for (const items of [50, 1000]) {
    const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, serviceWorkers: "block" });
    const plant = largePlant(items);
    // With no range of its own, which a typed size could fall outside of.
    plant.equipment[0].inputs = { flow_in: 200 };
    await page.goto(`${url}/dist/site/${fragmentOf(plant)}`);
    const first = page.locator(".item").first();
    await first.locator(".item-toggle").click();
    await first.getByRole("textbox", { name: "Sludge flow", exact: true }).fill("200");
    const keys = [];
    for (let key = 0; key < KEYS; key++) {
      await page.evaluate(watchNextKey);
      await page.keyboard.press(key % 2 ? "Backspace" : String(1 + (key % 9)));
      keys.push(await page.evaluate(() => window.keystroke));
      await page.waitForTimeout(100);
    }
    assert.ok(
      keys.every(({ changed }) => changed),
      "The figure must be new in the very next frame.",
    );
    const [work, painted] = ["work", "painted"].map((part) => keys.map((key) => key[part]));
    measured.push({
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
