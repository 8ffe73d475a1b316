import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

import { besideScript, bundle } from "../../wasm/scripts/bundle.mjs";

import { root } from "../../wasm/scripts/shell.mjs";

const site = join(root, "dist/site");
const source = (/** @type {string} */ path) => readFileSync(join(root, path), "utf8");
const script = (/** @type {string} */ contents) => ({ contents, loader: /** @type {const} */ ("js") });

const NO_ADDRESS = script('export default "";');
const FULL = /** @type {const} */ ({ module: "full", inline: false });
const EMBED = /** @type {const} */ ({ module: "embed", inline: false });
/** Syntax older than the browsers that can run it, so that those just short of them get as far as saying so. */
const FOR_BROWSERS = { minify: true, target: ["chrome91", "firefox90", "safari15"] };

/** @param {Awaited<ReturnType<typeof bundle>>} result @param {string} extension */
function textOf(result, extension) {
  return result.outputFiles?.find(({ path }) => path.endsWith(extension))?.text ?? "";
}

/** @param {string} template @param {string} head @param {string} body */
function fillPage(template, head, body) {
  return source(`web/public/${template}`)
    .replace("<!-- head -->", () => head)
    .replace("<!-- script -->", () => body);
}

/** @param {string} pageUrl an expression for the full page's address */
async function embedModules(pageUrl) {
  const options = { entryPoints: ["web/src/embed/embed.css"], outdir: site, write: false, ...FOR_BROWSERS };
  return {
    "embed-styles": { contents: textOf(await bundle(options, EMBED), ".css"), loader: /** @type {const} */ ("text") },
    "page-url": script(`export default ${pageUrl};`),
  };
}

/** @param {string} outdir @param {string} pageUrl where the full page is, from there */
async function buildEmbed(outdir, pageUrl) {
  await bundle(
    { entryPoints: { "aquacost-embed": "web/src/embed/calculator.ts" }, outdir, ...FOR_BROWSERS },
    EMBED,
    await embedModules(`new URL(${JSON.stringify(pageUrl)}, import.meta.url).href`),
  );
}

const ASSETS = { outdir: join(site, "assets"), entryNames: "[name]-[hash]", ...FOR_BROWSERS };

/** Finds an emitted file by a pattern, and gives its path in the site. @param {Awaited<ReturnType<typeof bundle>>} result */
function finder({ metafile }) {
  const paths = Object.keys(metafile?.outputs ?? {}).map(inSite);
  return (/** @type {RegExp} */ pattern) => paths.find((path) => pattern.test(path)) ?? "";
}

/** @param {string} path from the project's root */
function inSite(path) {
  return relative(site, join(root, path));
}

async function buildFrame() {
  const entryPoints = { frame: "web/src/embed/frame.ts", "frame-style": "web/src/embed/frame.css" };
  const named = finder(
    await bundle(
      { entryPoints, format: "iife", ...ASSETS },
      { ...EMBED, inline: true },
      await embedModules('new URL(".", location.href).href'),
    ),
  );
  const [head, body] = [
    `<link rel="stylesheet" href="${named(/\.css$/)}">`,
    `<script src="${named(/\.js$/)}"></script>`,
  ];
  writeFileSync(join(site, "embed.html"), fillPage("embed.html", head, body));
}

const OLD_BROWSER = {
  entryPoints: ["web/src/page/old-browser.ts"],
  ...ASSETS,
  format: /** @type {const} */ ("iife"),
  target: "es2015",
};

/** A classic script, which every browser can start from a data URL. It is handed the module's address. */
async function workerScript() {
  const options = { entryPoints: ["web/src/page/runs/worker.ts"], outdir: site, write: false, minify: true };
  return textOf(await bundle({ ...options, format: "iife" }, FULL, { wasm: NO_ADDRESS }), ".js");
}

/** The chunks that a script cannot start without. @param {import("esbuild").Metafile["outputs"]} outputs @param {string} path */
function staticImports(outputs, path) {
  const found = new Set([path]);
  for (const next of found)
    for (const { path: other, kind } of outputs[next]?.imports ?? []) if (kind === "import-statement") found.add(other);
  return [...found].slice(1);
}

/** @param {string} worker */
async function buildSite(worker) {
  const result = await bundle(
    { entryPoints: { page: "web/src/page/main.ts" }, splitting: true, define: { AQUACOST_IS_SITE: "true" }, ...ASSETS },
    FULL,
    { worker: besideScript("worker.js"), "worker.js": { contents: worker, loader: "file" } },
  );
  const named = finder(result);
  const entry = named(/\/page-\w+\.js$/);
  const chunks = staticImports(result.metafile?.outputs ?? {}, relative(root, join(site, entry))).map(inSite);
  const head = [
    '<link rel="icon" href="icon.svg">',
    '<link rel="manifest" href="manifest.webmanifest">',
    `<link rel="stylesheet" href="${named(/\/page-\w+\.css$/)}">`,
    `<link rel="preload" as="fetch" crossorigin href="${named(/\.wasm$/)}">`,
    ...chunks.map((chunk) => `<link rel="modulepreload" href="${chunk}">`),
  ];
  const check = finder(await bundle(OLD_BROWSER, FULL))(/\.js$/);
  const body = `<script defer src="${check}"></script>\n    <script type="module" src="${entry}"></script>`;
  writeFileSync(join(site, "index.html"), fillPage("index.html", head.join("\n    "), body));
  for (const file of ["icon.svg", "manifest.webmanifest"]) cpSync(join(root, "web/public", file), join(site, file));
  cpSync(join(root, "wasm/examples"), join(site, "examples"), { recursive: true });
  return entry;
}

/** Last, as it lists every other file of the site. @param {string} entry */
async function buildServiceWorker(entry) {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((path) => path.includes("."))
    .sort();
  const name = files
    .reduce((hash, file) => hash.update(readFileSync(join(site, file))), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);
  const release = { contents: JSON.stringify({ name, files, entry }), loader: /** @type {const} */ ("json") };
  await bundle({ entryPoints: ["web/src/service-worker.ts"], outdir: site, format: "iife" }, FULL, { release });
}

/** @param {string} worker @param {() => string} notices */
async function buildSingleFile(worker, notices) {
  const address = (/** @type {string} */ type, /** @type {string} */ text) =>
    `data:${type};base64,${Buffer.from(text).toString("base64")}`;
  const result = await bundle(
    {
      entryPoints: ["web/src/page/main.ts"],
      outdir: site,
      write: false,
      ...FOR_BROWSERS,
      define: { AQUACOST_IS_SITE: "false" },
    },
    { ...FULL, inline: true },
    { worker: script(`export default "${address("text/javascript", worker)}";`) },
  );
  const head = `<link rel="icon" href="${address("image/svg+xml", source("web/public/icon.svg"))}">\n<style>${textOf(result, ".css")}</style>`;
  // esbuild escapes "</script" itself; after "<!--" the HTML parser would not see the real one.
  const code = textOf(result, ".js").replaceAll("<!--", "\\x3C!--");
  const check = textOf(await bundle({ ...OLD_BROWSER, write: false }, FULL), ".js");
  const body = `<script>${check}</script>\n<script type="module">${code}</script>\n<!--\n${notices().replace(/-{2,}/g, "-")}\n-->`;
  writeFileSync(join(root, "dist/aquacost.html"), fillPage("index.html", head, body));
}

/** @param {() => string} notices of everything bundled so far */
export async function buildWeb(notices) {
  const worker = await workerScript();

  const entry = await buildSite(worker);
  await buildFrame();
  await buildEmbed(join(site, "embed"), "../");
  await buildEmbed(join(root, "dist/embed"), "../site/index.html");
  await buildSingleFile(worker, notices);
  for (const folder of ["dist", "dist/site", "dist/embed"]) writeFileSync(join(root, folder, "NOTICES.txt"), notices());
  await buildServiceWorker(entry);
}
