// The same visits in Firefox and in WebKit, which is Safari's engine.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { examples } from "aquacost";
import { engine } from "../support/library.mjs";
import { firefox, until, visitor, webkit } from "../support/other-browsers.mjs";
import { withVariables } from "../support/plants.mjs";
import { assertFigures, benchmarkPlant } from "../support/reference.mjs";
import { dist, fragmentOf, host } from "../support/server.mjs";

const POLICY = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
const PROJECT_COST = "[data-figure=total_capital_cost]";
/** Stated, so that the page adds none of its own. */
const CURVE_ERROR = { value: 1, distribution: "lognormal", sd: 0.3 };

const train = (capacity) => withVariables(examples()["surface-water"], { capacity });
const dollars = (value) => `$${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })}`;
const projectCost = (plant) =>
  `$${Number((engine.estimate(plant).totals.total_capital_cost / 1e6).toPrecision(2))} million`;

for (const [name, launch] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  describe(name, { skip: name === "WebKit" && process.platform !== "linux" }, () => {
    let browser, about, sees, press, retype;
    before(async () => {
      browser = await launch();
      ({ about, sees, press, retype } = visitor(browser));
    });
    after(() => browser?.close());

    test("the page costs a train as it is typed, draws it, shows the working, and does so with the server gone", async () => {
      const server = await host({ "/a/b/": join(dist, "site") }, POLICY);
      await browser.goto(`${server.url}/a/b/`);
      await press(".card", "Surface water");
      await retype('[id="variables.capacity"]:focus', "12");
      await sees(`.results ${PROJECT_COST}`, projectCost(train("12 MGD")));
      await until(
        () => browser.evaluate(() => navigator.serviceWorker.controller !== null),
        () => "the service worker",
      );
      server.stop();
      await browser.goto(`${server.url}/a/b/index.html`);
      await sees(`.results ${PROJECT_COST}`, projectCost(train("12 MGD")));

      const diagram = '[aria-label="Process diagram"]';
      for (const item of train().equipment.filter(({ from }) => from)) await sees(diagram, item.name.split(" ")[0]);
      assert.ok(await about((element) => element.getBoundingClientRect().height > 100, diagram));

      await press(".results [data-figure=lcow]");
      await sees("dialog mfrac");
      const isStacked = ({ children: [above, below] }) =>
        above.getBoundingClientRect().bottom <= below.getBoundingClientRect().top;
      assert.ok(await about(isStacked, "dialog mfrac"), "MathML is not laid out");
    });

    test("the site and the single file open a link, and their worker draws the same samples as Node", async () => {
      const plant = { ...benchmarkPlant, basis: { ...benchmarkPlant.basis, curve_error: CURVE_ERROR } };
      const { url } = await host({ "/": join(dist, "site") }, POLICY);
      for (const address of [`${url}/`, pathToFileURL(join(dist, "aquacost.html")).href]) {
        await browser.goto(address + fragmentOf(plant));
        await sees(`.results ${PROJECT_COST}`, projectCost(plant));
        await press("nav button", "Monte Carlo");
        await sees(
          "[data-statistic=p90]",
          dollars(engine.simulate(plant, { outputs: ["total_capital_cost"] }).outputs.total_capital_cost.p90),
        );
      }
    });

    test("the embed costs a train under a strict policy, and in a sandboxed frame", async () => {
      const index = `<!doctype html><script type="module" src="embed/aquacost-embed.js"></script>
        <aquacost-calculator src="examples/surface-water.json" capacity="5 MGD"></aquacost-calculator>`;
      const within = (selector) => `aquacost-calculator >>> ${selector}`;
      await browser.goto((await host({ "/index.html": index, "/": dist }, POLICY)).url);
      await sees(within(PROJECT_COST), projectCost(train("5 MGD")));
      await retype(within("input"), "12");
      await sees(within(PROJECT_COST), projectCost(train("12 MGD")));
      const totals = await about(({ result }) => result.totals, "aquacost-calculator");
      assertFigures(totals, engine.estimate(train("12 MGD")).totals, 1e-9);
      assert.equal(await about((box) => getComputedStyle(box).borderStyle, within(".calculator")), "solid");

      const frame = `<!doctype html><iframe sandbox="allow-scripts" src="site/embed.html${fragmentOf(train("7 MGD"))}"></iframe>`;
      await browser.goto((await host({ "/index.html": frame, "/": dist })).url);
      await browser.enterFrame();
      await sees(within(PROJECT_COST), projectCost(train("7 MGD")));
      await sees(within("a"), "Open in aquacost");
    });
  });
}
