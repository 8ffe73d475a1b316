import type { Compliance, FigureKey } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { achieved, verdictOf } from "../../components/requirements.js";
import { tableView } from "../../components/table.js";
import type { Chart } from "../charts/chart.js";
import { drawSpans } from "../charts/spans.js";
import { percentiles, type Spread, type SpreadFigure } from "../runs/spread.js";
import { percentChange } from "./change.js";
import { meetsAll, type Side } from "./sides.js";

/** The sides of a comparison, with a spread for each. */
export interface Columns {
  sides: Side[];
  spreads: Spread[];
  inOneMoney: boolean;
}

const WITH_SPREAD: FigureKey[] = ["present_worth", "total_capital_cost"] satisfies SpreadFigure[];

/** What keeps a side from being chosen, if anything. */
export function standing(side: Side): string {
  if (!side.result) return "incomplete";
  return meetsAll(side) ? "" : "fails a requirement";
}

export function worthChart({ sides, spreads, inOneMoney }: Columns): Chart | undefined {
  const { display } = sides[0] as Side;
  const spans = sides.flatMap((side, at) => {
    const value = side.result?.totals.present_worth;
    const ends = percentiles(spreads[at], "present_worth");
    const text = `P10 ${display.money(ends?.p10)} to P90 ${display.money(ends?.p90)}`;
    const label = standing(side) ? `${side.name} (${standing(side)})` : side.name;
    return value === undefined
      ? []
      : { label, value, text: display.money(value), range: ends && { low: ends.p10, high: ends.p90, text } };
  });
  if (!inOneMoney || spans.length < 2) return undefined;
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

function figureRows(key: FigureKey, { sides, spreads, inOneMoney }: Columns): unknown[][] {
  const base = sides[0] as Side;
  if (sides.every(({ result }) => typeof result?.totals[key] !== "number")) return [];
  const cells = sides.map((side) => {
    const { display, result } = side;
    const value = result?.totals[key];
    const isComparable = side !== base && (inOneMoney || !display.isMoney(key));
    const change = isComparable && percentChange(display, value, base.result?.totals[key]);
    return html`<span data-compared=${key}>${display.amount(key, value)}${typeof value === "number" ? display.suffix(key) : ""}</span>
      ${change ? html`<span class="hint change">${change}</span>` : nothing}`;
  });
  const { label } = base.display.figures[key];
  const ends = (WITH_SPREAD.includes(key) && spreads.length > 0 ? (["p10", "p90"] as const) : []).map((end) => [
    html`<span class="under">${label}, ${end.toUpperCase()}</span>`,
    ...sides.map(({ display, result }, at) =>
      result && !spreads[at] ? "…" : display.amount(key, percentiles(spreads[at], key as SpreadFigure)?.[end]),
    ),
  ]);
  return [[label, ...cells], ...ends];
}

/** A row for each requirement's name that `wanted` takes on some side. */
export function requirementRows(sides: Side[], wanted: (one: Compliance) => boolean = () => true): unknown[][] {
  const names = sides.flatMap(({ result }) => result?.requirements.filter(wanted).map(({ name }) => name) ?? []);
  return [...new Set(names)].map((name) => [
    name,
    ...sides.map(({ display, result }) => {
      const named = result?.requirements.filter((one) => one.name === name) ?? [];
      const one = named.find(({ met }) => !met) ?? named[0];
      return one
        ? html`${achieved(display, one)} <span class="hint change ${one.met ? "met" : "unmet"}">${verdictOf(one)}</span>`
        : "–";
    }),
  ]);
}

/** With no `spreads`, there are no rows for P10 and P90. */
export function figuresTable(
  columns: Columns,
  heads: unknown[],
  figures: FigureKey[],
  more: unknown[][],
): TemplateResult {
  return tableView("Results", ["Figure", ...heads], [...figures.flatMap((key) => figureRows(key, columns)), ...more]);
}
