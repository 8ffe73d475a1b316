import type { Comparison } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { tableView } from "../../components/table.js";
import { differences, differencesTable } from "../alternatives/differences.js";
import { standing } from "../alternatives/figures.js";
import { itemCostsTable } from "../alternatives/item-costs.js";
import type { SavedSide } from "../alternatives/sides.js";
import { cautionList, verdictView } from "../alternatives/verdict.js";
import { curveErrorNote } from "../runs/curve-error.js";
import { percentiles, spreadOf } from "../runs/spread.js";
import type { Page } from "../state/page.js";
import { asManyAs, type Medium } from "./paper.js";

const FIGURES = ["total_capital_cost", "total_operating_cost", "lcow", "present_worth"] as const;
const MOST_SIDES = 6;
/** As many as stand side by side across the paper. */
const MOST_COLUMNS = 4;
const MOST_CAUTIONS = 4;
const MOST_ITEMS = 5;
const MOST_DIFFERENCES = 8;

/** For the summary: each side's main figures, and which to choose. */
export function choice(
  { display, workspace }: Page,
  sides: SavedSide[],
  comparison: Comparison,
  medium: Medium,
): TemplateResult {
  const figures = FIGURES.filter((key) => sides.some(({ result }) => typeof result?.totals[key] === "number"));
  const [shown, rest] = asManyAs(MOST_SIDES, "alternative", sides, medium);
  const rows = shown.map((side) => [
    html`${side.name} <span class="hint">${[side.id === workspace.id && "this report", standing(side)].filter(Boolean).join(", ")}</span>`,
    ...figures.map((key) => {
      const value = side.result?.totals[key];
      return typeof value === "number" ? side.display.amount(key, value) + side.display.suffix(key) : "–";
    }),
  ]);
  return html`<h3>The alternatives</h3>
    ${tableView("Alternatives in brief", ["Alternative", ...figures.map((key) => display.figures[key].label)], rows)}${rest}
    ${comparison.verdict === "barred" ? html`<p><b>None can be called the cheaper.</b> The chapter Alternatives says why.</p>` : verdictView(sides, comparison, medium.whenReady)}`;
}

function spreads(sides: SavedSide[], { whenReady }: Medium): unknown {
  const figures = ["total_capital_cost", "present_worth"] as const;
  const runs = sides.map((side) => side.result && spreadOf(side.display.engine, side, whenReady));
  if (!runs.some((spread) => percentiles(spread, "present_worth"))) return nothing;
  const rows = sides.map(({ name, display }, at) => [
    name,
    ...figures.map((key) => {
      const ends = percentiles(runs[at], key);
      return ends ? `${display.money(ends.p10)} to ${display.money(ends.p90)}` : "–";
    }),
  ]);
  const labels = figures.map((key) => sides[0]?.display.figures[key].label);
  const display = sides[0]?.display as Display;
  const isAlike = new Set(sides.map((side) => curveErrorNote(display, [side]))).size === 1;
  return html`${tableView("Each alternative's spread", ["P10 to P90", ...labels], rows)}
    ${isAlike ? nothing : html`<p class="hint">${curveErrorNote(display, sides)}</p>`}`;
}

export function alternatives(page: Page, all: SavedSide[], { cautions }: Comparison, medium: Medium): TemplateResult {
  const [sides, moreSides] = asManyAs(MOST_COLUMNS, "alternative", all, medium);
  const gravestFirst = cautions.toSorted((a, b) => Number(b.bars) - Number(a.bars));
  const [said, moreCautions] = asManyAs(MOST_CAUTIONS, "caution", gravestFirst, medium);
  const [rows, moreRows] = asManyAs(MOST_DIFFERENCES, "difference", differences(page, sides), medium);
  return html`${cautionList(said)}${moreCautions}${spreads(sides, medium)}
    ${itemCostsTable(sides, medium.isFull ? Infinity : MOST_ITEMS)}${moreSides}
    <h3>What differs</h3>${rows.length > 0 ? differencesTable(sides, rows) : html`<p>Nothing: their inputs are the same.</p>`}${moreRows}`;
}
