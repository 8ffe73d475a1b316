// What the generators of the manual's pages share.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./shell.mjs";

/** @type {typeof import("aquacost")} */
export const library = await import(pathToFileURL(join(root, "dist/lib/index.js")).href);

/** @param {string[][]} rows */
export function table([head = [], ...rows]) {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** @param {string} title @param {(string | false)[]} parts */
export const page = (title, parts) =>
  `${[`# ${title}`, "<!-- Generated from the core by `npm run docs`. -->", ...parts].filter(Boolean).join("\n\n")}\n`;

/** Writes pages under docs/, or with --check only fails if any is out of date.
 * @param {Map<string, string>} pages @param {string} [folder] one that holds nothing else */
export function writePages(pages, folder) {
  const inDocs = (/** @type {string} */ file) => join(root, "docs", file);
  if (process.argv.includes("--check")) {
    const found = folder && existsSync(inDocs(folder)) ? readdirSync(inDocs(folder)) : [];
    const stale = [...new Set([...pages.keys(), ...found.map((name) => `${folder}/${name}`)])].filter(
      (file) => !existsSync(inDocs(file)) || readFileSync(inDocs(file), "utf8") !== pages.get(file),
    );
    if (stale.length > 0) throw new Error(`Out of date in docs: ${stale.join(", ")}. Run npm run docs.`);
  } else {
    if (folder) {
      rmSync(inDocs(folder), { recursive: true, force: true });
      mkdirSync(inDocs(folder));
    }
    for (const [file, text] of pages) writeFileSync(inDocs(file), text);
  }
  console.log(`docs/${[...pages.keys()][0]} is current.`);
}
