// `npm test`, and with an argument the slower suites: browser, hosts, sanitize or fuzz.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setUp } from "../wasm/scripts/setup.mjs";
import { cmake, root, run } from "../wasm/scripts/shell.mjs";

/** The browser tests that `npm test` runs, which must stay quick. */
const QUICK = /^(design|editing|embed)\./;

function nodeTests(folders, wanted = () => true, concurrency = availableParallelism()) {
  const files = folders.flatMap((folder) =>
    readdirSync(join(root, "tests", folder))
      .filter((file) => file.endsWith(".test.mjs") && wanted(file, folder))
      .map((file) => join("tests", folder, file)),
  );
  run(process.execPath, ["--test", "--test-reporter=spec", `--test-concurrency=${concurrency}`, ...files]);
}

function nativeTests(name, settings) {
  cmake(name, settings);
  run("ctest", ["--test-dir", join("build", name), "--output-on-failure"]);
}

const suites = {
  async test() {
    setUp("test");
    nativeTests("native", []);
    await import("../wasm/scripts/build.mjs");
    nodeTests(["node", "browser"], (file, folder) => folder === "node" || QUICK.test(file));
  },
  async browser() {
    setUp("test");
    await import("../wasm/scripts/build.mjs");
    nodeTests(["browser"], (file) => !QUICK.test(file));
  },
  async hosts() {
    setUp("hosts");
    await import("../wasm/scripts/build.mjs");
    // One at a time: some of them build the package in this checkout.
    nodeTests(["hosts"], undefined, 1);
  },
  sanitize() {
    setUp("sanitize");
    nativeTests("sanitize", ["-DAQUACOST_SANITIZE=ON", "-DCMAKE_BUILD_TYPE=None"]);
  },
  async fuzz(seconds) {
    setUp("fuzz");
    cmake("fuzz", ["-DAQUACOST_FUZZ=ON", "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_CXX_COMPILER=clang++"]);
    (await import("./fuzz/run.mjs")).fuzz(seconds);
  },
};

const [suite = "test", ...rest] = process.argv.slice(2);
await suites[suite](...rest);
