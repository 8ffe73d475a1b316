import { chmodSync, cpSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { forwardMovedDeclarations } from "./moved-declarations.mjs";
import { root, run } from "./shell.mjs";

export async function buildLibrary() {
  // The module goes inside the script, so that no bundler has a second file to find.
  const entryPoints = {
    index: "wasm/src/index.ts",
    tables: "wasm/src/tables/index.ts",
    command: "wasm/src/command/main.ts",
  };
  await bundle(
    { entryPoints, outdir: "dist/lib", splitting: true, platform: "browser", external: ["node:*"] },
    { module: "full", inline: true },
  );
  chmodSync(join(root, "dist/lib/command.js"), 0o755);
  cpSync(join(root, "wasm/examples"), join(root, "dist/examples"), { recursive: true });
  run(join(root, "node_modules/.bin/tsc"), ["--project", "wasm/tsconfig.declarations.json"]);
  forwardMovedDeclarations(join(root, "dist/types"));
}
