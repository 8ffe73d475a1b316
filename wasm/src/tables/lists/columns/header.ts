import type { Engine } from "../../../engine/engine.js";
import { cellText, columnLetters, looseName, type Row } from "../../files/grid.js";
import { readNote, splitHeader } from "../cells/header-note.js";
import { type Findings, quoted } from "../findings.js";
import { QUANTITY_HEADERS, settleRivals } from "./column-rivals.js";
import { type Column, columnOf, columnPlace, isRead, TEXT_COLUMNS, type Vocabulary } from "./columns.js";

/** Headers that cannot be a misspelt input. Any other unknown one might be, and so stops the import. */
const REMARKS =
  /^(remarks?|notes?|comments?|(item)?description|(equipment)?tag(no)?|id|(s|sl|sr|line|item)?no|item|ref|vendor|manufacturer|supplier|make|model(no)?|location|service|drawing(no)?|leadtime)$/;
/** Headers for which the nearest spelling would be the wrong advice. */
const VAGUE: [headers: RegExp, advice: string][] = [
  [
    /^(alt|option|materials?|labou?r)\w*(cost|price)$/,
    'A sheet of prices needs one column headed "Unit price" or "Total".',
  ],
  [/^power$/, "Say which power it is: work_mechanical at a pump's shaft, or electricity_consumption."],
  [/^spares?$/, 'Did you mean "standby"?'],
  [/^(unit|total)?(cost|price)$/, "A quoted price is the reference_cost of a row whose method is custom."],
];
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
  const [total = "", rest = name] = /^(?:total|annual)[ _]+(?!cost|price)(.*)/i.exec(name) ?? [];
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
  settleRivals(vocabulary, columns, rows);
  return columns;
}

/** "Location" mostly holds buildings, so it sets the plant's state only in an export, or when the user says so. */
export function settleLocation(engine: Engine, columns: Column[], findings: Findings): void {
  const column = columnOf(columns, "location");
  if (!column?.remarks || column.corrected || columnOf(columns, "warnings")) return;
  const states = new Set(engine.schema().locations.flatMap(({ name, code }) => [looseName(name), looseName(code)]));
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
export function reportUnread(columns: Column[], hint: (column: Column) => string, findings: Findings): void {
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
    else if (QUANTITY_HEADERS.test(looseName(column.name)))
      findings.problem(
        "unknown_key",
        path,
        "The list may have standby units. If this column leaves them out, it is count; if it includes them, total_count.",
      );
    else {
      const nearest = advice ? ` ${advice}` : at < 100 ? hint(column) : "";
      findings.problem("unknown_key", path, `${what}.${nearest} Correct it, or have the column ignored.`);
    }
  }
}
