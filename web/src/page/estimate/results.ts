import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { counted, dollarYear, type ShownFigure } from "../../components/display.js";
import { figureButton, incompleteNote, plantFigures } from "../../components/figures.js";
import {
  addUsualMarkups,
  CONTINGENCY,
  classOf,
  isContingency,
  markupsOf,
  setMarkups,
  spanText,
} from "../state/budget.js";
import type { Page } from "../state/page.js";

export const workingOpener = (page: Page) => (figure: ShownFigure) =>
  page.showDialog({ kind: "working", item: -1, figure });

/** What the project cost holds, and a click to add what it lacks. */
function scope(page: Page): TemplateResult {
  const markups = markupsOf(page);
  const others = markups.filter((markup) => !isContingency(markup));
  const hasContingency = others.length < markups.length;
  const { capital_cost, total_capital_cost } = page.workspace.brief.result?.totals ?? {};
  const toggle = (): void => setMarkups(page, hasContingency ? others : [...markups, CONTINGENCY]);
  const add = (): void => {
    addUsualMarkups(page);
    page.focusOn(".scope .link");
  };
  return html`<div class="scope">
    <p class="hint">${
      others.length > 0
        ? html`Installed equipment and <button class="link" @click=${() => page.reveal("basis.markups")}>${counted(markups.length, "mark-up")}</button>, ${hasContingency ? "contingency among them" : "with no contingency"}.`
        : html`${capital_cost === total_capital_cost ? "Installed equipment only: no" : "No mark-ups for"} sitework, piping, electrical or engineering. <button class="link" @click=${add}>Add them</button>`
    }</p>
    <button class="button" @click=${toggle}>${hasContingency ? "Remove contingency" : `Add ${CONTINGENCY.share} contingency`}</button></div>`;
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

export function resultsView(page: Page): TemplateResult {
  const { display, workspace } = page;
  const { brief, plant } = workspace;
  const totals = plantFigures(brief);
  const open = workingOpener(page);
  const figure = (key: ShownFigure): TemplateResult => figureButton(display, totals, key, open);
  const estimateClass = classOf(page);
  const sells = plant.basis?.water_price !== undefined;
  const keys: ShownFigure[] = ["total_operating_cost", "present_worth"];
  if (plant.product_flow !== undefined) keys.unshift("lcow");
  if (sells) keys.push("net_present_value", "payback_time");
  const unitCost = `Cost per ${display.system === "us" ? "1,000 gallons" : "cubic meter"}`;
  const neverPays = typeof totals?.net_present_value === "number" && totals.payback_time === null;
  return html`<section class="panel results" aria-labelledby="results-title">
    <div class="headline">
      <h2 id="results-title" class="lead-label" tabindex="-1">${display.figures.total_capital_cost.label} <span class="hint">${dollarYear(display.currency)}</span></h2>
      <p class="lead" .style=${`--characters: ${display.money(totals?.total_capital_cost).length}`} ${ref(watchLead)}>${figure("total_capital_cost")}</p>
      <p class="cost-range"><span>${figure("capital_range.low")} to ${figure("capital_range.high")}</span>
        <span class="hint">${estimateClass && `Class ${estimateClass.class} estimate: ${spanText(display, estimateClass)}`}</span></p>
      <div role="status">${incompleteNote(brief)}</div>
      ${scope(page)}
    </div>
    <div><dl class="figures">${keys.map((key) => html`<div><dt>${key === "lcow" ? unitCost : display.figures[key].label}</dt><dd>${figure(key)}</dd></div>`)}</dl>
      ${neverPays ? html`<p class="hint">Sales do not cover the operating cost, so it never pays back.</p>` : nothing}
      <p class="results-foot"><span class="hint">Select any figure to see its working.</span> ${checksLink(page)}</p></div>
  </section>`;
}

export function summaryBar(page: Page): TemplateResult {
  const { display, workspace } = page;
  const totals = plantFigures(workspace.brief);
  const second = workspace.plant.product_flow === undefined ? "total_operating_cost" : "lcow";
  return html`<button class="summary-bar" hidden title="Go to the results" @click=${() => page.focusOn("#results-title")}>
    <span><span class="hint">Project</span> <b>${display.money(totals?.total_capital_cost)}</b></span>
    ${workspace.brief.problems.length > 0 ? html`<b class="error">Incomplete</b>` : html`<span><b>${display.amount(second, totals?.[second])}</b>${display.suffix(second)}</span>`}
  </button>`;
}
