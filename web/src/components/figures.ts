import { type Brief, type FinancingRow, formatNumber, inCurrency, type Totals, withUnit } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display, ShownFigure } from "./display.js";

/** A figure that opens to its working. */
export function figureButton<Key extends ShownFigure>(
  display: Display,
  figures: NoInfer<Record<Key, number | null>> | null | undefined,
  key: Key,
  open: (key: Key) => void,
): TemplateResult {
  const value = figures?.[key] ?? null;
  if (value === null) return html`<span class="figure" data-figure=${key}>–</span>`;
  return html`<button class="figure" data-figure=${key} title="${display.figures[key].label}: show the working" @click=${() => open(key)}
    >${display.amount(key, value)}<small>${display.suffix(key)}</small></button>`;
}

export function figureList<Key extends ShownFigure>(
  display: Display,
  figures: NoInfer<Record<Key, number | null>> | null | undefined,
  keys: readonly Key[],
  open: (key: Key) => void,
): TemplateResult {
  return html`<dl class="figures">${keys.map((key) => html`<div><dt>${display.figures[key].label}</dt><dd>${figureButton(display, figures, key, open)}</dd></div>`)}</dl>`;
}

export function incompleteNote({ result, problems }: Brief): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const left = result?.equipment.filter((item) => !item).length ?? 0;
  return html`<p class="incomplete">Incomplete: ${left > 0 ? `these totals leave out ${left === 1 ? "1 item that has" : `${left} items that have`} a problem.` : "the plant or its basis has a problem."}</p>`;
}

/** The plant's figures, each by its one key. There are none until something is costed. */
export function plantFigures({ result }: Brief): Record<ShownFigure, number | null> | undefined {
  if (!result?.equipment.some(Boolean)) return undefined;
  const range: Partial<Totals["capital_range"]> | null = result.totals.capital_range;
  return { ...result.totals, "capital_range.low": range?.low ?? null, "capital_range.high": range?.high ?? null };
}

/** To three digits, but a bill is `$41.23/month` and never `$41.2/month`. */
export function financingAmount(display: Display, { value, unit }: Pick<FinancingRow, "value" | "unit">): string {
  const digits = Math.abs(value) >= 10 && Math.abs(value) < 100 ? 4 : 3;
  return withUnit(formatNumber(value, digits, display.locale), inCurrency(unit, display.currency));
}
