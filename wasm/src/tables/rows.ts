import type { Engine } from "../engine.js";
import {
  COUNT_COLUMNS,
  type Column,
  cellPlace,
  columnOf,
  holdsQuantities,
  isRead,
  type Vocabulary,
} from "./columns.js";
import { type Findings, quoted, rowsNamed } from "./findings.js";
import { cellText, isPlaceholder, looseName, type Row, rowText } from "./grid.js";
import { isKnownUnit, readNote } from "./header-note.js";

const TOTAL = /^(sub|grand)?(totals?|sum)$/;
const LABELLED_TOTAL = /^(sub-? ?|grand )?totals?\b|\b(sub-? ?)?total:?$/i;
/** Such as `P-101`, which names a machine and never a section. */
const TAG = /^(\d+-)?[A-Z]{1,4}[- ]?\d+[A-Z/]*$/;

const unbracketed = (text: string): string => text.replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2");

/** A header of two rows, as merged cells make it, in one: "Quantity" over "Duty" is Duty, and "Flow" over "gpm" is Flow (gpm). */
export function joinHeader(vocabulary: Vocabulary, top: Row, below: Row | undefined): Row | undefined {
  if (![...(below?.marks?.values() ?? [])].some(({ mergedFrom }) => mergedFrom === top.number) || !below)
    return undefined;
  let group = { text: "", to: -1 };
  const cells = Array.from({ length: Math.max(top.cells.length, below.cells.length) }, (_, at) => {
    if (at > group.to) group = { text: cellText(top.cells[at]), to: top.marks?.get(at)?.mergedTo ?? at };
    const own = below.marks?.get(at)?.mergedFrom || isPlaceholder(below.cells[at]) ? "" : cellText(below.cells[at]);
    if (!own || !group.text) return own || (top.cells[at] ?? null);
    const isName = vocabulary.column(own.replace(/\s*[([].*/, "")) && !holdsValues(vocabulary, group.text);
    // The group's brackets, and its word that these are totals, hold for each column under it.
    const shared = group.text.match(/[([].*[)\]]|\b(total|each)\b/gi) ?? [];
    return isName
      ? [own, ...shared.map((words) => `(${unbracketed(words)})`)].join(" ")
      : `${group.text} (${unbracketed(own)})`;
  });
  return { ...top, cells };
}

function holdsValues(vocabulary: Vocabulary, header: string): boolean {
  return vocabulary.column(header.replace(/\s*[([].*/, ""))?.role === "value";
}

/** The units in a row of their own under the header, if this is such a row. */
export function unitsIn(engine: Engine, row: Row | undefined, columns: Column[]): string[] | undefined {
  if (!row || row.aside || row.cells.some((cell) => cell !== null && typeof cell !== "string")) return undefined;
  const units = row.cells.map((cell) =>
    isPlaceholder(cell) ? "" : unbracketed(cellText(cell)).replace(/^([-–—]|units?:?|text)$/i, ""),
  );
  const labels = columns.filter(({ meaning }) => meaning?.key === "name" || meaning?.key === "method");
  if (labels.some(({ index }) => units[index])) return undefined;
  const understood = units.map((unit) => {
    const note = readNote(engine, unit);
    return note.knownUnit && (note.scale !== 1 || note.year !== undefined || !/^\p{Sc}?[\d.]+(?!\/)/u.test(unit));
  });
  const hasNumber = units.some((unit, at) => /^\p{Sc}?[\d.]/u.test(unit) && !understood[at]);
  const isUnit = (unit: string, at: number): boolean => unit !== "" && (understood[at] || isKnownUnit(engine, unit));
  const underValues = columns.some((column) => holdsQuantities(column) && units[column.index]);
  return !hasNumber && (units.every((unit) => !unit) || units.some(isUnit) || underValues) ? units : undefined;
}

/** Tells the rows that are items from those that are headings, totals and notes. */
class RowSorter {
  readonly #read: Column[];
  readonly #name: Column | undefined;
  readonly #method: Column | undefined;
  readonly #namesAreUsual: boolean;

  constructor(
    private readonly header: Row,
    private readonly columns: Column[],
    rows: Row[],
    private readonly findings: Findings,
  ) {
    this.#read = columns.filter(isRead);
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
    const text = cellText(cells[label.index]);
    if (filled.length > 1 || !/\p{L}/u.test(text) || TAG.test(text)) return undefined;
    const standsOut =
      row.marks?.get(label.index)?.mergedTo !== undefined ||
      /:$|^(\d+|[A-Z])[.)] /.test(text) ||
      (text.length > 4 && text === text.toUpperCase());
    // Alone in the column of methods, a word is as likely a machine that lacks its size.
    const isHeading = label === this.#name || (label === this.#method && (standsOut || this.#namesAreUsual));
    return isHeading ? "a heading or a note" : undefined;
  }

  /** "Total equipment cost" is one, and "Total organic carbon analyzer" is not. */
  #isTotal(row: Row, words: string[]): boolean {
    if (this.#method) return !this.#has(row, this.#method) || words.length === 1;
    const counted = this.columns.filter(({ meaning }) => COUNT_COLUMNS.test(meaning?.key ?? ""));
    const price = columnOf(this.columns, "reference_cost");
    if (price && columnOf(this.columns, "total_price")) return !this.#has(row, price);
    if (counted.length > 0 && !counted.some((column) => this.#has(row, column))) return true;
    const answer = this.findings.ask({
      id: `row:${row.number}`,
      label: `Row ${row.number} is`,
      choices: { total: "A total of other rows", item: "An item" },
      path: `row ${row.number}`,
      message: `${quoted(words.join(" "))} may add up other rows. Say whether it is a total or an item.`,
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
    const counted = this.columns.some(
      (column) =>
        COUNT_COLUMNS.test(column.meaning?.key ?? "") &&
        (column.meaning?.key !== "count" ||
          (typeof row.cells[column.index] === "string" && /\D/.test(cellText(row.cells[column.index])))) &&
        this.#has(row, column),
    );
    for (const column of this.columns.filter((one) => one === this.#name || (!one.meaning && one.remarks))) {
      const [word, standby] =
        /\b(?:(stand-?by|spare)|future|existing|deleted|cancell?ed|not (?:used|required))\b/i.exec(
          cellText(row.cells[column.index]),
        ) ?? [];
      if (word && !(standby && counted))
        this.findings.notice(
          cellPlace(row, column),
          `This says ${quoted(word)}, but the row is costed as new equipment${standby ? " that runs" : ""}.`,
        );
    }
  }
}

/** The rows that are items. Each of the others gets a notice. */
export function itemRows(header: Row, rows: Row[], columns: Column[], findings: Findings): Row[] {
  const sorter = new RowSorter(header, columns, rows, findings);
  const items: Row[] = [];
  const others: { row: Row; kind: string }[] = [];
  for (const row of rows) {
    if (sorter.carriesOn(row, items.at(-1))) continue;
    const kind = sorter.otherKind(row);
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
