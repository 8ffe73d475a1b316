import type { Engine } from "../../../engine/engine.js";
import { cellText, isPlaceholder, type Row } from "../../files/grid.js";
import { isKnownUnit, readNote } from "../cells/header-note.js";
import { type Column, holdsQuantities, type Vocabulary } from "./columns.js";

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
