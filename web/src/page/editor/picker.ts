import { type Method, searchMethods, searchNote } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { define, OpenElement, valueFrom } from "../../components/element.js";
import { optionList } from "../../components/select.js";
import { insertItem, typicalMachine } from "../state/items.js";
import type { Page } from "../state/page.js";

class Picker extends OpenElement {
  static override properties = { query: { state: true }, group: { state: true } };
  declare page: Page;
  declare choose: ((method: Method) => void) | undefined;
  declare forStream: boolean | undefined;
  query = "";
  group = "";

  protected override firstUpdated(): void {
    this.querySelector("input")?.focus();
  }

  #add(method: Method): void {
    this.page.showDialog(undefined);
    const { feeds, equipment } = this.page.workspace.plant;
    // In a train's total, nobody would notice a typical size.
    const typical = typicalMachine(this.page.display.engine, method, this.page.display.currencyCode);
    const item = feeds?.length
      ? { method: method.id, inputs: {}, ...(method.is_quote && { cost_factor: 1 }) }
      : typical;
    if (this.choose) this.choose(method);
    else insertItem(this.page, item, equipment.length);
  }

  #onKey(event: KeyboardEvent, first: Method | undefined): void {
    const stops = [...this.querySelectorAll<HTMLElement>("input, .choice")];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === "Enter" && at === 0 && first) this.#add(first);
    else if (event.key === "Escape") this.page.showDialog(undefined);
    else if (at >= 0 && (event.key === "ArrowDown" || event.key === "ArrowUp"))
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    else return;
    event.preventDefault();
  }

  #note(method: Method): unknown {
    const note = searchNote(method, this.query);
    return note ? html`<span class="hint stands-in">${note}</span>` : nothing;
  }

  #choices(methods: Method[]): TemplateResult {
    return html`<ul class="choices">${methods.map((method) => html`<li><button class="choice" @click=${() => this.#add(method)}><b>${method.title}</b> <span class="hint">${method.description}</span>${this.#note(method)}</button></li>`)}</ul>`;
  }

  protected override render(): TemplateResult {
    const { engine } = this.page.display;
    const isOffered = ({ on_streams }: Method): boolean => on_streams || !this.forStream;
    const all = engine.methods().filter(isOffered);
    const groups = [...new Set(all.map(({ group }) => group))];
    const found = this.query.trim() ? searchMethods(engine, this.query).filter(isOffered) : undefined;
    const [best] = found ?? [];
    const show = (query: string, group: string): void => {
      this.query = query;
      this.group = group;
      this.closest("dialog")?.scrollTo(0, 0);
    };
    const quote = all.filter(({ is_quote }) => is_quote);
    return html`<div class="stack" @keydown=${(event: KeyboardEvent) => this.#onKey(event, best)}>
      <div class="picker-head">
        <input type="search" aria-label="Search equipment" placeholder="Search: belt press, RO, clearwell…" .value=${this.query} @input=${(event: Event) => show(valueFrom(event), "")}>
        <select aria-label="Kind of equipment" @change=${(event: Event) => show("", valueFrom(event))}>${optionList([["", "All kinds"], ...groups.map((group) => [group, group] as const)], this.group)}</select>
      </div>
      <p class="hint" role="status">${best ? `Enter chooses ${best.title}.` : found ? "Nothing matches. You can enter a vendor's quote for anything:" : "In a train, each asks for its design values. Elsewhere it starts from a typical size, for you to change."}</p>
      ${
        found
          ? this.#choices(best ? found : quote)
          : groups.map((group) =>
              this.group && group !== this.group
                ? nothing
                : html`<section aria-label=${group}><h3>${group}</h3>${this.#choices(all.filter((method) => method.group === group))}</section>`,
            )
      }
    </div>`;
  }
}

define("aquacost-picker", Picker);
