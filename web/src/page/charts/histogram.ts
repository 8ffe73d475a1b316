import { scaleLinear } from "d3-scale";
import { svg } from "lit";
import { bottomAxis } from "./axes.js";
import type { Drawing } from "./chart.js";

export function drawHistogram(
  edges: number[],
  counts: number[],
  marked: [label: string, value: number][],
  title: string,
  locale: string,
  width: number,
): Drawing {
  const [top, bottom] = [40, 250];
  const x = scaleLinear([edges[0] as number, edges.at(-1) as number], [20, width - 20]);
  const y = scaleLinear([0, Math.max(...counts)], [bottom, top]);
  const step = (width - 40) / counts.length;
  const marks = svg`${bottomAxis(x, bottom, bottom, title, locale)}
    ${counts.map((count, bin) => svg`<rect class="tint" x=${x(edges[bin] as number)} y=${y(count)} width=${step - 1} height=${bottom - y(count)} />`)}
    ${marked.map(
      (
        [label, value],
        at,
      ) => svg`<line class="marker dashed" x1=${x(value)} x2=${x(value)} y1=${at % 2 ? 16 : 30} y2=${bottom} />
      <text class="middle strong" x=${x(value)} y=${at % 2 ? 11 : 25}>${label}</text>`,
    )}`;
  return { height: bottom + 42, marks };
}
