// node bench/loading.mjs [DIST]: this build's first visit, beside that of an earlier release. DIST is a build of that
// release; without it, one is made under build/.
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { root, run } from "../wasm/scripts/shell.mjs";
import { inChromium } from "./chromium.mjs";
import { median, rounded } from "./timing.mjs";

const RELEASE = "a9e3673";
const VISITS = 9;
const EMBED = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/embed/aquacost-embed.js"></script>
  <aquacost-calculator method="pump" work_mechanical="250 kW"></aquacost-calculator>`;
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};
const SLOW_LINE = { offline: false, latency: 20, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const CASES = [
  { name: "page", path: "/site/index.html" },
  { name: "page", path: "/site/index.html", line: SLOW_LINE },
  { name: "embed", path: "/host.html" },
  { name: "embed", path: "/host.html", line: SLOW_LINE },
  { name: "iframe", path: "/site/embed.html#method=pump" },
  { name: "single file", path: "/aquacost.html" },
];

function releasedBuild() {
  const folder = join(root, "build", RELEASE);
  if (!existsSync(join(folder, "dist/aquacost.html"))) {
    mkdirSync(folder, { recursive: true });
    run("git", ["archive", `--output=${folder}.tar`, RELEASE]);
    run("tar", ["-xf", `${folder}.tar`, "-C", folder]);
    run("npm", ["--prefix", folder, "ci", "--ignore-scripts"]);
    run("npm", ["--prefix", folder, "run", "build"]);
  }
  return join(folder, "dist");
}

/** Serves a build with the right types, from memory, and gzipped if asked to. */
async function serve(dist, compresses) {
  const files = new Map();
  const fileAt = (path) => {
    if (!files.has(path)) {
      const plain = path === "/host.html" ? Buffer.from(EMBED) : readFileSync(join(dist, path));
      files.set(path, { plain, gzipped: gzipSync(plain) });
    }
    return files.get(path);
  };
  const server = createServer(({ url }, response) => {
    if (url !== "/host.html" && !existsSync(join(dist, url))) return response.writeHead(404).end();
    const headers = {
      "content-type": TYPES[extname(url)] ?? "text/plain",
      ...(compresses && { "content-encoding": "gzip" }),
    };
    response.writeHead(200, headers).end(fileAt(url)[compresses ? "gzipped" : "plain"]);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, files };
}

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

async function firstVisit(browser, host, { path, line }) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  if (line) {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", line);
  }
  await page.addInitScript(`(${watchForFigure})()`);
  await page.goto(host.url + path);
  const { ms, asked } = await (await page.waitForFunction(() => window.firstFigure)).jsonValue();
  await page.close();
  const bytes = asked.reduce((sum, url) => sum + (host.files.get(new URL(url).pathname)?.gzipped.length ?? 0), 0);
  return { ms, kilobytes: bytes / 1000 };
}

const builds = [join(root, "dist"), process.argv[2] ?? releasedBuild()];
const rows = await inChromium({}, async (browser) => {
  const measured = [];
  for (const one of CASES) {
    const hosts = await Promise.all(builds.map((dist) => serve(dist, Boolean(one.line))));
    const visits = hosts.map(() => []);
    // In turn, so that a slow spell of the machine falls on both alike. The first visit fills the host's memory.
    for (let visit = 0; visit <= VISITS; visit++)
      for (const [at, host] of hosts.entries()) visits[at].push(await firstVisit(browser, host, one));
    const [now, then] = visits.map((all) => ({
      ms: median(all.slice(1).map(({ ms }) => ms)),
      kilobytes: median(all.map(({ kilobytes }) => kilobytes)),
    }));
    measured.push({
      name: one.name,
      from: one.line ? "gzip, 10 Mbit/s, 20 ms" : "loopback",
      "KB gzipped": rounded(now.kilobytes),
      ms: rounded(now.ms),
      [`${RELEASE}, KB`]: rounded(then.kilobytes),
      [`${RELEASE}, ms`]: rounded(then.ms),
      "times as quick": rounded(then.ms / now.ms),
    });
  }
  return measured;
});
console.log(`A first visit in Chromium, to the first figure: the median of ${VISITS}`);
console.table(rows);
