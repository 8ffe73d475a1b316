import type { FigureKey, Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { dollarYear } from "../../components/display.js";
import { define, OpenElement } from "../../components/element.js";
import { differences, differencesTable } from "../alternatives/differences.js";
import { figuresTable, requirementRows, standing, worthChart } from "../alternatives/figures.js";
import { itemCostsTable } from "../alternatives/item-costs.js";
import { comparisonOf, type SavedSide, sidesOf } from "../alternatives/sides.js";
import { cautionList, verdictView } from "../alternatives/verdict.js";
import "../charts/chart.js";
import { curveErrorNote, curveErrorSwitch } from "../runs/curve-error.js";
import { spreadOf, spreadTrouble } from "../runs/spread.js";
import { makeAlternative } from "../state/alternative.js";
import { comparedIds, setCompared } from "../state/compared.js";
import { whenChanged } from "../state/names.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

const MOST_DIFFERENCES = 300;
const MOST_ITEMS = 30;
const FIGURES: FigureKey[] = [
  "present_worth",
  "total_capital_cost",
  "total_operating_cost",
  "total_annualized_cost",
  "lcow",
  "electricity_consumption",
  "specific_electrical_carbon_intensity",
];

class CompareElement extends OpenElement {
  static override properties = { plant: {}, display: {} };
  declare page: Page;

  #compare(ids: string[]): void {
    setCompared(this.page.workspace, this.page.workspace.id, ids);
    this.requestUpdate();
  }

  #head(side: SavedSide, isBaseline: boolean): TemplateResult {
    const { page } = this;
    const edit = (): void => {
      const ids = comparedIds(page.workspace);
      const saved = page.workspace.storage.get(side.id);
      if (saved && side.id !== page.workspace.id) page.workspace.show(saved);
      setCompared(page.workspace, side.id, ids);
      page.showView("estimate");
    };
    const notes = [isBaseline && "baseline", dollarYear(side.review.result?.currency ?? ""), standing(side)];
    return html`<span class="side-name">${side.name}</span><span class="hint change">${notes.filter(Boolean).join(", ")}</span>
      <button class="link" aria-label="Edit ${side.name}" @click=${edit}>Edit</button>`;
  }

  #choices(): unknown {
    const { workspace } = this.page;
    const ids = comparedIds(workspace);
    const all = workspace.storage.list();
    const others = all.filter(({ id }) => id !== workspace.id);
    const hasTwin = (name: string): boolean => all.filter(({ plant }) => plantName(plant) === name).length > 1;
    return others.length === 0
      ? nothing
      : html`<fieldset><legend>Beside ${plantName(workspace.plant)}, show</legend>${others.map(
          ({
            id,
            plant,
            changed,
          }) => html`<label class="switch"><input type="checkbox" .checked=${live(ids.includes(id))}
            @change=${() => this.#compare(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id])}>${plantName(plant)}${hasTwin(plantName(plant)) ? `, as of ${whenChanged(this.page, changed)}` : ""}</label>`,
        )}</fieldset>`;
  }

  #save({ id }: SavedSide, plant: Plant): void {
    const { workspace } = this.page;
    if (id === workspace.id) workspace.replace(plant);
    else workspace.storage.put({ id, plant, changed: Date.now() });
    this.requestUpdate();
  }

  #comparison(sides: SavedSide[]): TemplateResult {
    const { display } = this.page;
    const update = (): void => this.requestUpdate();
    const comparison = comparisonOf(display, sides);
    const spreads = sides.map((side) => side.result && spreadOf(display.engine, side, update));
    const troubles = sides.flatMap(({ name }, at) =>
      spreadTrouble(spreads[at]).map((text) => ({ bars: false, message: `${name}: ${text}` })),
    );
    const columns = { sides, spreads, inOneMoney: comparison.one_money };
    const heads = sides.map((side, at) => this.#head(side, at === 0));
    const chart = worthChart(columns);
    const rows = differences(this.page, sides);
    const plants = sides.map(({ plant }) => plant);
    return html`${verdictView(sides, comparison, update)}${cautionList([...comparison.cautions, ...troubles])}
      <div class="compared">${figuresTable(columns, heads, FIGURES, requirementRows(sides))}
        <div class="stack">${chart && html`<aquacost-chart .chart=${chart}></aquacost-chart>`}
          ${curveErrorSwitch(display.engine, plants, (plant, at) => this.#save(sides[at] as SavedSide, plant))}
          <p class="hint">Present worth is the project cost and every year's running cost, as one sum today. There is one chance in ten of a
            cost below P10, and one in ten above P90. Ranges that overlap need not mean a tie, since much that is uncertain moves all alike.</p>
          <p class="hint">${curveErrorNote(display, sides)}</p></div>
      </div>
      ${itemCostsTable(sides, MOST_ITEMS)}
      <div><h3>What differs</h3>
        ${rows.length === 0 ? html`<p class="empty">Nothing yet. Change one of them under Estimate.</p>` : differencesTable(sides, rows.slice(0, MOST_DIFFERENCES))}
        ${rows.length > MOST_DIFFERENCES ? html`<p class="hint">… and ${rows.length - MOST_DIFFERENCES} more.</p>` : nothing}</div>`;
  }

  protected override render(): TemplateResult {
    const { page } = this;
    const sides = sidesOf(page);
    const isCompared = sides.length > 1;
    return html`<section class="panel stack compare" aria-labelledby="compare-title">
      <div class="panel-head"><h2 id="compare-title">Compare alternatives</h2>
        <div class="actions">
          <button class="button ${isCompared ? "" : "primary"}" @click=${() => makeAlternative(page)}>Make an alternative</button>
          ${
            isCompared
              ? html`<button class="button" @click=${() => page.showDialog({ kind: "share" })}>Send as a link</button>
                <button class="button" @click=${() => page.showView("report")}>Make a PDF report</button>`
              : nothing
          }</div></div>
      ${isCompared ? nothing : html`<p class="empty">An alternative starts as a copy of this plant. Change a process, a size or a price in it, and the two are compared here over their lives.</p>`}
      ${this.#choices()}
      ${isCompared ? this.#comparison(sides) : nothing}
    </section>`;
  }
}

define("aquacost-compare", CompareElement);

export function compareView(page: Page): TemplateResult {
  return html`<aquacost-compare .page=${page} .plant=${page.workspace.plant} .display=${page.display}></aquacost-compare>`;
}
