// The script of embed.html, for hosts that allow an iframe but no script. The fragment holds a plant, attributes, or both.
// A sandboxed frame has no origin, and so can load neither a module script nor a file: this one carries the module.
import { browserIsTooOld, TOO_OLD } from "../browser-floor.js";
import { messageOf } from "../components/element.js";
import { plantFileIn } from "../components/link.js";
import "./calculator.js";

/** Only stops the unpacking of a hostile link; the core applies the real limit. */
const MOST_CHARACTERS = 2 ** 25;

async function calculatorFor(fragment: string): Promise<HTMLElement> {
  const calculator = document.createElement("aquacost-calculator");
  for (const [name, value] of new URLSearchParams(fragment.slice(1))) {
    // Anyone can write a link, so it may set nothing that runs, restyles, fetches or leads elsewhere.
    const harmless =
      /^[a-z][\w-]*$/i.test(name) &&
      !/^(on|src$|page-url$|plant$|beside$)/i.test(name) &&
      !(name.toLowerCase() in HTMLElement.prototype);
    if (harmless) calculator.setAttribute(name, value);
  }
  calculator.textContent = (await plantFileIn(fragment, MOST_CHARACTERS)) ?? "";
  return calculator;
}

async function content(fragment: string): Promise<(Node | string)[]> {
  if (browserIsTooOld()) return [TOO_OLD];
  const calculator = await calculatorFor(fragment);
  document.documentElement.dataset.theme = calculator.getAttribute("theme") ?? "auto";
  if (calculator.textContent || calculator.hasAttribute("method")) return [calculator];
  const help = (document.querySelector("template") as HTMLTemplateElement).content.cloneNode(true);
  // A sample is not put where a broken address was meant to show something else.
  return fragment
    ? ["This address names no method and no plant.", help]
    : [help, await calculatorFor("#method=dewatering")];
}

async function show(): Promise<void> {
  const fragment = location.hash;
  const nodes = await content(fragment).catch((error: unknown) => [messageOf(error)]);
  if (fragment === location.hash) document.querySelector("main")?.replaceChildren(...nodes);
}

addEventListener("hashchange", show);
show();
