import { decodeText } from "../engine/decode.js";
import type { Engine } from "../engine/engine.js";
import { AquacostError, refusal } from "../engine/error.js";
import type { DecimalMark } from "../types/catalog.js";
import type { Basis, Plant, Quantity } from "../types/plant.js";
import { resultSheetsAmong } from "./exports/layout/names.js";
import { isOwnSheet, readOwnSheets, shownSettings, withoutOwnColumns } from "./exports/reopen/own-sheets.js";
import { parseDelimited } from "./files/csv.js";
import type { Grid } from "./files/grid.js";
import { isZip, parseWorkbook } from "./files/xlsx.js";
import { MethodNames } from "./lists/cells/method-names.js";
import { type Column, type ColumnMeaning, Vocabulary } from "./lists/columns/columns.js";
import { type Finding, Findings, type Question, withPlace } from "./lists/findings.js";
import { ListReader } from "./lists/list.js";
import { chooseList, likelyLists, offeredLists } from "./lists/sheets.js";
import { type Corrections, readTableOf } from "./lists/table.js";

export interface TableOptions extends Corrections {
  /** Needed only where no cell shows it. */
  decimal?: DecimalMark;
  /** Needed only where several sheets hold a list. */
  sheet?: string;
  /** By the id of one of the preview's `questions`: the value of one of its choices. */
  answers?: Record<string, string>;
  /** These replace the file's own. */
  product_flow?: Quantity;
  basis?: Basis;
}

export interface TablePreview {
  /** Fit to use only if there are no problems. */
  plant: Plant;
  /** Paths name the row and the column. */
  problems: Finding[];
  /** What was assumed or passed over in reading it. */
  notices: Finding[];
  /** The estimate's warnings, at their rows and columns. */
  warnings: Finding[];
  /** What the file leaves open, answered or not. */
  questions: Question[];
  columns: Column[];
  /** What a column can be read as. */
  meanings: ColumnMeaning[];
  /** The sheets that hold a list. */
  sheets: string[];
  /** The one that is read; empty for text, and until one is chosen. */
  sheet: string;
}

async function readGrids(engine: Engine, source: string | Uint8Array, findings: Findings): Promise<Grid[]> {
  const { file_bytes, items } = engine.schema().limits;
  if (source.length > file_bytes) throw refusal("too_large", "The file is larger than 20 MB.");
  if (typeof source === "string") return [parseDelimited(source, items)];
  if (isZip(source)) return parseWorkbook(engine, source, resultSheetsAmong);
  if (source[0] === 0xd0 && source[1] === 0xcf)
    throw refusal("bad_file", "This is an old .xls workbook, or one with a password. Save it as xlsx or CSV.");
  const { text, guessed } = decodeText(source);
  if (guessed) findings.notice("", "The file is not Unicode, and is read as Windows-1252. Check any accented names.");
  return [parseDelimited(text, items)];
}

/** Reads an equipment list and says how it was read. Throws for nothing that the file can hold. */
export async function previewTable(
  engine: Engine,
  source: string | Uint8Array,
  options: TableOptions = {},
): Promise<TablePreview> {
  const vocabulary = new Vocabulary(engine);
  const methods = new MethodNames(engine);
  const findings = new Findings(options.answers);
  const preview: TablePreview = {
    plant: { equipment: [] },
    problems: [],
    notices: [],
    warnings: [],
    questions: [],
    columns: [],
    meanings: vocabulary.meanings,
    sheets: [],
    sheet: "",
  };
  try {
    const grids = await readGrids(engine, source, findings);
    const lists = likelyLists(grids.filter((grid) => !isOwnSheet(grid, grids)));
    preview.sheets = offeredLists(lists).map(({ sheet }) => sheet);
    const chosen = chooseList(lists, options.sheet, findings);
    preview.sheet = chosen.sheet;
    const shown = shownSettings(grids, chosen, findings);
    const grid = withoutOwnColumns(engine, chosen, shown);
    const { decimal, basis, product_flow } = options;
    const settings = { ...options, decimal, hasMarkups: basis?.markups !== undefined };
    const { columns, rows, template, prices } = readTableOf(
      engine,
      vocabulary,
      methods,
      grid,
      settings,
      findings,
      (found) => {
        preview.columns = found;
      },
    );
    const { delimiter } = grid;
    const list = new ListReader(engine, vocabulary, methods, findings, columns, rows, {
      delimiter,
      decimal,
      basis,
      template,
      prices,
    });
    if (delimiter === undefined) readOwnSheets(engine, shown, vocabulary, list, grid);
    list.settleCostYear();
    const { equipment, ...about } = list.plant;
    // The file's rate is for the file's currency, and would be wrong for another.
    if (basis?.currency && basis.currency !== (about.basis?.currency ?? basis.currency))
      delete about.basis?.exchange_rate;
    preview.plant = engine.stamped({
      ...about,
      ...(product_flow !== undefined && { product_flow }),
      ...(basis && { basis: { ...about.basis, ...basis } }),
      equipment,
    });

    const { result, problems } = engine.review(preview.plant);
    const rowOf = ({ facts }: Finding): number => facts?.row ?? 0;
    preview.problems = findings.problems
      .concat(list.located(problems))
      .map(withPlace)
      .sort((a, b) => rowOf(a) - rowOf(b));
    preview.warnings = list.located(result?.warnings ?? []).map(withPlace);
  } catch (error) {
    if (!(error instanceof AquacostError)) throw error;
    preview.problems = findings.problems.concat(error.problems).map(withPlace);
  }
  preview.notices = findings.notices.map(withPlace);
  preview.questions = findings.questions;
  return preview;
}

/** Reads CSV, TSV, xlsx or pasted cells. Throws an `AquacostError` that lists every problem. */
export async function readTable(
  engine: Engine,
  source: string | Uint8Array,
  options: TableOptions = {},
): Promise<Pick<TablePreview, "plant" | "notices" | "warnings">> {
  const { plant, notices, warnings, problems } = await previewTable(engine, source, options);
  if (problems.length > 0) throw new AquacostError(problems);
  return { plant, notices, warnings };
}
