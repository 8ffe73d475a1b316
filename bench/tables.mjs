import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { load } from "aquacost";
import { readTable, writeCsv, writeXlsx } from "aquacost/tables";
import { writeXlsx as packWorkbook } from "hucre";
import { largePlant } from "../tests/support/reference.mjs";
import { rounded } from "./timing.mjs";

const list = (items) => [
  ["name", "method", "count", "flow_in (gal/hr)", "work_mechanical (kW)"],
  ...Array.from({ length: items }, (_, at) =>
    at % 2 ? [`Pump ${at}`, "pump", 2, null, 10 + at] : [`Press ${at}`, "Belt press", 1, 1000 + at, null],
  ),
];

function reading(engine, file, items) {
  return async () => assert.equal((await readTable(engine, file)).plant.equipment.length, items);
}

const exportedFile = (folder, kind, items) => join(folder, `${items}.${kind}`);

function writing(kind, write) {
  return (engine, items, folder) => {
    const plant = largePlant(items);
    return async () => writeFileSync(exportedFile(folder, kind, items), await write(engine, plant));
  };
}

const reopening = (kind) => (engine, items, folder) =>
  reading(engine, readFileSync(exportedFile(folder, kind, items)), items);

/** Each makes its input, and gives the work to time. */
const JOBS = {
  estimate: (engine, items) => {
    const plant = largePlant(items);
    return () => engine.estimate(plant);
  },
  "write CSV": writing("csv", writeCsv),
  "write xlsx": writing("xlsx", writeXlsx),
  "read that CSV": reopening("csv"),
  "read that xlsx": reopening("xlsx"),
  "read a plain CSV": (engine, items) => reading(engine, Buffer.from(list(items).join("\n")), items),
  "read a plain xlsx": async (engine, items) =>
    reading(engine, await packWorkbook({ sheets: [{ name: "List", rows: list(items) }] }), items),
};

// Each job runs once, in a process of its own, so that its peak memory can be told from the others'.
const [job, count, scratch] = process.argv.slice(2);
if (job in JOBS) {
  const work = await JOBS[job](await load(), Number(count), scratch);
  const start = performance.now();
  await work();
  console.log(JSON.stringify({ ms: performance.now() - start, peak: process.resourceUsage().maxRSS / 1000 }));
} else {
  const folder = mkdtempSync(join(tmpdir(), "aquacost-"));
  const measure = (name, items) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, items, folder]));
  const rows = [1000, 10_000].flatMap((items) =>
    Object.keys(JOBS)
      .map((name) => ({ name, ...measure(name, items) }))
      .map(({ name, ms, peak }, _, [estimate]) => ({
        name,
        items,
        ms: rounded(ms),
        "peak MB": rounded(peak),
        "× estimate": rounded(peak / estimate.peak),
      })),
  );
  rmSync(folder, { recursive: true });
  console.log("Equipment lists in Node; memory is the whole process's peak resident set");
  console.table(rows);
}
