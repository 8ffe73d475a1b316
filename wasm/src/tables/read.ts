import { decodeText } from "../decode.js";
import type { Engine } from "../engine.js";
import { AquacostError, refusal } from "../error.js";
import type { DecimalMark } from "../types/catalog.js";
import type { Basis, Plant, Problem, Quantity } from "../types/plant.js";
import { type ColumnMeaning, Vocabulary } from "./columns.js";
import { parseDelimited } from "./csv.js";
import { findHeader, type Grid, likeliestHeader, looseName, type Row } from "./grid.js";
import { isTotalRow, readColumns, unitsIn, unreadColumns } from "./header.js";
import { type Column, ListReader } from "./list.js";
import { isOwnSheet, readOwnSheets, withoutOwnColumns } from "./own-sheets.js";
import { isZip, parseWorkbook } from "./xlsx.js";

export interface TableOptions {
  /** Needed only where no cell shows it. */
  decimal?: DecimalMark;
  /** Needed only where several sheets hold a list. */
  sheet?: string;
  /** By a column's header, or as `column C`: the header to read it under, such as `flow_in (gpm)`, or null to ignore it. */
  columns?: Record<string, string | null>;
  /** These replace the file's own. */
  product_flow?: Quantity;
  basis?: Basis;
}

export interface TablePreview {
  /** Fit to use only if there are no problems. */
  plant: Plant;
  /** Paths name the row and the column. */
  problems: Problem[];
  /** What was assumed or passed over in reading it. */
  notices: Problem[];
  /** The estimate's warnings, at their rows and columns. */
  warnings: Problem[];
  columns: Column[];
  /** What a column can be read as. */
  meanings: ColumnMeaning[];
  /** The sheets that hold a list. */
  sheets: string[];
}

async function readGrids(engine: Engine, source: string | Uint8Array, notices: Problem[]): Promise<Grid[]> {
  const { file_bytes, items } = engine.schema().limits;
  if (source.length > file_bytes) throw refusal("too_large", "The file is larger than 20 MB.");
  if (typeof source === "string") return [parseDelimited(source, items)];
  if (isZip(source)) return parseWorkbook(engine, source);
  if (source[0] === 0xd0 && source[1] === 0xcf)
    throw refusal("bad_file", "This is an old .xls workbook, or one with a password. Save it as xlsx or CSV.");
  const { text, guessed } = decodeText(source);
  if (guessed)
    notices.push({
      code: "assumed",
      path: "",
      message: "The file is not Unicode, and is read as Windows-1252. Check any accented names.",
    });
  return [parseDelimited(text, items)];
}

function chooseList(lists: Grid[], wanted: string | undefined): Grid {
  const names = lists.map(({ sheet }) => `"${sheet}"`).join(", ");
  const fitting = lists.filter(
    ({ sheet }) => wanted === undefined || sheet === "" || looseName(sheet) === looseName(wanted),
  );
  if (lists.length === 0)
    throw refusal(
      "bad_file",
      'No header row was found. A list needs a column headed "method", and one for each input.',
    );
  if (fitting.length > 1) throw refusal("ambiguous", `Several sheets hold a list: ${names}. Choose one.`, "sheet");
  if (!fitting[0])
    throw refusal("missing", `No list is on a sheet named "${wanted}". There is one on ${names}.`, "sheet");
  return fitting[0];
}

/** An unquoted 1,500 in a comma-separated file pushes the rest of its row to the right. */
function overlongRows(header: Row, rows: Row[]): Problem[] {
  const usual = Math.max(
    header.cells.length,
    rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity),
  );
  return rows
    .filter(({ cells }) => cells.length > usual)
    .map(({ number, cells }) => ({
      code: "bad_file",
      path: `row ${number}`,
      message: `This row has ${cells.length} cells, not ${usual}. Put quotation marks round any cell with a comma in it.`,
    }));
}

/** Parts a list into its header, any row of units, and its items. */
function partRows(engine: Engine, grid: Grid, notices: Problem[]): { header: Row; units: string[]; body: Row[] } {
  const at = likeliestHeader(grid.rows);
  const [header, ...below] = grid.rows.slice(at) as [Row, ...Row[]];
  const assume = ({ number }: Row, message: string): number =>
    notices.push({ code: "assumed", path: `row ${number}`, message });
  if (at > 0) assume(header, "This is taken as the header; what stands above it is not read.");
  const units = unitsIn(engine, below[0]);
  if (units) assume(below.shift() as Row, "This row is taken for the columns' units.");
  const { items } = engine.schema().limits;
  if (below.length > items) throw refusal("too_large", `The list has more than ${items.toLocaleString("en-US")} rows.`);
  for (const total of below.filter(isTotalRow)) assume(total, "This row is taken for a total, and is not read.");
  const body = below.filter((row) => !isTotalRow(row));
  if (body.length === 0) throw refusal("missing", "The list has a header but no equipment.", `row ${header.number}`);
  return { header, units: units ?? [], body };
}

/** Reads an equipment list and says how it was read. Throws for nothing that the file can hold. */
export async function previewTable(
  engine: Engine,
  source: string | Uint8Array,
  options: TableOptions = {},
): Promise<TablePreview> {
  const vocabulary = new Vocabulary(engine);
  const preview: TablePreview = {
    plant: { equipment: [] },
    problems: [],
    notices: [],
    warnings: [],
    columns: [],
    meanings: vocabulary.meanings,
    sheets: [],
  };
  try {
    const grids = await readGrids(engine, source, preview.notices);
    const candidates = grids.filter((grid) => !isOwnSheet(grid, grids));
    const headed = candidates.filter(({ rows }) => findHeader(rows) >= 0);
    const lists = headed.length > 0 ? headed : candidates.filter(({ rows }) => likeliestHeader(rows) >= 0);
    preview.sheets = lists.map(({ sheet }) => sheet);
    const grid = withoutOwnColumns(chooseList(lists, options.sheet), grids);
    const { header, units, body } = partRows(engine, grid, preview.notices);
    preview.columns = readColumns(vocabulary, header, units, body, options.columns ?? {});
    if (!preview.columns.some(({ meaning }) => meaning?.key === "method"))
      throw refusal(
        "bad_file",
        'No column is headed "method". A list needs one that says what each item is, such as Centrifuge.',
      );
    if (grid.delimiter === ",") preview.problems = overlongRows(header, body);
    for (const unread of unreadColumns(engine, vocabulary, preview.columns)) {
      (unread.code === "assumed" ? preview.notices : preview.problems).push(unread);
    }
    const list = new ListReader(engine, vocabulary, preview.columns, body, {
      delimiter: grid.delimiter,
      decimal: options.decimal,
    });
    if (grid.delimiter === undefined) readOwnSheets(engine, grids, vocabulary, list, grid);
    const { equipment, ...about } = list.plant;
    preview.plant = {
      ...about,
      ...(options.product_flow !== undefined && { product_flow: options.product_flow }),
      equipment,
    };
    if (options.basis) preview.plant.basis = { ...preview.plant.basis, ...options.basis };

    const { result, problems } = engine.review(preview.plant);
    const rowOf = ({ path }: Problem): number => Number(/^row (\d+)/.exec(path)?.[1] ?? 0);
    preview.problems = preview.problems
      .concat(list.problems, list.located(problems))
      .sort((a, b) => rowOf(a) - rowOf(b));
    preview.notices = preview.notices.concat(list.notices);
    preview.warnings = list.located(result?.warnings ?? []);
  } catch (error) {
    if (!(error instanceof AquacostError)) throw error;
    preview.problems = error.problems;
  }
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
