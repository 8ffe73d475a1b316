import Papa from "papaparse";
import { refusal } from "../../engine/error.js";
import { findAnyHeader, HEADER_SEARCH_ROWS, likeliestHeader } from "./find-header.js";
import { type Grid, type Row, tidy } from "./grid.js";
import { parseMarkdownTable, withoutFences } from "./markdown.js";

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_COLUMNS = 16_384;

/** What a spreadsheet would run as a formula, or that with the apostrophes that guard it. */
const FORMULA_LIKE = /^'*\s*[=+\-@]|^'*[\t\r]/;

function parseRows(text: string, delimiter: string, mostRows: number, firstNumber: number, strict: boolean): Row[] {
  const rows: Row[] = [];
  let number = firstNumber;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // Fast mode splits the whole file before the first row is seen.
    fastMode: false,
    step({ data, errors }, parser) {
      const place = `row ${number}`;
      if (strict && errors.length > 0)
        throw refusal("bad_file", "A quotation mark here is not closed, or stands in the middle of a cell.", place);
      if (data.length > MOST_COLUMNS)
        throw refusal("too_large", `A row may have ${MOST_COLUMNS.toLocaleString("en-US")} cells.`, place);
      const cells = data.map((raw) => {
        // A space before an opening quotation mark hides it from the parser.
        const cell = /^\s+"[^"]*"\s*$/.test(raw) ? raw.trim().slice(1, -1) : raw;
        return tidy(cell.startsWith("'") && FORMULA_LIKE.test(cell) ? cell.slice(1) : cell);
      });
      if (cells.some((cell) => cell !== null)) rows.push({ number, cells });
      number++;
      if (rows.length >= mostRows) parser.abort();
    },
  });
  return rows;
}

/** Stops a little past `mostItems`, so that a longer list is refused without being read. */
export function parseDelimited(source: string, mostItems: number): Grid {
  let text = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  if (text.endsWith("\u001a")) text = text.slice(0, -1);
  const mostRows = mostItems + HEADER_SEARCH_ROWS + 2;
  const table = parseMarkdownTable(text, mostRows);
  if (table) return { sheet: "", delimiter: "|", rows: table };
  const { fenced, asides } = withoutFences(text);
  text = fenced;
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const start = text.slice(0, 1 << 18);
  const trials = DELIMITERS.map((delimiter) => parseRows(start, delimiter, HEADER_SEARCH_ROWS, 1, false));
  const headerOf = trials.some((rows) => findAnyHeader(rows) >= 0) ? findAnyHeader : likeliestHeader;
  const widths = trials.map((rows) => rows[headerOf(rows)]?.cells.length ?? 0);
  const delimiter = declared?.[1] ?? DELIMITERS[widths.indexOf(Math.max(...widths))] ?? ",";
  // Excel hides the sep= line, so rows are numbered without it.
  const rows = parseRows(text, delimiter, mostRows, 1, true);
  return { sheet: "", delimiter, rows: [...rows, ...asides].sort((a, b) => a.number - b.number) };
}

/** CSV that Excel opens as UTF-8, and in which no text runs as a formula. */
export function toCsv(rows: readonly (readonly (string | number | boolean | null)[])[]): string {
  const safe = rows.map((row) =>
    row.map((cell) => {
      if (typeof cell === "number") return Number.isFinite(cell) ? cell : null;
      return typeof cell === "string" && FORMULA_LIKE.test(cell) ? `'${cell}` : cell;
    }),
  );
  // Where Excel splits on semicolons, an unquoted one could start a new cell with a formula.
  return `\ufeff${Papa.unparse(safe, { newline: "\r\n", quotes: (cell: unknown) => typeof cell === "string" && /[;\t]/.test(cell) })}\r\n`;
}
