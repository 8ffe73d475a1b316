// The script of embed.html, for hosts that allow an iframe but no script. The fragment holds a plant, attributes, or both.
import { messageOf } from "../components/element.js";
import { plantFileIn } from "../components/link.js";

/** Only stops the unpacking of a hostile link; the core applies the real limit. */
const MOST_CHARACTERS = 2 ** 25;

async function show(): Promise<void> {
  const calculator = document.createElement("aquacost-calculator");
  try {
    for (const [name, value] of new URLSearchParams(location.hash.slice(1))) {
      // Anyone can write a link, so it may set nothing that runs, restyles, fetches or leads elsewhere.
      const harmless =
        /^[a-z][\w-]*$/i.test(name) &&
        !/^(on|src$|page-url$|plant$)/i.test(name) &&
        !(name.toLowerCase() in HTMLElement.prototype);
      if (harmless) calculator.setAttribute(name, value);
    }
    calculator.textContent = (await plantFileIn(location.hash, MOST_CHARACTERS)) ?? "";
    document.documentElement.dataset.theme = calculator.getAttribute("theme") ?? "auto";
    document.querySelector("main")?.replaceChildren(calculator);
  } catch (error) {
    document.querySelector("main")?.replaceChildren(messageOf(error));
  }
}

addEventListener("hashchange", show);
show();
