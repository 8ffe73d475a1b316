import type { Engine } from "../engine.js";
import type { Vocabulary } from "./columns.js";
import type { Grid } from "./grid.js";
import type { ListReader } from "./list.js";
import { CellReader } from "./workbook/cell-reader.js";
import { dropDefaults } from "./workbook/defaults.js";
import { VALUE_COLUMNS, type ValueSheetName } from "./workbook/names.js";
import { plainList, readOwnColumns } from "./workbook/read-equipment.js";
import { readBasis, readFeeds, readMarkups, readVariables, valueRows } from "./workbook/read-values.js";

const READERS = { Basis: readBasis, Variables: readVariables, Feeds: readFeeds, "Mark-ups": readMarkups };

/** In anyone else's workbook, and the first release's, "Variables" is just another sheet and "id" a remark. */
function holdsWholePlant(grids: Grid[]): boolean {
  return (["Basis", "Feeds", "Mark-ups"] as const).some((name) =>
    grids.some(
      ({ sheet, rows }) =>
        sheet === name && rows.some(({ cells }) => VALUE_COLUMNS[name].every((header) => cells.includes(header))),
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
