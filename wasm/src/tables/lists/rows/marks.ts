import type { Engine } from "../../../engine/engine.js";
import { type Cell, cellText, type Formatting, type Grid, type Row, UNSETTLED } from "../../files/grid.js";
import { readCount } from "../cells/counts.js";
import { isKnownUnit } from "../cells/header-note.js";
import { agree, moneyUnit } from "../cells/money.js";
import { COUNT_COLUMNS, type Column, cellPlace, columnPlace, holdsQuantities, isRead } from "../columns/columns.js";
import { type Findings, quoted, rowsNamed } from "../findings.js";

/** The rows that a person would count: not those that are hidden or struck through. `matters` says which columns are read. */
export function shownRows(
  grid: Grid,
  rows: Row[],
  matters: (column: number) => boolean,
  findings: Findings,
  sheet = "",
): Row[] {
  const placeOf = ({ number }: Row): string => `${sheet && `sheet ${sheet}, `}row ${number}`;
  const struckCells = (row: Row): number[] =>
    [...(row.marks ?? [])].flatMap(([at, { struck }]) => (struck && matters(at) && row.cells[at] !== null ? [at] : []));
  const isStruck = (row: Row): boolean => {
    const struck = struckCells(row);
    return (
      struck.length > 0 &&
      row.cells.every(
        (cell, at) => cell === null || !matters(at) || struck.includes(at) || row.marks?.get(at)?.mergedFrom,
      )
    );
  };
  let kept = rows;
  for (const [kind, words, test] of [
    ["hidden", "hidden", (row: Row) => row.hidden],
    ["struck", "struck through", isStruck],
  ] as const) {
    const found = kept.filter(test);
    if (!found[0]) continue;
    // An exported workbook's own formulas count its hidden rows.
    const assumed = grid.exported && kind === "hidden" ? "read" : "skip";
    const answer = findings.ask({
      id: `${kind}-rows${sheet && `:${sheet}`}`,
      label: `Rows that are ${words}${sheet && ` on ${sheet}`}`,
      choices: { skip: "Leave them out", read: "Read them" },
      assumed,
      path: placeOf(found[0]),
      message: `What is ${words} is ${assumed === "skip" ? "left out" : "read all the same"}: ${rowsNamed(found)}.`,
    });
    if (answer !== "read") kept = kept.filter((row) => !test(row));
  }
  return kept.flatMap((row) => {
    const struck = struckCells(row);
    if (struck.length === 0 || isStruck(row)) return [row];
    const answer = findings.ask({
      id: `struck:${sheet && `${sheet}:`}${row.number}`,
      label: `What is struck through in ${placeOf(row)}`,
      choices: { row: "Takes out the row", cells: "Takes out only those cells", nothing: "Is to be read" },
      path: placeOf(row),
      message: `${quoted(cellText(row.cells[struck[0] ?? 0]))} is struck through, but not all of its row. Say what that takes out.`,
    });
    if (answer === "row") return [];
    return [
      answer === "cells" ? { ...row, cells: row.cells.map((cell, at) => (struck.includes(at) ? null : cell)) } : row,
    ];
  });
}

/** A formula's saved result, if it is to be believed. */
export function savedResult(row: Row, at: number, path: string, findings: Findings): Cell {
  const cell = row.cells[at] ?? null;
  const saved = row.marks?.get(at)?.saved;
  if (saved === "stale")
    findings.notice(
      path,
      "The workbook says that it needs calculating. Its formulas are read by the results that it has saved.",
      "stale",
    );
  if (saved !== "zero") return cell;
  const answer = findings.ask({
    id: "formulas",
    label: "Formulas whose saved result is 0 or empty",
    choices: { saved: "Do come to that" },
    code: "bad_number",
    path,
    message:
      "The workbook says that it needs calculating, so this formula's saved 0, and others like it, may only hold a place. Recalculate it in a spreadsheet program and save it, or type the values.",
  });
  return answer ? (cell === "" ? null : cell) : UNSETTLED;
}

/** Settles what a number's format adds against what its column says. */
function formatted(
  engine: Engine,
  cell: Cell,
  format: Formatting,
  column: Column,
  path: string,
  findings: Findings,
): Cell {
  const { stored, full, text, scaling } = format;
  const { note, letter } = column;
  const key = column.meaning?.key ?? "";
  const counted = COUNT_COLUMNS.test(key) && text !== "" ? `${stored} ${text}` : "";
  if (counted && readCount(counted)) return counted;
  if (!holdsQuantities(column) && !counted) return stored;

  const money = moneyUnit(engine, text);
  const headed = moneyUnit(engine, note.unit);
  // The header's scale will be applied, and a format that scales has said the same already.
  const shown =
    scaling && note.scale !== 1
      ? typeof cell === "string"
        ? `${(full / note.scale).toExponential(16)} ${text}`
        : full / note.scale
      : cell;
  const ask = (message: string, shownLabel: string | undefined, assumed?: string): Cell => {
    const answer = findings.ask({
      id: `format:${letter}${assumed ? "" : `:${text.replace(/\s/g, "") || "scale"}`}`,
      label: `Numbers in column ${letter} that are formatted ${text ? `with ${quoted(text)}` : "in thousands"}`,
      choices: { ...(shownLabel && { shown: shownLabel }), stored: `Read the bare number, here ${stored}` },
      assumed,
      path,
      message,
    });
    return answer === "shown" ? shown : answer ? stored : UNSETTLED;
  };
  if (scaling === "silent" && note.scale === 1)
    return ask(
      `This cell holds ${stored}, but its format shows it in thousands or millions. Say whether the stored number is meant.`,
      undefined,
    );
  if (text === "") return shown;
  if (typeof cell === "object" || !(isKnownUnit(engine, text) || text === note.unit || /^(reference_)?size$/.test(key)))
    return ask(
      `This cell's format shows ${quoted(text)}, which is not understood. Type the value with its unit, or have the bare number read.`,
      undefined,
    );
  if (money && headed && !agree(engine, money.currency, headed.currency))
    return ask(
      `This cell's format shows ${text}, but the header says ${note.unit}. Say which is right.`,
      text === "$" ? undefined : `Are in ${text}, as shown`,
    );
  if (text === "$" && note.unit && note.knownUnit && !headed && !note.unit.match(/^(\/|per )/))
    findings.notice(path, `This cell's format shows $, but it is read in the header's ${note.unit}.`, `$ in ${letter}`);
  if (money || !note.unit || note.unit === text) return shown;
  return ask(
    `Here and below, the unit that a cell's format shows, ${text}, is read in place of the header's ${note.unit}.`,
    "Have the unit that they show",
    "shown",
  );
}

/** The rows with each cell that is read made what it shows, or with a word on why it cannot be. */
export function settleCells(
  engine: Engine,
  grid: Grid,
  header: Row,
  rows: Row[],
  columns: Column[],
  findings: Findings,
): Row[] {
  const read = columns.filter(isRead);
  for (const column of columns) {
    const path = columnPlace(column);
    if (column.ignored && !column.corrected && header.marks?.get(column.index)?.struck)
      findings.notice(path, "This header is struck through, so its column is not read.");
    if (isRead(column) && grid.hiddenColumns?.has(column.index) && column.samples.length > 0)
      findings.notice(path, "This column is hidden, and is read all the same.");
  }
  return rows.map((row) => {
    if (!row.marks) return row;
    const cells = [...row.cells];
    for (const column of read) {
      const mark = row.marks.get(column.index);
      if (!mark || cells[column.index] === null) continue;
      const path = cellPlace(row, column);
      const cell = savedResult(row, column.index, path, findings);
      cells[column.index] =
        mark.format && cell !== UNSETTLED ? formatted(engine, cell, mark.format, column, path, findings) : cell;
      if (mark.revised)
        findings.notice(path, `What is struck through is left out, so this is read as ${quoted(cellText(cell))}.`);
      if (read.some(({ index }) => index > column.index && index <= (mark.mergedTo ?? 0)))
        findings.notice(
          path,
          "Here and below, a cell that is merged across several columns is read under the first.",
          `across ${column.letter}`,
        );
    }
    return { ...row, cells };
  });
}
