import { type Built, formatUnit, type PartialResult } from "aquacost";
import { scaleLog } from "d3-scale";
import { nothing, svg } from "lit";
import { roughMoney } from "../../components/budget.js";
import type { Display } from "../../components/display.js";
import { tickLabels } from "./axes.js";
import type { Chart, Drawing } from "./chart.js";

/** In the units that are shown. */
interface Mark {
  capacity: number;
  cost: number;
  text: string;
}

const RESULT_UNIT = "m3/day";
/** How far the axes reach beyond the outermost marks, as a factor. */
const ROOM = 1.2;

/** The powers of ten within a span, with multiples of each where those are few. */
function logTicks([low = 1, high = 1]: number[]): number[] {
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, at) => 10 ** (first + at));
  const steps = high / low < 30 ? [1, 2, 5] : high / low < 500 ? [1, 3] : [1];
  return powers.flatMap((power) => steps.map((step) => step * power)).filter((tick) => tick >= low && tick <= high);
}

function draw(display: Display, built: Built, plants: Mark[], own: Mark, unit: string, width: number): Drawing {
  const [left, right, top, bottom] = [42, width - 8, 6, 186];
  const span = (values: number[]): number[] => [Math.min(...values) / ROOM, Math.max(...values) * ROOM];
  const factor = own.capacity / built.capacity;
  const along = (part: "low" | "typical" | "high"): Mark[] =>
    (built.line?.ends ?? []).map((end) => ({ capacity: end.capacity * factor, cost: end[part], text: "" }));
  const [under, middle, over] = [along("low"), along("typical"), along("high")];
  const x = scaleLog(span([own, ...plants, ...middle].map(({ capacity }) => capacity)), [left, right]);
  const y = scaleLog(span([own, ...plants, ...under, ...over].map(({ cost }) => cost)), [bottom, top]);
  const through = (marks: Mark[]): string =>
    `M${marks.map(({ capacity, cost }) => `${x(capacity)} ${y(cost)}`).join("L")}`;
  const [across, up] = [logTicks(x.domain()), logTicks(y.domain())];
  const [capacities, costs] = [tickLabels(across, display.locale), tickLabels(up, display.locale)];
  const [ownX, ownY] = [x(own.capacity), y(own.cost)];
  const isNearLeft = ownX < left + 95;
  const marks = svg`
    ${up.map((tick, at) => svg`<line class="grid" x1=${left} x2=${right} y1=${y(tick)} y2=${y(tick)} /><text class="end muted" x=${left - 5} y=${y(tick) + 4}>${costs[at]}</text>`)}
    ${across.map((tick, at) => svg`<line class="grid" x1=${x(tick)} x2=${x(tick)} y1=${top} y2=${bottom + 4} /><text class="${right - x(tick) < 15 ? "end" : "middle"} muted" x=${x(tick)} y=${bottom + 16}>${capacities[at]}</text>`)}
    <line class="axis" x1=${left} x2=${right} y1=${bottom} y2=${bottom} />
    <text class="middle" x=${(left + right) / 2} y=${bottom + 32}>Capacity, ${formatUnit(unit)}</text>
    ${middle.length > 0 ? svg`<path class="band wider" d="${through([...under, ...over.toReversed()])}z" /><path class="axis dashed" d=${through(middle)} />` : nothing}
    ${plants.map(({ capacity, cost, text }) => svg`<circle class="tint point" cx=${x(capacity)} cy=${y(cost)} r="4"><title>${text}</title></circle>`)}
    <path class="series series-1 own" d="M${ownX} ${ownY - 8}l8 8-8 8-8-8z"><title>${own.text}</title></path>
    <text class="strong halo ${isNearLeft ? "" : "end"}" x=${ownX + (isNearLeft ? 10 : -8)} y=${Math.max(top + 8, ownY - 10)}>This estimate</text>`;
  return { height: bottom + 37, marks };
}

/** Built plants of the same kind by their capacity, with the band about their line, and this estimate among them. */
export function builtChart(display: Display, result: PartialResult | null): Chart | undefined {
  const built = result?.built;
  const cost = result?.totals.total_capital_cost ?? 0;
  if (!result || !built?.plants.length || !(built.capacity > 0 && cost > 0)) return undefined;
  const unit = display.flowUnit || display.inSystem(RESULT_UNIT);
  const factor = display.convert(1, RESULT_UNIT, unit);
  const mark = (name: string, flow: number, money: number, more = ""): Mark => ({
    capacity: flow * factor,
    cost: money,
    text: `${name}: ${display.exact(flow * factor, 3)} ${formatUnit(unit)}, ${roughMoney(display, money)}.${more}`,
  });
  const plants = built.plants.map((one) =>
    mark(`${one.name}, ${one.state} (${one.year})`, one.capacity, one.cost, ` Source: ${one.source}`),
  );
  const own = mark("This estimate", built.capacity, cost);
  const money = formatUnit(result.currency);
  const band = built.line ? "the band should hold eight in ten" : "too few for a band";
  return {
    title: "Built plants of this kind",
    subtitle: `project cost, ${money}; ${band}${result.equipment.every(Boolean) ? "" : "; this estimate is incomplete"}`,
    pointHint: "Point at a plant for its name and source.",
    draw: (width) => draw(display, built, plants, own, unit, width),
    data: () => [
      ["Plant", `Capacity, ${formatUnit(unit)}`, `Cost, ${money}`, "Source"],
      ["This estimate", own.capacity, cost, ""],
      ...built.plants.map((one) => [
        `${one.name}, ${one.state} (${one.year})`,
        one.capacity * factor,
        one.cost,
        one.source,
      ]),
    ],
    format: (value) => display.number(value),
  };
}
