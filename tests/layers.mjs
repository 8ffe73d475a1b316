import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folders of core/src. Each may include only itself and those before it. */
const LAYERS = [
  "text",
  "units",
  "graph",
  "values",
  "formulas",
  "methods",
  "document",
  "streams",
  "costing",
  "reports",
  "request",
  "analysis",
  "api",
];
/** The first folder that may include each public header. */
const PUBLIC_HEADERS = { "problem.hpp": "text", "progress.hpp": "text", "estimate.hpp": "costing", "call.hpp": "api" };

/** What is wrong with the place or the includes of one file of core/src. */
export function wrongIncludes(file, source) {
  const own = LAYERS.indexOf(file.split("/")[0]);
  if (own < 0) return [`${file} is in no layer: see tests/layers.mjs.`];
  return [...source.matchAll(/^\s*#\s*include\s*(?:"([^"]+)"|<([^>]+\/[^>]+)>)/gm)].flatMap(([, quoted, bracketed]) => {
    const path = quoted ?? bracketed;
    const [folder, name] = path.split("/");
    const layer = LAYERS.indexOf(folder === "aquacost" ? PUBLIC_HEADERS[name] : folder);
    const allowed = layer < 0 ? quoted === undefined : layer <= own && !path.includes("..");
    return allowed ? [] : [`${file} must not include ${path}: a folder includes only from those before it.`];
  });
}

export function wrongIncludesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => /\.[ch]pp$/.test(file))
    .flatMap((file) => wrongIncludes(file, readFileSync(join(folder, file), "utf8")));
}
