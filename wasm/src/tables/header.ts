import type { Engine } from "../engine.js";
import type { Problem } from "../types/plant.js";
import { isPlaceholder } from "./cell-values.js";
import { splitHeader, type Vocabulary } from "./columns.js";
import { cellText, columnLetters, looseName, methodHeaderRank, type Row } from "./grid.js";
import { type Column, columnPlace } from "./list.js";

/** Headers that cannot be a misspelt input. Any other unknown one might be, and so stops the import. */
const REMARKS =
  /^(remarks?|notes?|comments?|description|tag(no)?|id|no|item(no)?|vendor|manufacturer|supplier|location|service)$/;
const NAMES = /^(equipment|item|description|tag(no)?)$/;
/** Headers for which the nearest spelling would be the wrong advice. */
const VAGUE = new Map([
  ["power", "Say which power it is: work_mechanical at a pump's shaft, or electricity_consumption."],
  ...["spare", "spares"].map((name) => [name, 'Did you mean "standby"?'] as const),
  ...["qty", "quantity"].map((name) => [name, "If it leaves out the standby units, it is count."] as const),
]);
const TOTAL = /^(sub|grand)?(totals?|sum)$/;

/** The units in a row of their own under the header, if this is such a row. */
export function unitsIn(engine: Engine, row: Row | undefined): string[] | undefined {
  const units =
    row?.cells.map((cell) => (isPlaceholder(cell) ? "" : cellText(cell).replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2"))) ??
    [];
  const written = units.filter((unit) => !/^(|[-–—]|units?)$/i.test(unit));
  const isUnit = (unit: string): boolean =>
    !/^\d(?!\/)/.test(unit) && engine.readQuantity(`1 ${unit}`)?.known_unit === true;
  return written.length > 0 && written.every(isUnit)
    ? units.map((unit) => (written.includes(unit) ? unit : ""))
    : undefined;
}

/** A row that only adds up the others. */
export function isTotalRow({ cells }: Row): boolean {
  const words = cells.filter((cell) => typeof cell === "string" && /^\p{L}/u.test(cell) && !isPlaceholder(cell));
  return words.length === 1 && TOTAL.test(looseName(cellText(words[0])));
}

function samplesOf(header: Row, rows: Row[]): string[][] {
  const samples: string[][] = header.cells.map(() => []);
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries()) {
      if (cell === null) continue;
      samples[index] ??= [];
      if (samples[index].length < 3) samples[index].push(cellText(cell));
    }
  }
  return samples;
}

export function readColumns(
  vocabulary: Vocabulary,
  header: Row,
  units: string[],
  rows: Row[],
  corrections: Record<string, string | null>,
): Column[] {
  const corrected = new Map(Object.entries(corrections).map(([name, to]) => [name.trim().toLowerCase(), to]));
  const headers = new Set(header.cells.map((cell) => cellText(cell).toLowerCase()));
  const columns = samplesOf(header, rows).flatMap((samples, index): Column[] => {
    const written = cellText(header.cells[index]).replace(/\s+/g, " ");
    const letter = columnLetters(index);
    // "Q" means the column headed Q, if there is one, and only otherwise the seventeenth.
    const names = [`column ${letter}`, written, ...(headers.has(letter.toLowerCase()) ? [] : [letter])];
    const [correction] = names.map((name) => corrected.get(name.toLowerCase())).filter((to) => to !== undefined);
    const text = (correction ?? written).normalize("NFKC");
    const split = splitHeader(text);
    // A title may itself end in brackets, as "Steam pressure (gauge)" does.
    const { name, unit } = vocabulary.column(text) && !vocabulary.column(split.name) ? { name: text, unit: "" } : split;
    const meaning = correction === null ? null : (vocabulary.column(name) ?? null);
    const below = correction === undefined ? (units[index] ?? "") : "";
    // Two different units make one that the core refuses, which is better than choosing between them.
    const stated = [...new Set([unit, below.normalize("NFKC")])].filter(Boolean).join(" or ");
    if (!written && samples.length === 0) return [];
    return [{ index, letter, header: written, name, unit: stated, meaning, ignored: correction === null, samples }];
  });
  // Beside a "method", a "type" is something else.
  const rivals = columns.filter(({ meaning }) => meaning?.key === "method");
  const best = Math.min(...rivals.map(({ name }) => methodHeaderRank(name)));
  for (const column of rivals) if (methodHeaderRank(column.name) > best) column.meaning = null;
  const names = columns.find(({ meaning, ignored, name }) => !meaning && !ignored && NAMES.test(looseName(name)));
  if (names && !columns.some(({ meaning }) => meaning?.key === "name"))
    names.meaning = vocabulary.column("name") ?? null;
  return columns;
}

/** A word on each column that is not read. Only one that might hold a value is a problem. */
export function unreadColumns(engine: Engine, vocabulary: Vocabulary, columns: Column[]): Problem[] {
  const keys = vocabulary.meanings.filter(({ role }) => role !== "computed").map(({ key }) => key);
  return columns
    .filter(({ meaning, ignored }) => !meaning && !ignored)
    .map((column, at): Problem => {
      const path = columnPlace(column);
      const what = column.header
        ? "This header is not the id or title of any input or parameter"
        : "This column has no header";
      if (column.samples.length === 0) return { code: "assumed", path, message: `${what}, but the column is empty.` };
      if (REMARKS.test(looseName(column.header)))
        return { code: "assumed", path, message: "This column is taken for remarks, and is not read." };
      const advice = VAGUE.get(looseName(column.name));
      const nearest = advice ? ` ${advice}` : at < 100 ? engine.suggestion(column.name, keys) : "";
      return { code: "unknown_key", path, message: `${what}.${nearest} Correct it, or have the column ignored.` };
    });
}
