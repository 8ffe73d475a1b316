import { type Brief, formatNumber, inCurrency, type Plant, rangeText, withUnit } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display, ShownFigure } from "./display.js";

const SCALES = [
  [1e9, "billion"],
  [1e6, "million"],
] as const;

/** `$48 million`. A screening estimate is worth no more digits than two. */
export function roughMoney(display: Display, value: number | null | undefined): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return "–";
  const rounded = Number(value.toPrecision(2));
  const [size, word] = SCALES.find(([least]) => Math.abs(rounded) >= least) ?? [1, ""];
  const digits = formatNumber(rounded / size, 2, display.locale);
  return `${withUnit(digits, inCurrency("USD", display.currency))} ${word}`.trim();
}

export interface BudgetRange {
  low: number;
  high: number;
  /** It is that of built plants, and not that of the estimate's class. */
  isBuilt: boolean;
  /** A sentence or two that say which it is. */
  text: string;
}

/** The one range of the project cost: that of built plants where there is one. */
export function budgetRange(display: Display, plant: Plant, result: Brief["result"]): BudgetRange | undefined {
  if (!result?.equipment.some(Boolean)) return undefined;
  const { built, totals } = result;
  if (built && built.low !== null && built.high !== null) {
    const cost = totals.total_capital_cost;
    const outside =
      cost < built.low ? " This estimate is below it." : cost > built.high ? " This estimate is above it." : "";
    const text = `The range is that of built plants: eight in ten of this kind and size should fall within it.${outside}`;
    return { low: built.low, high: built.high, isBuilt: true, text };
  }
  const { low, high } = totals.capital_range ?? {};
  if (typeof low !== "number" || typeof high !== "number") return undefined;
  return { low, high, isBuilt: false, text: rangeText(display.engine, plant, result) };
}

/** The project cost or an end of its range, which opens to its working. */
export function budgetFigure(
  display: Display,
  value: number | null | undefined,
  key: ShownFigure,
  open: (key: ShownFigure) => void,
): TemplateResult {
  if (typeof value !== "number") return html`<span class="figure" data-figure=${key}>–</span>`;
  return html`<button class="figure" data-figure=${key} title="${display.money(value)}: show the working" @click=${() => open(key)}>${roughMoney(display, value)}</button>`;
}

export function rangeView(
  display: Display,
  range: BudgetRange | undefined,
  open: (key: ShownFigure) => void,
): TemplateResult | typeof nothing {
  if (!range) return nothing;
  const end = (side: "low" | "high"): unknown =>
    range.isBuilt
      ? html`<span class="figure">${roughMoney(display, range[side])}</span>`
      : budgetFigure(display, range[side], `capital_range.${side}`, open);
  return html`${end("low")} to ${end("high")}`;
}
