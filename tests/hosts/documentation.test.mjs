// The recipes in docs/embedding.md, built by the real tools.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { eventually, field, figure, pageTest, shows, total } from "../support/browser.mjs";
import { scratchFolder, succeed, writeFiles } from "../support/library.mjs";
import { dist, host } from "../support/server.mjs";

const folder = scratchFolder();
const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const recipes = [...manual.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```/gms)].map(([, name, text]) => [name, text]);
writeFiles(folder, {
  ...Object.fromEntries(recipes),
  "sphinx/index.rst": "Handbook\n========\n\n.. toctree::\n\n   pumps\n",
  "mkdocs/docs/index.md": "# Handbook\n",
});

const TOOLS = {
  sphinx: {
    copyTo: "_static/aquacost",
    build: ["sphinx-build", ["-W", ".", "site"]],
    path: "pumps.html",
    shortcut: "/",
  },
  mkdocs: { copyTo: "docs/aquacost", build: ["mkdocs", ["build", "--strict"]], path: "pumps/", shortcut: "s" },
};

for (const [tool, { copyTo, build, path, shortcut }] of Object.entries(TOOLS)) {
  pageTest(
    `the recipe for ${tool} gives a calculator that leaves the theme's shortcuts alone`,
    async (page) => {
      cpSync(join(dist, "site"), join(folder, tool, copyTo), { recursive: true });
      succeed(...build, join(folder, tool));
      const address = `${(await host({ "/handbook/": join(folder, tool, "site") })).url}/handbook/${path}`;
      await page.goto(address);
      await shows(figure(page, "direct_capital_cost"), "$477,000");

      // 100 × 1,000 × 1.908
      await field(page, "Shaft power").fill("");
      await field(page, "Shaft power").pressSequentially("100 kJ/s");
      await shows(figure(page, "direct_capital_cost"), "$191,000");
      assert.equal(page.url(), address);
      // The link is compressed in the background, and so follows the last key by a moment.
      const link = () => page.locator("aquacost-calculator").getByRole("link").getAttribute("href");
      const linked = async () => String(inflateSync(Buffer.from((await link()).split("#plant=")[1], "base64url")));
      await eventually(linked, /100 kJ\/s/);

      await field(page, "Shaft power").blur();
      await page.keyboard.press(shortcut);
      await page.locator("input[name=q]:focus, #mkdocs-search-query:focus").waitFor();

      await page.goto(await link());
      await shows(total(page, "direct_capital_cost"), "$191,000");
    },
    { url: "" },
  );
}
