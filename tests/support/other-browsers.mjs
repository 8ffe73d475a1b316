// Firefox and WebKit behind one small interface, since Playwright drives only its own builds of them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../wasm/scripts/setup.mjs";
import { scratchFolder } from "./library.mjs";

const SIZE = { width: 1360, height: 900 };

export async function until(read, what) {
  const deadline = Date.now() + 60_000;
  for (;;) {
    const found = await read();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${await what()}`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

export async function firefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox(), defaultViewport: SIZE });
  const page = await browser.newPage();
  let frame = page.mainFrame();
  return {
    async goto(address) {
      await page.goto(address);
      frame = page.mainFrame();
    },
    async enterFrame() {
      frame = await (await page.waitForSelector("iframe")).contentFrame();
    },
    evaluate: (action, ...args) => frame.evaluate(action, ...args),
    click: async (finder, ...args) => (await frame.evaluateHandle(finder, ...args)).click(),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Safari's engine, as WebKitGTK has it, by plain WebDriver. */
export async function webkit() {
  const [port, home] = [await freePort(), scratchFolder()];
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`],
    {
      // A group of its own, so that the display and the browser end with it.
      detached: true,
      stdio: "ignore",
      env: { ...process.env, XDG_CACHE_HOME: home, XDG_DATA_HOME: home, LANG: "en_US.UTF-8" },
    },
  );
  const stop = () => process.kill(-driver.pid);
  process.once("exit", stop);
  driver.unref();

  let base = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await until(
    () => send("/status").catch(() => undefined),
    () => "WebKitWebDriver",
  );
  // Left to itself, the driver starts its MiniBrowser with --automation.
  base += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  await send("/window/rect", SIZE);
  const evaluate = (action, ...args) => send("/execute/sync", { script: `return (${action})(...arguments)`, args });
  const press = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  return {
    goto: (url) => send("/url", { url }),
    enterFrame: () => send("/frame", { id: 0 }),
    evaluate,
    click: async (finder, ...args) => send(`/element/${Object.values(await evaluate(finder, ...args))[0]}/click`, {}),
    type: (text) => send("/actions", { actions: [{ type: "key", id: "keys", actions: [...text].flatMap(press) }] }),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    async close() {
      await send("", undefined, "DELETE");
      process.off("exit", stop);
      stop();
    },
  };
}

/** The first element that a selector matches and that has this text; ` >>> ` enters a shadow root. Runs in the page. */
function find(selector, text) {
  const [last, host] = selector.split(" >>> ").reverse();
  const within = host ? document.querySelector(host)?.shadowRoot : document;
  const found = [...(within?.querySelectorAll(last) ?? [])].find((element) => element.textContent.includes(text));
  found?.scrollIntoView({ block: "center" });
  return found ?? null;
}

/** What a visitor does, in either browser. */
export function visitor(browser) {
  const about = (action, selector, text = "") =>
    browser.evaluate(new Function("...args", `return (${action})((${find})(...args))`), selector, text);
  const sees = (selector, text = "") =>
    until(
      () => about((element) => element !== null, selector, text),
      async () => `"${text}" in ${selector}, which has: ${await about((element) => element?.textContent, selector)}`,
    );
  const press = async (selector, text = "") => {
    await sees(selector, text);
    await browser.click(find, selector, text);
  };
  const retype = async (selector, text) => {
    await sees(selector);
    await about((input) => {
      input.focus();
      input.select();
    }, selector);
    await browser.type(text);
  };
  return { about, sees, press, retype };
}
