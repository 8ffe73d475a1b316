import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, runQuietly, which } from "./shell.mjs";

/** @typedef {{ present: () => unknown, apt: string, brew: string }} Need */

/** @param {string} path */
const header = (path) => () =>
  ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) => existsSync(join(folder, path)));
/** @param {string} name @param {string} apt @param {string} brew @returns {Need} */
const program = (name, apt = name, brew = apt) => ({ present: () => which(name), apt, brew });

export function findChromium() {
  const apps = [
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ];
  return process.env.CHROMIUM ?? which("chromium", "chromium-browser", "google-chrome", ...apps);
}
export const findFirefox = () => which("firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox");
export const findLibreOffice = () => which("soffice", "/Applications/LibreOffice.app/Contents/MacOS/soffice");
/** The first Python that has this module. @param {string} module */
export const findPython = (module) =>
  ["python3", "/usr/bin/python3"].find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);

function hasFuzzer() {
  const folder = spawnSync("clang++", ["-print-runtime-dir"], { encoding: "utf8" }).stdout?.trim();
  return folder && existsSync(folder);
}

const compiler = { present: () => which("c++"), apt: "g++", brew: "gcc" };
const chromium = { present: findChromium, apt: "chromium", brew: "chromium" };
const benchmark = { present: header("benchmark/benchmark.h"), apt: "libbenchmark-dev", brew: "google-benchmark" };
const native = [compiler, { present: header("doctest/doctest.h"), apt: "doctest-dev", brew: "doctest" }];

/** What each task needs beyond a build. @type {Record<string, Need[]>} */
const NEEDS = {
  build: [
    program("cmake"),
    program("make"),
    program("emcmake", "emscripten"),
    { present: header("nlohmann/json.hpp"), apt: "nlohmann-json3-dev", brew: "nlohmann-json" },
  ],
  test: [...native, benchmark, chromium],
  lint: [...native, benchmark, program("clang-format"), program("clang-tidy", "clang-tidy", "llvm")],
  sanitize: native,
  fuzz: [program("clang++", "clang", "llvm"), { present: hasFuzzer, apt: "libclang-rt-dev", brew: "llvm" }],
  hosts: [
    chromium,
    program("git"),
    program("sphinx-build", "python3-sphinx", "sphinx-doc"),
    program("mkdocs"),
    { present: findFirefox, apt: "firefox-esr", brew: "firefox" },
    // Only Linux has WebKitGTK's driver; elsewhere its test is skipped.
    ...(process.platform === "linux"
      ? [program("WebKitWebDriver", "webkit2gtk-driver"), program("xvfb-run", "xvfb"), program("xauth")]
      : []),
    { present: findLibreOffice, apt: "libreoffice-calc", brew: "libreoffice" },
  ],
  bench: [
    compiler,
    benchmark,
    chromium,
    { present: () => findPython("numpy"), apt: "python3-numpy", brew: "numpy" },
    { present: () => findPython("scipy"), apt: "python3-scipy", brew: "scipy" },
  ],
};

/** @param {Need[]} missing */
function installSystemPackages(missing) {
  const packages = [...new Set(missing.map(({ apt }) => apt))];
  const asRoot = process.getuid?.() === 0;
  if (!which("apt-get") || !(asRoot || (process.stdin.isTTY && which("sudo")))) {
    const apt = `sudo apt-get update && sudo apt-get install ${packages.join(" ")}`;
    const brew = `brew install ${[...new Set(missing.map((need) => need.brew))].join(" ")}`;
    const commands = which("apt-get")
      ? [apt]
      : which("brew")
        ? [brew]
        : [`${apt}   # Debian, Ubuntu`, `${brew}   # Homebrew`];
    console.error(
      `Some system packages are missing. Install them, and then try again:\n\n  ${commands.join("\n  ")}\n`,
    );
    process.exit(1);
  }
  // The password is asked for before the progress line can write over the question.
  if (!asRoot) run("sudo", ["-v"]);
  const apt = (/** @type {string} */ label, /** @type {string[]} */ ...args) =>
    runQuietly(label, asRoot ? "env" : "sudo", [
      ...(asRoot ? [] : ["env"]),
      ...["DEBIAN_FRONTEND=noninteractive", "apt-get", "-o", "DPkg::Lock::Timeout=600", ...args],
    ]);
  apt("Updating the list of system packages", "update", "-q");
  apt(`Installing ${packages.join(", ")}`, "install", "-y", "-q", "--no-install-recommends", ...packages);
}

function installNodePackages() {
  const stamp = join(root, "node_modules", ".aquacost-lock");
  const wanted = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  // An outer npm passes its settings down, and these would turn the install into something else.
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--no-dry-run", "--no-global"];
  runQuietly("Installing the npm packages", "npm", ["ci", ...flags]);
  writeFileSync(stamp, wanted);
}

/** Installs whatever these tasks need and this machine lacks. @param {...string} tasks */
export function setUp(...tasks) {
  if (process.platform === "win32") {
    console.error("On Windows, aquacost can be built only inside WSL. A package built there works in Windows itself.");
    process.exit(1);
  }
  const missing = ["build", ...tasks].flatMap((task) => NEEDS[task] ?? []).filter((need) => !need.present());
  if (missing.length > 0) installSystemPackages(missing);
  installNodePackages();
}
