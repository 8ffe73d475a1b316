import { scaleLinear } from "d3-scale";
import { svg } from "lit";
import { bottomAxis } from "./axes.js";
import type { Drawing } from "./chart.js";
import { fitted } from "./text.js";

export interface Arm {
  label: string;
  range: string;
  /** The output with the value at its low end, and at its high end. */
  low: number;
  high: number;
}

export function drawTornado(arms: Arm[], base: number, title: string, locale: string, width: number): Drawing {
  const beside = width >= 700;
  const [left, top, row] = [beside ? 330 : 16, 30, beside ? 34 : 48];
  const bottom = top + arms.length * row;
  const ends = arms.flatMap(({ low, high }) => [low, high]);
  const x = scaleLinear([Math.min(base, ...ends), Math.max(base, ...ends)], [left, width - 18]).nice();
  const bar = (end: number, kind: string): unknown =>
    svg`<rect class=${kind} x=${Math.min(x(base), x(end))} y=${beside ? 8 : 31} width=${Math.abs(x(end) - x(base))} height=${beside ? 16 : 11} />`;
  const room = beside ? left - 12 : width;
  // Where both ends fall on one side, the longer is drawn first so that it hides nothing.
  const rows = arms.map(
    ({ label, range, low, high }, at) => svg`<g transform="translate(0 ${top + at * row})">
    <text y="13">${fitted(label, room)}</text><text class="muted" y="27">${fitted(range, room)}</text>
    ${Math.abs(low - base) > Math.abs(high - base) ? [bar(low, "hollow"), bar(high, "solid")] : [bar(high, "solid"), bar(low, "hollow")]}</g>`,
  );
  const marks = svg`<g transform="translate(${left} 4)"><rect class="hollow" width="12" height="12" /><text x="18" y="10">At its low end</text>
      <rect class="solid" x="125" width="12" height="12" /><text x="143" y="10">At its high end</text></g>
    ${bottomAxis(x, beside ? top : bottom, bottom, title, locale)}<line class="axis" x1=${x(base)} x2=${x(base)} y1=${top} y2=${bottom} />${rows}`;
  return { height: bottom + 42, marks };
}
