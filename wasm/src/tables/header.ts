import type { Engine } from "../engine.js";
import {
  COUNT_COLUMNS,
  type Column,
  columnOf,
  columnPlace,
  holdsQuantities,
  isRead,
  splitHeader,
  TEXT_COLUMNS,
  type Vocabulary,
} from "./columns.js";
import { readCount } from "./counts.js";
import { type Findings, quoted } from "./findings.js";
import { cellText, columnLetters, isPlaceholder, looseName, methodHeaderRank, type Row } from "./grid.js";
import { isKnownUnit, readNote } from "./header-note.js";

/** Headers that cannot be a misspelt input. Any other unknown one might be, and so stops the import. */
const REMARKS =
  /^(remarks?|notes?|comments?|(item)?description|(equipment)?tag(no)?|id|(s|sl|sr|line|item)?no|item|ref|vendor|manufacturer|supplier|make|model(no)?|location|service|drawing(no)?|leadtime)$/;
const NAMES = /^(equipment(name|tag)?|item|description|tag(no)?)$/;
const QUANTITY = /^(qty|quantity|nos|nooff|(no|number)ofunits)$/;
/** Headers for which the nearest spelling would be the wrong advice. */
const VAGUE: [headers: RegExp, advice: string][] = [
  [/^power$/, "Say which power it is: work_mechanical at a pump's shaft, or electricity_consumption."],
  [/^spares?$/, 'Did you mean "standby"?'],
  [QUANTITY, "If it leaves out the standby units, it is count; if it includes them, total_count."],
  [/^(unit|total)?(cost|price)$/, "A quoted price is the reference_cost of a row whose method is custom."],
];
/** What stands in the brackets of a count, or of a year, and says no more than the header. */
const PLAIN_COUNT =
  /^(|#|nos?\.?|nr\.?|qty\.?|number|count|pcs\.?|sets?|off|duty|working|operating|installed|standby)$/i;
const SIGNS = /[\p{Sc}%#"'°]/u;

function samplesOf(header: Row, rows: Row[]): string[][] {
  const samples: string[][] = Array.from(header.cells, () => []);
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries()) {
      if (cell === null) continue;
      samples[index] ??= [];
      if (samples[index].length < 3) samples[index].push(cellText(cell));
    }
  }
  return samples;
}

/** A header as a name, and all else that it says: in brackets, after the name, or by a sign. */
function partHeader(engine: Engine, vocabulary: Vocabulary, written: string): { name: string; said: string[] } {
  const text = written
    .replace(/10(?=[²³⁴-⁹])/g, "10^")
    .normalize("NFKC")
    .slice(0, 300);
  const last = splitHeader(text);
  if (vocabulary.column(last.name) && !SIGNS.test(last.name)) return { name: last.name, said: [last.unit] };
  // A title may itself end in brackets, as "Steam pressure (gauge)" does.
  if (vocabulary.column(text) && !SIGNS.test(text)) return { name: text, said: [] };
  const said: string[] = [];
  const keep = (words: string): string => (said.push(words.trim()) ? " " : "");
  const name = last.name
    .replace(/[([{]([^()[\]{}]*)[)\]}]/g, (_, inside: string) => keep(inside))
    .replace(/\S*[\p{Sc}%].*(?<=\S)$|["']$/u, (signed) =>
      /^[\p{Sc}%] \p{L}{4}/u.test(signed) ? keep(signed.charAt(0)) + signed.slice(1) : keep(signed),
    )
    .trim();
  said.push(last.unit);
  if (vocabulary.column(name)) return { name, said };
  // As in "Total flow", "Flow each", "Flow, gpm" and "area_m2".
  const [total = "", rest = name] = /^(?:total|annual)[ _]+(.*)/i.exec(name) ?? [];
  const lead = total.slice(0, total.length - rest.length).replace(/[ _]+$/, "");
  for (const { index } of [...`${rest} `.matchAll(/[ _,:/]+/g)].reverse()) {
    const meaning = vocabulary.column(rest.slice(0, index));
    if (!meaning || meaning.role === "computed" || TEXT_COLUMNS.test(meaning.key)) continue;
    const tail = rest.slice(index).replace(/^[ _,:/]+/, "");
    const note = readNote(engine, tail);
    if (note.knownUnit && !note.unread) return { name: rest.slice(0, index), said: [lead, tail, ...said] };
  }
  return { name, said };
}

/** Sees that of the columns which could be one thing, only those that are keep that meaning. */
function settleRivals(engine: Engine, vocabulary: Vocabulary, columns: Column[], rows: Row[]): void {
  const meaningOf = (key: string): Column["meaning"] => vocabulary.column(key) ?? null;
  const open = columns.filter(({ meaning, ignored }) => !meaning && !ignored);
  const filled = ({ index }: Column): string[] =>
    rows.flatMap(({ cells }) => (isPlaceholder(cells[index]) ? [] : [cellText(cells[index])]));

  // Beside a "method", a "type" is something else.
  const rivals = columns.filter(({ meaning }) => meaning?.key === "method");
  const best = Math.min(...rivals.map(({ name }) => methodHeaderRank(name)));
  for (const column of rivals) if (methodHeaderRank(column.name) > best) column.meaning = null;
  const names = columns.find(({ meaning, ignored, name }) => !meaning && !ignored && NAMES.test(looseName(name)));
  if (names && !columnOf(columns, "name")) names.meaning = meaningOf("name");

  for (const [at, column] of columns.entries()) {
    const key = column.meaning?.key ?? "";
    const isOwnName = looseName(column.name) === looseName(key) || column.corrected;
    if (key === "unit" && !column.corrected) {
      const left = columns[at - 1];
      // A bill of quantities has its "EA" and "LS" here.
      column.remarks = !(left && holdsQuantities(left)) && filled(column).every((cell) => readCount(`1 ${cell}`));
      if (!left || !holdsQuantities(left)) column.meaning = null;
    }
    // "Duty" may head a flow or a service, and a head needs its unit, or it would be read in bar.
    if (key === "count" && /^duty$/i.test(column.name) && !column.corrected) {
      const counts = filled(column).map((cell) => readCount(cell));
      if (isKnownUnit(engine, column.unit) && column.unit !== "" ? true : !counts.some(Boolean)) column.meaning = null;
    }
    if (
      key === "pressure_rise" &&
      !isOwnName &&
      /head|tdh/i.test(column.name) &&
      !column.unit &&
      filled(column).some((cell) => Number(cell) >= 0)
    )
      column.meaning = null;
    if (COUNT_COLUMNS.test(key)) {
      const includesStandby = column.note.covers === "total" || /^(installed|incl\w*\.? stand-?by)$/i.test(column.unit);
      if (key === "count" && includesStandby) column.meaning = meaningOf("total_count");
      if ((includesStandby && !column.note.unit.match(/^(?!incl)./i)) || PLAIN_COUNT.test(column.unit))
        column.note = readNote(engine, "");
      if (key === "count" && /^standby$/i.test(column.unit)) column.meaning = meaningOf("standby");
      if (/^(duty|working|w) ?[+/] ?(standby|s)$/i.test(column.unit))
        Object.assign(column, { meaning: meaningOf("arrangement"), note: readNote(engine, "") });
    }
    if (key === "cost_year" && /^(year|yr|yyyy)$/i.test(column.unit)) column.note = readNote(engine, "");
  }

  // Whether "Qty" takes in the standby units is plain only where the list says so in some other way.
  for (const column of open.filter(({ name }) => QUANTITY.test(looseName(name)))) {
    const isSpelt = filled(column).some((cell) => "duty" in (readCount(cell) ?? {}));
    const isTotal = column.note.covers === "total" || columnOf(columns, "count") || columnOf(columns, "arrangement");
    const key = /^standby$/i.test(column.unit)
      ? "standby"
      : /^(duty|working)$/i.test(column.unit) || isSpelt
        ? "count"
        : isTotal
          ? "total_count"
          : "";
    if (key) column.meaning = meaningOf(key);
    if (PLAIN_COUNT.test(column.unit) || (key && !column.note.unit) || (isSpelt && /^\w+ ?\+ ?\w+$/.test(column.unit)))
      column.note = readNote(engine, "");
  }
}

export function isQuantityHeader({ name }: Column): boolean {
  return QUANTITY.test(looseName(name));
}

/** Finds what the user has said of a column, by its header or its letter. */
function correctionFinder(
  header: Row,
  corrections: Record<string, string | null>,
): (letter: string, written: string) => string | null | undefined {
  const corrected = new Map(Object.entries(corrections).map(([name, to]) => [name.trim().toLowerCase(), to]));
  const headers = new Set(header.cells.map((cell) => cellText(cell).toLowerCase()));
  return (letter, written) => {
    // "Q" means the column headed Q, if there is one, and only otherwise the seventeenth.
    const names = [`column ${letter}`, written, ...(headers.has(letter.toLowerCase()) ? [] : [letter])];
    return names.map((name) => corrected.get(name.toLowerCase())).find((to) => to !== undefined);
  };
}

export function readColumns(
  engine: Engine,
  vocabulary: Vocabulary,
  header: Row,
  units: string[],
  rows: Row[],
  corrections: Record<string, string | null>,
): Column[] {
  const correctionOf = correctionFinder(header, corrections);
  const columns = samplesOf(header, rows).flatMap((samples, index): Column[] => {
    const written = cellText(header.cells[index]).replace(/\s+/g, " ");
    if (!written && samples.length === 0) return [];
    const letter = columnLetters(index);
    const correction = correctionOf(letter, written);
    const joined = (parts: string[]): string => [...new Set(parts)].filter(Boolean).join(", ");
    let { name, said } = partHeader(engine, vocabulary, written);
    let unit = joined([...said, (units[index] ?? "").replace(/10(?=[²³⁴-⁹])/g, "10^").normalize("NFKC")]);
    if (typeof correction === "string") {
      ({ name, said } = partHeader(engine, vocabulary, correction));
      const own = readNote(engine, unit);
      // A correction that gives only a name leaves the column its unit.
      if (joined(said) || /[)\]]$/.test(correction) || !own.knownUnit || own.unread) unit = joined(said);
    }
    const ignored = correction === null || (correction === undefined && header.marks?.get(index)?.struck === true);
    const meaning = ignored ? null : (vocabulary.column(name) ?? null);
    const remarks = REMARKS.test(looseName(written)) || written === "#";
    return [
      {
        index,
        letter,
        header: written,
        name,
        unit,
        note: readNote(engine, unit),
        meaning,
        ignored,
        remarks,
        corrected: correction !== undefined,
        samples,
      },
    ];
  });
  settleRivals(engine, vocabulary, columns, rows);
  return columns;
}

/** "Location" mostly holds buildings, so it sets the plant's state only in an export, or when the user says so. */
export function settleLocation(engine: Engine, columns: Column[], findings: Findings): void {
  const column = columnOf(columns, "location");
  if (!column?.remarks || column.corrected || columnOf(columns, "warnings")) return;
  const states = new Set(
    (engine.schema().locations ?? []).flatMap(({ name, code }) => [looseName(name), looseName(code)]),
  );
  const isState = column.samples.length > 0 && column.samples.every((cell) => states.has(looseName(cell)));
  const answer =
    isState &&
    findings.ask({
      id: "location",
      label: `Column ${column.letter} holds`,
      choices: { remarks: "Remarks", state: "The plant's US state" },
      assumed: "remarks",
      path: columnPlace(column),
      message: "This column is taken for remarks. If it is the plant's US state, say so: that changes the costs.",
    });
  if (answer !== "state") Object.assign(column, { meaning: null, ignored: isState });
}

/** A word on each column, or part of a header, that is not read. Only what might hold a value is a problem. */
export function reportUnread(engine: Engine, vocabulary: Vocabulary, columns: Column[], findings: Findings): void {
  const keys = vocabulary.meanings.filter(({ role }) => role !== "computed").map(({ key }) => key);
  for (const [at, column] of columns.entries()) {
    const path = columnPlace(column);
    if (isRead(column) && TEXT_COLUMNS.test(column.meaning.key) && column.note.unit)
      findings.notice(path, `${quoted(column.unit)} in this header is taken for a remark.`);
    if (column.meaning || column.ignored) continue;
    const what = column.header
      ? "This header is not the id or title of any input or parameter"
      : "This column has no header";
    const advice = VAGUE.find(([headers]) => headers.test(looseName(column.name)))?.[1];
    if (column.samples.length === 0) findings.notice(path, `${what}, but the column is empty.`);
    else if (column.remarks) findings.notice(path, "This column is taken for remarks, and is not read.");
    else {
      const nearest = advice ? ` ${advice}` : at < 100 ? engine.suggestion(column.name, keys) : "";
      findings.problem("unknown_key", path, `${what}.${nearest} Correct it, or have the column ignored.`);
    }
  }
}
