import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { besideScript, bundle } from "../../wasm/scripts/bundle.mjs";
import { root } from "../../wasm/scripts/shell.mjs";

const site = join(root, "dist/site");
const source = (/** @type {string} */ path) => readFileSync(join(root, path), "utf8");
const script = (/** @type {string} */ contents) => ({ contents, loader: /** @type {const} */ ("js") });
const FULL = /** @type {const} */ ({ module: "full", inline: false });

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

/** @param {string} outdir @param {string} pageUrl where the full page is, from there */
async function buildEmbed(outdir, pageUrl) {
  const styles = await bundle({ entryPoints: ["web/src/embed/embed.css"], outdir, write: false, minify: true }, FULL);
  await bundle(
    { entryPoints: { "aquacost-embed": "web/src/embed/calculator.ts" }, outdir, minify: true },
    { module: "embed", inline: false },
    {
      "embed-styles": { contents: textOf(styles, ".css"), loader: "text" },
      "page-url": script(`export default new URL(${JSON.stringify(pageUrl)}, import.meta.url).href;`),
    },
  );
}

/** A classic script, which every browser can start from a data URL. It is handed the module's bytes. */
async function workerScript() {
  const options = { entryPoints: ["web/src/page/analysis/worker.ts"], outdir: site, write: false, minify: true };
  return textOf(await bundle({ ...options, format: "iife" }, FULL, { wasm: script('export default "";') }), ".js");
}

const moduleAddress = script('export { default } from "aquacost:wasm";');

/** @param {string} worker */
async function buildSite(worker) {
  const { metafile } = await bundle(
    {
      entryPoints: {
        page: "web/src/page/main.ts",
        frame: "web/src/embed/frame.ts",
        "frame-style": "web/src/embed/frame.css",
      },
      outdir: join(site, "assets"),
      entryNames: "[name]-[hash]",
      splitting: true,
      minify: true,
      define: { AQUACOST_IS_SITE: "true" },
    },
    FULL,
    { module: moduleAddress, worker: besideScript("worker.js"), "worker.js": { contents: worker, loader: "file" } },
  );
  const outputs = Object.keys(metafile?.outputs ?? {}).map((path) => relative(site, join(root, path)));
  const named = (/** @type {RegExp} */ pattern) => outputs.find((path) => pattern.test(path)) ?? "";
  const entry = named(/\/page-\w+\.js$/);
  const head = [
    '<link rel="icon" href="icon.svg">',
    '<link rel="manifest" href="manifest.webmanifest">',
    `<link rel="stylesheet" href="${named(/\/page-\w+\.css$/)}">`,
    `<link rel="preload" as="fetch" crossorigin href="${named(/\.wasm$/)}">`,
  ];
  writeFileSync(
    join(site, "index.html"),
    fillPage("index.html", head.join("\n    "), `<script type="module" src="${entry}"></script>`),
  );
  writeFileSync(
    join(site, "embed.html"),
    fillPage(
      "embed.html",
      `<link rel="stylesheet" href="${named(/\/frame-style/)}">`,
      `<script type="module" src="${named(/\/frame-\w+\.js$/)}"></script>`,
    ),
  );
  for (const file of ["icon.svg", "manifest.webmanifest"]) cpSync(join(root, "web/public", file), join(site, file));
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
      minify: true,
      define: { AQUACOST_IS_SITE: "false" },
    },
    { module: "full", inline: true },
    { module: moduleAddress, worker: script(`export default "${address("text/javascript", worker)}";`) },
  );
  const head = `<link rel="icon" href="${address("image/svg+xml", source("web/public/icon.svg"))}">\n<style>${textOf(result, ".css")}</style>`;
  // esbuild escapes "</script" itself; after "<!--" the HTML parser would not see the real one.
  const code = textOf(result, ".js").replaceAll("<!--", "\\x3C!--");
  const body = `<script type="module">${code}</script>\n<!--\n${notices().replace(/-{2,}/g, "-")}\n-->`;
  writeFileSync(join(root, "dist/aquacost.html"), fillPage("index.html", head, body));
}

/** @param {() => string} notices of everything bundled so far */
export async function buildWeb(notices) {
  const worker = await workerScript();
  const entry = await buildSite(worker);
  await buildEmbed(join(site, "embed"), "../");
  await buildEmbed(join(root, "dist/embed"), "../site/index.html");
  await buildSingleFile(worker, notices);
  for (const folder of ["dist", "dist/site", "dist/embed"]) writeFileSync(join(root, folder, "NOTICES.txt"), notices());
  await buildServiceWorker(entry);
}
