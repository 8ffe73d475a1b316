import { gzipSync } from "node:zlib";
import { inChromium } from "./chromium.mjs";
import { median, rounded } from "./timing.mjs";

const EMBED = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/dist/embed/aquacost-embed.js"></script>
  <aquacost-calculator method="pump" work_mechanical="250 kW"></aquacost-calculator>`;

/** Chooses the first kind of plant as soon as it is offered, and notes the first frame with a figure in it. Runs in the page. */
function watchForFigure() {
  const within = document.querySelector("aquacost-calculator")?.shadowRoot ?? document;
  if (/\d/.test(within.querySelector("[data-figure]")?.textContent ?? "")) {
    const asked = [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
    window.firstFigure = { ms: performance.now(), asked };
    return;
  }
  document.querySelector(".start .card")?.click();
  requestAnimationFrame(watchForFigure);
}

async function firstVisit(browser, address) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const bodies = new Map();
  page.on("response", (response) =>
    bodies.set(
      response.url().replace(/#.*/, ""),
      response.body().catch(() => ""),
    ),
  );
  await page.addInitScript(`(${watchForFigure})()`);
  await page.goto(address);
  const { ms, asked } = await (await page.waitForFunction(() => window.firstFigure)).jsonValue();
  const files = await Promise.all(asked.flatMap((url) => bodies.get(url.replace(/#.*/, "")) ?? []));
  await page.close();
  return { ms, files };
}

const kilobytes = (files) => rounded(files.reduce((sum, { length }) => sum + length, 0) / 1000);

const rows = await inChromium({ "/embed.html": EMBED }, async (browser, url) => {
  const measured = [];
  for (const [name, path] of Object.entries({
    page: "/dist/site/",
    embed: "/embed.html",
    iframe: "/dist/site/embed.html#method=pump",
    "single file": "/dist/aquacost.html",
  })) {
    const visits = [];
    for (let visit = 0; visit < 7; visit++) visits.push(await firstVisit(browser, url + path));
    const { files } = visits.reduce((most, visit) => (visit.files.length > most.files.length ? visit : most));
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
console.log("A first visit in Chromium, over loopback: what has arrived by the first figure");
console.table(rows);
