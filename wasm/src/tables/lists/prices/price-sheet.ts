import type { Engine } from "../../../engine/engine.js";
import type { DecimalMark } from "../../../types/catalog.js";
import { cellText, type Row, rowText } from "../../files/grid.js";
import { isPiece } from "../cells/measures.js";
import { NumberReader } from "../cells/numbers.js";
import { type Column, columnOf } from "../columns/columns.js";
import { Findings, quoted } from "../findings.js";
import { restatementsOf } from "./bottom-line.js";
import { isHeading, type Line, LineReader, shownSum, wordsOf } from "./lines.js";
import { MarkupReader, type MarkupRow, mayBeMarkup } from "./markups.js";
import type { RowPricing } from "./row-pricing.js";
import { askTotal, TotalFinder } from "./totals.js";
import { isSummary, namesIncome, namesMachine, namesMarkup, namesResult, recurrenceOf, UNPRICED } from "./wording.js";
import { runningCosts } from "./yearly.js";

export interface PriceSettings {
  delimiter: string | undefined;
  decimal: DecimalMark | undefined;
  /** The user has given mark-ups of their own. */
  hasMarkups: boolean;
}

export interface PriceSheet {
  /** One for each item. */
  rows: Row[];
  /** By a row's number. */
  pricing: Map<number, RowPricing>;
  markups: MarkupRow[];
}

const SUMS = ["reference_cost", "total_price", "fixed_cost"];

function readLines(
  engine: Engine,
  rows: Row[],
  columns: Column[],
  settings: PriceSettings,
  findings: Findings,
): Line[] {
  const numeric = [...SUMS, "count"].flatMap((key) => columnOf(columns, key) ?? []);
  const cells = rows.flatMap((row) => numeric.map(({ index }) => row.cells[index]));
  // What is wrong with a number is said once, when its item is read.
  const numbers = new NumberReader(engine, new Findings(), cells, settings.delimiter, settings.decimal);
  const price = columnOf(columns, "reference_cost");
  const isEach = price?.note.covers !== "total" || findings.given(`total:${price.letter}`) === "each";
  const readNumber = (text: string): { number: number; unit: string } | undefined => {
    const reading = numbers.read(text, "");
    return reading === "unsettled" ? undefined : reading;
  };
  const reader = new LineReader(columns, readNumber, isEach);
  return rows.map((row) => reader.read(row));
}

function findTotals(lines: Line[], findings: Findings): Pick<TotalFinder, "totals" | "items"> {
  const capital = new TotalFinder(lines, ({ amount }) => amount, findings);
  capital.find();
  const rest = lines.filter((line) => !capital.totals.has(line) && !capital.items.has(line));
  const yearly = new TotalFinder(rest, ({ yearlyAmount }) => yearlyAmount, findings);
  if (rest.some(({ yearlyAmount }) => yearlyAmount !== undefined)) yearly.find();
  return {
    totals: new Map([...capital.totals, ...yearly.totals]),
    items: new Set([...capital.items, ...yearly.items]),
  };
}

function isResult(line: Line, findings: Findings): boolean {
  const { label, row, quantity = 1 } = line;
  const isIncome = namesIncome(label);
  if (isHeading(line) || quantity !== 1 || !(isIncome || namesResult(label))) return false;
  const answer = findings.ask({
    id: `result:${row.number}`,
    label: `Row ${row.number} is`,
    choices: { result: isIncome ? "Money coming in" : "A figure worked out from the others", item: "An item" },
    assumed: "result",
    path: `row ${row.number}`,
    message: `${quoted(label)} is taken for ${isIncome ? "money coming in" : "a figure worked out from the costs"}, and is not read.`,
  });
  return answer !== "item";
}

/** A row of no cost, or whose price is a word such as "included". */
function isUnpriced({ row, amount, yearlyAmount, unreadable }: Line, columns: Column[]): boolean {
  if (yearlyAmount) return false;
  if (!unreadable) return amount === 0;
  const sums = SUMS.map((key) => cellText(row.cells[columnOf(columns, key)?.index ?? -1])).filter(Boolean);
  return !amount && sums.length > 0 && sums.every((text) => UNPRICED.test(text));
}

/** A sum that was given as a share of something, as a row of one price. */
function asOneSum({ row, amount = 0 }: Line, columns: Column[]): Row {
  const [count, price, total] = ["count", "reference_cost", "total_price"].map((key) => columnOf(columns, key));
  const cells = [...row.cells];
  if (count) cells[count.index] = null;
  if (price && total && cells[total.index]) cells[price.index] = null;
  else if (price && cells[price.index]) cells[price.index] = amount / price.note.scale;
  return { ...row, cells };
}

/** Totals that are not read, and that the rows above them do not come to. */
function noteStrayTotals(lines: Line[], kept: Line[], totals: Map<Line, Line[]>, findings: Findings): void {
  const isKept = new Set(kept);
  if (findings.problems.length > 0 || kept.some(({ amount, yearlyAmount }) => (amount ?? yearlyAmount) === undefined))
    return;
  let sum = 0;
  for (const line of lines) {
    const { amount, row } = line;
    if (isKept.has(line)) sum += amount ?? 0;
    else if (amount && sum > 0 && !totals.get(line)?.length && Math.abs(amount - sum) > 0.005 * sum)
      findings.notice(
        `row ${row.number}`,
        `This total is ${shownSum(amount)}, but the rows that are read above it come to ${shownSum(sum)}. Check that none is missing.`,
        "stray total",
      );
  }
}

/**
 * Reads an estimator's sheet: which rows are totals, mark-ups and running costs, and how each item is measured.
 * `itemsAmong` passes over headings and notes, as in any list, but keeps the rows that it is told are items.
 */
export function readPriceSheet(
  engine: Engine,
  rows: Row[],
  columns: Column[],
  settings: PriceSettings,
  findings: Findings,
  itemsAmong: (rows: Row[], known: Set<Row>) => Row[],
): PriceSheet {
  const noticed = findings.notices.length;
  const lines = readLines(engine, rows, columns, settings, findings).filter((line) => !isResult(line, findings));
  const { totals, items } = findTotals(lines, findings);
  const open = lines.filter((line) => {
    if (totals.has(line)) return false;
    if ((line.amount ?? 0) < 0) {
      const message = `A credit of ${shownSum(-(line.amount ?? 0))} cannot be costed as an item. Take it off another row's price, and leave this row out.`;
      findings.problem("out_of_bounds", `row ${line.row.number}`, message);
      return false;
    }
    if (!isUnpriced(line, columns)) return true;
    findings.notice(`row ${line.row.number}`, `This row has no cost, and is not read: ${quoted(rowText(line.row))}.`);
    return false;
  });
  const isKnown = (line: Line): boolean =>
    items.has(line) ||
    (line.amount !== undefined && namesMachine(line.label)) ||
    (!/total/i.test(line.label) &&
      ((mayBeMarkup(line) && (line.share !== undefined || namesMarkup(line.label))) ||
        (line.amount !== undefined && recurrenceOf(line.label) !== undefined)));
  const itemRows = new Set(
    itemsAmong(
      open.map(({ row }) => row),
      new Set(open.filter(isKnown).map(({ row }) => row)),
    ),
  );
  const several = open.filter(({ amount }) => amount !== undefined).length > 2;
  const kept = open.filter((line) => {
    if (!itemRows.has(line.row)) return false;
    if (isKnown(line) || !several || !isSummary(wordsOf(line)) || !namesWhole(line, open)) return true;
    const message = `${quoted(line.label)} sounds like a total, but no rows add up to it. Say whether it is a total or an item.`;
    return !askTotal(line, message, undefined, findings);
  });
  noteStrayTotals(lines, kept, totals, findings);

  const periods = runningCosts(lines, kept, totals, findings);
  const isKept = new Set(kept);
  const restating = restatementsOf(lines, isKept, (line) => periods.has(line) || items.has(line), totals, findings);
  const subtotals = lines.filter((line) => !isKept.has(line) && (line.amount || isSummary(wordsOf(line))));
  const markups = new MarkupReader(subtotals, findings, settings.hasMarkups);
  markups.read(kept.filter((line) => !periods.has(line) && !restating.includes(line)));
  const taken = new Set([...markups.rows.map(({ line }) => line), ...markups.leftOut, ...restating]);
  const costed = kept.filter((line) => !taken.has(line));
  findings.sortNotices(noticed);
  const pricingOf = (line: Line): RowPricing => {
    const { measure, quantity = 1 } = line;
    const isMeasured =
      !isPiece(measure) ||
      !Number.isInteger(quantity) ||
      quantity > (engine.schema().fields.count.usual.max ?? Infinity);
    return { measure: isMeasured ? measure : undefined, period: periods.get(line) };
  };
  return {
    rows: costed.map((line) =>
      line.share !== undefined && line.amount !== undefined ? asOneSum(line, columns) : line.row,
    ),
    pricing: new Map(costed.map((line) => [line.row.number, pricingOf(line)])),
    markups: markups.rows,
  };
}

/** A total is no smaller than any other row but the totals after it. */
function namesWhole(line: Line, lines: Line[]): boolean {
  return lines.every((other) => (other.amount ?? 0) <= (line.amount ?? 0) || isSummary(wordsOf(other)));
}
