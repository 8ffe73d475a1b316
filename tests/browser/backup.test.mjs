import assert from "node:assert/strict";
import { button, downloaded, eventually, pageTest, shows, site } from "../support/browser.mjs";

const pump = (name, power) => ({
  format: 1,
  name,
  equipment: [{ method: "pump", inputs: { work_mechanical: power } }],
});
const record = (plant, changed) => JSON.stringify({ version: 1, changed, plant });

async function startWith(page, records) {
  await page.goto(`${site}icon.svg`);
  await page.evaluate((entries) => {
    localStorage.clear();
    for (const [id, text] of entries) localStorage.setItem(`aquacost.plant.${id}`, text);
  }, Object.entries(records));
  await page.goto(site);
}

const stored = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith("aquacost.plant."))
      .map((key) => JSON.parse(localStorage[key]))
      .sort((a, b) => a.changed - b.changed)
      .map(({ changed, plant }) => [changed, plant]),
  );

async function restore(page, text) {
  await button(page, "My plants").click();
  const file = { name: "plants.json", mimeType: "application/json", buffer: Buffer.from(text) };
  await page.getByLabel("Restore a backup").setInputFiles(file);
}

pageTest(
  "one file backs up every plant, and restoring it replaces nothing",
  async (page) => {
    const [north, halfTyped, edited] = [pump("North", "5 kW"), pump("South", "5 k"), pump("North", "9 kW")];
    await startWith(page, { a: record(north, 1000), b: record(halfTyped, 2000), c: '{"version":1,"pla' });
    await page.evaluate(() => localStorage.setItem("aquacost.report.a", '{"client":"Town"}'));
    await button(page, "My plants").click();
    const backup = String(await downloaded(page, button(page, "Back up all plants")));
    assert.deepEqual(JSON.parse(backup).unreadable, ['{"version":1,"pla']);

    await startWith(page, { a: record(edited, 3000), z: record(halfTyped, 2000) });
    await restore(page, backup);
    await shows(page.locator(".notices"), /Restored 1 plant .* 1 was there already\. 1 cannot be opened/);
    const all = [
      [1000, north],
      [2000, halfTyped],
      [3000, edited],
    ];
    assert.deepEqual(await stored(page), all);
    const reports = await page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes("report")));
    const owner = await page.evaluate((key) => JSON.parse(localStorage[key.replace("report", "plant")]), reports[0][0]);
    assert.deepEqual([reports.length, reports[0][1], owner.plant], [1, '{"client":"Town"}', north]);

    for (const [text, message] of [
      [backup.slice(0, 90), /damaged or cut short/],
      [JSON.stringify(north), /not a backup.*use Open/],
      ['{"aquacost_backup":2}', /later release/],
      [
        '{"aquacost_backup":1,"plants":[null,{"plant":{"name":"Odd","equipment":7}}]}',
        /Plant 1 was left.*"Odd" was left/,
      ],
    ]) {
      await restore(page, text);
      await shows(page.locator(".notices"), message);
    }
    assert.deepEqual(await stored(page), all);
  },
  { url: "" },
);

pageTest(
  "the browser is asked to keep the plants once there is one, and its answer is shown",
  async (page) => {
    await page.addInitScript(() => {
      window.asked = 0;
      navigator.storage.persist = async () => ++window.asked > 0;
    });
    await page.goto(site);
    await button(page, "My plants").click();
    await shows(page.locator("dialog"), /has not promised to keep them: Safari clears them after seven days/);
    assert.equal(await page.evaluate(() => window.asked), 0);
    await page.keyboard.press("Escape");
    const plants = [{ plant: pump("A", "1 kW") }, { plant: pump("B", "2 kW") }];
    await restore(page, JSON.stringify({ aquacost_backup: 1, plants }));
    await eventually(() => page.evaluate(() => window.asked), 1);
    await button(page, "My plants").click();
    await shows(page.locator("dialog"), /has agreed to keep them/);
  },
  { url: "" },
);
