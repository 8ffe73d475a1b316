// The package, installed outside the checkout as a user would.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { wasmFolder } from "../../wasm/scripts/compile.mjs";
import { root } from "../../wasm/scripts/shell.mjs";
import { pageTest, shows, total } from "../support/browser.mjs";
import { scratchFolder, succeed, writeFiles } from "../support/library.mjs";
import { assertFigures, linesOf } from "../support/reference.mjs";
import { fragmentOf, host } from "../support/server.mjs";

const [sludge] = linesOf("examples");

/** Packing rebuilds dist/, which other tests are reading, so it is done in a copy. */
function copyOfCheckout() {
  const copy = scratchFolder();
  const files = succeed("git", ["ls-files", "--cached", "--others", "--exclude-standard"], root).trim().split("\n");
  for (const file of files.filter((name) => existsSync(join(root, name)))) cpSync(join(root, file), join(copy, file));
  return copy;
}

function tarball(copy) {
  const [{ filename }] = JSON.parse(succeed("npm", ["pack", "--json"], copy));
  return join(copy, filename);
}

function gitUrl(copy) {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Copy"]]) succeed("git", args, copy);
  return `git+${pathToFileURL(copy)}#${succeed("git", ["rev-parse", "HEAD"], copy).trim()}`;
}

const npm = (source, app) => succeed("npm", ["install", "--no-audit", "--no-fund", source], app);

function pnpm(source, app) {
  writeFiles(app, { "pnpm-workspace.yaml": `allowBuilds:\n  "aquacost@${source}": true\n` });
  succeed("npx", ["--yes", "pnpm@10.34.10", "add", "--store-dir", scratchFolder(), source], app);
}

/** A PATH whose CMake copies the modules that the checkout has built. */
function pathWithoutCompiling() {
  const bin = scratchFolder();
  const copy = `#!/bin/sh\nmkdir -p build/wasm/wasm && cp "${wasmFolder}"/*.js "${wasmFolder}"/*.wasm build/wasm/wasm\n`;
  for (const name of ["cmake", "emcmake"]) writeFileSync(join(bin, name), copy, { mode: 0o755 });
  return bin + delimiter + process.env.PATH;
}

// Compiling is the same whichever way it is asked for, and slow, so one way does it.
const WAYS = {
  "a git URL": [npm, gitUrl, process.env.PATH],
  "a git URL by pnpm": [pnpm, gitUrl, pathWithoutCompiling()],
  "a tarball": [npm, tarball, pathWithoutCompiling()],
};

const APP = {
  "package.json": '{ "private": true, "type": "module" }',
  "plant.json": JSON.stringify(sludge.plant),
  "cost.js": `import { readFileSync, writeFileSync } from "node:fs";
    import { load } from "aquacost";
    console.log(JSON.stringify((await load()).estimate(readFileSync("plant.json"))));`,
  "index.html": '<!doctype html><meta charset="utf-8"><script type="module" src="main.ts"></script><output></output>',
  "main.ts": `import { load, type Plant } from "aquacost";
    import { readTable, writeXlsx } from "aquacost/tables";
    const plant: Plant = ${JSON.stringify(sludge.plant)};
    const engine = await load();
    const { totals } = engine.estimate((await readTable(engine, await writeXlsx(engine, plant))).plant);
    // @ts-expect-error The declarations must know that there is no such figure.
    totals.price;
    document.querySelector("output")?.append(totals.capital_cost.toFixed(0));`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, target: "es2022", module: "nodenext", types: [] },
    files: ["main.ts"],
  }),
};

for (const [name, [install, source, path]] of Object.entries(WAYS)) {
  pageTest(
    `installed from ${name}, it works from Node, the command, serve and Vite`,
    async (page) => {
      process.env.PATH = path;
      const app = scratchFolder();
      writeFiles(app, APP);
      install(source(copyOfCheckout()), app);
      const installed = join(app, "node_modules/aquacost");
      assert.ok(!existsSync(join(installed, "core")) && existsSync(join(installed, "dist/embed/aquacost-embed.js")));
      assert.match(readFileSync(join(installed, "dist/NOTICES.txt"), "utf8"), /Emscripten.*papaparse/s);

      const command = join(app, "node_modules/.bin/aquacost");
      assertFigures(JSON.parse(succeed(process.execPath, ["cost.js"], app)), sludge.expected, 1e-9);
      assertFigures(JSON.parse(succeed(command, ["plant.json", "--json"], app)), sludge.expected, 1e-9);

      const server = spawn(command, ["serve", "--port", "0"], { cwd: app });
      try {
        await page.goto(/http\S+/.exec(await once(server.stdout, "data"))[0] + fragmentOf(sludge.plant));
        await shows(total(page, "lcow"), "$0.678/kgal");
      } finally {
        server.kill();
      }

      succeed(join(root, "node_modules/.bin/tsc"), [], app);
      succeed(join(root, "node_modules/.bin/vite"), ["build"], app);
      await page.goto((await host({ "/": join(app, "dist") })).url);
      await shows(page.locator("output"), sludge.expected.totals.capital_cost.toFixed(0));
    },
    { url: "" },
  );
}
