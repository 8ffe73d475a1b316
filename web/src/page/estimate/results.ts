import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { budgetFigure, budgetRange, rangeView, roughMoney } from "../../components/budget.js";
import { counted, dollarYear, type ShownFigure } from "../../components/display.js";
import { figureButton, incompleteNote, plantFigures } from "../../components/figures.js";
import { addContingency, addUsualMarkups, otherMarkups } from "../state/budget.js";
import type { Page } from "../state/page.js";
import { basisSummary } from "./basis-summary.js";

export const workingOpener = (page: Page) => (figure: ShownFigure) =>
  page.showDialog({ kind: "working", item: -1, figure });

/** What the project cost holds and leaves out, and a click to add what it lacks. */
function scope(page: Page): unknown {
  const { result } = page.workspace.brief;
  // Where nothing is costed, every mark-up comes to nothing, and would seem to be missing.
  if (!result?.totals.capital_cost) return nothing;
  const { capital_cost, total_capital_cost, markups } = result.totals;
  const lacksContingency = result.excluded.some(({ key }) => key === "contingency");
  const add = (what: (page: Page) => void) => (): void => {
    what(page);
    page.focusOn(".scope .link");
  };
  const holds =
    otherMarkups(page).length > 0
      ? html`Installed equipment and <button class="link" @click=${() => page.reveal("basis.markups")}>${counted(markups.length, "mark-up")}</button>, ${lacksContingency ? "with no contingency" : "contingency among them"}.`
      : html`${capital_cost === total_capital_cost ? "Installed equipment only: no" : "No mark-ups for"} sitework, piping, electrical or engineering. <button class="link" @click=${add(addUsualMarkups)}>Add them</button>`;
  return html`<div class="scope"><p class="hint">${holds}</p>
    ${lacksContingency ? html`<button class="button" @click=${add(addContingency)}>Add ${page.display.engine.schema().contingency.share} contingency</button>` : nothing}</div>`;
}

function checksLink(page: Page): unknown {
  const { result, problems } = page.workspace.brief;
  const warnings = result?.warnings.length ?? 0;
  if (problems.length + warnings === 0) return nothing;
  const [first] = problems;
  const show = (): void => (first ? page.reveal(first.path) : page.focusOn("#checks-title"));
  return html`<button class="link" @click=${show}>${first ? "Go to the problem" : `Read ${warnings === 1 ? "the warning" : `the ${warnings} warnings`}`}</button>`;
}

let watcher: IntersectionObserver | undefined;

/** The bar at the foot of the screen stands in for the project cost while that is out of sight. */
function watchLead(lead: Element | undefined): void {
  watcher ??= new IntersectionObserver((entries) => {
    document.querySelector(".summary-bar")?.toggleAttribute("hidden", entries.at(-1)?.isIntersecting);
  });
  watcher.disconnect();
  if (lead) watcher.observe(lead);
}

function otherFigures(page: Page): TemplateResult {
  const { display, workspace } = page;
  const { brief, plant } = workspace;
  const totals = plantFigures(brief);
  const keys: ShownFigure[] = ["total_operating_cost", "present_worth"];
  if (plant.product_flow !== undefined) keys.unshift("lcow");
  if (plant.basis?.water_price !== undefined) keys.push("net_present_value", "payback_time");
  const unitCost = `Cost per ${display.system === "us" ? "1,000 gallons" : "cubic meter"}`;
  const neverPays = typeof totals?.net_present_value === "number" && totals.payback_time === null;
  return html`<dl class="figures">${keys.map((key) => html`<div><dt>${key === "lcow" ? unitCost : display.figures[key].label}</dt><dd>${figureButton(display, totals, key, workingOpener(page))}</dd></div>`)}</dl>
    ${neverPays ? html`<p class="hint">Sales do not cover the operating cost, so it never pays back.</p>` : nothing}`;
}

export function resultsView(page: Page): TemplateResult {
  const { display, workspace } = page;
  const { brief, plant } = workspace;
  const cost = plantFigures(brief)?.total_capital_cost;
  const range = budgetRange(display, plant, brief.result);
  const open = workingOpener(page);
  return html`<section class="panel results" aria-labelledby="results-title">
    <div class="headline">
      <h2 id="results-title" class="lead-label" tabindex="-1">${display.figures.total_capital_cost.label} <span class="hint">${dollarYear(display.currency)}</span></h2>
      <p class="lead" .style=${`--characters: ${roughMoney(display, cost).length}`} ${ref(watchLead)}>${budgetFigure(display, cost, "total_capital_cost", open)}</p>
      <p class="cost-range">${rangeView(display, range, open)}</p><p class="hint range-kind">${range?.text}</p>
      <div role="status">${incompleteNote(brief)}</div>
      ${scope(page)}${otherFigures(page)}
    </div>
    ${basisSummary(page)}
    <p class="results-foot wide"><span class="hint">Select an underlined figure to see its working.</span> ${checksLink(page)}</p>
  </section>`;
}

export function summaryBar(page: Page): TemplateResult {
  const { display, workspace } = page;
  const { result, problems } = workspace.brief;
  const totals = plantFigures(workspace.brief);
  const second = workspace.plant.product_flow === undefined ? "total_operating_cost" : "lcow";
  const unmet = result?.requirements.filter(({ met }) => !met).length ?? 0;
  const trouble = problems.length > 0 ? "Incomplete" : unmet > 0 && `Fails ${counted(unmet, "requirement")}`;
  return html`<button class="summary-bar" hidden title="Go to the results" @click=${() => page.focusOn("#results-title")}>
    <span><span class="hint">Project</span> <b>${roughMoney(display, totals?.total_capital_cost)}</b></span>
    ${trouble ? html`<b class="error">${trouble}</b>` : html`<span><b>${display.amount(second, totals?.[second])}</b>${display.suffix(second)}</span>`}
  </button>`;
}
