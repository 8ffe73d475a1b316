// The embed among frameworks, sandboxes, failing servers and old browsers.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  assertAccessible,
  button,
  command,
  field,
  figure,
  holds,
  pageTest,
  shows,
  site,
  total,
} from "../support/browser.mjs";
import { calculator, direct, embedTest, PUMP, visit } from "../support/embed.mjs";
import { benchmarkPlant } from "../support/reference.mjs";
import { dist, fragmentOf, host } from "../support/server.mjs";

const FRAMEWORKS = `inputmode="decimal" enterkeyhint="go" hx-boost="true" hx-preserve hx-target="#cost" wire:ignore wire:key="7"
  x-data="{}" :count="n" @click="go" v-cloak phx-value-count="3" up-method="get" _ngcontent-c12 b-3xxtam6d07 key="1"
  astro-cid-j7pv client:load routerlink="/home" cdk-describedby-host="0" data-turbo-permanent id="a" title="5 kW"`;

embedTest("a framework's attributes, and its moving the element, leave the visitor's edits alone", async (page) => {
  await visit(page, `<aquacost-calculator method="pump" work_mechanical="250 kW" ${FRAMEWORKS}></aquacost-calculator>`);
  await field(page, "Shaft power").fill("100");
  const change = (action) => calculator(page).evaluate(action);
  await change(async (element) => {
    element.removeAttribute("hx-boost");
    element.setAttribute("wire:loading", "");
    element.remove();
    await new Promise(requestAnimationFrame);
    document.querySelector("main").append(element);
  });
  await change((element) => element.setAttribute("cost-yaer", "2023"));
  await shows(page.getByRole("alert"), /"cost-yaer" is not an attribute/);
  assert.equal(await change(({ result }) => result), null);
  await change((element) => element.removeAttribute("cost-yaer"));
  await holds(field(page, "Shaft power"), "100");
  assert.equal(await change(({ result }) => result.totals.direct_capital_cost), 190_800);

  // 100,000 × 1.908 × 797.9 / 603.1
  await change((element) => element.setAttribute("cost-year", "2023"));
  await shows(direct(page), "$252,000");
  await change((element) => element.setAttribute("work_mechanical", "50 kW"));
  await holds(field(page, "Shaft power"), "50");
});

embedTest("a file that failed is tried again: by a button, when back online, and when asked anew", async (page) => {
  const retries = [
    (element) => button(element, "Try again").click(),
    (element) => element.evaluate((own) => own.setAttribute("src", own.getAttribute("src"))),
    (element) => element.evaluate((own) => own.parentNode.insertBefore(own, own.nextSibling)),
    () => page.evaluate(() => dispatchEvent(new Event("online"))),
  ];
  const elements = retries.map((_, at) => `<aquacost-calculator src="${at}.json"></aquacost-calculator>`);
  const { routes } = await visit(page, elements.join(""));
  for (const [at, retry] of retries.entries()) {
    await shows(calculator(page, at).getByRole("alert"), /answered 404/);
    routes[`/${at}.json`] = JSON.stringify(benchmarkPlant);
    await retry(calculator(page, at));
    await shows(figure(calculator(page, at), "total_operating_cost"), /^\$\d/);
  }
});

pageTest(
  "the page's snippets work when pasted, the iframe even in a sandbox, and a blocked script leaves a link",
  async (page) => {
    const routes = { "/cost/": join(dist, "site") };
    const [own, other] = [await host(routes), await host(routes)];
    await command(page, "Embed this");
    await page.getByLabel("Address of the aquacost site").fill(`${own.url}/cost`);
    await holds(field(page, "Iframe snippet"), new RegExp(own.url));
    const frame = (await field(page, "Iframe snippet").inputValue()).replace(" ", ' sandbox="allow-scripts" ');
    routes["/index.html"] =
      `<!doctype html><meta charset="utf-8">${await field(page, "Script snippet").inputValue()}${frame}`;
    const fallback = page.getByRole("link", { name: "Open this estimate in aquacost" });

    // 250,000 × 1.908
    await page.goto(own.url);
    await shows(direct(page), "$477,000");
    assert.equal(await fallback.count(), 0);

    // This origin gets no CORS headers from the other.
    await page.goto(other.url);
    await shows(direct(page.frameLocator("iframe")), "$477,000");
    await fallback.click();
    await shows(total(page, "direct_capital_cost"), "$477,000");
  },
  { url: site + fragmentOf({ equipment: [{ method: "pump", inputs: { work_mechanical: "250 kW" } }] }) },
);

embedTest("embed.html alone explains itself, and its hints work as written", async (page) => {
  await page.goto(`${site}embed.html`);
  await shows(direct(page), /^\$\d/);
  await assertAccessible(page, "embed.html");
  const [family, pump] = await page.locator("main li").allInnerTexts();
  await page.goto(site + pump);
  await shows(direct(page), "$631,000");
  await page.goto(site + family);
  await page.getByRole("combobox", { name: "Type" }).waitFor();
  await page.goto(`${site}embed.html#metod=pump`);
  await shows(page.locator("main"), /^This address names no method and no plant.*embed\.html#method=/);
  assert.equal(await calculator(page).count(), 0);
});

embedTest(
  "a browser that is too old is told so by the page, the single file, the frame and the element",
  async (page) => {
    await page.addInitScript(() => delete window.CompressionStream);
    const message = /too old for aquacost, which needs Safari 16\.4/;
    for (const address of [site, pathToFileURL(join(dist, "aquacost.html")).href, `${site}embed.html#method=pump`]) {
      await page.goto(address);
      await shows(page.locator("#status, main"), message);
    }
    await visit(page, PUMP);
    await shows(page.getByRole("alert"), message);
  },
);
