import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { examples } from "aquacost";
import { chromium } from "playwright-core";
import { findChromium } from "../../wasm/scripts/setup.mjs";
import {
  button,
  command,
  downloaded,
  eventually,
  field,
  holds,
  pageTest,
  shows,
  site,
  sludgePlant,
  total,
} from "../support/browser.mjs";
import { scratchFolder } from "../support/library.mjs";
import { dist, fragmentOf, host } from "../support/server.mjs";

const POLICY = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
const withWorkers = { url: "", serviceWorkers: "allow" };

async function visit(page, routes, headers) {
  const server = await host(routes, headers);
  await page.goto(`${server.url}/a/b/${fragmentOf(sludgePlant)}`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return server;
}

/** The worker and the spreadsheet code are loaded only on demand. */
async function useLazyParts(page) {
  await command(page, "Export");
  assert.equal(String((await downloaded(page, page.getByRole("button", { name: /Excel/ }))).subarray(0, 2)), "PK");
  await button(page, "Monte Carlo").click();
  await shows(page.locator("[data-statistic=p50]"), /^\$[\d,]{9,}$/);
}

/** The built site as another release: every asset has another name, and the page other words. */
function nextRelease() {
  const folder = scratchFolder();
  cpSync(join(dist, "site"), folder, { recursive: true });
  const assets = readdirSync(join(folder, "assets"));
  const renamed = (asset) => asset.replace(".", "NEXT.");
  for (const file of [
    "index.html",
    "embed.html",
    "service-worker.js",
    ...assets.filter((asset) => asset.endsWith(".js")).map((asset) => `assets/${asset}`),
  ]) {
    const text = assets.reduce(
      (so, asset) => so.replaceAll(asset, renamed(asset)),
      readFileSync(join(folder, file), "utf8"),
    );
    writeFileSync(
      join(folder, file),
      text
        .replace("Screening estimates, not quotes.", "second release")
        .replace(/"[0-9a-f]{16}"/, (name) => (file.startsWith("service") ? '"next"' : name)),
    );
  }
  for (const asset of assets) renameSync(join(folder, "assets", asset), join(folder, "assets", renamed(asset)));
  return folder;
}

pageTest(
  "after one visit, all of it works with the server gone, and within a strict policy",
  async (page) => {
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ violatedDirective }) => alert(violatedDirective)),
    );
    const server = await visit(page, { "/a/b/": join(dist, "site") }, POLICY);
    server.stop();
    await page.goto(`${server.url}/a/b/index.html${fragmentOf(examples()["well-water"])}`);
    await page.getByRole("group", { name: "Process diagram" }).waitFor();
    await useLazyParts(page);
  },
  withWorkers,
);

pageTest(
  "a new release replaces the old, mixes no files and keeps the work",
  async (page, context) => {
    const routes = { "/a/b/": join(dist, "site") };
    const server = await visit(page, routes);
    await field(page, "Plant name").fill("Mine");
    routes["/a/b/"] = nextRelease();
    const second = await context.newPage();
    await second.goto(page.url());
    await shows(page.locator(".notices"), /new version is ready/);
    server.stop();
    await second.close();
    await useLazyParts(page);

    await button(page, "Reload").click();
    await shows(page.locator("footer"), /second release/);
    await button(page, "Estimate").click();
    await holds(field(page, "Plant name"), "Mine");
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    assert.deepEqual(
      loaded.filter((name) => name.includes("/assets/") && !name.includes("NEXT")),
      [],
    );
    await eventually(() => page.evaluate(async () => (await caches.keys()).length), 1);
  },
  withWorkers,
);

const cachedFiles = (page) =>
  page.evaluate(async () => {
    const lists = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return lists.flat().length;
  });

pageTest(
  "a wiped cache is filled again, and the host's headers hold with the server there or gone",
  async (page) => {
    const headers = { ...POLICY };
    const routes = { "/a/b/": join(dist, "site") };
    const server = await visit(page, routes, headers);
    const whole = await cachedFiles(page);
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await page.reload();
    await eventually(() => cachedFiles(page), whole);

    const served = async () => {
      const response = await page.reload();
      await page.locator("header").waitFor();
      assert.ok(response.fromServiceWorker());
      return Object.fromEntries(Object.keys(headers).map((name) => [name, response.headers()[name]]));
    };
    headers["x-frame-options"] = "DENY";
    assert.deepEqual(await served(), headers);
    routes["/a/b/index.html"] = 503;
    assert.deepEqual(await served(), headers);
    server.stop();
    assert.deepEqual(await served(), headers);
  },
  withWorkers,
);

pageTest(
  "a missing file is named, and the rest still works offline",
  async (page) => {
    const worker = readdirSync(join(dist, "site/assets")).find((file) => file.startsWith("worker"));
    const routes = { "/a/b/": join(dist, "site"), "/a/b/NOTICES.txt": 404, [`/a/b/assets/${worker}`]: 404 };
    const server = await visit(page, routes);
    await shows(page.locator(".notices"), new RegExp(`will not work offline: assets/${worker} could not`));
    server.stop();
    await page.reload();
    await shows(total(page, "direct_capital_cost"), /^\$\d/);
  },
  withWorkers,
);

pageTest(
  "a site that is taken down or replaced is gone at once, with its worker and cache",
  async (page) => {
    for (const [successor, text] of [
      [{}, "Not found"],
      [{ "/a/b/index.html": "Another site" }, "Another site"],
    ]) {
      const routes = { "/a/b/": join(dist, "site") };
      await visit(page, routes);
      delete Object.assign(routes, successor)["/a/b/"];
      await page.reload();
      await shows(page.locator("body"), text);
      const left = async () => (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length;
      await eventually(() => page.evaluate(left), 0);
    }
  },
  withWorkers,
);

test("the site can be installed as an app", async () => {
  // A private window installs nothing.
  const context = await chromium.launchPersistentContext(scratchFolder(), { executablePath: findChromium() });
  try {
    const page = await context.newPage();
    await page.goto(site);
    const session = await context.newCDPSession(page);
    assert.equal(JSON.parse((await session.send("Page.getAppManifest")).data).display, "standalone");
    assert.deepEqual((await session.send("Page.getInstallabilityErrors")).installabilityErrors, []);
  } finally {
    await context.close();
  }
});

pageTest(
  "the single file works alone, from a disk, with no network",
  async (page) => {
    const file = join(scratchFolder(), "mailed.html");
    cpSync(join(dist, "aquacost.html"), file);
    await page.goto(pathToFileURL(file) + fragmentOf(sludgePlant));
    await shows(total(page, "lcow"), "$0.678/kgal");
    await field(page, "Plant name").fill("Mine");
    await page.reload();
    await holds(field(page, "Plant name"), "Mine");
    await useLazyParts(page);
  },
  { url: "", offline: true },
);
