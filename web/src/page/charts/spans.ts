import { scaleLinear } from "d3-scale";
import { nothing, svg } from "lit";
import type { Drawing } from "./chart.js";
import { fitted, textWidth } from "./text.js";

export interface Span {
  label: string;
  value: number;
  text: string;
  /** The ends of its whisker, and the words under it. */
  range?: { low: number; high: number; text: string } | undefined;
}

/** Bars from zero, each with a whisker for its range. */
export function drawSpans(spans: Span[], width: number): Drawing {
  const row = spans.some(({ range }) => range) ? 58 : 42;
  const ends = spans.flatMap(({ value, range }) => [value, range?.low ?? 0, range?.high ?? 0]);
  const x = scaleLinear([Math.min(0, ...ends), Math.max(0, ...ends)], [1, width - 2]);
  const marks = spans.map(
    ({ label, value, text, range }, at) => svg`<g transform="translate(0 ${at * row})">
      <text y="12">${fitted(label, width - textWidth(text, 650) - 12)}</text><text class="end strong" x=${width} y="12">${text}</text>
      <rect class="tint" x=${Math.min(x(0), x(value))} y="18" width=${Math.abs(x(value) - x(0))} height="16" rx="2" />
      ${
        range
          ? svg`<path class="marker" d="M${x(range.low)} 21v10m0-5H${x(range.high)}m0-5v10" />
            <text class="muted" y="48">${fitted(range.text, width)}</text>`
          : nothing
      }</g>`,
  );
  return { height: spans.length * row - 4, marks: svg`${marks}` };
}
