import type { FigureKey, Plant, Review } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Display, dollarYear } from "../../components/display.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { basisFacts, itemFacts } from "./describe.js";
import { itemName } from "./item.js";
import { HEADLINE_FIGURES } from "./results.js";
import { tableView } from "./table.js";

const MOST_DIFFERENCES = 300;

/** Items are matched between plants by their names. */
function factsOf(page: Page, plant: Plant): Map<string, string> {
  const facts = new Map(basisFacts(page.display, plant));
  const seen = new Map<string, number>();
  for (const item of plant.equipment) {
    const name = itemName(page, item);
    const times = (seen.get(name) ?? 0) + 1;
    seen.set(name, times);
    for (const [label, text] of itemFacts(page.display, item))
      facts.set(`${name}${times > 1 ? ` #${times}` : ""}: ${label}`, text);
  }
  return facts;
}

export function percentChange(
  display: Display,
  value: number | null | undefined,
  base: number | null | undefined,
): string {
  const change = ((value ?? Number.NaN) - (base ?? Number.NaN)) / Math.abs(base ?? 0);
  if (!Number.isFinite(change)) return "";
  return Math.abs(change) < 5e-6 ? "same" : `${change > 0 ? "+" : ""}${display.exact(change * 100, 3)}%`;
}

function resultRow(display: Display, key: FigureKey, reviews: Review[]): unknown[] {
  const [base] = reviews;
  const cells = reviews.map((review) => {
    const value = review.result?.totals[key];
    const sameDollars =
      !display.figures[key].unit.includes("USD") || review.result?.currency === base?.result?.currency;
    const comparable = review !== base && sameDollars && review.problems.length === 0 && base?.problems.length === 0;
    return html`${display.amount(key, value)}${typeof value === "number" ? display.suffix(key) : ""}
      ${comparable ? html`<span class="hint change">${percentChange(display, value, base?.result?.totals[key])}</span>` : nothing}`;
  });
  return [display.figures[key].label, ...cells];
}

function comparison(page: Page, plants: Plant[]): TemplateResult {
  const { display } = page;
  const reviews = plants.map((plant) => display.engine.review(plant));
  const facts = plants.map((plant) => factsOf(page, plant));
  const labels = [...new Set(facts.flatMap((one) => [...one.keys()]))].filter(
    (label) => new Set(facts.map((one) => one.get(label))).size > 1,
  );
  const heads = plants.map(
    (
      plant,
      at,
    ) => html`${plantName(plant)}<span class="hint change">${dollarYear(reviews[at]?.result?.currency ?? "")}</span>
    ${reviews[at]?.problems.length ? html`<span class="error change">Incomplete</span>` : reviews[at]?.result?.warnings.length ? html`<span class="hint change">has warnings</span>` : nothing}`,
  );
  const mixedYears = new Set(reviews.map(({ result }) => result?.currency)).size > 1;
  return html`<h3>Results</h3>
    ${mixedYears ? html`<p class="incomplete">These plants are in dollars of different years. Give them one cost year to compare their costs.</p>` : nothing}
    ${tableView(
      "Results",
      ["Figure", ...heads],
      (["lcow", ...HEADLINE_FIGURES] as FigureKey[]).map((key) => resultRow(display, key, reviews)),
    )}
    <h3>Inputs that differ</h3>
    ${
      labels.length === 0
        ? html`<p class="empty">None yet. Change something under Estimate.</p>`
        : tableView(
            "Inputs that differ",
            ["Input", ...plants.map(plantName)],
            labels.slice(0, MOST_DIFFERENCES).map((label) => [label, ...facts.map((one) => one.get(label) ?? "–")]),
            Infinity,
          )
    }
    ${labels.length > MOST_DIFFERENCES ? html`<p class="hint">… and ${labels.length - MOST_DIFFERENCES} more.</p>` : nothing}`;
}

export function compareView(page: Page): TemplateResult {
  const { workspace } = page;
  const others = workspace.shelf.list().filter(({ id }) => id !== workspace.id);
  const chosen = others.filter(({ id }, at) => page.isOpen(`compare ${id}`, at === 0));
  const branch = (): void => {
    page.setOpen(`compare ${workspace.id}`, true);
    workspace.branch();
    page.showView("estimate");
    page.notify({ text: "This is a copy. Change it, and Compare will show it beside the original." });
    page.focusOn("#plant-name");
  };
  return html`<section class="panel stack" aria-labelledby="compare-title">
    <div class="panel-head"><h2 id="compare-title">Compare scenarios</h2><button class="button primary" @click=${branch}>New scenario from this plant</button></div>
    ${
      others.length === 0
        ? html`<p class="empty">There is nothing to compare yet. Make a scenario, or open another plant.</p>`
        : html`<fieldset><legend>Beside ${plantName(workspace.plant)}, show</legend>
        ${others.map(
          (saved) => html`<label class="switch"><input type="checkbox" .checked=${live(chosen.includes(saved))}
          @change=${() => page.setOpen(`compare ${saved.id}`, !chosen.includes(saved))}>${plantName(saved.plant)}</label>`,
        )}</fieldset>`
    }
    ${chosen.length > 0 ? comparison(page, [...chosen.toReversed().map(({ plant }) => plant), workspace.plant]) : nothing}
  </section>`;
}
