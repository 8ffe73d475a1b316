import { load } from "aquacost";
import { largePlant } from "../tests/support/reference.mjs";
import { rounded, timed } from "./timing.mjs";

const engine = await load();
const rows = [];
for (const [items, runs] of [
  [12, 2001],
  [1000, 21],
  [10_000, 5],
]) {
  const plant = largePlant(items);
  const { ms } = await timed(() => engine.estimate(plant), runs);
  rows.push({ items, ms: rounded(ms), "µs an item": rounded((1000 * ms) / items) });
}
console.log("engine.estimate in Node");
console.table(rows);
