import { chromium } from "playwright-core";
import { host } from "../tests/support/server.mjs";
import { findChromium } from "../wasm/scripts/setup.mjs";
import { root } from "../wasm/scripts/shell.mjs";

/** Gives `steps` a browser, and the address of a host that serves `routes` and the checkout. */
export async function inChromium(routes, steps) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    return await steps(browser, (await host({ ...routes, "/": root })).url);
  } finally {
    await browser.close();
  }
}
