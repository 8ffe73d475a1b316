import { html, nothing, type TemplateResult } from "lit";
import { type Chart, chartImage } from "../charts/chart.js";
import type { Fact } from "../state/describe.js";

const CHART_WIDTH = 340;

export function paperChart(chart: Chart | undefined): TemplateResult | typeof nothing {
  return chart
    ? html`<figure><figcaption><b>${chart.title}</b> <span class="hint">${chart.subtitle}</span></figcaption>${chartImage(chart, CHART_WIDTH)}</figure>`
    : nothing;
}

export function factList(facts: Fact[]): TemplateResult {
  return html`<dl class="facts">${facts.map(([label, text]) => html`<div><dt>${label}</dt><dd>${text}</dd></div>`)}</dl>`;
}

export const inOneLine = (facts: Fact[]): string => facts.map(([label, text]) => `${label}: ${text}`).join("; ");
