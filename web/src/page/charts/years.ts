import { currencySign, type Financing, type FinancingYear } from "aquacost";
import { scaleLinear } from "d3-scale";
import { nothing, svg } from "lit";
import type { Display } from "../../components/display.js";
import { leftAxis } from "./axes.js";
import type { Chart, Drawing } from "./chart.js";
import { textWidth } from "./text.js";

/** From the foot of a bar upward. Each is told from the others by its fill, and not by a color. */
const PAID = [
  ["debt_service", "Debt service", "solid"],
  ["operating_cost", "Operating cost", "pale"],
  ["replacement_reserve", "Replacement reserve", "hollow"],
] as const;
const LEGEND_ROW = 18;

function legend(entries: [label: string, swatch: unknown][], left: number, width: number, top: number): Drawing {
  let [x, y] = [left, top];
  const marks = entries.map(([label, swatch]) => {
    const room = textWidth(label) + 32;
    if (x > left && x + room > width) [x, y] = [left, y + LEGEND_ROW];
    x += room;
    return svg`<g transform="translate(${x - room} ${y})">${swatch}<text x="17" y="10">${label}</text></g>`;
  });
  return { height: y + 14, marks: svg`${marks}` };
}

function draw({ locale }: Display, { years, construction_time }: Financing, width: number): Drawing {
  const [left, right, top, bottom] = [42, width - 4, 8, 160];
  const paid = PAID.filter(([key]) => years.some((year) => year[key] !== 0));
  // A credit hangs below the axis.
  const stacks = years.map((year) => {
    const ends = { up: 0, down: 0 };
    return paid.map(([key, , fill]) => {
      const side = year[key] < 0 ? "down" : "up";
      ends[side] += year[key];
      return { fill, from: ends[side] - year[key], to: ends[side] };
    });
  });
  const selling = years.slice(construction_time).filter(({ sales }) => sales !== null);
  const reached = [0, ...stacks.flat().map(({ to }) => to), ...selling.map(({ sales }) => sales ?? 0)];
  const y = scaleLinear([Math.min(...reached), Math.max(...reached)], [bottom, top]).nice(6);
  const step = (right - left) / years.length;
  const middle = (year: FinancingYear): number => left + (years.indexOf(year) + 0.5) * step;
  const every = [1, 2, 5, 10].find((count) => count * step > 38) ?? 25;
  const swatch = (kind: string): unknown => svg`<rect class=${kind} width="12" height="12" />`;
  const entries: [string, unknown][] = [
    ["Under construction", swatch("works")],
    ...paid.map(([, label, fill]): [string, unknown] => [label, swatch(fill)]),
  ];
  if (selling.length > 0) entries.push(["Sales", svg`<path class="crossing" d="M0 6h13" />`]);
  const key = legend(entries, left, width, bottom + 26);
  const marks = svg`<rect class="works" x=${left} y=${top} width=${construction_time * step} height=${bottom - top} />
    ${leftAxis(y, left, right, locale)}
    ${stacks.map((stack, at) =>
      stack.map(({ fill, from, to }) =>
        from === to
          ? nothing
          : svg`<rect class=${fill} x=${left + (at + 0.14) * step} y=${Math.min(y(from), y(to))} width=${step * 0.72} height=${Math.abs(y(to) - y(from))} />`,
      ),
    )}
    ${selling.length > 0 ? svg`<path class="crossing" d="M${selling.map((year) => `${middle(year)} ${y(year.sales ?? 0)}`).join("L")}" />` : nothing}
    <line class="axis" x1=${left} x2=${right} y1=${y(0)} y2=${y(0)} />
    ${years.map((one) => (one.year % every === 0 ? svg`<text class="${right - middle(one) < 15 ? "end" : "middle"} muted" x=${middle(one)} y=${bottom + 16}>${one.year}</text>` : nothing))}
    ${key.marks}`;
  return { height: key.height, marks };
}

/** What is paid in each year. The capital is left to the table, since the debt service is what pays for it. */
export function financingChart(display: Display, result: { financing: Financing | null } | null): Chart | undefined {
  const financing = result?.financing;
  if (!financing?.years.length) return undefined;
  const sells = financing.years.some(({ sales }) => sales !== null);
  const columns = [
    ["capital", "Capital"],
    ["grant", "Grant"],
    ...PAID,
    ...(sells ? [["sales", "Sales"] as const] : []),
  ] as const;
  return {
    title: "What is paid each year",
    subtitle: `${currencySign(display.currency)}, in money of the day`,
    draw: (width) => draw(display, financing, width),
    data: () => [
      ["Year", ...columns.map(([, label]) => `${label}, in money of the day`)],
      ...financing.years.map((one) => [String(one.year), ...columns.map(([key]) => one[key] ?? "")]),
    ],
    format: (value) => display.number(value),
  };
}
