import { cellText, isPlaceholder, looseName, type Row, rowText } from "../../files/grid.js";
import { PAIRED_TAG } from "../cells/counts.js";
import type { MethodNames } from "../cells/method-names.js";
import { COUNT_COLUMNS, type Column, cellPlace, columnOf, columnPlace, isRead } from "../columns/columns.js";
import { type Findings, quoted, rowsNamed } from "../findings.js";
import { noteRemarks } from "./row-remarks.js";

const TOTAL = /^(sub|grand)?(totals?|sum)$/;
const LABELLED_TOTAL = /^(sub-? ?|grand )?totals?\b|\b(sub-? ?)?total:?$/i;
/** Such as `P-101`, which names a machine and never a section. */
const TAG = /^(\d+-)?[A-Z]{1,4}[- ]?\d+[A-Z/]*$/;

/** Tells the rows that are items from those that are headings, totals and notes. */
class RowSorter {
  readonly #read: Column[];
  readonly #counts: Column[];
  readonly #name: Column | undefined;
  readonly #method: Column | undefined;
  readonly #namesAreUsual: boolean;

  constructor(
    private readonly methods: MethodNames,
    private readonly header: Row,
    private readonly columns: Column[],
    rows: Row[],
    private readonly findings: Findings,
  ) {
    this.#read = columns.filter(isRead);
    this.#counts = columns.filter(({ meaning }) => COUNT_COLUMNS.test(meaning?.key ?? ""));
    this.#name = columnOf(columns, "name");
    this.#method = columnOf(columns, "method");
    this.#namesAreUsual = 2 * rows.filter((row) => this.#has(row, this.#name)).length >= rows.length;
  }

  #has(row: Row, column: Column | undefined): boolean {
    return column !== undefined && !isPlaceholder(row.cells[column.index]) && row.cells[column.index] !== "";
  }

  #own(row: Row): Column[] {
    return this.#read.filter((column) => this.#has(row, column) && !row.marks?.get(column.index)?.mergedFrom);
  }

  /** It only carries on the remarks of an item whose cells are merged down over it. */
  carriesOn(row: Row, item: Row | undefined): boolean {
    const sources = this.#read.flatMap(({ index }) => row.marks?.get(index)?.mergedFrom ?? []);
    return sources.length > 0 && this.#own(row).length === 0 && (item?.number ?? 0) >= Math.max(...sources);
  }

  /** What the row is taken for, if not for an item. */
  otherKind(row: Row): string | undefined {
    const { cells } = row;
    const words = cells
      .filter((cell) => typeof cell === "string" && /^\p{L}/u.test(cell) && !isPlaceholder(cell))
      .map(cellText);
    const filled = this.#read.filter((column) => this.#has(row, column));
    if (row.aside) return "a note";
    if (words.length === 1 && TOTAL.test(looseName(words[0] ?? ""))) return "a total";
    if (filled.length > 1 && filled.every(({ index }) => cells[index] === this.header.cells[index]))
      return "the header again";
    if (words.some((word) => LABELLED_TOTAL.test(word)) && this.#isTotal(row, words)) return "a total";
    const [label] = filled;
    if (!label)
      return this.columns.some(
        (column) =>
          !column.remarks && column.header && this.#has(row, column) && typeof cells[column.index] !== "string",
      )
        ? undefined
        : "a heading or a note";
    if (this.#isBareSum(row) && this.#asksTotal(row)) return "a total";
    const text = cellText(cells[label.index]);
    if (filled.length > 1 || !/\p{L}/u.test(text) || TAG.test(text)) return undefined;
    const standsOut =
      row.marks?.get(label.index)?.mergedTo !== undefined ||
      /:$|^(\d+|[A-Z])[.)] /.test(text) ||
      (text.length > 4 && text === text.toUpperCase());
    // Alone in the column of methods, a word is as likely a machine that lacks its size.
    const isHeading =
      label === this.#name ||
      (label === this.#method && (standsOut || (this.#namesAreUsual && !this.methods.knows(text))));
    return isHeading ? "a heading or a note" : undefined;
  }

  /** "Total equipment cost" is one, and "Total organic carbon analyzer" is not. */
  #isTotal(row: Row, words: string[]): boolean {
    if (this.#method) return !this.#has(row, this.#method) || words.length === 1;
    const price = columnOf(this.columns, "reference_cost");
    if (price && columnOf(this.columns, "total_price")) return !this.#has(row, price);
    return this.#lacksCount(row) || this.#asksTotal(row);
  }

  #lacksCount(row: Row): boolean {
    return this.#counts.length > 0 && !this.#counts.some((column) => this.#has(row, column));
  }

  /** In a sheet of prices, a sum with no name, or with neither a quantity nor a price for one. */
  #isBareSum(row: Row): boolean {
    if (this.#method) return false;
    const [price, total] = ["reference_cost", "total_price"].map((key) => this.#has(row, columnOf(this.columns, key)));
    if (this.#name && this.#namesAreUsual && !this.#has(row, this.#name)) return Boolean(price || total);
    return Boolean(total) && !price && this.#lacksCount(row);
  }

  #asksTotal(row: Row): boolean {
    const answer = this.findings.ask({
      id: `row:${row.number}`,
      label: `Row ${row.number} is`,
      choices: { total: "A total of other rows", item: "An item" },
      path: `row ${row.number}`,
      message: `${quoted(rowText(row))} may add up other rows. Say whether it is a total or an item.`,
    });
    return answer !== "item";
  }

  /** Whether a row that shares merged cells with the item above is an item too. */
  standsAlone(row: Row): boolean {
    const shared = this.#read.filter(({ index }) => row.marks?.get(index)?.mergedFrom);
    const multiplies = shared.find(({ index, meaning }) => {
      const key = meaning?.key ?? "";
      return COUNT_COLUMNS.test(key)
        ? row.cells[index] !== (key === "standby" ? 0 : 1)
        : /^(reference_cost|total_price)$/.test(key);
    });
    const hasOwnSize = this.#own(row).some(
      ({ meaning }) => meaning?.role === "value" || meaning?.key === "name" || meaning?.key === "method",
    );
    const column = multiplies ?? shared[0];
    if (!column) return true;
    const first = row.marks?.get(column.index)?.mergedFrom;
    if (!multiplies && hasOwnSize) {
      const message =
        "Here and below, a cell that is merged down is read for each of its rows, and each row as an item.";
      this.findings.notice(cellPlace(row, column), message, "merged down");
      return true;
    }
    const answer = this.findings.ask({
      id: `merged:${first}`,
      label: `The rows merged with row ${first}`,
      choices: { each: "Are each an item, with the merged values", first: "Are one item: read only the first" },
      path: cellPlace(row, column),
      message: `This cell is merged down from row ${first}, so its value may be for each row, or for them all. Say whether each row is an item.`,
    });
    return answer === "each";
  }

  /** A remark that a person would act on, and that the costs do not follow. */
  noteStatus(row: Row): void {
    const filled = this.#counts.filter((column) => this.#has(row, column));
    const counted = filled.some(
      ({ meaning, index }) => meaning?.key !== "count" || /\D/.test(cellText(row.cells[index])),
    );
    if (this.#name && filled.length === 0 && PAIRED_TAG.test(cellText(row.cells[this.#name.index])))
      this.findings.notice(
        cellPlace(row, this.#name),
        "This names several machines, but the row has no count, and so is costed as one.",
      );
    const isSeveral = filled.some(({ index, meaning }) => {
      const text = cellText(row.cells[index]);
      return text !== "0" && (text !== "1" || meaning?.key === "standby");
    });
    noteRemarks(row, this.columns, { isSeveral, tellsStandby: counted }, this.findings);
  }
}

/** "No." heads serial numbers, and it heads quantities too. */
export function questionSerials(rows: Row[], columns: Column[], findings: Findings): void {
  const column = columns.find(({ meaning, ignored, header }) => !meaning && !ignored && /^(no\.?|#)$/i.test(header));
  if (!column || columns.some(({ meaning }) => COUNT_COLUMNS.test(meaning?.key ?? ""))) return;
  const numbers = rows.map(({ cells }) => Number(cells[column.index] ?? Number.NaN));
  const countsUp = numbers.length > 1 && numbers.every((number, at) => number > (numbers[at - 1] ?? 0));
  if (
    countsUp ||
    numbers.every((number) => number === 1) ||
    !numbers.every((number) => Number.isInteger(number) && number < 100)
  )
    return;
  const message = "These numbers do not run in order, and so may be counts. Have the column read as count, or ignored.";
  findings.problem("ambiguous", columnPlace(column), message);
}

/** The rows that are items, as those in `known` are. Each of the others gets a notice. */
export function itemRows(
  methods: MethodNames,
  header: Row,
  rows: Row[],
  columns: Column[],
  findings: Findings,
  known = new Set<Row>(),
): Row[] {
  const sorter = new RowSorter(methods, header, columns, rows, findings);
  const items: Row[] = [];
  const others: { row: Row; kind: string }[] = [];
  for (const row of rows) {
    if (sorter.carriesOn(row, items.at(-1))) continue;
    const kind = known.has(row) ? undefined : sorter.otherKind(row);
    if (kind) others.push({ row, kind });
    else if (sorter.standsAlone(row)) items.push(row);
  }
  for (const { row, kind } of others.slice(0, 50))
    findings.notice(
      `row ${row.number}`,
      `This row is taken for ${kind}, and is not read${kind.includes("note") ? `: ${quoted(rowText(row))}` : ""}.`,
    );
  const rest = others.slice(50).map(({ row }) => row);
  if (rest[0])
    findings.notice(`row ${rest[0].number}`, `More headings, totals or notes are not read: ${rowsNamed(rest)}.`);
  if (!columnOf(columns, "warnings")) for (const row of items) sorter.noteStatus(row);
  return items;
}
