import assert from "node:assert/strict";
import { load } from "aquacost";
import { benchmarkPlant, largePlant } from "../tests/support/reference.mjs";
import { inChromium } from "./chromium.mjs";
import { assertAgree, inNumpy } from "./numpy.mjs";
import { simulate } from "./peers/plant.mjs";
import { rounded, timed } from "./timing.mjs";

const SAMPLES = 1e6;
const RUNS = 9;
const options = { samples: SAMPLES, seed: 1, outputs: ["lcow"] };
const engine = await load();

const inPage = () =>
  inChromium({ "/index.html": "<!doctype html>" }, async (browser, url) => {
    const page = await browser.newPage();
    await page.goto(url);
    return page.evaluate(
      async ([plant, settings, runs]) => {
        const [library, peer, timing] = await Promise.all(
          ["/dist/lib/index.js", "/bench/peers/plant.mjs", "/bench/timing.mjs"].map((path) => import(path)),
        );
        const loaded = await library.load();
        return [
          await timing.timed(() => loaded.simulate(plant, settings).outputs.lcow, runs),
          await timing.timed(() => peer.simulate(settings.samples), runs),
        ];
      },
      [benchmarkPlant, options, RUNS],
    );
  });

const ours = await timed(() => engine.simulate(benchmarkPlant, options).outputs.lcow, RUNS);
const script = await timed(() => simulate(SAMPLES), RUNS);
const numpy = inNumpy("plant.py", SAMPLES, RUNS);
const [oursInPage, scriptInPage] = await inPage();
const runs = {
  "aquacost, Node": ours,
  "JavaScript, Node": script,
  [`NumPy ${numpy.version}`]: numpy,
  "aquacost, Chromium": oursInPage,
  "JavaScript, Chromium": scriptInPage,
};

for (const [name, { result }] of Object.entries(runs)) assertAgree(name, result, ours.result, SAMPLES);
assert.deepEqual(oursInPage.result, ours.result);

console.log("A million samples of the benchmark plant; all agree");
console.table(
  Object.entries(runs).map(([name, { ms, result }]) => ({
    name,
    ms: rounded(ms),
    mean: result.mean.toFixed(5),
    p90: result.p90.toFixed(5),
  })),
);
console.table([
  { in: "Node", "× JavaScript": rounded(script.ms / ours.ms), "× NumPy": rounded(numpy.ms / ours.ms) },
  {
    in: "Chromium",
    "× JavaScript": rounded(scriptInPage.ms / oursInPage.ms),
    "× NumPy": rounded(numpy.ms / oursInPage.ms),
  },
]);

const growth = [];
for (const [items, samples] of [
  [12, 1e6],
  [12, 1e7],
  [120, 1e7],
]) {
  const fresh = await load();
  const { ms } = await timed(() => fresh.simulate(largePlant(items), { ...options, samples }), 3);
  growth.push({
    items,
    samples,
    "ns a sample": rounded((1e6 * ms) / samples),
    "memory, MB": rounded(fresh.memoryBytes() / 1e6),
  });
}
console.log("Time, and all of the module's memory, for one output");
console.table(growth);
