import { scaleLinear } from "d3-scale";
import { svg } from "lit";
import type { Drawing } from "./chart.js";
import { fitted } from "./text.js";

export interface Bar {
  label: string;
  value: number;
  text: string;
}

const ROW = 30;

/** Labelled bars. A credit runs the other way, is hollow, and says so. */
export function drawBars(bars: Bar[], width: number): Drawing {
  const values = bars.map(({ value }) => value);
  const x = scaleLinear([Math.min(0, ...values), Math.max(0, ...values)], [1, width - 1]);
  const marks = bars.map(({ label, value, text }, row) => {
    const figure = value < 0 ? `${text} credit` : text;
    return svg`<g transform="translate(0 ${row * ROW})">
      <text y="12">${fitted(label, width - figure.length * 7 - 10)}</text>
      <text class="end" x=${width} y="12">${figure}</text>
      <rect class=${value < 0 ? "hollow" : "solid"} x=${Math.min(x(0), x(value))} y="17" width=${Math.abs(x(value) - x(0))} height="7" rx="1.5"/></g>`;
  });
  return { height: Math.max(1, bars.length * ROW), marks: svg`${marks}` };
}
