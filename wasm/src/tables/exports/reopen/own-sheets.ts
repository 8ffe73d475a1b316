import type { Engine } from "../../../engine/engine.js";
import { type Grid, looseName } from "../../files/grid.js";
import type { Vocabulary } from "../../lists/columns/columns.js";
import type { Findings } from "../../lists/findings.js";
import type { ListReader } from "../../lists/list.js";
import { savedResult, shownRows } from "../../lists/rows/marks.js";
import { dropDefaults } from "../layout/defaults.js";
import { OPTIONAL_COLUMNS, VALUE_COLUMNS, type ValueSheetName } from "../layout/names.js";
import { CellReader } from "./cell-reader.js";
import { plainList, readOwnColumns } from "./read-equipment.js";
import { readBasis, readFeeds, readMarkups, readRequirements, readVariables, valueRows } from "./read-values.js";

const READERS = {
  Basis: readBasis,
  Variables: readVariables,
  Feeds: readFeeds,
  Requirements: readRequirements,
  "Mark-ups": readMarkups,
};

/** In anyone else's workbook, and the first release's, "Variables" is just another sheet and "id" a remark. */
function holdsWholePlant(grids: Grid[]): boolean {
  return (["Basis", "Feeds", "Mark-ups"] as const).some((name) =>
    grids.some(
      ({ sheet, rows }) =>
        sheet === name &&
        rows.some(({ cells }) =>
          VALUE_COLUMNS[name].every((header) => OPTIONAL_COLUMNS.includes(header) || cells.includes(header)),
        ),
    ),
  );
}

function sheetsToRead(grids: Grid[]): ValueSheetName[] {
  return holdsWholePlant(grids) ? (Object.keys(READERS) as ValueSheetName[]) : ["Basis"];
}

/** Whether an exported workbook has this sheet beside its list, so that it is never taken for one. */
export function isOwnSheet(grid: Grid, all: Grid[]): boolean {
  return sheetsToRead(all).some((name) => valueRows(grid, name));
}

/** The workbook with its sheets of settings, such as Basis, cut down to what a person sees of them. */
export function shownSettings(grids: Grid[], list: Grid, findings: Findings): Grid[] {
  return grids.flatMap((grid) => {
    const { sheet, hidden, exported } = grid;
    if (grid === list || !(isOwnSheet(grid, grids) || looseName(sheet) === "basis")) return [grid];
    const answer =
      hidden &&
      findings.ask({
        id: `hidden-sheet:${sheet}`,
        label: `The hidden sheet ${sheet}`,
        choices: { skip: "Leave it out", read: "Read it" },
        // An exported workbook's own formulas use it.
        assumed: exported ? "read" : "skip",
        path: `sheet ${sheet}`,
        message: `This sheet is hidden, and is ${exported ? "read all the same" : "not read"}.`,
      });
    if (hidden && answer !== "read") return [];
    const rows = shownRows(grid, grid.rows, () => true, findings, sheet).map((row) => ({
      ...row,
      cells: row.cells.map((_, at) => savedResult(row, at, `sheet ${sheet}, row ${row.number}`, findings)),
    }));
    return [{ ...grid, rows }];
  });
}

/** A list as the list reader is to see it: an exported one without the columns that `readOwnSheets` reads. */
export function withoutOwnColumns(engine: Engine, grid: Grid, all: Grid[]): Grid {
  return holdsWholePlant(all) ? plainList(engine, grid) : grid;
}

/** Adds to a workbook's list what its other sheets hold. `chosen` is the sheet that the list was read from. */
export function readOwnSheets(
  engine: Engine,
  grids: Grid[],
  vocabulary: Vocabulary,
  list: ListReader,
  chosen: Grid,
): void {
  const reader = new CellReader(engine, list);
  for (const name of sheetsToRead(grids)) {
    const rows = grids.flatMap((grid) => valueRows(grid, name) ?? []);
    if (rows.length > 0) READERS[name](reader, rows, vocabulary);
  }
  if (holdsWholePlant(grids)) readOwnColumns(reader, grids.find(({ sheet }) => sheet === chosen.sheet) as Grid);
  dropDefaults(engine, list.plant);
}
