import { type Method, typicalItem } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { define, OpenElement, valueFrom } from "../../components/element.js";
import type { Page } from "../state/page.js";
import { insertItem } from "../views/item.js";

/** Those that have every word at the start of one of theirs; matches in the title, or its initials, first. */
function search(methods: Method[], query: string): Method[] {
  const words = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/[^a-z0-9]+/)
      .filter(Boolean);
  const has = (text: string): boolean =>
    words(query).every((wanted) =>
      words(text).some((word) => word.startsWith(wanted.length > 3 ? wanted.replace(/s$/, "") : wanted)),
    );
  const initials = ({ title }: Method): string =>
    words(title)
      .map(([first]) => first)
      .join("");
  const byInitials = methods.filter((method) => query.length > 1 && initials(method) === words(query).join(""));
  const byTitle = methods.filter(({ title }) => has(title));
  return [
    ...new Set([
      ...byInitials,
      ...byTitle,
      ...methods.filter(({ title, id, group, description }) => has(`${title} ${id} ${group} ${description}`)),
    ]),
  ];
}

class Picker extends OpenElement {
  static override properties = { query: { state: true } };
  declare page: Page;
  declare choose: ((method: Method) => void) | undefined;
  query = "";

  protected override firstUpdated(): void {
    this.page.focusOn("dialog [type=search]");
  }

  #add(method: Method): void {
    this.page.showDialog(undefined);
    if (this.choose) this.choose(method);
    else insertItem(this.page, typicalItem(method), this.page.workspace.plant.equipment.length);
  }

  #onKey(event: KeyboardEvent, first: Method | undefined): void {
    const stops = [...this.querySelectorAll<HTMLElement>("input, .choice")];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === "Enter" && at === 0 && first) this.#add(first);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp")
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const found = search(this.page.display.engine.methods(), this.query);
    const groups = [...new Set(found.map(({ group }) => group))];
    return html`<div class="stack" @keydown=${(event: KeyboardEvent) => this.#onKey(event, found[0])}>
      <input type="search" aria-label="Search equipment" placeholder="Search: centrifuge, RO, pump…" @input=${(
        event: Event,
      ) => {
        this.query = valueFrom(event);
      }}>
      <p class="hint" role="status">${found[0] ? (this.query.trim() ? `Enter adds ${found[0].title}.` : "Each starts from a typical size, for you to change.") : "Nothing matches. Custom equipment takes a vendor's quote for anything."}</p>
      ${groups.map(
        (group) => html`<section aria-label=${group}><h3>${group}</h3><ul class="choices">
        ${found.map((method) => (method.group === group ? html`<li><button class="choice" @click=${() => this.#add(method)}><b>${method.title}</b> <span class="hint">${method.description}</span></button></li>` : nothing))}
      </ul></section>`,
      )}
    </div>`;
  }
}

define("aquacost-picker", Picker);
