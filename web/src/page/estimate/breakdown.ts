import type { FigureKey } from "aquacost";
import { html, nothing } from "lit";
import { figureList, plantFigures } from "../../components/figures.js";
import { buildUpChart } from "../charts/build-up.js";
import { builtChart } from "../charts/built.js";
import "../charts/chart.js";
import { costCharts } from "../charts/costs.js";
import type { Page } from "../state/page.js";
import { workingOpener } from "./results.js";

const FIGURES: FigureKey[] = [
  "direct_capital_cost",
  "capital_cost",
  "total_annualized_cost",
  "electricity_consumption",
  "specific_energy_consumption",
  "specific_electrical_carbon_intensity",
];

export function breakdownView(page: Page): unknown {
  const { display } = page;
  const { review } = page.workspace;
  const totals = plantFigures(review);
  if (!totals) return nothing;
  return html`<section class="panel breakdown stack" aria-labelledby="breakdown-title"><h2 id="breakdown-title">Where the money goes</h2>
    ${[buildUpChart(display, review), ...costCharts(display, review)].map((chart) => chart && html`<aquacost-chart .chart=${chart}></aquacost-chart>`)}
    ${figureList(
      display,
      totals,
      FIGURES.filter((key) => totals[key] !== null),
      workingOpener(page),
    )}
  </section>`;
}

export function builtPlantsView({ display, workspace }: Page): unknown {
  const chart = builtChart(display, workspace.review.result);
  return chart
    ? html`<section class="panel built" aria-label=${chart.title}><aquacost-chart .chart=${chart}></aquacost-chart></section>`
    : nothing;
}
