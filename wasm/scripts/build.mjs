import { rmSync } from "node:fs";
import { join } from "node:path";
import { compileWasm } from "./compile.mjs";
import { setUp } from "./setup.mjs";
import { root } from "./shell.mjs";

setUp();
compileWasm();
rmSync(join(root, "dist"), { recursive: true, force: true });

// These need the npm packages that were only just installed.
const { buildLibrary } = await import("./library.mjs");
const { buildWeb } = await import("../../web/scripts/build-web.mjs");
const { notices } = await import("./notices.mjs");
await buildLibrary();
await buildWeb(notices);
