import assert from "node:assert/strict";

import { examples, typicalItem } from "aquacost";
import { assertAccessible, button, eventually, field, figure, holds, list, shows, total } from "../support/browser.mjs";
import { calculator, direct, embedTest, PUMP, visit } from "../support/embed.mjs";
import { engine } from "../support/library.mjs";
import { assertFigures, benchmarkPlant, referenceCases } from "../support/reference.mjs";

embedTest("many calculators share one module", async (page) => {
  const { requests } = await visit(page, PUMP.repeat(5));
  // 250,000 × 1.908 × 797.9 / 603.1
  await shows(direct(calculator(page, 4)), "$631,000");
  await button(calculator(page), "Show all the working, and the sources").click();
  await shows(calculator(page).locator(".references"), /Bartholomew/);
  const loaded = requests.filter((path) => path.startsWith("/embed/"));
  assert.equal(loaded.length, 2);
});

/** What elements make of these plants. Runs in the page. */
function estimates(plants) {
  const estimate = (plant) =>
    new Promise((resolve) => {
      const element = document.createElement("aquacost-calculator");
      element.textContent = JSON.stringify(plant);
      element.addEventListener("estimate", ({ detail }) => resolve(detail));
      document.body.append(element);
    });
  return Promise.all(plants.map(estimate));
}

embedTest(
  "the embed's own module has WaterTAP's figures, and the library's for every method and example",
  async (page) => {
    await visit(page, "");
    const everyMethod = { equipment: engine.methods().map(typicalItem) };
    const asLibrary = (plant) => {
      const { totals, equipment, streams } = engine.estimate(plant);
      return { plant, expected: { totals, equipment, streams } };
    };
    const cases = [...referenceCases, ...[everyMethod, ...Object.values(examples())].map(asLibrary)];
    const results = await page.evaluate(
      estimates,
      cases.map(({ plant }) => plant),
    );
    for (const [at, { expected, tolerance = 1e-9 }] of cases.entries()) assertFigures(results[at], expected, tolerance);
  },
);

embedTest("every input and parameter of every method is an attribute", async (page) => {
  const elements = engine.methods().map((method) => {
    const { inputs, recovery } = typicalItem(method);
    const defaults = method.parameters.filter((one) => one.default !== null).map((one) => [one.key, one.default]);
    const attributes = [...Object.entries(inputs), ...defaults].map(([key, value]) => `${key}="${value}"`);
    const item = { method: method.id, inputs, recovery, parameters: Object.fromEntries(defaults) };
    return [`<aquacost-calculator hidden method="${method.id}" ${attributes.join(" ")}></aquacost-calculator>`, item];
  });
  await visit(page, elements.map(([element]) => element).join(""));
  const expected = engine.estimate({ equipment: elements.map(([, item]) => item) }).equipment;
  const results = () =>
    page.locator("aquacost-calculator").evaluateAll((all) => all.map(({ result }) => result?.totals));
  await eventually(async () => (await results()).findIndex((totals) => !totals), -1);
  assertFigures(
    await results(),
    expected.map(({ total_annualized_cost }) => ({ total_annualized_cost })),
    1e-9,
  );
});

embedTest("typing and attributes both change the estimate, and its result", async (page) => {
  await visit(page, PUMP);
  const set = (name, value) =>
    calculator(page).evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  await set("cost-year", "2018");
  await shows(direct(page), "$477,000");
  await field(page, "Shaft power").fill("100");
  await eventually(() => calculator(page).evaluate(({ result }) => result.totals.direct_capital_cost), 190_800);
  await set("theme", "dark");
  await eventually(() => page.locator(".calculator").evaluate((box) => getComputedStyle(box).colorScheme), "dark");
  await holds(field(page, "Shaft power"), "100");
  await field(page, "Shaft power").fill("-1");
  await shows(direct(page), "–");
  assert.equal(await calculator(page).evaluate(({ result }) => result), null);
});

embedTest("a family offers its types; a plant comes from a file or from inside", async (page) => {
  await visit(
    page,
    `<aquacost-calculator method="dewatering" flow_in="2000" units="si"></aquacost-calculator>
    <aquacost-calculator src="plant.json" units="us"></aquacost-calculator>
    <aquacost-calculator><script type="application/json">${JSON.stringify(benchmarkPlant)}</script></aquacost-calculator>`,
  );
  await holds(field(calculator(page), "Sludge flow"), "7.57082");
  await list(page, "Type").selectOption("dewatering.filter_belt_press");
  await shows(direct(page), "$834,000");
  await shows(figure(calculator(page, 1), "lcow"), "$2.26/kgal");
  await shows(figure(calculator(page, 2), "lcow"), "$0.596/m³");
});

embedTest("a bad attribute shows its error in place, and no figure", async (page) => {
  const cases = {
    'method="pomp"': /not a known method/,
    'method="pump" wrok="1"': /"wrok" is not an attribute/,
    'method="pump" cost-yaer="2023"': /Did you mean "cost_year"/,
    'method="pump" cst-year="2023"': /Did you mean "cost_year"/,
    'method="pump" unit="us"': /Did you mean "units"/,
    'method="pump" area="large"': /"area" is not an attribute/,
    'method="pump" basis.cost_year="2023"': /is not an attribute/,
    'src="plant.json" count="2"': /"count" is not an attribute/,
    'method="pump" work_mechanical="5 m"': /must be a power/,
    'method="pump" flow_in="100 gpm"': /Pressure rise.*This is empty/,
    'method="pump" cost-year="2050"': /not for 2050/,
    'src="absent.json"': /404/,
    "": /Give a method/,
  };
  await visit(
    page,
    Object.keys(cases)
      .map((attributes) => `<aquacost-calculator ${attributes}></aquacost-calculator>`)
      .join(""),
  );
  for (const [at, message] of Object.values(cases).entries())
    await shows(calculator(page, at).locator(".calculator"), message);
  assert.equal(await page.locator("button.figure").count(), 0);
});

embedTest(
  "it leaves its host alone, and takes only the host's font and colors",
  async (page) => {
    await visit(
      page,
      `<p class="hint">Host</p>${PUMP}`,
      "body { margin: 0; font-family: serif; background: #111; color: #eee; text-transform: uppercase } input, button { display: none } main { --aquacost-accent: #ff0 }",
    );
    const address = page.url();
    await page.evaluate(() => document.addEventListener("keydown", () => alert("shortcut")));
    await field(page, "Shaft power").pressSequentially("/s");
    await field(page, "Shaft power").fill("100");
    const style = (locator, ...keys) =>
      locator.evaluate((element, wanted) => wanted.map((key) => getComputedStyle(element)[key]), keys);
    assert.deepEqual(await style(page.locator(".title"), "fontFamily", "color", "textTransform"), [
      "serif",
      "rgb(238, 238, 238)",
      "none",
    ]);
    assert.deepEqual(await style(page.getByRole("link"), "color"), ["rgb(255, 255, 0)"]);
    assert.deepEqual(await style(page.getByText("Host", { exact: true }), "fontSize"), ["16px"]);
    assert.deepEqual(
      [page.url(), await page.evaluate(() => localStorage.length + sessionStorage.length + document.cookie)],
      [address, "0"],
    );
  },
  { viewport: { width: 260, height: 700 } },
);

for (const css of ["body { background: #fff; color: #333 }", "body { background: #1e2129; color: #ddd }"]) {
  embedTest(
    `it is accessible in a narrow column, with ${css}`,
    async (page) => {
      await visit(
        page,
        '<aquacost-calculator method="filter_press" flow_in="100"></aquacost-calculator><aquacost-calculator src="plant.json"></aquacost-calculator>',
        css,
      );
      await button(page, "Show all the working, and the sources").click();
      await page.getByRole("button", { name: /^Centrifuge/ }).click();
      await assertAccessible(page, "embed");
    },
    { viewport: { width: 280, height: 700 } },
  );
}

embedTest("its link opens the same estimate in the full page, where the host says", async (page) => {
  const { url } = await visit(
    page,
    `${PUMP}<aquacost-calculator method="pump" page-url="/elsewhere/"></aquacost-calculator>`,
  );
  assert.ok((await calculator(page, 1).getByRole("link").getAttribute("href")).startsWith(`${url}/elsewhere/#plant=`));
  await page.goto(await calculator(page).getByRole("link").getAttribute("href"));
  await shows(total(page, "direct_capital_cost"), "$631,000");
});
