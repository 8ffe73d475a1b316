import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../../wasm/scripts/shell.mjs";
import { benchmarkPlant, referenceCases } from "../support/reference.mjs";

const released = JSON.parse(readFileSync(join(root, "tests/released/format-2.json"), "utf8")).plant;
const plants = [benchmarkPlant, released, ...referenceCases.map(({ plant }) => plant)].map((plant) =>
  JSON.stringify(plant),
);
const words = [...new Set(plants.join().match(/"[^"\\]*"/g))];
const extremes = [
  "1e308",
  "1e-320",
  "-0",
  "null",
  "^",
  "**",
  " per ",
  "USD_",
  "normal",
  "lognormal",
  "pert",
  "triangular",
  "sd",
  "custom",
  "size",
  "reference_size",
  "reference_cost",
  "exponent",
  "cost_index",
  "delivers",
  "escalation",
  "currency",
  "exchange_rate",
  "water_price",
  "run_time",
  "lifetime",
  "others",
];

const TARGETS = {
  quantity: {
    seeds: words.filter((word) => /^"\d/.test(word)).map((word) => word.slice(1, -1)),
    runs: 100_000,
    length: 256,
  },
  formula: {
    seeds: [
      ...words.filter((word) => word.startsWith('"=')).map((word) => word.slice(2, -1)),
      "min(q, 3 MGD) / max(ro.flow, 1 gpm) ^ -2",
      "ceil(sqrt(q * t / 4 m) / 3 ft) + ln(exp(share)) * pi",
      "price * raw.tss * ro.byproduct.flow - $1.2M/yr",
      "(p - 1 barg) / (20 °C - 7 1/2 K)",
    ],
    runs: 15_000,
    length: 160,
  },
  plant: { seeds: plants, runs: 20_000, length: 4096 },
};

/** A fixed number of runs from a fixed seed; or, given a time, an open search for that long. */
export function fuzz(seconds) {
  for (const [name, { seeds, runs, length }] of Object.entries(TARGETS)) {
    const corpus = join(root, "build/fuzz", `corpus-${name}`);
    if (!seconds) rmSync(corpus, { recursive: true, force: true });
    mkdirSync(corpus, { recursive: true });
    for (const [at, seed] of seeds.entries()) writeFileSync(join(corpus, `seed-${at}`), seed);
    const entries = [...words.filter((word) => /^"[a-z_.]+"$/i.test(word)), ...extremes.map((word) => `"${word}"`)];
    writeFileSync(`${corpus}.dict`, entries.join("\n"));
    const extent = seconds ? [`-max_total_time=${seconds}`] : ["-seed=1", `-runs=${runs}`];
    run(`build/fuzz/tests/fuzz_${name}`, [
      corpus,
      ...extent,
      `-max_len=${length}`,
      `-dict=${corpus}.dict`,
      "-timeout=20",
      "-verbosity=0",
      "-print_funcs=0",
      "-print_final_stats=1",
      `-artifact_prefix=${corpus}-`,
    ]);
    console.log(`Fuzzing ${name}: passed`);
  }
}
