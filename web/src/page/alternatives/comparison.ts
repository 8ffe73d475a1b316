import type { FigureKey, Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { findings } from "../../components/findings.js";
import { tableView } from "../../components/table.js";
import { lowerFirst } from "../../components/words.js";
import type { Chart } from "../charts/chart.js";
import { drawSpans } from "../charts/spans.js";
import { curveErrorNote, curveErrorOrigin, includesCurveError } from "../runs/curve-error.js";
import { percentiles, type SpreadFigure, spreadOf } from "../runs/spread.js";
import { comparedPlants } from "../state/compared.js";
import { lifeText } from "../state/describe.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { cautionsOf, inOneMoney, type Side, unevenWarnings } from "./cautions.js";
import { percentChange } from "./change.js";
import { differences, differingAssumptions } from "./differences.js";

const MOST_DIFFERENCES = 300;
/** Savings below these shares are a tie, and no firm ground for a choice. */
const TIE = 5e-4;
const CLOSE = 0.05;
const FIGURES: FigureKey[] = [
  "present_worth",
  "total_capital_cost",
  "total_operating_cost",
  "total_annualized_cost",
  "lcow",
  "electricity_consumption",
  "specific_electrical_carbon_intensity",
];
const WITH_SPREAD: FigureKey[] = ["present_worth", "total_capital_cost"] satisfies SpreadFigure[];

/** The open plant and its alternatives. `whenReady` is as for `spreadOf`. */
export function sidesOf(page: Page, whenReady?: () => void): Side[] {
  const { workspace, display } = page;
  const compared = comparedPlants(workspace);
  const names = compared.map(({ plant }) => plantName(plant));
  return compared.map(({ id, plant }, at) => {
    const review = id === workspace.id ? workspace.review : display.engine.review(plant);
    const isTwin = names.filter((name) => name === names[at]).length > 1;
    return {
      id,
      name: isTwin ? `${names[at]} (${String.fromCharCode(65 + at)})` : plantName(plant),
      plant,
      review,
      display: display.forCurrency(review.result?.currency),
      spread: spreadOf(page, plant, whenReady),
    };
  });
}

const worthOf = ({ review }: Side): number => review.result?.totals.present_worth ?? Number.NaN;

/** A saving may come from the assumptions, and not from the design at all. */
function unevenBasis(display: Display, plants: Plant[]): string {
  const labels = differingAssumptions(display, plants).map(lowerFirst);
  return labels.length > 0 ? ` That includes the effect of different assumptions: ${labels.join("; ")}.` : "";
}

function verdict(display: Display, sides: Side[]): string {
  const [best, next] = sides.toSorted((a, b) => worthOf(a) - worthOf(b)) as [Side, Side];
  const saving = worthOf(next) - worthOf(best);
  const life = lifeText(display, best.plant);
  if (saving <= Math.abs(worthOf(next)) * TIE) return `${best.name} and ${next.name} cost the same ${life}.`;
  const close = saving < Math.abs(worthOf(next)) * CLOSE ? " That is close, for estimates this rough." : "";
  const share = display.exact((100 * saving) / Math.abs(worthOf(next)), 2);
  return `${best.name} costs ${sides.length > 2 ? "least" : "less"} ${life}: its present worth is ${best.display.money(saving)} (${share}%) below that of ${next.name}.${unevenBasis(best.display, [best.plant, next.plant])}${close}`;
}

function worthChart(sides: Side[]): Chart | undefined {
  const { display } = sides[0] as Side;
  if (!inOneMoney(sides) || !sides.every((side) => Number.isFinite(worthOf(side)))) return undefined;
  const spans = sides.map((side) => {
    const ends = percentiles(side.spread, "present_worth");
    const text = `P10 ${display.money(ends?.p10)} to P90 ${display.money(ends?.p90)}`;
    return {
      label: side.name + (side.review.problems.length > 0 ? " (incomplete)" : ""),
      value: worthOf(side),
      text: display.money(worthOf(side)),
      range: ends && { low: ends.p10, high: ends.p90, text },
    };
  });
  const heading = display.heading("present_worth");
  return {
    title: "Cost over the plant's life",
    subtitle: heading,
    draw: (width) => drawSpans(spans, width),
    data: () => [
      ["Alternative", heading, "P10", "P90"],
      ...spans.map(({ label, value, range }) => [label, value, range?.low ?? "", range?.high ?? ""]),
    ],
    format: (value) => display.number(value),
  };
}

function figureRows(key: FigureKey, sides: Side[]): unknown[][] {
  const base = sides[0] as Side;
  if (sides.every(({ review }) => typeof review.result?.totals[key] !== "number")) return [];
  const cells = sides.map((side) => {
    const { display, review } = side;
    const value = review.result?.totals[key];
    const isWhole = review.problems.length + base.review.problems.length === 0;
    const comparable = side !== base && isWhole && (!display.isMoney(key) || inOneMoney([base, side]));
    return html`<span data-compared=${key}>${display.amount(key, value)}${typeof value === "number" ? display.suffix(key) : ""}</span>
      ${comparable ? html`<span class="hint change">${percentChange(display, value, base.review.result?.totals[key])}</span>` : nothing}`;
  });
  const { label } = base.display.figures[key];
  const ends = (WITH_SPREAD.includes(key) ? (["p10", "p90"] as const) : []).map((end) => [
    html`<span class="under">${label}, ${end.toUpperCase()}</span>`,
    ...sides.map(({ display, spread }) =>
      spread ? display.amount(key, percentiles(spread, key as SpreadFigure)?.[end]) : "…",
    ),
  ]);
  return [[label, ...cells], ...ends];
}

/** The main figures of each side, for the report's first page. */
export function comparisonSummary(sides: Side[]): TemplateResult {
  const figures = ["total_capital_cost", "present_worth"] as const;
  const { display } = sides[0] as Side;
  const rows = sides.map(({ name, display, review, spread }) => [
    name + (review.problems.length > 0 ? " (incomplete)" : ""),
    ...figures.flatMap((key) => {
      const ends = percentiles(spread, key);
      const span = ends ? `${display.money(ends.p10)} to ${display.money(ends.p90)}` : "–";
      return [html`<b>${display.money(review.result?.totals[key])}</b>`, spread ? span : "…"];
    }),
  ]);
  const head = figures.flatMap((key) => [display.figures[key].label, "P10 to P90"]);
  const isBarred = cautionsOf(sides).some(({ bars }) => bars);
  return html`${tableView("Alternatives in brief", ["Alternative", ...head], rows)}
    <p>${isBarred ? html`<b>Not like for like:</b> the chapter Alternatives says why.` : verdict(display, sides)}</p>`;
}

export interface Setting {
  /** How a chart is shown, and what heads a plant's column. */
  chart(chart: Chart): unknown;
  head(side: Side): unknown;
  /** The report's summary has already said where the curves' error comes from. */
  followsSummary?: boolean;
}

/** Two or more plants side by side, for the screen and for the report. */
export function comparison(page: Page, sides: Side[], setting: Setting): TemplateResult {
  const plants = sides.map(({ plant }) => plant);
  const cautions = cautionsOf(sides);
  const chart = worthChart(sides);
  const rows = differences(page, plants, sides.find(({ display }) => display.currencyCode !== "USD")?.display.currency);
  const shared = includesCurveError(page)
    ? " It is the same error for the processes that they share, so ranges that overlap need not mean a tie."
    : "";
  return html`${cautions.some(({ bars }) => bars) ? nothing : html`<p class="verdict">${verdict(page.display, sides)}</p>`}
    ${cautions.length > 0 ? html`<ul class="findings warning">${cautions.map(({ text, bars }) => html`<li><b>${bars ? "Not like for like" : "Note"}</b> ${text}</li>`)}</ul>` : nothing}
    <div class="compared">
      ${tableView(
        "Results",
        ["Figure", ...sides.map(setting.head)],
        FIGURES.flatMap((key) => figureRows(key, sides)),
      )}
      <div class="stack">${chart && setting.chart(chart)}
        <p class="hint">Present worth is the project cost and every year's running cost, as one sum today. There is one chance in ten
          of a cost below P10, and one in ten above P90. ${curveErrorNote(page, plants)}${shared}
          ${setting.followsSummary ? nothing : curveErrorOrigin(page, plants)}</p></div>
    </div>
    ${findings(
      "warning",
      unevenWarnings(sides).map((message) => ({ code: "assumed", path: "", message })),
    )}
    <h3>What differs</h3>
    ${
      rows.length === 0
        ? html`<p class="empty">Nothing yet. Change one of them under Estimate.</p>`
        : tableView(
            "Inputs that differ",
            ["Input", ...sides.map(({ name }) => name)],
            rows.slice(0, MOST_DIFFERENCES),
            Infinity,
          )
    }
    ${rows.length > MOST_DIFFERENCES ? html`<p class="hint">… and ${rows.length - MOST_DIFFERENCES} more.</p>` : nothing}`;
}
