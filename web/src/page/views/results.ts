import type { FigureKey, Review } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { dollarYear } from "../../components/display.js";
import { figureButton, figureList } from "../../components/figures.js";
import { findings } from "../../components/findings.js";
import "../charts/chart.js";
import { costCharts } from "../charts/costs.js";
import type { Page } from "../state/page.js";

export const HEADLINE_FIGURES: FigureKey[] = [
  "direct_capital_cost",
  "capital_cost",
  "total_capital_cost",
  "total_operating_cost",
  "total_annualized_cost",
  "electricity_consumption",
  "specific_energy_consumption",
  "specific_electrical_carbon_intensity",
];

export function incompleteNote({ result, problems }: Review): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const left = result?.equipment.filter((item) => !item).length ?? 0;
  return html`<p class="incomplete">Incomplete: ${left > 0 ? `these totals leave out ${left === 1 ? "1 item that has" : `${left} items that have`} a problem.` : "the plant or its basis has a problem."}</p>`;
}

export function resultsView(page: Page): TemplateResult {
  const { display, workspace } = page;
  const { review, plant } = workspace;
  const { result } = review;
  const totals = result?.totals;
  const open = (figure: FigureKey): void => page.showDialog({ kind: "working", item: -1, figure });
  const lead: FigureKey = plant.product_flow === undefined ? "total_annualized_cost" : "lcow";
  const year = dollarYear(result?.currency ?? "");
  const keys = HEADLINE_FIGURES.filter(
    (key) => key !== lead && (key !== "total_capital_cost" || totals?.total_capital_cost !== totals?.capital_cost),
  );
  const ofItems = result?.warnings.filter(({ path }) => path.startsWith("equipment[")).length ?? 0;
  return html`<section class="panel results" aria-labelledby="results-title">
      <h2 id="results-title" class="lead-label">${display.figures[lead].label} <span class="hint">${year}</span></h2>
      <p class="lead">${figureButton(display, totals, lead, open)}</p>
      <div role="status">${incompleteNote(review)}</div>
      ${lead === "lcow" ? nothing : html`<p class="hint">Give the product flow to see the cost per volume of water.</p>`}
      ${figureList(display, totals, keys, open)}
      ${findings("warning", result?.warnings.filter(({ path }) => !path.startsWith("equipment[")) ?? [])}
      <p class="hint">${ofItems > 0 ? `${ofItems === 1 ? "1 warning stands" : `${ofItems} warnings stand`} beside the equipment. ` : ""}Select any figure to see its working.</p>
      ${result && costCharts(display, review).map((chart) => html`<aquacost-chart .chart=${chart}></aquacost-chart>`)}
    </section>
    <p class="summary-bar" aria-hidden="true">
      <span><b>${display.amount(lead, totals?.[lead])}</b>${display.suffix(lead)}</span>
      <span><b>${display.amount("total_capital_cost", totals?.total_capital_cost)}</b> capital</span>
      ${review.problems.length > 0 ? html`<b class="error">Incomplete</b>` : html`<span class="hint">${result?.currency.slice(4)} $</span>`}
    </p>`;
}
