import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { wasmFolder } from "./compile.mjs";
import { root } from "./shell.mjs";

/** @type {string} */
export const version = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version;

/** Every source file that has gone into a bundle, for the notices. @type {Set<string>} */
export const bundledFiles = new Set();

/** @typedef {{ contents: string | Uint8Array, loader: import("esbuild").Loader }} Virtual */

/** Bundles with the module either inside the script or as a file beside it.
 * @param {import("esbuild").BuildOptions} options
 * @param {{ module: "full" | "embed", inline: boolean }} wasm
 * @param {Record<string, Virtual>} extra more `aquacost:` modules */
export async function bundle(options, wasm, extra = {}) {
  /** @type {Record<string, Virtual>} */
  const virtual = {
    glue: { contents: readFileSync(join(wasmFolder, `${wasm.module}.js`)), loader: "js" },
    wasm: !wasm.inline
      ? besideScript("aquacost.wasm")
      : {
          contents: 'import bytes from "aquacost:aquacost.wasm"; export default "data:;base64," + bytes;',
          loader: "js",
        },
    "aquacost.wasm": {
      contents: readFileSync(join(wasmFolder, `${wasm.module}.wasm`)),
      loader: wasm.inline ? "base64" : "file",
    },
    ...extra,
  };
  const result = await build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    logLevel: "warning",
    legalComments: "none",
    charset: "utf8",
    plugins: [
      {
        name: "aquacost",
        setup(plugin) {
          plugin.onResolve({ filter: /^aquacost:/ }, ({ path }) => ({
            path: path.slice("aquacost:".length),
            namespace: "aquacost",
          }));
          plugin.onLoad({ filter: /./, namespace: "aquacost" }, ({ path }) => virtual[path]);
        },
      },
    ],
    ...options,
    define: { AQUACOST_VERSION: JSON.stringify(version), ...options.define },
  });
  for (const output of Object.values(result.metafile?.outputs ?? {})) {
    for (const file of Object.keys(output.inputs)) bundledFiles.add(file);
  }
  return result;
}

/** A module whose default export is the address of an emitted file. @param {string} name @returns {Virtual} */
export function besideScript(name) {
  return {
    contents: `import file from "aquacost:${name}"; export default new URL(file, import.meta.url).href;`,
    loader: "js",
  };
}
