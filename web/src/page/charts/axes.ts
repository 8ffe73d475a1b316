import type { ScaleContinuousNumeric } from "d3-scale";
import { type SVGTemplateResult, svg } from "lit";
import { fitted } from "./text.js";

export type Scale = ScaleContinuousNumeric<number, number>;

/** Short enough for an axis, and with enough digits to tell neighbors apart. */
export function tickLabels(ticks: number[], locale: string): string[] {
  const notation = ticks.some((tick) => Math.abs(tick) >= 1e5) ? "compact" : "standard";
  for (let digits = 3; ; digits++) {
    const labels = ticks.map(new Intl.NumberFormat(locale, { notation, maximumSignificantDigits: digits }).format);
    const plain = ticks.map((tick) => Number(tick.toPrecision(digits)));
    if (
      digits === 10 ||
      plain.every((rounded, at) => Math.abs(rounded - (ticks[at] as number)) <= Math.abs(rounded) * 1e-9)
    )
      return labels;
  }
}

export function bottomAxis(x: Scale, top: number, bottom: number, title: string, locale: string): SVGTemplateResult {
  const [left = 0, right = 0] = x.range();
  let last = Number.NEGATIVE_INFINITY;
  // A log scale offers more ticks than there is room to label.
  const ticks = x.ticks(Math.max(2, (right - left) / 90)).filter((tick) => {
    if (x(tick) - last < 50) return false;
    last = x(tick);
    return true;
  });
  const labels = tickLabels(ticks, locale);
  return svg`${ticks.map((tick, at) => svg`<line class="grid" x1=${x(tick)} x2=${x(tick)} y1=${top} y2=${bottom + 4} /><text class="${right - x(tick) < 15 ? "end" : "middle"} muted" x=${x(tick)} y=${bottom + 17}>${labels[at]}</text>`)}
    <line class="axis" x1=${left} x2=${right} y1=${bottom} y2=${bottom} />
    <text class="middle" x=${(left + right) / 2} y=${bottom + 35}>${fitted(title, right - left)}</text>`;
}

export function leftAxis(y: Scale, left: number, right: number, locale: string): SVGTemplateResult {
  const ticks = y.ticks(6);
  const labels = tickLabels(ticks, locale);
  return svg`${ticks.map((tick, at) => svg`<line class="grid" x1=${left} x2=${right} y1=${y(tick)} y2=${y(tick)} /><text class="end muted" x=${left - 6} y=${y(tick) + 4}>${labels[at]}</text>`)}`;
}
