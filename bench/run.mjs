// `npm run bench`, or with names after `--` only those benchmarks.
import { cpus } from "node:os";
import { setUp } from "../wasm/scripts/setup.mjs";
import { cmake, run } from "../wasm/scripts/shell.mjs";

const NAMES = [
  "monte-carlo",
  "estimate",
  "trains",
  "nitrogen",
  "search",
  "released",
  "typing",
  "loading",
  "tables",
  "native",
];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
if (wanted.some((name) => !NAMES.includes(name))) {
  console.error(`The benchmarks are ${NAMES.join(", ")}.`);
  process.exit(2);
}

setUp("bench");
await import("../wasm/scripts/build.mjs");
if (wanted.includes("native")) cmake("bench", ["-DAQUACOST_BENCHMARKS=ON", "-DAQUACOST_TESTS=OFF"]);

console.log(`\n${cpus()[0].model}, ${cpus().length} cores; Node ${process.version}\n`);
for (const name of wanted) {
  if (name === "native") run("build/bench/bench/core_bench", []);
  else run(process.execPath, [`bench/${name}.mjs`]);
}
