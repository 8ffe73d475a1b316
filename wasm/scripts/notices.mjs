import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundledFiles } from "./bundle.mjs";
import { root } from "./shell.mjs";

/** The licenses of everything that has been bundled, each as its authors wrote it. */
export function notices() {
  const folders = new Set(
    [...bundledFiles].flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const packages = [...folders].sort().map((folder) => {
    const read = (/** @type {string} */ file) => readFileSync(join(root, folder, file), "utf8").trim();
    const { name, version } = JSON.parse(read("package.json"));
    const licenses = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    if (licenses.length === 0) throw new Error(`${name} is bundled but has no license file.`);
    return `${name} ${version}\n\n${licenses.map(read).join("\n\n")}`;
  });
  const compiled = readFileSync(join(root, "wasm/compiled-in-notices.txt"), "utf8").trim();
  return `${[compiled, ...packages].join(`\n\n${"=".repeat(72)}\n\n`)}\n`;
}
