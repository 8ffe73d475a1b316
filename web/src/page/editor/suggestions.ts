import { isFormula } from "aquacost";
import { html, nothing } from "lit";
import { define, OpenElement } from "../../components/element.js";
import type { Page } from "../state/page.js";
import { namesFor, type Suggestion } from "./formula-names.js";

const MOST_OFFERED = 6;
const WIDTH = 380;
const LIST_ID = "formula-names";

interface Offer {
  input: HTMLInputElement;
  /** Where the name that is being typed begins and ends. */
  start: number;
  end: number;
  names: Suggestion[];
  chosen: number;
}

/** Offers names under whichever field a formula is being typed in. The fields, which the embed shares, know nothing of it. */
class Suggestions extends OpenElement {
  static override properties = { page: {} };
  declare page: Page;
  #offer: Offer | undefined;
  #listening = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener("input", ({ target }) => this.#show(this.#offerFor(target)), { signal });
    addEventListener("keydown", (event) => this.#onKey(event), { signal });
    addEventListener("focusout", () => this.#show(undefined), { signal });
    addEventListener("resize", () => this.requestUpdate(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.abort();
    this.#show(undefined);
  }

  #offerFor(input: EventTarget | null): Offer | undefined {
    if (!(input instanceof HTMLInputElement && input.closest("aquacost-quantity") && isFormula(input.value)))
      return undefined;
    const caret = input.selectionStart ?? 0;
    // A name follows an operator. After a number comes a unit.
    const typed = /(?:[=+*/^(,-]\s*([A-Za-z_][\w.]*)|^\s*=\s*)$/.exec(input.value.slice(0, caret));
    if (!typed) return undefined;
    const word = typed[1] ?? "";
    const names = namesFor(this.page, input.id, word).slice(0, MOST_OFFERED);
    if (names.length === 0 || (names.length === 1 && names[0]?.name === word)) return undefined;
    const end = caret + (/^[\w.]*/.exec(input.value.slice(caret))?.[0].length ?? 0);
    const isWhole = word === "" || names.some(({ name }) => name === word);
    return { input, start: caret - word.length, end, names, chosen: isWhole ? -1 : 0 };
  }

  #show(offer: Offer | undefined): void {
    if (!offer && !this.#offer) return;
    for (const name of ["autocomplete", "controls", "activedescendant"])
      this.#offer?.input.removeAttribute(`aria-${name}`);
    this.#offer = offer;
    offer?.input.setAttribute("aria-autocomplete", "list");
    offer?.input.setAttribute("aria-controls", LIST_ID);
    if (offer && offer.chosen >= 0) offer.input.setAttribute("aria-activedescendant", `${LIST_ID}-${offer.chosen}`);
    this.requestUpdate();
  }

  #take({ input, start, end }: Offer, { name }: Suggestion): void {
    input.setRangeText(name, start, end, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
    this.#show(undefined);
  }

  #onKey(event: KeyboardEvent): void {
    const offer = this.#offer;
    if (!offer) return;
    const { names, chosen } = offer;
    const name = names[chosen];
    if (event.key === "ArrowDown") this.#show({ ...offer, chosen: (chosen + 1) % names.length });
    else if (event.key === "ArrowUp") this.#show({ ...offer, chosen: (chosen > 0 ? chosen : names.length) - 1 });
    else if (name && (event.key === "Enter" || (event.key === "Tab" && !event.shiftKey))) this.#take(offer, name);
    else {
      if (/^(Escape|Enter|Arrow|Home|End)/.test(event.key)) this.#show(undefined);
      return;
    }
    event.preventDefault();
  }

  protected override render(): unknown {
    const offer = this.#offer;
    if (!offer) return nothing;
    const { display } = this.page;
    // A mouse button that took the focus would close the list before the click.
    return html`<ul id=${LIST_ID} class="suggestions" role="listbox" aria-label="Names for the formula" @mousedown=${(event: Event) => event.preventDefault()}>
      ${offer.names.map(
        (
          one,
          at,
        ) => html`<li id="${LIST_ID}-${at}" role="option" aria-selected=${at === offer.chosen} @click=${() => this.#take(offer, one)}>
          <code>${one.name}</code> <span class="number">${one.amount && display.workedOut(one.amount)}</span> <span class="hint">${one.meaning}</span></li>`,
      )}</ul>`;
  }

  protected override updated(): void {
    // In the coming frame, when the field has its new size.
    if (this.#offer) requestAnimationFrame(() => this.#place());
  }

  #place(): void {
    const list = this.querySelector("ul");
    const field = this.#offer?.input.getBoundingClientRect();
    if (!list || !field) return;
    const room = document.documentElement.clientWidth - 8;
    const width = Math.min(WIDTH, room - 8);
    list.style.width = `${width}px`;
    list.style.left = `${scrollX + Math.min(field.left, room - width)}px`;
    list.style.top = `${scrollY + field.bottom + 2}px`;
    list.scrollIntoView({ block: "nearest" });
  }
}

define("aquacost-suggestions", Suggestions);
