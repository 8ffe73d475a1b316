import { figure, pageTest } from "./browser.mjs";
import { benchmarkPlant } from "./reference.mjs";
import { dist, host } from "./server.mjs";

export const PUMP =
  '<aquacost-calculator method="pump.high_pressure" work_mechanical="250 kW" cost-year="2023"></aquacost-calculator>';
export const calculator = (page, index = 0) => page.locator("aquacost-calculator").nth(index);
export const direct = (within) => figure(within, "direct_capital_cost");

/** Opens a host's page, under a strict policy. */
export async function visit(page, body, css = "") {
  const index = `<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="/site/icon.svg"><link rel="stylesheet" href="host.css">
    <script type="module" src="embed/aquacost-embed.js"></script><main>${body}</main>`;
  const routes = {
    "/index.html": index,
    "/host.css": `${css} `,
    "/plant.json": JSON.stringify(benchmarkPlant),
    "/": dist,
  };
  const server = await host(routes, {
    "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  });
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective }) => alert(violatedDirective)),
  );
  await page.goto(server.url);
  return { ...server, routes };
}

export const embedTest = (name, steps, options) => pageTest(name, steps, { url: "", ...options });
