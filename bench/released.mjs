// Sets this build beside an earlier one, whose dist folder AQUACOST_RELEASED names.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "aquacost";
import { assertNear, benchmarkPlant, largePlant, linesOf } from "../tests/support/reference.mjs";
import { inTurn, rounded } from "./timing.mjs";

const folder = process.env.AQUACOST_RELEASED;
if (!folder) {
  console.log("To compare with a release, set AQUACOST_RELEASED to its dist folder.");
  process.exit(0);
}
const engines = [await (await import(pathToFileURL(join(folder, "lib/index.js")))).load(), await load()];
const train = linesOf("typical-trains").find(({ plant }) => plant.name === "Surface water treatment").plant;
const large = largePlant(1000);
const sweep = { path: "variables.capacity", from: "5 MGD", to: "50 MGD", points: 1e5, outputs: ["lcow"] };

const rows = [
  ["estimate 12 items", 1001, (engine) => engine.estimate(benchmarkPlant).totals.lcow],
  ["estimate 1,000 items", 21, (engine) => engine.estimate(large).totals.lcow],
  ["estimate the surface-water train", 1001, (engine) => engine.estimate(train).totals.lcow],
  ["sweep that train, 10⁵ points", 41, (engine) => engine.sweep(train, sweep).outputs.lcow.at(-1)],
  ["10⁶ samples of 12 items", 21, (engine) => engine.simulate(benchmarkPlant, { samples: 1e6 }).outputs.lcow.mean],
].map(([job, runs, action]) => {
  const [before, now] = inTurn(
    engines.map((engine) => () => action(engine)),
    runs,
  );
  assertNear(now.result, before.result, 1e-12, job);
  return { job, "release, ms": rounded(before.ms), "now, ms": rounded(now.ms), ratio: rounded(now.ms / before.ms) };
});
console.log("This build beside a release, which gives the same figures");
console.table(rows);
