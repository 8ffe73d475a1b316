import { type Cell, cellText, isPlaceholder, looseName, type Row } from "../../files/grid.js";
import { readCount } from "../cells/counts.js";
import { type Period, splitPeriod, splitPrice, splitQuantity } from "../cells/measures.js";
import { type Column, columnOf } from "../columns/columns.js";

/** A row of a sheet of prices, as its arithmetic reads. Sums are as written, in whatever money that is. */
export interface Line {
  /** With bare numbers: a measure or a "per year" that stood in a cell is moved to the fields below. */
  row: Row;
  label: string;
  /** Its place in the numbering: `["2", "1"]` for 2.1, and `["2"]` for 2.0. */
  outline: string[];
  /** The cells that are not read. */
  remarks: string[];
  quantity: number | undefined;
  measure: string;
  /** A percentage, as a fraction, that stands in a cell of its own. */
  share: number | undefined;
  price: number | undefined;
  /** What the whole row comes to. */
  amount: number | undefined;
  /** The same, in a column of yearly costs. */
  yearlyAmount: number | undefined;
  /** A unit says that its amount is a year's, or a month's. */
  period: Period | undefined;
  /** Its amount is a formula that adds up other rows. */
  addsRows: boolean;
  /** It has a sum that cannot be read, which will be reported at its cell. */
  unreadable: boolean;
}

/** The number of a cell, and its unit; undefined if it has none, or could be either of two. */
export type ReadNumber = (text: string) => { number: number; unit: string } | undefined;

const OUTLINE = /^(?:(?:div(?:ision)?|section|part|area)\.? )?((?:\d+|[A-Z])(?:[.-]?(?:\d+|[a-z]))*?)[.):]?$/i;
const LEADING_NUMBER =
  /^(?:(?:div(?:ision)?|section|part|area)\.? )?(?:\d{1,3}|[A-Z](?=[.)\d]))[\d.]*[a-z]?[.):]?(?= )/i;
const PERCENT = /^(%|percent|pct\.?)$/i;

function outlineOf(text: string): string[] {
  const parts = text.length > 20 ? [] : (OUTLINE.exec(text)?.[1]?.match(/\d+|[a-z]/gi) ?? []);
  const outline = parts.map((part) => part.replace(/^0+(?=\d)/, "").toLowerCase());
  while (outline.length > 1 && outline.at(-1) === "0") outline.pop();
  return outline;
}

/** Reads the rows of one sheet as lines. It raises nothing: a cell that it cannot read is left as it is. */
export class LineReader {
  readonly #remarks: Column[];
  readonly #numbering: Column | undefined;
  readonly #percentages: Column | undefined;

  constructor(
    private readonly columns: Column[],
    private readonly readNumber: ReadNumber,
    /** A plain "Cost" beside a quantity is the whole row's, unless the user has said otherwise. */
    private readonly priceIsEach: boolean,
  ) {
    this.#remarks = columns.filter(({ meaning }) => !meaning);
    this.#numbering = this.#remarks.find(({ samples }) =>
      samples.some((cell) => /\d/.test(cell) && outlineOf(cell)[0]),
    );
    this.#percentages = columnOf(columns, "markup_share");
  }

  read(written: Row): Line {
    const row = { ...written, cells: [...written.cells], marks: new Map(written.marks) };
    const label = this.#text(row, "name");
    const measure = this.#text(row, "unit_of_measure");
    const line: Line = {
      row,
      label,
      outline: outlineOf(cellText(row.cells[this.#numbering?.index ?? -1]) || (LEADING_NUMBER.exec(label)?.[0] ?? "")),
      remarks: this.#remarks.map(({ index }) => cellText(row.cells[index])).filter(Boolean),
      quantity: undefined,
      measure,
      share: undefined,
      price: undefined,
      amount: undefined,
      yearlyAmount: undefined,
      period: splitPeriod(measure).period,
      addsRows: [...row.marks.values()].some(({ addsRows }) => addsRows),
      unreadable: false,
    };
    this.#readQuantity(line);
    line.share ??= this.#shareIn(row, this.#percentages);
    const price = this.#readSum(line, "reference_cost");
    const times = this.priceIsEach ? (line.quantity ?? line.share ?? 1) : 1;
    line.price = price;
    line.amount = this.#readSum(line, "total_price") ?? (price === undefined ? undefined : price * times);
    line.yearlyAmount = this.#readSum(line, "fixed_cost");
    return line;
  }

  #cell(row: Row, column: Column | undefined): Cell {
    const cell = row.cells[column?.index ?? -1];
    return isPlaceholder(cell) || row.marks?.get(column?.index ?? -1)?.mergedFrom ? null : (cell as Cell);
  }

  #text(row: Row, key: string): string {
    return cellText(this.#cell(row, columnOf(this.columns, key)));
  }

  #retype(row: Row, { index }: Column, text: string | null): void {
    if (text === row.cells[index]) return;
    row.cells[index] = text;
    const { format: _, ...mark } = row.marks?.get(index) ?? {};
    row.marks?.set(index, mark);
  }

  /** Under a header of percentages, 25 and 0.25 are both a quarter. */
  #shareIn(row: Row, column: Column | undefined): number | undefined {
    const cell = this.#cell(row, column);
    const read = typeof cell === "number" ? { number: cell, unit: "" } : this.readNumber(cellText(cell));
    return read && (read.unit === "" && read.number < 1 ? read.number : read.number / 100);
  }

  #readQuantity(line: Line): void {
    const { row } = line;
    const column = columnOf(this.columns, "count");
    const cell = this.#cell(row, column);
    if (!column || cell === null) return;
    if (typeof cell === "string") {
      const { rest: text, period } = splitPeriod(cell);
      const count = readCount(text);
      line.period ??= period;
      const { number, measure } = count ? { number: text, measure: "" } : splitQuantity(text);
      this.#retype(row, column, number);
      line.measure ||= measure;
      const read = count ? undefined : this.readNumber(number);
      if (read?.unit === "%") line.share = read.number / 100;
      else if (read?.unit === "") line.quantity = read.number;
      else if (count && !("wrong" in count))
        line.quantity = "units" in count ? count.units : count.duty + count.standby;
    } else if (typeof cell === "number") line.quantity = cell;
    if (line.quantity === undefined || !PERCENT.test(line.measure)) return;
    line.share = this.#shareIn(row, column);
    line.quantity = undefined;
  }

  #readSum(line: Line, key: string): number | undefined {
    const { row } = line;
    const column = columnOf(this.columns, key);
    const cell = this.#cell(row, column);
    if (!column || cell === null) return undefined;
    if (row.marks?.get(column.index)?.saved === "zero" || typeof cell === "object") line.unreadable = true;
    else if (typeof cell === "number") return cell * column.note.scale;
    else {
      const text = key === "fixed_cost" ? String(cell) : this.#bare(line, column, String(cell));
      // As accountants write a credit, and nothing.
      const read = this.readNumber(text.replace(/^(\p{Sc}?) ?\((.*)\)$/u, "-$1$2").replace(/^\p{Sc} ?[-–]$/u, "0"));
      if (read?.unit === "%") line.share = read.number / 100;
      else if (read) return read.number * column.note.scale;
      else line.unreadable = true;
    }
    return undefined;
  }

  /** A sum without its "per year", or its "per" the row's own measure. */
  #bare(line: Line, column: Column, written: string): string {
    const { rest, period } = splitPeriod(written);
    // Twelve months at so much a month are a sum, and not a month's.
    const isCounted = period !== undefined && splitPeriod(`/${line.measure.replace(/s$/i, "")}`).period === period;
    if (!isCounted) line.period ??= period;
    const { sum, measure } = splitPrice(rest);
    const isOwn = line.measure ? looseName(measure) === looseName(line.measure) : /^ea/i.test(measure);
    const bare = isOwn && column.meaning?.key === "reference_cost" ? sum : rest;
    this.#retype(line.row, column, bare);
    return bare;
  }
}

/** A row with words and no sum, such as the heading of a section. */
export function isHeading({ amount, yearlyAmount, share, quantity, unreadable }: Line): boolean {
  return [amount, yearlyAmount, share, quantity].every((number) => number === undefined) && !unreadable;
}

/** What a line is called, without its number. A heading may stand in any column. */
export function wordsOf({ label, remarks }: Line): string {
  return (label || (remarks.find((text) => /\p{L}{3}/u.test(text)) ?? "")).replace(LEADING_NUMBER, "").trim();
}

/** The largest sum that divides them all, as 5,000 does 25,000 and 40,000. */
export function grainOf(amounts: number[]): number {
  const divisor = (a: number, b: number): number => (b > 0 ? divisor(b, a % b) : a);
  return amounts.reduce((grain, amount) => divisor(grain, Math.abs(Math.round(amount * 100))), 0) / 100;
}

/** Whether `written` could be `exact` rounded off, as 1,080,000 could be 1,075,300. */
export function isRounded(written: number, exact: number): boolean {
  let step = 1;
  while (written % (10 * step) === 0 && 10 * step <= Math.abs(written) / 10) step *= 10;
  return Math.abs(written - exact) < step && Math.abs(written - exact) <= 0.03 * Math.abs(exact);
}

export function shownSum(sum: number): string {
  return sum.toLocaleString("en-US", { maximumFractionDigits: 2 });
}
