// Setting up and serving, against stand-ins for apt and for Windows.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root, which } from "../../wasm/scripts/shell.mjs";
import { scratchFolder, writeFiles } from "../support/library.mjs";

/** Sets up as root, on a machine with no Emscripten and with this script for apt-get. */
function setUpWith(aptGet, before = "") {
  const bin = scratchFolder();
  writeFiles(bin, { "apt-get": `#!/bin/sh\n${aptGet}\n`, npm: "#!/bin/sh\nexit 1\n" });
  for (const name of ["apt-get", "npm"]) chmodSync(join(bin, name), 0o755);
  for (const name of ["env", "cmake", "make"]) symlinkSync(which(name), join(bin, name));
  const setup = pathToFileURL(join(root, "wasm/scripts/setup.mjs"));
  const script = `process.getuid = () => 0; ${before}; (await import("${setup}")).setUp();`;
  return spawnSync(process.execPath, ["--input-type=module", "-e", script], { env: { PATH: bin }, encoding: "utf8" });
}

test("apt's output is kept back, unless it fails", () => {
  const quiet = setUpWith("echo Unpacking; echo debconf >&2");
  assert.match(quiet.stderr, /^Updating the list of system packages\nInstalling emscripten\n/);
  assert.doesNotMatch(quiet.stdout + quiet.stderr, /Unpacking|debconf/);

  const failed = setUpWith('case "$*" in *install*) echo Unpacking; echo "E: No space left" >&2; exit 100;; esac');
  assert.equal(failed.status, 1);
  for (const part of [/Unpacking/, /E: No space left/, /Failed .*apt-get .*install/]) assert.match(failed.stderr, part);
});

test("a build on Windows says to use WSL", () => {
  const { status, stderr } = setUpWith("", 'Object.defineProperty(process, "platform", { value: "win32" })');
  assert.deepEqual([status, /only inside WSL/.test(stderr)], [1, true]);
});

async function serving(nodeFlags, args, steps) {
  const server = spawn(process.execPath, [...nodeFlags, join(root, "dist/lib/command.js"), "serve", ...args]);
  try {
    const said = String(await once(server.stdout, "data"));
    await steps(/http\S+/.exec(said)[0], said);
  } finally {
    server.kill();
  }
}

test("serve says why the saved plants are hidden when it has to take another port", async () => {
  // If this fails to listen, the port is just as busy.
  const squatter = createServer().listen(4173, "127.0.0.1");
  await once(squatter, "listening").catch(() => undefined);
  try {
    await serving([], [], (url, said) => {
      assert.doesNotMatch(url, /:4173\//);
      assert.match(said, /Port 4173 is busy.*keeps saved plants by address/s);
    });
    await serving([], ["--port", "0"], (_, said) => assert.doesNotMatch(said, /busy/));
  } finally {
    squatter.close();
  }
});

test("serve finds its files where folders are parted by backslashes", async () => {
  const folder = scratchFolder();
  writeFiles(folder, {
    "windows.cjs": `const files = require("node:fs/promises");
      const { readdir, readFile } = files;
      files.readdir = async (...args) => (await readdir(...args)).map((name) => name.replaceAll("/", "\\\\"));
      files.readFile = (name, ...rest) => readFile(typeof name === "string" ? name.replaceAll("\\\\", "/") : name, ...rest);
      require("node:module").syncBuiltinESMExports();`,
  });
  await serving(["--require", join(folder, "windows.cjs")], ["--port", "0"], async (url) => {
    const [script] = /assets\/page-\w+\.js/.exec(await (await fetch(url)).text());
    const { status, headers } = await fetch(url + script);
    assert.deepEqual([status, headers.get("content-type")], [200, "text/javascript"]);
  });
});
