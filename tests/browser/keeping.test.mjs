import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readTable } from "aquacost/tables";
import {
  button,
  command,
  downloaded,
  eventually,
  field,
  holds,
  item,
  itemNames,
  linkTo,
  pageTest,
  savedPlant,
  shows,
  site,
  sludgePlant,
  total,
} from "../support/browser.mjs";
import { engine } from "../support/library.mjs";
import { assertFigures, benchmarkPlant, linesOf, referenceText } from "../support/reference.mjs";

const name = (page) => field(page, "Plant name");
const notices = (page) => page.locator(".notices");
const openFile = (page, file, text) =>
  page
    .locator("header input[type=file]")
    .setInputFiles({ name: file, mimeType: "text/plain", buffer: Buffer.from(text) });

async function savedNames(page) {
  await button(page, "My plants").click();
  const names = await page.locator("dialog .choice b").allTextContents();
  await button(page, "Close").click();
  return names.sort();
}

pageTest("a link carries the whole plant, and opens beside other work", async (page, context) => {
  await name(page).fill("Mine");
  await page.goto(linkTo(benchmarkPlant));
  await shows(total(page, "lcow"), "$0.596/m³");
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await button(page, "Close").click();
  assert.deepEqual(await savedNames(page), ["Benchmark plant", "Mine"]);

  await page.evaluate(() => localStorage.clear());
  const other = await context.newPage();
  await other.goto(link);
  await holds(name(other), "Benchmark plant");
  assert.deepEqual(await savedPlant(other), benchmarkPlant);
});

pageTest("a file is opened or dropped, and a damaged link or file changes nothing", async (page) => {
  await name(page).fill("Mine");
  await page.goto(linkTo(benchmarkPlant).slice(0, -40));
  await shows(notices(page), /link is damaged/);
  await openFile(page, "cut.json", '{"equipment": [');
  await shows(notices(page), /cut.json was not opened.*line 1/);
  await openFile(page, "new.json", '{"format": 99}');
  await shows(notices(page), /newer/);
  await holds(name(page), "Mine");

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "plant.json"));
    return transfer;
  }, JSON.stringify(benchmarkPlant));
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await holds(name(page), "Benchmark plant");
  assert.deepEqual(await savedNames(page), ["Benchmark plant", "Mine"]);
});

pageTest("two tabs on one plant both keep their work", async (page, context) => {
  await name(page).fill("Shared");
  const second = await context.newPage();
  await second.goto(site);
  await holds(name(second), "Shared");
  await name(second).fill("Second");
  await shows(notices(second), /another tab/);
  await name(page).fill("First");
  for (const [tab, expected] of [
    [page, "First"],
    [second, "Second"],
  ]) {
    await tab.reload();
    await holds(name(tab), expected);
  }
});

pageTest("a deleted plant can be brought back", async (page) => {
  await name(page).fill("Mine");
  await button(page, "My plants").click();
  await button(page, "Delete Mine").click();
  await button(page, "Bring it back").click();
  await page.reload();
  await holds(name(page), "Mine");
});

pageTest("full storage is reported, and the work goes on", async (page) => {
  await name(page).waitFor();
  await page.evaluate(() => {
    for (let size = 2 ** 22, at = 0; size >= 1; at++) {
      try {
        localStorage.setItem(`filler${at}`, "x".repeat(size));
      } catch {
        size = Math.floor(size / 2);
      }
    }
  });
  const longer = `${sludgePlant.name}, as I changed it`;
  await name(page).fill(longer);
  await shows(notices(page), /storage is full/);
  assert.equal((await savedPlant(page)).name, longer);
});

pageTest(
  "blocked storage is reported",
  async (page) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("No", "SecurityError");
        },
      }),
    );
    await page.goto(linkTo(sludgePlant));
    await shows(notices(page), /blocks storage/);
    await shows(total(page, "lcow"), "$0.678/kgal");
  },
  { url: "" },
);

pageTest("a damaged record is reported and left as it is", async (page) => {
  await name(page).waitFor();
  await page.evaluate(() => localStorage.setItem("aquacost.plant.x", "{"));
  await page.reload();
  await shows(notices(page), /damaged or from a newer version/);
  await name(page).fill("Mine");
  assert.equal(await page.evaluate(() => localStorage.getItem("aquacost.plant.x")), "{");
});

for (const format of [1, 2, 3]) {
  pageTest(`links and records in format ${format} open whole`, async (page) => {
    const { fragment, storage, plant } = JSON.parse(
      readFileSync(new URL(`../released/format-${format}.json`, import.meta.url)),
    );
    await name(page).waitFor();
    await page.evaluate(() => localStorage.clear());
    await page.evaluate((entries) => Object.assign(localStorage, entries), storage);
    await page.reload();
    assert.deepEqual(await savedPlant(page), plant);
    await command(page, "New");
    await page.getByRole("button", { name: /^An empty plant/ }).click();
    await page.evaluate(() => localStorage.clear());
    await page.goto(site + fragment);
    await holds(name(page), plant.name);
    assert.deepEqual(await savedPlant(page), plant);
    assert.equal(await page.locator(".incomplete").count(), 0);
  });
}

pageTest(
  "a module that does not load is explained",
  async (page) => {
    await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
    await page.goto(site);
    await shows(page.getByRole("alert"), /could not load.*404/);
  },
  { url: "" },
);

const HOSTILE = "<img src=x onerror=alert(1)>";
const [sludge] = linesOf("examples");

pageTest(
  "a name stays text through link, chart, working, snippet and print",
  async (page) => {
    await shows(item(page, 0).locator(".name"), HOSTILE);
    await shows(page.locator("svg.chart").first(), /<img src=x onerror/);
    assert.match(String(await downloaded(page, button(page, "Save SVG").first())), /&lt;img src=x/);
    await total(page, "lcow").click();
    await shows(page.getByRole("dialog"), /<img src=x/);
    await button(page, "Close").click();
    await command(page, "Embed this");
    assert.doesNotMatch(await field(page, "Script snippet").inputValue(), /<img/);
    await button(page, "Close").click();
    await page.emulateMedia({ media: "print" });
    await shows(page.locator(".report h1"), HOSTILE);
    assert.equal(await page.locator("img").count(), 0);
  },
  {
    url: linkTo({
      ...sludge.plant,
      name: HOSTILE,
      equipment: sludge.plant.equipment.map((one) => ({ ...one, name: HOSTILE })),
    }),
  },
);

pageTest("pasted cells are previewed, corrected and then imported", async (page) => {
  await total(page, "lcow").waitFor();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, "name\tmethod\tQ\nNorth\tCentrifuge\t50\n");
  await shows(page.getByRole("dialog"), /column C \(Q\)/);
  assert.ok(await button(page, "Add to this plant").isDisabled());
  assert.equal((await itemNames(page)).length, 4);
  await page.getByLabel("Read column C as").selectOption("flow_in");
  await page.getByLabel("Unit of column C").fill("gpm");
  await page.keyboard.press("Tab");
  await shows(page.getByRole("dialog").getByRole("status"), "1 item read.");
  await button(page, "Add to this plant").click();
  await shows(item(page, 4), /North.*\$3,980,000/);
});

pageTest("lists and workbooks go in and out", async (page) => {
  for (const kind of [/Excel workbook/, /CSV list/]) {
    await command(page, "Export");
    const { plant } = await readTable(engine, await downloaded(page, page.getByRole("button", { name: kind })));
    assertFigures(engine.estimate(plant), sludge.expected, 1e-9);
  }
  await openFile(page, "list.csv", referenceText("equipment-list.csv"));
  assert.match(String(await downloaded(page, button(page, "Download a template"))), /name,method/);
  await button(page, "Open as a new plant").click();
  await eventually(async () => (await itemNames(page)).length, 7);
});
