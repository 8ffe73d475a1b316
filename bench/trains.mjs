import { load } from "aquacost";
import { benchmarkPlant, linesOf } from "../tests/support/reference.mjs";
import { assertAgree, inNumpy } from "./numpy.mjs";
import { inTurn, rounded, timed } from "./timing.mjs";

const SAMPLES = 1e6;
const engine = await load();
const train = linesOf("typical-trains").find(({ plant }) => plant.name === "Surface water treatment").plant;

/** Three of the five move the recycles, so that no part of the balance folds away. */
function uncertainTrain() {
  const uniform = (value, min, max) => ({ value, distribution: "uniform", min, max });
  const plant = structuredClone(train);
  const item = (wanted) => plant.equipment.find(({ id }) => id === wanted);
  plant.variables.capacity = uniform("10 MGD", "8 MGD", "12 MGD");
  plant.feeds[0].solutes.tss = uniform(40, 20, 60);
  item("basins").removal.tss = uniform(0.9, 0.85, 0.95);
  item("filters").recovery = uniform(0.97, 0.95, 0.99);
  plant.basis = { electricity_cost: uniform(0.07, 0.056, 0.084) };
  return plant;
}

const [plain, whole] = inTurn([() => engine.estimate(benchmarkPlant), () => engine.estimate(train)], 2001);
const uncertain = uncertainTrain();
const options = { samples: SAMPLES, seed: 1, outputs: ["lcow"] };
const [plainRun, trainRun] = inTurn(
  [benchmarkPlant, uncertain].map((plant) => () => engine.simulate(plant, options).outputs.lcow),
  15,
);
const numpy = inNumpy("train.py", SAMPLES, 9);
assertAgree("NumPy", numpy.result, trainRun.result, SAMPLES);
console.log(`The surface-water train beside the 12-item plant, and beside NumPy ${numpy.version}, which agrees`);
console.table([
  {
    job: "estimate",
    "12 items, ms": rounded(plain.ms),
    "train, ms": rounded(whole.ms),
    ratio: rounded(whole.ms / plain.ms),
  },
  {
    job: "10⁶ samples",
    "12 items, ms": rounded(plainRun.ms),
    "train, ms": rounded(trainRun.ms),
    ratio: rounded(trainRun.ms / plainRun.ms),
    "NumPy, ms": rounded(numpy.ms),
    "× NumPy": rounded(numpy.ms / trainRun.ms),
  },
]);

/** A chain of filters. `recycles` says whose byproducts each one takes back. */
function chain(items, recycles, solutes = 3) {
  const names = ["tss", "tds", ...Array.from({ length: solutes - 2 }, (_, at) => `s${at}`)];
  return {
    feeds: [{ id: "raw", flow: "10 MGD", solutes: Object.fromEntries(names.map((name) => [name, 100])) }],
    equipment: Array.from({ length: items }, (_, at) => ({
      id: `u${at}`,
      method: "mixer.standard",
      from: [
        at === 0 ? "raw" : `u${at - 1}`,
        ...recycles(at).map((from) => ({ stream: `u${from}.byproduct`, fraction: 0.2 })),
      ],
      recovery: 0.999,
      removal: { tss: 0.01 },
    })),
  };
}

const growth = [];
for (const items of [50, 500]) {
  const twoRecycles = (at) => (at === 0 ? [items - 1] : at === items / 5 ? [(4 * items) / 5] : []);
  const plant = chain(items, twoRecycles);
  const fresh = await load();
  const { ms } = await timed(() => fresh.estimate(plant), 41);
  const steps = fresh.explain(plant, { item: -1 }).streams.steps.length;
  // Memory grows in steps from 16 MB, so many solutes are needed to see it.
  const large = await load();
  large.estimate(chain(items, twoRecycles, 40));
  growth.push({
    items,
    ms: rounded(ms),
    "µs an item": rounded((1000 * ms) / items),
    "steps an item": rounded(steps / items),
    "MB with 40 solutes": rounded(large.memoryBytes() / 1e6),
  });
}
console.log("A chain with two recycles that span it");
console.table(growth);

const tangles = [];
for (const items of [120, 500]) {
  const plant = chain(items, (at) => [1, 2, 3].map((k) => (at * 37 + k * k * 101) % items));
  const { ms, result } = await timed(() => engine.review(plant).problems.map(({ code }) => code), 3);
  tangles.push({ items, recycles: 3 * items, ms: rounded(ms), outcome: result.join() || "solved" });
}
console.log("Three crossing recycles into every item");
console.table(tangles);
