import { join } from "node:path";
import { cmake, root } from "./shell.mjs";

export const wasmFolder = join(root, "build/wasm/wasm");

export function compileWasm() {
  // Debian's Emscripten looks for acorn where only Debian's own Node would find it.
  cmake("wasm", [], { wrapper: "emcmake", env: { NODE_PATH: join(root, "node_modules") } });
}
