import { scaleLinear } from "d3-scale";
import { svg } from "lit";
import { bottomAxis } from "./axes.js";
import type { Drawing } from "./chart.js";
import { fitted, wrapped } from "./text.js";

export interface Arm {
  label: string;
  range: string;
  /** The output with the value at its low end, and at its high end. */
  low: number;
  high: number;
}

const LINE = 14;
const BAR = 16;

/** Labels stand beside their bars, or on a narrow chart above them, where they may take two lines. */
export function drawTornado(arms: Arm[], base: number, title: string, locale: string, width: number): Drawing {
  const beside = width >= 700;
  const [left, top] = [beside ? 330 : 16, 30];
  const room = beside ? left - 12 : width;
  const ends = arms.flatMap(({ low, high }) => [low, high]);
  const x = scaleLinear([Math.min(base, ...ends), Math.max(base, ...ends)], [left, width - 18]).nice();
  let bottom = top;
  const rows = arms.map(({ label, range, low, high }) => {
    const lines = wrapped(label, room, 2);
    const words = (lines.length + 1) * LINE;
    const y = beside ? (words - BAR) / 2 + 2 : words + 5;
    const bar = (end: number, kind: string): unknown =>
      svg`<rect class=${kind} x=${Math.min(x(base), x(end))} y=${y} width=${Math.abs(x(end) - x(base))} height=${BAR} />`;
    // Where both ends fall on one side, the longer is drawn first so that it hides nothing.
    const row = svg`<g transform="translate(0 ${bottom})">
      ${lines.map((line, at) => svg`<text y=${13 + at * LINE}>${line}</text>`)}<text class="muted" y=${words - 1}>${fitted(range, room)}</text>
      ${Math.abs(low - base) > Math.abs(high - base) ? [bar(low, "hollow"), bar(high, "solid")] : [bar(high, "solid"), bar(low, "hollow")]}
      <line class="axis" x1=${x(base)} x2=${x(base)} y1=${y - 3} y2=${y + BAR + 3} /></g>`;
    bottom += beside ? words + 7 : y + BAR + 12;
    return row;
  });
  const marks = svg`<g transform="translate(${beside ? left : 1} 4)"><rect class="hollow" width="12" height="12" /><text x="18" y="10">At its low end</text>
      <rect class="solid" x="125" width="12" height="12" /><text x="143" y="10">At its high end</text></g>
    ${bottomAxis(x, beside ? top : bottom, bottom, title, locale)}${rows}`;
  return { height: bottom + 42, marks };
}
