import { strFromU8, unzipSync } from "fflate";
import { readXlsx, type Sheet, type Cell as XlsxCell } from "hucre";
import type { Engine } from "../../engine/engine.js";
import { AquacostError, refusal } from "../../engine/error.js";
import { addMark, type Cell, type Grid, type Mark, type Row, tidy } from "./grid.js";
import { formattedNumber, formattedText } from "./number-format.js";
import { type CalculatedSheets, unpackWorkbook } from "./unpack.js";

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0) < 8;
}

/** How far the results that a workbook has saved for its formulas can be believed. */
type Calculation = "current" | "stale" | "wanted";

function readCell(value: Sheet["rows"][number][number] | undefined, detail: XlsxCell | undefined, mark: Mark): Cell {
  if (
    detail?.type === "error" ||
    (detail?.formula !== undefined && typeof value === "string" && /^#[A-Z/0]+[!?]?$/.test(value))
  ) {
    return { broken: `The cell shows the error ${value}.` };
  }
  if (value instanceof Date)
    return { broken: "The spreadsheet has made this cell a date or a time. Type it again as a number." };
  if (value === null || value === undefined) {
    return detail?.formula === undefined
      ? null
      : { broken: "This formula has no saved result. Open the file in a spreadsheet program and save it." };
  }
  const format = detail?.style?.numFmt ?? "";
  if (typeof value === "number") return format ? formattedNumber(value, format, mark) : value;
  if (typeof value !== "string") return value;
  const runs = detail?.richText ?? [];
  const kept = runs.filter(({ font }) => !(font ?? detail?.style?.font)?.strikethrough);
  const text = kept.length < runs.length && tidy(kept.map((run) => run.text).join(""));
  if (runs.length > 0) Object.assign(mark, { struck: text === null, revised: Boolean(text) });
  return formattedText(text || tidy(value), format);
}

/** A cell merged down over several rows speaks for each of them, and hides whatever the others hold. */
function spreadMerges(sheet: Sheet, rows: Row[]): void {
  let budget = 4_000_000;
  for (const { startRow, endRow, startCol, endCol } of sheet.merges ?? []) {
    const [first, ...below] = rows.slice(startRow, endRow + 1);
    if (!first) continue;
    budget -= (below.length + 1) * Math.max(1, Math.min(first.cells.length, endCol - startCol + 1));
    if (budget < 0) throw refusal("bad_file", "The workbook's merged cells overlap.");
    const cell = first.cells[startCol] ?? null;
    for (const row of [first, ...below]) row.cells.fill(null, startCol, endCol + 1);
    if (cell === null) continue;
    first.cells[startCol] = cell;
    if (endCol > startCol) addMark(first, startCol, { mergedTo: endCol });
    for (const row of below) {
      row.cells[startCol] = cell;
      addMark(row, startCol, { ...first.marks?.get(startCol), mergedFrom: first.number });
    }
  }
}

/** As `SUM(F2:F9)` does, and neither `SUM(D2:E2)` nor `0.25*SUM(F2:F9)`. */
function sumsRows(formula: string): boolean {
  const [, first, last] = /^=?\+?(?:SUM\(|SUBTOTAL\(\d+, ?)\$?[A-Z]+\$?(\d+):\$?[A-Z]+\$?(\d+)\)$/i.exec(formula) ?? [];
  return first !== last;
}

function toGrid(sheet: Sheet, calculation: Calculation, exported: boolean): Grid {
  let hasComments = false;
  const rows = sheet.rows.map((values, at): Row => {
    const layout = sheet.rowDefs?.get(at);
    const row: Row = { number: at + 1, cells: [], hidden: layout?.hidden === true || layout?.height === 0 };
    row.cells = values.map((value, column) => {
      const detail = sheet.cells?.get(`${at},${column}`);
      const mark: Mark = detail?.style?.font?.strikethrough ? { struck: true } : {};
      let cell = readCell(value, detail, mark);
      if (detail?.formula !== undefined && value !== null && calculation !== "current") {
        mark.saved = calculation === "wanted" && (!value || value === "0") ? "zero" : "stale";
        // An empty result, too, may only hold a place.
        if (mark.saved === "zero") cell ??= "";
      }
      if (sumsRows(detail?.formula ?? "")) mark.addsRows = true;
      if (cell !== null && Object.keys(mark).length > 0) addMark(row, column, mark);
      return cell;
    });
    return row;
  });
  for (const cell of sheet.cells?.values() ?? []) hasComments ||= cell.comment !== undefined;
  spreadMerges(sheet, rows);
  const restyled = sheet.conditionalRules?.some(({ style }) => style?.font?.strikethrough || style?.numFmt);
  return {
    sheet: sheet.name,
    rows: rows.filter(({ cells, marks }) => cells.some((cell, at) => cell !== null && !marks?.get(at)?.mergedFrom)),
    hidden: sheet.hidden === true || sheet.veryHidden === true,
    hiddenColumns: new Set(sheet.columns?.flatMap(({ hidden, width }, at) => (hidden || width === 0 ? [at] : []))),
    unread: [
      ...(hasComments || sheet.threadedComments?.length ? ["comments"] : []),
      ...(sheet.textBoxes?.length ? ["text boxes"] : []),
      ...(restyled ? ["conditional formats that strike out or relabel cells"] : []),
    ],
    exported,
  };
}

/** Takes out of a part what the reader would misread: phonetic guides, and the type of a formula that has no result. */
function withoutTraps(xml: string): string {
  return xml
    .replace(/<(?:\w+:)?rPh\b[^<>]*>\s*<[^<>]*>[^<]*<[^<>]*>\s*<\/(?:\w+:)?rPh>/g, "")
    .replace(
      /(<(?:\w+:)?c\s[^<>]*?)\bt=["']\w+["']([^<>]*>\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?\s*<\/(?:\w+:)?c>)/g,
      "$1$2",
    );
}

function calculationOf(workbookXml: string, sheets: Sheet[]): Calculation {
  const settings = /<(?:\w+:)?calcPr\b[^<>]*>/.exec(workbookXml)?.[0];
  if (settings === undefined) {
    // No spreadsheet program leaves these settings out, so a script wrote the results.
    const formulas = sheets.flatMap(({ cells }) =>
      [...(cells?.values() ?? [])].filter(({ formula }) => formula !== undefined),
    );
    return formulas.every(({ value }) => !value) ? "wanted" : "current";
  }
  if (/fullCalcOnLoad=["'](1|true)|calcCompleted=["'](0|false)/.test(settings)) return "wanted";
  return /calcMode=["']manual/.test(settings) ? "stale" : "current";
}

/** The positions of the tabs that hold no cells, such as charts, at which the reader would stop. */
function tabsWithoutCells(workbookXml: string, relationships: string): Set<number> {
  const others = [...relationships.matchAll(/<(?:\w+:)?Relationship\s[^<>]*>/g)]
    .filter(([tag]) => !/\/worksheet["']/.test(tag))
    .map(([tag]) => /\bId=["']([^"']*)/.exec(tag)?.[1]);
  const tabs = [...workbookXml.matchAll(/<(?:\w+:)?sheet\s(?:"[^"]*"|[^<>"])*>/g)];
  return new Set(tabs.flatMap(([tag], at) => (others.includes(/:id=["']([^"']*)/.exec(tag)?.[1]) ? [at] : [])));
}

export async function parseWorkbook(
  engine: Engine,
  bytes: Uint8Array,
  calculatedSheets: CalculatedSheets,
): Promise<Grid[]> {
  try {
    let workbookXml = "";
    const unpacked = unpackWorkbook(bytes, engine.schema().limits.file_bytes, calculatedSheets, (name, xml) => {
      if (name.endsWith("workbook.xml")) workbookXml = xml;
      return withoutTraps(xml);
    });
    const [relationships] = Object.values(
      unzipSync(unpacked, { filter: ({ name }) => name.endsWith("workbook.xml.rels") }),
    );
    const skipped = tabsWithoutCells(workbookXml, relationships ? strFromU8(relationships) : "");
    const { sheets, properties } = await readXlsx(unpacked, { readStyles: true, sheets: (_, at) => !skipped.has(at) });
    const exported = properties?.creator === "aquacost";
    // Our own workbooks ask to be calculated as well, but their saved results are real.
    const calculation = exported ? "current" : calculationOf(workbookXml, sheets);
    return sheets.map((sheet) => toGrid(sheet, calculation, exported));
  } catch (error) {
    if (error instanceof AquacostError) throw error;
    throw refusal(
      "bad_file",
      `This is not an xlsx workbook, or it is damaged (${error instanceof Error ? error.message : error}).`,
    );
  }
}
