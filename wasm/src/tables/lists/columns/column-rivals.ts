import { methodHeaderRank } from "../../files/find-header.js";
import { cellText, isPlaceholder, looseName, type Row } from "../../files/grid.js";
import { readCount } from "../cells/counts.js";
import { EMPTY_NOTE } from "../cells/header-note.js";
import { COUNT_COLUMNS, type Column, columnOf, holdsQuantities, type Vocabulary } from "./columns.js";

const NAMES = /^(equipment(name|tag)?|item|description|tag(no)?)$/;
export const QUANTITY_HEADERS =
  /^((est|estimated|approx|approximate|bid)?(qty|quantity|quant|quan)|nos|nooff|(no|number)ofunits)$/;
/** In the brackets of a count, these say no more than the header. */
const PIECES = /#|\b(nos?|nr|qty|number|count|pcs|sets?|off|ea|each|units?)\b/gi;
/** And these say which count it is. */
const KINDS_OF_COUNT: [key: string, said: RegExp][] = [
  ["count", /^(duty|working|operating|excl(uding)?standby)$/],
  ["standby", /^standby$/],
  ["total_count", /^(total|installed|totalinstalled|(total)?incl(uding)?standby)$/],
  ["arrangement", /^((duty|working)standby|[dw]s)$/],
];

function cellsOf({ index }: Column, rows: Row[]): string[] {
  return rows.flatMap(({ cells }) => (isPlaceholder(cells[index]) ? [] : [cellText(cells[index])]));
}

/** The key of a column that counts machines, or nothing if the list leaves that open. */
function countKey(column: Column, columns: Column[], rows: Row[]): string {
  const said = looseName(column.unit.replace(PIECES, ""));
  const stated = KINDS_OF_COUNT.find(([, words]) => words.test(said))?.[0];
  const key = column.meaning?.key;
  if (stated || !said) column.note = EMPTY_NOTE;
  if (key && (key !== "count" || /duty|working/i.test(column.name))) return key;
  if (stated || key) return stated ?? "count";
  // Whether "Qty" takes in the standby units is plain only where the list says so in some other way.
  if (columnOf(columns, "count") || columnOf(columns, "arrangement")) return "total_count";
  return cellsOf(column, rows).some((cell) => "duty" in (readCount(cell) ?? {})) ? "count" : "";
}

/** Whether a header that usually means this is shown by its neighbours or its cells to mean something else. */
function misleads(column: Column, left: Column | undefined, rows: Row[]): boolean {
  const name = looseName(column.name);
  if (column.meaning?.key === "unit") return !left || !holdsQuantities(left);
  // It may head a flow, a heat or a service.
  if (name === "duty")
    return looseName(column.unit.replace(PIECES, "")) !== "" || !cellsOf(column, rows).some((cell) => readCount(cell));
  // With no unit, it would be read in bar.
  const isHead = column.meaning?.key === "pressure_rise" && /head|tdh/.test(name);
  return isHead && !column.unit && cellsOf(column, rows).some((cell) => Number(cell) >= 0);
}

/** Sees that of the columns which could be one thing, only those that are keep that meaning. */
export function settleRivals(vocabulary: Vocabulary, columns: Column[], rows: Row[]): void {
  const isOpen = ({ meaning, ignored }: Column): boolean => !meaning && !ignored;
  // Beside a "method", a "type" is something else.
  const rivals = columns.filter(({ meaning }) => meaning?.key === "method");
  const best = Math.min(...rivals.map(({ name }) => methodHeaderRank(name)));
  for (const column of rivals) if (methodHeaderRank(column.name) > best) column.meaning = null;
  const names = columns.find((column) => isOpen(column) && NAMES.test(looseName(column.name)));
  if (names && !columnOf(columns, "name")) names.meaning = vocabulary.column("name") ?? null;

  for (const [at, column] of columns.entries()) {
    const key = column.meaning?.key;
    if (key === "cost_year" && /^(year|yr|yyyy)$/i.test(column.unit)) column.note = EMPTY_NOTE;
    if (!key || !misleads(column, columns[at - 1], rows)) continue;
    column.meaning = null;
    // A bill of quantities has its "EA" and "LS" here.
    if (key === "unit") column.remarks = cellsOf(column, rows).every((cell) => readCount(`1 ${cell}`));
  }
  const counting = [
    ...columns.filter(({ meaning }) => COUNT_COLUMNS.test(meaning?.key ?? "")),
    ...columns.filter((column) => isOpen(column) && QUANTITY_HEADERS.test(looseName(column.name))),
  ];
  for (const column of counting) column.meaning = vocabulary.column(countKey(column, columns, rows)) ?? null;
}
