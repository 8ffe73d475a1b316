import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { dollarYear } from "../../components/display.js";
import { define, OpenElement } from "../../components/element.js";
import { curveErrorSwitch } from "../runs/curve-error.js";
import "../charts/chart.js";
import type { Side } from "../alternatives/cautions.js";
import { comparison, sidesOf } from "../alternatives/comparison.js";
import { makeAlternative } from "../state/alternative.js";
import { comparedIds, setCompared } from "../state/compared.js";
import { whenChanged } from "../state/names.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

class CompareElement extends OpenElement {
  static override properties = { plant: {}, display: {} };
  declare page: Page;

  #compare(ids: string[]): void {
    setCompared(this.page.workspace, this.page.workspace.id, ids);
    this.requestUpdate();
  }

  #head(side: Side, isBaseline: boolean): TemplateResult {
    const { page } = this;
    const edit = (): void => {
      const ids = comparedIds(page.workspace);
      const saved = page.workspace.storage.get(side.id);
      if (saved && side.id !== page.workspace.id) page.workspace.show(saved);
      setCompared(page.workspace, side.id, ids);
      page.showView("estimate");
    };
    const notes = [isBaseline && "baseline", dollarYear(side.review.result?.currency ?? "")];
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

  protected override render(): TemplateResult {
    const { page } = this;
    const update = (): void => this.requestUpdate();
    const sides = sidesOf(page, update);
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
      ${
        isCompared
          ? [
              comparison(page, sides, {
                chart: (chart) =>
                  html`<aquacost-chart .chart=${chart}></aquacost-chart>${curveErrorSwitch(
                    page,
                    sides.map(({ plant }) => plant),
                    update,
                  )}`,
                head: (side) => this.#head(side, side === sides[0]),
              }),
            ]
          : nothing
      }
    </section>`;
  }
}

define("aquacost-compare", CompareElement);

export function compareView(page: Page): TemplateResult {
  return html`<aquacost-compare .page=${page} .plant=${page.workspace.plant} .display=${page.display}></aquacost-compare>`;
}
