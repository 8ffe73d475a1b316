import { scaleLinear, scaleLog } from "d3-scale";
import { nothing, svg } from "lit";
import { bottomAxis, leftAxis } from "./axes.js";
import type { Drawing } from "./chart.js";
import { fitted } from "./text.js";

export interface Fault {
  kind: "unmet" | "implausible";
  label: string;
  /** 1 at each point that has it. */
  at: Uint8Array;
}

export interface Curve {
  label: string;
  /** NaN is a gap. */
  y: number[];
  extrapolated: Uint8Array;
  faults: Fault[];
}

export interface Point {
  x: number;
  y: number;
}

export interface CurvePlot {
  x: number[];
  xTitle: string;
  logarithmic: boolean;
  /** The first is the design's own type. */
  curves: Curve[];
  design: Point | undefined;
  hasFittedRange: boolean;
  crossings: Point[];
  locale: string;
}

const HATCH_PITCH = 12;

/** Each curve has a shape as well as a color. */
const SHAPES = [
  "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "M-4-4h8v8h-8z",
  "M0-5l5 9h-10z",
  "M0-5l5 5-5 5-5-5z",
  "M0 5l5-9h-10z",
];

/** Where two curves swap places, by interpolation between the points on either side. */
export function crossingsOf(x: number[], a: number[], b: number[]): Point[] {
  const gap = (at: number): number => (a[at] as number) - (b[at] as number);
  return x.flatMap((here, at) => {
    if (!(gap(at) * gap(at + 1) < 0 || (gap(at) === 0 && gap(at - 1) * gap(at + 1) < 0))) return [];
    const part = gap(at) / (gap(at) - gap(at + 1));
    const between = (from: number, to: number | undefined): number => from + part * ((to as number) - from);
    return [{ x: between(here, x[at + 1]), y: between(a[at] as number, a[at + 1]) }];
  });
}

/** The first and the last point of each run of marked ones. */
export function stretchesOf(marked: Uint8Array): [number, number][] {
  return [...marked.keys()]
    .filter((at) => marked[at] && !marked[at - 1])
    .map((first) => [first, (marked.indexOf(0, first) + 1 || marked.length + 1) - 2]);
}

/** The two kinds of fault lean opposite ways, so that they can be told apart without color, and where they overlap. */
function hatching({ kind }: Fault, left: number, top: number, width: number, height: number): unknown {
  const strokes = [];
  for (let reach = HATCH_PITCH / 2; reach < width + height; reach += HATCH_PITCH) {
    const ends = [Math.max(0, reach - height), Math.min(width, reach)].map((across) => {
      const down = kind === "unmet" ? reach - across : height - reach + across;
      return `${(left + across).toFixed(1)} ${(top + down).toFixed(1)}`;
    });
    strokes.push(`M${ends.join("L")}`);
  }
  return svg`<g class="fault ${kind}"><rect x=${left} y=${top} width=${width} height=${height} /><path d=${strokes.join("")} /></g>`;
}

export function drawCurves(plot: CurvePlot, width: number): Drawing {
  const [left, right, top, bottom] = [52, width - 18, 24, width < 500 ? 250 : 350];
  const known = plot.curves.flatMap(({ y }) => y.filter(Number.isFinite));
  const [least, most] = [Math.min(...plot.x), Math.max(...plot.x)];
  const x = (plot.logarithmic ? scaleLog() : scaleLinear()).domain([least, most]).range([left, right]);
  const y = scaleLinear(known.length > 0 ? [Math.min(...known), Math.max(...known)] : [0, 1], [bottom, top]).nice();
  const place = (point: Point): string => `${x(point.x).toFixed(1)} ${y(point.y).toFixed(1)}`;
  const point = (curve: Curve, at: number): Point => ({ x: plot.x[at] as number, y: curve.y[at] as number });

  // The hatching is of the design's own type, so the others are dotted where they fail.
  const fails = (curve: Curve, at: number): boolean =>
    curve !== plot.curves[0] && curve.faults.some((fault) => fault.at[at]);
  const line = (curve: Curve, dashed: boolean, dotted = false): string => {
    const drawn = (at: number): boolean =>
      fails(curve, at) === dotted &&
      Number.isFinite((curve.y[at] as number) + (curve.y[at - 1] as number)) &&
      Boolean(curve.extrapolated[at] || curve.extrapolated[at - 1]) === dashed;
    return plot.x
      .map((_, at) =>
        drawn(at) ? `${drawn(at - 1) ? "" : `M${place(point(curve, at - 1))}`}L${place(point(curve, at))}` : "",
      )
      .join("");
  };
  const every = Math.ceil(plot.x.length / 5);
  const curves = plot.curves.map((curve, series) => {
    const shape = SHAPES[series % SHAPES.length];
    const marked = plot.x
      .map((_, at) => point(curve, at))
      .filter((one, at) => at % every === Math.floor((every * (series + 1)) / 6) && Number.isFinite(one.y));
    return svg`<g class="series series-${series % SHAPES.length}">
      <path class="line" d=${line(curve, false)} /><path class="line dashed" d=${line(curve, true)} />
      <path class="line dotted" d=${line(curve, false, true) + line(curve, true, true)} />
      ${marked.map((one) => svg`<path d=${shape} transform="translate(${place(one)})" />`)}
      <g transform="translate(${left} ${bottom + 56 + series * 19})"><path class="line" d="M0 0h28" /><path d=${shape} transform="translate(14 0)" />
        <text x="36" y="4">${fitted(curve.label, right - left - 36)}</text></g></g>`;
  });
  const inside = plot.x.filter((_, at) => !plot.curves[0]?.extrapolated[at]);
  const band = plot.hasFittedRange && inside.length > 0 ? [x(Math.min(...inside)), x(Math.max(...inside))] : undefined;
  const { design } = plot;
  const own = plot.curves[0]?.y.filter(Number.isFinite) ?? [];
  const isFalling = (own.at(-1) ?? 0) < (own[0] ?? 0);
  const faults = plot.curves[0]?.faults ?? [];
  const hatched = faults.map((fault) =>
    stretchesOf(fault.at).map((ends) => {
      const [from = 0, to = 0] = ends.map((at) => x(plot.x[at] as number)).sort((a, b) => a - b);
      return hatching(fault, from, top, Math.max(2, to - from), bottom - top);
    }),
  );
  const keys = faults.map((fault): [string, unknown] => [fault.label, hatching(fault, 0, -6, 28, 12)]);
  if (plot.curves.slice(1).some((curve) => curve.faults.length > 0))
    keys.push(["Where another type fails", svg`<path class="axis dotted" d="M0 0h28" />`]);
  if (plot.curves.some(({ extrapolated }) => extrapolated.includes(1)))
    keys.push(["Outside the fitted range", svg`<path class="axis dashed" d="M0 0h28" />`]);
  const legendEnd = bottom + 56 + plot.curves.length * 19;
  const marks = svg`
    ${
      band
        ? svg`<rect class="band" x=${band[0]} y=${top} width=${(band[1] as number) - (band[0] as number)} height=${bottom - top} />
      <text class="muted" x=${Math.min(band[0] as number, right - 80) + 4} y=${top - 6}>Fitted range</text>`
        : nothing
    }
    ${hatched}${leftAxis(y, left, right, plot.locale)}${bottomAxis(x, top, bottom, plot.xTitle, plot.locale)}${curves}
    ${plot.crossings.map((one) => svg`<path class="crossing" d="M-5-5l10 10m0-10l-10 10" transform="translate(${place(one)})" />`)}
    ${
      design && design.x >= least && design.x <= most
        ? svg`<g transform="translate(${place(design)})"><circle class="design" r="7" />
      <text class="strong halo ${x(design.x) > right - 110 ? "end" : ""}" x=${x(design.x) > right - 110 ? -11 : 11} y=${y(design.y) > bottom - 22 || isFalling ? -10 : 18}>Current design</text></g>`
        : nothing
    }
    ${keys.map(([label, mark], row) => svg`<g transform="translate(${left} ${legendEnd + row * 19})">${mark}<text class="muted" x="36" y="4">${label}</text></g>`)}`;
  return { height: legendEnd + keys.length * 19 - 6, marks };
}
