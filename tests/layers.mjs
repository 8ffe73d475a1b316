import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

/** The folders of core/src. Each may include only itself and those before it. */
const LAYERS = [
  "text",
  "units",
  "graph",
  "values",
  "formulas",
  "methods",
  "document",
  "evidence",
  "streams",
  "costing",
  "comparison",
  "reports",
  "request",
  "analysis",
  "search",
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

/**
 * What is wrong with the place or the imports of one TypeScript file, by its path from a folder that has a layers.json.
 * That lists tiers, the lowest first, of folders and files. Each may import only from itself and from lower tiers, and a
 * file belongs to the longest entry that holds it.
 */
export function wrongImports(layers, file, source) {
  const parts = layers.flatMap((names, tier) => names.map((name) => ({ name, tier })));
  parts.sort((a, b) => b.name.length - a.name.length);
  const partOf = (path) => parts.find(({ name }) => path === name || path.startsWith(`${name}/`));
  const own = partOf(file);
  if (!own) return [`${file} is in no layer: see layers.json.`];
  return [...source.matchAll(/\b(?:from|import)\s*\(?\s*["'`](\.[^"'`]*)["'`]/g)].flatMap(([, written]) => {
    const path = posix.join(posix.dirname(file), written).replace(/\.js$/, ".ts");
    // What lies outside is for the layers.json further up, but the page reaches the library only by its name.
    if (path.startsWith("../"))
      return path.includes("/wasm/src/") ? [`${file} must import the library as "aquacost".`] : [];
    const other = partOf(path);
    const allowed = other ? other === own || other.tier < own.tier : !path.endsWith(".ts");
    return allowed ? [] : [`${file} must not import ${written}: ${own.name} imports only from lower layers.`];
  });
}

/** The same for every file under each layers.json in a folder. */
export function wrongImportsUnder(folder) {
  const under = (top) => readdirSync(top, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  const lists = under(folder).filter((file) => posix.basename(file) === "layers.json");
  return lists.flatMap((list) => {
    const top = join(folder, dirname(list));
    const { layers } = JSON.parse(readFileSync(join(folder, list), "utf8"));
    return under(top)
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => wrongImports(layers, file, readFileSync(join(top, file), "utf8")))
      .map((fault) => `${top}/${fault}`);
  });
}
