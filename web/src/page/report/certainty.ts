import { type Built, type PartialResult, rangeText } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { roughMoney } from "../../components/budget.js";
import type { Display } from "../../components/display.js";
import { tableView } from "../../components/table.js";
import { builtChart } from "../charts/built.js";
import { curveErrorNote } from "../runs/curve-error.js";
import { percentiles, runOf, type Spread, spreadTrouble } from "../runs/spread.js";
import type { Page } from "../state/page.js";
import { paperChart } from "./paper.js";

const NEAREST_PLANTS = 5;

function nearestPlants(display: Display, { plants, capacity }: Built): TemplateResult {
  const distance = (other: number): number => Math.abs(Math.log(other / capacity));
  const rows = plants
    .toSorted((a, b) => distance(a.capacity) - distance(b.capacity))
    .slice(0, NEAREST_PLANTS)
    .sort((a, b) => a.capacity - b.capacity)
    .map((one) => [
      `${one.name}, ${one.state} (${one.year})`,
      display.workedOut({ value: one.capacity, unit: "m3/day" }, undefined, 3),
      roughMoney(display, one.cost),
    ]);
  return tableView("Built plants nearest in size", ["Nearest in size", "Capacity", "Cost"], rows);
}

function rangeSentence({ display, workspace }: Page, result: PartialResult): TemplateResult {
  const { built, totals } = result;
  const span = (low: unknown, high: unknown): TemplateResult =>
    html`<b>${roughMoney(display, low as number)} to ${roughMoney(display, high as number)}</b>`;
  if (built && built.typical !== null)
    return html`${display.count(built.count)} plants of this kind, built or bid in the US, put one of this size at about
      ${roughMoney(display, built.typical)}, and eight in ten at ${span(built.low, built.high)}. That owes nothing to the cost curves.`;
  return html`The project may cost ${span(totals.capital_range?.low, totals.capital_range?.high)}. ${rangeText(display.engine, workspace.plant, result)}`;
}

function monteCarlo({ display, workspace: { plant, review } }: Page, spread: Spread): unknown {
  if (review.problems.length > 0) return html`<p>There is no P10 or P90 while the plant has a problem.</p>`;
  if (!spread) return html`<p role="status">Working out P10 and P90…</p>`;
  const run = runOf(spread);
  const rows = (["total_capital_cost", "present_worth", "lcow"] as const).flatMap((key) => {
    const ends = percentiles(spread, key);
    const text = (value: number): string =>
      key === "lcow" ? display.amount(key, value) + display.suffix(key) : roughMoney(display, value);
    return ends ? [[display.figures[key].label, ...[ends.p10, ends.p50, ends.p90].map(text)]] : [];
  });
  const note = curveErrorNote(display, [{ plant, review }]);
  const trouble = spreadTrouble(spread).map((text) => html`<p>${text}</p>`);
  if (!run) return trouble;
  if (rows.length === 0) return html`<p class="hint">No value has a range, so there is no P10 or P90. ${note}</p>`;
  return html`<div class="pair">${tableView("Percentiles", ["By Monte Carlo", "P10", "P50", "P90"], rows)}
    <p class="hint">The spread about our own figures. There is one chance in ten of a figure below P10, and one in ten above P90, by ${display.count(run.samples)} samples with seed ${run.seed}. ${note}</p></div>${trouble}`;
}

export function certainty(page: Page, result: PartialResult, spread: Spread): TemplateResult {
  const { display } = page;
  const chart = builtChart(display, result);
  return html`<p>${rangeSentence(page, result)}</p>
    ${
      chart && result.built
        ? html`<div class="pair">${paperChart(chart)}<div>${nearestPlants(display, result.built)}
          <p class="hint">Costs as the press, contractors and agencies reported them, brought to the cost year. They are no random sample, and probably lean dear. Their kind, scope and year are model-labelled.</p></div></div>`
        : nothing
    }
    ${monteCarlo(page, spread)}`;
}
