import { html, nothing, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import { type Chart, chartImage } from "../charts/chart.js";
import type { Fact } from "../state/describe.js";

export type Chapter = [title: string, content: unknown];

export interface Medium {
  diagramWidth: number;
  /** With the working. Without it the report is held to six pages, so a long list is cut short. */
  isFull: boolean;
  /** For a preview, which waits for its Monte Carlo runs; paper cannot. */
  whenReady?: () => void;
}

const CHART_WIDTH = 340;

export const IN_THE_FULL_REPORT = "The report with its working has them all.";

/** As many of these as there is room for, and a line that owns up to the rest. */
export function asManyAs<Entry>(
  most: number,
  noun: string,
  entries: Entry[],
  { isFull }: Medium,
): [shown: Entry[], rest: unknown] {
  if (isFull || entries.length <= most) return [entries, nothing];
  return [
    entries.slice(0, most),
    html`<p class="hint">… and ${counted(entries.length - most, `more ${noun}`)}. ${IN_THE_FULL_REPORT}</p>`,
  ];
}

export function paperChart(chart: Chart | undefined): TemplateResult | typeof nothing {
  return chart
    ? html`<figure><figcaption><b>${chart.title}</b> <span class="hint">${chart.subtitle}</span></figcaption>${chartImage(chart, CHART_WIDTH)}</figure>`
    : nothing;
}

export function factList(facts: Fact[]): TemplateResult {
  return html`<dl class="facts">${facts.map(([label, text]) => html`<div><dt>${label}</dt><dd>${text}</dd></div>`)}</dl>`;
}

export const inOneLine = (facts: Fact[]): string => facts.map(([label, text]) => `${label}: ${text}`).join("; ");
