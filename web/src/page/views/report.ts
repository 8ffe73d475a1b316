import { type FigureKey, version } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { dollarYear } from "../../components/display.js";
import { findings } from "../../components/findings.js";
import { references } from "../../components/working.js";
import { chartImage } from "../charts/chart.js";
import { costCharts } from "../charts/costs.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { basisFacts, itemFacts } from "./describe.js";
import { itemName, withItemNames } from "./item.js";
import { HEADLINE_FIGURES, incompleteNote } from "./results.js";
import { tableView } from "./table.js";

const COLUMNS: FigureKey[] = ["direct_capital_cost", "capital_cost", "total_operating_cost", "lcow"];
const CHART_WIDTH = 340;

/** What is printed in place of the page. */
export function reportView(page: Page): TemplateResult {
  const { display } = page;
  const { plant, review } = page.workspace;
  const { result } = review;
  const currency = result?.currency ?? "USD";
  const rows = plant.equipment.map((item, index) => [
    itemName(page, item),
    itemFacts(display, item)
      .map(([label, text]) => `${label}: ${text}`)
      .join("; "),
    ...COLUMNS.map((key) => display.amount(key, result?.equipment[index]?.[key])),
  ]);
  const total = [
    html`<b>Total</b>`,
    "",
    ...COLUMNS.map((key) => html`<b>${display.amount(key, result?.totals[key])}</b>`),
  ];
  const used = new Set(plant.equipment.map(({ method }) => display.engine.method(method)));
  const totals = (["lcow", ...HEADLINE_FIGURES] as FigureKey[]).filter((key) => result?.totals[key] !== null);
  return html`<article class="report">
    <h1>${plantName(plant)}</h1>
    <p class="hint">Screening cost estimate in ${dollarYear(currency)} · ${new Date().toLocaleDateString("en-GB", { dateStyle: "long" })} · aquacost ${version}</p>
    ${plant.description && html`<p>${plant.description}</p>`}${incompleteNote(review)}${findings("error", withItemNames(page, review.problems), undefined, Infinity)}
    <div class="pair">
      <div><h2>Results</h2>${tableView(
        "Results",
        ["Figure", "Value"],
        totals.map((key) => [
          display.figures[key].label,
          display.amount(key, result?.totals[key]) + display.suffix(key),
        ]),
      )}</div>
      <div><h2>Basis</h2>${tableView("Basis", ["Assumption", "Value"], basisFacts(display, plant))}</div>
    </div>
    <h2>Equipment</h2>
    ${tableView("Equipment", ["Item", "Inputs", ...COLUMNS.map((key) => display.heading(key, currency))], [...rows, total], 2)}
    <div class="pair">${costCharts(display, review).map((chart) => html`<div><h2>${chart.title}</h2><p class="hint">${chart.subtitle}</p>${chartImage(chart, CHART_WIDTH)}</div>`)}</div>
    ${result?.warnings.length ? html`<h2>Warnings</h2>${findings("warning", withItemNames(page, result.warnings), undefined, Infinity)}` : nothing}
    <h2>Sources</h2>
    <p class="hint">The correlations and defaults are WaterTAP's, and the sources are as it cites them. aquacost is independent of WaterTAP. Costs move between years by the Chemical Engineering Plant Cost Index. These are screening figures, not quotes.</p>
    ${[...used].map((method) => method && html`<h3>${method.title}</h3>${references({ ...method, method: method.id })}`)}
  </article>`;
}
