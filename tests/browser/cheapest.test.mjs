import assert from "node:assert/strict";
import {
  assertAccessible,
  button,
  eventually,
  field,
  holds,
  linkTo,
  list,
  pageTest,
  savedPlant,
  screenshot,
  shows,
} from "../support/browser.mjs";
import { assertNear } from "../support/reference.mjs";

// $1,000 a metre of length and $4,000 of width, for at least 400 m²: the cheapest is 40 m by 10 m, at $80,000 against $150,000.
const bed = {
  name: "Drying bed",
  variables: { length: "30 m", width: "30 m", least_area: "400 m2" },
  form: { length: { min: "5 m", max: "100 m" }, width: { label: "Bed width", min: "5 m", max: "50 m" } },
  equipment: [
    { method: "custom", cost_factor: 1, inputs: { reference_cost: "= length * 1000 USD/m + width * 4000 USD/m" } },
  ],
  requirements: [{ name: "Bed area", value: "= length * width", min: "= least_area" }],
};
const panel = (page) => page.getByRole("region", { name: "The cheapest design" });
const status = (page) => panel(page).getByRole("status");
const find = (page) => button(page, "Find the cheapest design").click();
const span = (page, name) => page.getByRole("group", { name: `Range of ${name} to search` });
const numberIn = async (page, label) => Number(await field(page, label).inputValue());

pageTest(
  "one click finds the cheapest design, says what holds it back, and is one step to undo",
  async (page) => {
    await shows(panel(page), /Varies length \(5 m to 100 m\) and bed width \(5 m to 50 m\)/);
    await find(page);
    await shows(status(page), /cheapest design, which costs \$[\d,]+ \(47%\) less/);
    assertNear(await numberIn(page, "Length"), 40, 0.05);
    assertNear(await numberIn(page, "Bed width"), 10, 0.05);
    await shows(panel(page).getByRole("row", { name: /^Project cost/ }), /\$150,000 ?\$80,[01]00/);
    await shows(page.getByRole("list", { name: "What holds it back" }), /Bed area/);
    await assertAccessible(page, "the answer");

    await button(page, "Undo this change").click();
    await holds(field(page, "Length"), "30");
    await shows(status(page), "");
    await page.keyboard.press("Control+Shift+Z");
    await shows(status(page), /47%/);
    await find(page);
    await shows(status(page), "No design within these ranges is cheaper than this one.");
  },
  { url: linkTo(bed) },
);

pageTest(
  "a requirement out of reach is named, with how near it came, and nothing changes",
  async (page) => {
    await field(page, "Least area").fill("6000");
    await find(page);
    await shows(
      status(page),
      /Bed area is out of reach: the nearest design gives 5,000 m², and it must be at least 6,000 m²/,
    );
    await holds(field(page, "Length"), "30");
    await screenshot(page, "out-of-reach");
    await assertAccessible(page, "a miss");

    await button(page, "Change what varies").click();
    await field(span(page, "length"), "To").fill("2 kg");
    await find(page);
    await eventually(() => field(span(page, "length"), "To").getAttribute("aria-invalid"), "true");
    await assertAccessible(page, "a bad range");
    await field(span(page, "length"), "To").fill("200 m");
    await find(page);
    await shows(status(page), /more in present worth than the last, which failed on bed area/);
    await screenshot(page, "ranges");
    assert.equal((await savedPlant(page)).form.length.max, "200 m");
  },
  { url: linkTo(bed), viewport: { width: 390, height: 800 }, colorScheme: "dark" },
);

pageTest(
  "a plant with no ranges is asked what may vary, and offered a range for it",
  async (page) => {
    await find(page);
    await list(page, "Vary").selectOption({ label: "Width" });
    await holds(field(span(page, "width"), "From"), "15");
    await find(page);
    await holds(field(page, "Width"), "15");
    await shows(page.getByRole("list", { name: "What holds it back" }), /width/i);
    await button(page, "Remove width from the search").click();
    assert.equal((await savedPlant(page)).form, undefined);
  },
  { url: linkTo({ ...bed, form: undefined }) },
);

pageTest(
  "a search is stopped by its button or by an edit, and then changes nothing",
  async (page, context) => {
    // The worker's script is held back, so that the search is still under way however quick it is.
    const held = [];
    await context.route(/worker/, (route) => held.push(route));
    for (const stop of [() => button(page, "Stop").click(), () => field(page, "Length").fill("31")]) {
      await find(page);
      await panel(page).getByRole("progressbar").waitFor();
      await stop();
      await shows(status(page), "Stopped, with nothing changed.");
    }
    await context.unrouteAll({ behavior: "ignoreErrors" });
    await holds(field(page, "Bed width"), "30");
    await find(page);
    await shows(status(page), /Changed to the cheapest design/);
  },
  { url: linkTo(bed) },
);
