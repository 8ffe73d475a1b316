import type { Engine } from "../../engine/engine.js";
import { refusal } from "../../engine/error.js";
import type { Item } from "../../types/plant.js";
import { likeliestHeader } from "../files/find-header.js";
import { columnLetters, type Grid, type Row, rowText, tidy } from "../files/grid.js";
import type { MethodNames } from "./cells/method-names.js";
import { type Column, columnOf, columnPlace, isRead, type Vocabulary } from "./columns/columns.js";
import { readColumns, reportUnread, settleLocation } from "./columns/header.js";
import { joinHeader, unitsIn } from "./columns/header-rows.js";
import { LooseHeaders } from "./columns/loose-headers.js";
import { quotedItem, readAsQuotes } from "./columns/quotes.js";
import { type Findings, quoted, refusalNeeding } from "./findings.js";
import { type PriceSettings, type PriceSheet, readPriceSheet } from "./prices/price-sheet.js";
import { settleCells, shownRows } from "./rows/marks.js";
import { itemRows, questionSerials } from "./rows/rows.js";
import { mendSplitNumbers } from "./rows/split-numbers.js";

/** What the user has put right. */
export interface Corrections {
  /** By a column's header, or as `column C`: the header to read it under, such as `flow_in (gpm)`, or null to ignore it. */
  columns?: Record<string, string | null>;
  /** By address, such as `C4`: the text to read in place of the cell's. */
  cells?: Record<string, string>;
  /** The numbers of rows to leave out. */
  ignore_rows?: number[];
}

export interface Table {
  columns: Column[];
  /** One for each item. */
  rows: Row[];
  /** What every row is, in a sheet of prices. */
  template: Partial<Item> | undefined;
  prices: PriceSheet | undefined;
}

function retyped(rows: Row[], cells: Record<string, string>): Row[] {
  const byRow = new Map(rows.map((row) => [row.number, row]));
  for (const [address, text] of Object.entries(cells)) {
    const [, letters = "", number] = /^([A-Z]{1,3})(\d+)$/.exec(address.toUpperCase()) ?? [];
    const row = byRow.get(Number(number));
    if (!row) throw refusal("missing", `${quoted(address)} is not a cell under the list's header.`);
    const changed = { ...row, cells: [...row.cells], marks: new Map(row.marks) };
    let at = 0;
    for (; columnLetters(at) !== letters; at++) changed.cells[at] ??= null;
    changed.cells[at] = tidy(text);
    changed.marks.delete(at);
    byRow.set(row.number, changed);
  }
  return [...byRow.values()];
}

/** A title or a note such as "All costs in thousands" changes every price that has no scale or currency of its own. */
function questionTitles(rows: Row[], columns: Column[], findings: Findings): void {
  const note = (columnOf(columns, "reference_cost") ?? columnOf(columns, "total_price"))?.note;
  const patterns = [
    note?.scale === 1 &&
      /\b(in|are) (\S+ )?(thousands|millions|lakhs|crores)\b|(?<![\d,.])['’$]000s?\b|\(\$1,?000s?\)|\bin (\$1,?000s?|\$[km]|k\$)(?![\w,])/i,
    note?.unit === "" && /\bin (euros?\b|pounds\b|rupees\b|EUR|GBP|CAD|AUD|INR|[€£₹])/i,
    note && !note.year && !columnOf(columns, "cost_year") && /\b(19|20)\d\d (US )?(dollars|prices|USD|\$)/i,
  ];
  for (const row of rows) {
    const [words] = patterns.flatMap((pattern) => (pattern ? (pattern.exec(rowText(row))?.[0] ?? []) : []));
    if (!words) continue;
    findings.ask({
      id: `title:${row.number}`,
      label: `${quoted(words)} in row ${row.number}`,
      choices: { remark: "Changes no price" },
      path: `row ${row.number}`,
      message: `This row says ${quoted(words)}, but the header of the prices does not. Put it in that column's unit, or say that it is a remark.`,
    });
  }
}

/** Finds a sheet's header and its items, as a person would see them. `show` is given the columns as soon as they are known. */
export function readTableOf(
  engine: Engine,
  vocabulary: Vocabulary,
  methods: MethodNames,
  grid: Grid,
  corrections: Corrections & Omit<PriceSettings, "delimiter">,
  findings: Findings,
  show: (columns: Column[]) => void,
): Table {
  const ignored = new Set(corrections.ignore_rows);
  const all = grid.rows.filter(({ number }) => !ignored.has(number));
  const at = likeliestHeader(all);
  const [top, ...below] = all.slice(at);
  if (!top || at < 0) throw refusal("bad_file", "No header row is left.");
  if (at > 0) findings.notice(`row ${top.number}`, "This is taken as the header; what stands above it is not read.");
  const joined = joinHeader(vocabulary, top, below[0]);
  if (joined) findings.notice(`row ${below.shift()?.number}`, "This row is taken for the lower half of the header.");
  const header = joined ?? top;

  let units: string[] = [];
  let isQuotes = false;
  let inferred = new Map<Column, string>();
  const loose = (columns: Column[], rows: Row[]): LooseHeaders =>
    new LooseHeaders(engine, vocabulary, methods, columns, rows);
  const columnsOver = (rows: Row[]): Column[] => {
    const columns = readColumns(engine, vocabulary, header, units, rows, corrections.columns ?? {});
    isQuotes = readAsQuotes(engine, vocabulary, methods, columns, rows);
    inferred = isQuotes ? new Map() : loose(columns, rows).settle(all);
    show(columns);
    return columns;
  };
  // The columns tell which rows are items, and the items in turn which columns are in use.
  let columns = columnsOver(below);
  const unitsRow = unitsIn(engine, below[0], columns);
  if (unitsRow) {
    units = unitsRow;
    findings.notice(`row ${below.shift()?.number}`, "This row is taken for the columns' units.");
    columns = columnsOver(below);
  }
  const { items } = engine.schema().limits;
  if (below.length > items) throw refusal("too_large", `The list has more than ${items.toLocaleString("en-US")} rows.`);
  if (!isQuotes && !columnOf(columns, "method")) {
    const likely = loose(columns, below).columnOfMethods();
    const hint = likely ? ` If ${columnPlace(likely)} does, have it read as method.` : "";
    throw refusalNeeding(
      "method_column",
      "bad_file",
      `No column is headed "method". A list needs one that says what each item is, such as Centrifuge.${hint}`,
    );
  }

  const read = new Set(columns.filter(isRead).map(({ index }) => index));
  const mended = grid.delimiter === "," ? mendSplitNumbers(header, below, columns, findings) : below;
  const shown = shownRows(grid, retyped(mended, corrections.cells ?? {}), (index) => read.has(index), findings);
  const itemsAmong = (some: Row[], known?: Set<Row>): Row[] =>
    itemRows(methods, header, some, columns, findings, known);
  const settings = { ...corrections, delimiter: grid.delimiter };
  const prices = isQuotes ? readPriceSheet(engine, shown, columns, settings, findings, itemsAmong) : undefined;
  const rows = prices?.rows ?? itemsAmong(shown);
  if (rows.length === 0 && !grid.exported)
    throw refusal("missing", "The list has a header but no equipment.", `row ${header.number}`);
  columns = columnsOver(rows);
  questionSerials(rows, columns, findings);
  settleLocation(engine, columns, findings);
  for (const [column, message] of inferred) findings.notice(columnPlace(column), message);
  const unread = loose(columns, rows);
  reportUnread(columns, (column) => unread.hint(column), findings);
  const listed = new Set(rows.map(({ number }) => number));
  questionTitles([...all.slice(0, at), ...shown.filter((row) => !listed.has(row.number))], columns, findings);
  return {
    columns,
    rows: settleCells(engine, grid, header, rows, columns, findings),
    template: isQuotes
      ? quotedItem(
          engine,
          columns,
          rows.filter(({ number }) => !prices?.pricing.get(number)?.period),
          findings,
        )
      : undefined,
    prices,
  };
}
