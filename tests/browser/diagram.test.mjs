import assert from "node:assert/strict";
import { examples } from "aquacost";
import {
  addEquipment,
  assertAccessible,
  button,
  downloaded,
  eventually,
  field,
  holds,
  linkTo,
  pageTest,
  screenshot,
  shows,
} from "../support/browser.mjs";

const diagram = (page) => page.getByRole("group", { name: "Process diagram" });
const part = (page, name) => diagram(page).getByRole("button", { name });
const focused = (page) => page.evaluate(() => document.activeElement.getAttribute("aria-label"));

const machine = (id, name, from, more) => ({ id, name, method: "dewatering.centrifuge", from, inputs: {}, ...more });
/** A fifth of the settler's inlet comes back, so 800 m³/day of feed make that inlet 1,000. */
const looped = {
  name: "Loop",
  feeds: [{ id: "raw", name: "Sewage", flow: "800 m3/day", solutes: { tds: "500 mg/L" } }],
  product_flow: "= settler.flow",
  equipment: [
    machine("settler", "Settler", ["raw", "washer"], { recovery: 0.75 }),
    machine("washer", "Washer", "settler.byproduct", { recovery: 0.8 }),
  ],
};

/** Pairs of blocks and flow labels that cover each other, texts cut short, and the smallest text on the screen. */
const legibility = (page) =>
  diagram(page).evaluate((picture) => {
    const marks = [...picture.querySelectorAll(".frame, .flow")];
    const boxes = marks.map((mark) => mark.getBoundingClientRect());
    const covers = (a, b) =>
      a.left + 2 < b.right && b.left + 2 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
    const texts = [...picture.querySelectorAll("text")];
    const scale = picture.getBoundingClientRect().width / picture.viewBox.baseVal.width;
    return {
      covered: marks
        .filter((_, at) => boxes.slice(0, at).some((box) => covers(box, boxes[at])))
        .map((mark) => mark.parentNode.textContent),
      cut: texts.map((text) => text.textContent).filter((text) => text.includes("…")),
      scale,
    };
  });

pageTest(
  "the diagram shows flows, a recycle and what leaves, and a stream takes a process by keyboard",
  async (page) => {
    await part(page, /^Stream: Washer back to Settler, 200 m³\/day/).waitFor();
    await part(page, /^Stream: Settler, leaving as product, 750 /).waitFor();
    await part(page, /^Stream: Washer cake, leaving the plant, 50\.0 /).waitFor();
    // 328.03 Q + 751,295 at 11,007 and at 2,752 gal/hr
    await part(page, "Settler, 73% of project cost").waitFor();
    await button(page, "Stream table").click();
    await shows(
      page.getByRole("group", { name: "Streams" }),
      /Flow, m³\/day ?TDS, mg\/L.*Settler cake to Washer ?250 ?500/,
    );

    await part(page, "Feed: Sewage").focus();
    await page.keyboard.press("ArrowRight");
    await eventually(() => focused(page), /^Stream: Sewage to Settler/);
    await page.keyboard.press("Enter");
    await shows(page.getByRole("dialog", { name: "Sewage to Settler" }), /Flow ?800 m³\/day ?TDS ?500 mg\/L/);
    await screenshot(page, "diagram-stream");
    await assertAccessible(page, "a stream's card");
    await button(page, "Insert a process here").press("Enter");
    await page.getByRole("searchbox").fill("static mixer");
    await page.keyboard.press("Enter");
    await part(page, /^Stream: Static mixer to Settler, 800 /).waitFor();

    await part(page, /^Static mixer/).press("Delete");
    await part(page, /^Stream: Sewage to Settler, 800 /).waitFor();
    await eventually(() => page.evaluate(() => Boolean(document.activeElement.closest("aquacost-diagram"))), true);

    await part(page, /^Stream: Sewage to Settler/).press("Enter");
    await button(page, "Insert a process here").press("Enter");
    await page.getByRole("searchbox").fill("high pressure pump");
    await page.keyboard.press("Enter");
    await part(page, /^High.pressure pump, no figures/).waitFor();
    await holds(field(page, "Pressure rise"), "");
    assert.equal(await field(page, "Pressure rise").getAttribute("placeholder"), "e.g. 60");
    await screenshot(page, "diagram-inserted");
    await button(page, "Undo").click();
    await holds((await addEquipment(page, "high pressure pump")).locator(".inputs input").first(), "");
    await button(page, "Undo").click();

    const saved = String(await downloaded(page, button(page, "Save SVG of the diagram")));
    assert.match(saved, /^<svg xmlns=.*Flows in m³\/day.*Washer/s);
    assert.doesNotMatch(saved, /Remove|tabindex/);

    await part(page, /^Washer/).click();
    await field(page.locator(".item.open").last(), "Duty units").fill("none");
    await part(page, /^Washer, no figures/).waitFor();
    await part(page, /^Stream: Washer back to Settler/).waitFor();
  },
  { url: linkTo(looped) },
);

pageTest(
  "the seawater train is legible on a desktop, and runs down a phone",
  async (page) => {
    await part(page, /^Outfall/).waitFor();
    const wide = await legibility(page);
    assert.deepEqual([wide.covered, wide.cut], [[], []]);
    assert.ok(wide.scale > 0.9, `drawn at ${wide.scale} of its size`);
    await screenshot(page, "diagram-seawater");

    await page.setViewportSize({ width: 390, height: 800 });
    await page.emulateMedia({ colorScheme: "dark" });
    const drop = async () => {
      const [first, last] = await Promise.all([/^Intake/, /^Delivery/].map((name) => part(page, name).boundingBox()));
      return Math.abs(last.x - first.x) < 2 && last.y > first.y + 800;
    };
    await eventually(drop, true);
    assert.deepEqual((await legibility(page)).covered, []);
    await screenshot(page, "diagram-seawater");
    await assertAccessible(page, "the diagram on a phone");
  },
  { url: linkTo(examples()["seawater-desalination"]) },
);
