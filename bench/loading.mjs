import { gzipSync } from "node:zlib";
import { inChromium } from "./chromium.mjs";
import { median, rounded } from "./timing.mjs";

const EMBED = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/dist/embed/aquacost-embed.js"></script>
  <aquacost-calculator method="pump" work_mechanical="250 kW"></aquacost-calculator>`;

/** Notes the first frame that has a figure in it. Runs in the page. */
function watchForFigure() {
  const within = document.querySelector("aquacost-calculator")?.shadowRoot ?? document;
  if (/\d/.test(within.querySelector("[data-figure]")?.textContent ?? "")) window.firstFigure = performance.now();
  else requestAnimationFrame(watchForFigure);
}

async function firstVisit(browser, address) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const bodies = [];
  page.on("response", (response) => bodies.push(response.body()));
  await page.addInitScript(`(${watchForFigure})()`);
  await page.goto(address);
  const ms = await (await page.waitForFunction(() => window.firstFigure)).jsonValue();
  const files = await Promise.all(bodies);
  await page.close();
  return { ms, files };
}

const kilobytes = (files) => rounded(files.reduce((sum, { length }) => sum + length, 0) / 1000);

const rows = await inChromium({ "/embed.html": EMBED }, async (browser, url) => {
  const measured = [];
  for (const [name, path] of Object.entries({
    page: "/dist/site/",
    embed: "/embed.html",
    "single file": "/dist/aquacost.html",
  })) {
    const visits = [];
    for (let visit = 0; visit < 7; visit++) visits.push(await firstVisit(browser, url + path));
    const { files } = visits[0];
    measured.push({
      name,
      files: files.length,
      KB: kilobytes(files),
      "KB gzipped": kilobytes(files.map((file) => gzipSync(file))),
      "first figure, ms": rounded(median(visits.map(({ ms }) => ms))),
    });
  }
  return measured;
});
console.log("A first visit in Chromium, over loopback");
console.table(rows);
