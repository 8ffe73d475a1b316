import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { load } from "aquacost";
import { readTable, writeCsv, writeXlsx } from "aquacost/tables";
import { writeXlsx as packWorkbook } from "hucre";
import { largePlant } from "../tests/support/reference.mjs";
import { rounded, timed } from "./timing.mjs";

const list = (items) => [
  ["name", "method", "count", "flow_in (gal/hr)", "work_mechanical (kW)"],
  ...Array.from({ length: items }, (_, at) =>
    at % 2 ? [`Pump ${at}`, "pump", 2, null, 10 + at] : [`Press ${at}`, "Belt press", 1, 1000 + at, null],
  ),
];

function reading(engine, file, items) {
  return async () => assert.equal((await readTable(engine, file)).plant.equipment.length, items);
}

/** Each makes its input, and gives the work to time. */
const JOBS = {
  "read CSV": (engine, items) => reading(engine, Buffer.from(list(items).join("\n")), items),
  "read xlsx": async (engine, items) =>
    reading(engine, await packWorkbook({ sheets: [{ name: "List", rows: list(items) }] }), items),
  "write CSV": (engine, items) => () => writeCsv(engine, largePlant(items)),
  "write xlsx": (engine, items) => () => writeXlsx(engine, largePlant(items)),
};

// Each job has a process of its own, so that its peak memory can be told from the others'.
const [job, count] = process.argv.slice(2);
if (job in JOBS) {
  const engine = await load();
  const before = process.resourceUsage().maxRSS;
  const { ms } = await timed(await JOBS[job](engine, Number(count)), 1);
  console.log(
    JSON.stringify({ ms: rounded(ms), "peak MB added": rounded((process.resourceUsage().maxRSS - before) / 1000) }),
  );
} else {
  const measure = (name, rows) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, rows]));
  console.log("Equipment lists in Node");
  console.table(
    Object.keys(JOBS).flatMap((name) => [1000, 10_000].map((rows) => ({ name, rows, ...measure(name, rows) }))),
  );
}
