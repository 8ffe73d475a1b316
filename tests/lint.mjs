// The order of the folders; then clang-format, Biome and clang-tidy, on all code. With --fix the formatters
// rewrite what they can.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { setUp } from "../wasm/scripts/setup.mjs";
import { root, run } from "../wasm/scripts/shell.mjs";
import { wrongImportsUnder, wrongIncludesUnder } from "./layers.mjs";

const wrong = [
  ...wrongIncludesUnder(join(root, "core/src")),
  ...wrongImportsUnder(join(root, "wasm/src")),
  ...wrongImportsUnder(join(root, "web/src")),
];
if (wrong.length > 0) {
  console.error(wrong.join("\n"));
  process.exit(1);
}

setUp("lint");
const fix = process.argv.includes("--fix");
const files = ["core", "wasm", "tests", "bench"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /\.[ch]pp$/.test(file))
    .map((file) => join(folder, file)),
);

run("clang-format", [...(fix ? ["-i"] : ["--dry-run", "--Werror"]), ...files]);
run("node_modules/.bin/biome", [...(fix ? ["check", "--write"] : ["ci"]), "--error-on-warnings", "."]);
if (fix) process.exit();

// Configuring writes the table of built plants, which the core includes.
run("cmake", ["-S", ".", "-B", "build/lint", "-DAQUACOST_TESTS=OFF", "--log-level=ERROR"]);

/** The bindings are read as Emscripten compiles them, with its headers. */
async function flagsFor(file) {
  const common = [
    "-std=c++20",
    "-Icore/include",
    "-Icore/src",
    "-Ibuild/lint/core/generated",
    '-DAQUACOST_REFERENCE=""',
  ];
  if (!readFileSync(join(root, file), "utf8").includes("<emscripten")) return common;
  const { stdout } = await promisify(execFile)("em++", ["--cflags"]);
  return [
    ...common,
    ...stdout
      .trim()
      .split(/\s+/)
      .filter((flag) => !/^-(mllvm|combiner|enable-|disable-lsr)/.test(flag)),
  ];
}

const waiting = files.filter((file) => file.endsWith(".cpp"));
const count = waiting.length;
async function tidyInTurn() {
  for (let file = waiting.pop(); file; file = waiting.pop()) {
    await promisify(execFile)("clang-tidy", ["--quiet", file, "--", ...(await flagsFor(file))], {
      cwd: root,
      maxBuffer: 2 ** 26,
    }).catch((error) => {
      console.error(error.stdout || error.message);
      process.exitCode = 1;
    });
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, tidyInTurn));
console.log(`clang-tidy on ${count} files: ${process.exitCode ? "failed" : "passed"}`);
