import { formatUnit, type Review, type Totals } from "aquacost";
import { scaleLinear } from "d3-scale";
import { nothing, svg } from "lit";
import type { Display } from "../../components/display.js";
import type { Chart, Drawing } from "./chart.js";
import { fitted, textWidth } from "./text.js";

export type Addition = [label: string, cost: number];

const ROW = 32;
const NEGLIGIBLE_SHARE = 1e-9;

/** What lies between installed cost and the project cost. */
export function additions({ capital_cost, total_capital_cost, markups = [] }: Totals): Addition[] {
  const rows = markups.map(({ name, cost }): Addition => [name, cost]);
  const rest = rows.reduce((left, [, cost]) => left - cost, total_capital_cost - capital_cost);
  const hasRest = Math.abs(rest) > Math.abs(total_capital_cost) * NEGLIGIBLE_SHARE;
  return hasRest ? [["Other investment", rest], ...rows] : rows;
}

function drawBuildUp(display: Display, rows: Addition[], width: number): Drawing {
  let sum = 0;
  const spans = rows.map(([, cost], row): [number, number] => {
    const from = row === rows.length - 1 ? 0 : sum;
    sum = from + cost;
    return [from, sum];
  });
  const x = scaleLinear([Math.min(0, ...spans.flat()), Math.max(...spans.flat())], [1, width - 1]);
  const marks = rows.map(([label, cost], row) => {
    const [from, to] = spans[row] as [number, number];
    const isSum = row === 0 || row === rows.length - 1;
    const figure = `${isSum || cost < 0 ? "" : "+ "}${display.money(cost)}`;
    const weight = row === rows.length - 1 ? "strong" : "";
    return svg`<g transform="translate(0 ${row * ROW})">
      <text class=${weight} y="12">${fitted(label, width - textWidth(figure) - 12)}</text><text class="end ${weight}" x=${width} y="12">${figure}</text>
      ${isSum ? nothing : svg`<line class="grid" x1=${x(0)} x2=${x(from)} y1="21.5" y2="21.5" />`}
      <rect class=${isSum ? "solid" : "tint"} x=${Math.min(x(from), x(to))} y="17" width=${Math.abs(x(to) - x(from))} height="9" rx="1.5" /></g>`;
  });
  return { height: rows.length * ROW - 4, marks: svg`${marks}` };
}

/** From installed cost, through the mark-ups, to the project cost. Undefined where nothing is added. */
export function buildUpChart(display: Display, { result, problems }: Review): Chart | undefined {
  const totals = result?.totals;
  if (!result || !totals?.total_capital_cost || additions(totals).length === 0) return undefined;
  const rows: Addition[] = [
    ["Installed cost", totals.capital_cost],
    ...additions(totals),
    [display.figures.total_capital_cost.label, totals.total_capital_cost],
  ];
  const unit = formatUnit(result.currency);
  return {
    title: "From installed cost to project cost",
    subtitle: `${unit}${problems.length > 0 ? ", incomplete" : ""}`,
    draw: (width) => drawBuildUp(display, rows, width),
    data: () => [["Part", `Cost, ${unit}`], ...rows],
    format: (value) => display.number(value),
  };
}
