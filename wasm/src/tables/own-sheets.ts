import type { Engine } from "../engine.js";
import type { Vocabulary } from "./columns.js";
import { dropDefaults, isExportedDefault } from "./defaults.js";
import { cellText, type Grid, looseName } from "./grid.js";
import type { ListReader } from "./list.js";

/** The sheet of `key`, `value` and `unit` that an exported workbook keeps its basis on. */
function readBasisSheet(engine: Engine, grids: Grid[], vocabulary: Vocabulary, list: ListReader): void {
  const [header, ...rows] = grids.find(({ sheet }) => looseName(sheet) === "basis")?.rows ?? [];
  const [key = -1, value = -1, unit = -1, source = -1] = ["key", "value", "unit", "source"].map((name) =>
    header?.cells.findIndex((cell) => looseName(cellText(cell)) === name),
  );
  for (const { number, cells } of key >= 0 && value >= 0 ? rows : []) {
    if (isExportedDefault(engine, cellText(cells[key]), cells[value], cellText(cells[unit]), cellText(cells[source])))
      continue;
    const meaning = vocabulary.column(cellText(cells[key]));
    const place = `sheet Basis, row ${number}`;
    if (meaning?.role === "plant") list.setPlantValue(meaning.key, cells[value] ?? null, cellText(cells[unit]), place);
    else
      list.problems.push({
        code: "unknown_key",
        path: place,
        message: `"${cellText(cells[key])}" is not a key of the basis.`,
      });
  }
}

/** Whether an exported workbook has this sheet beside its list, so that it is never taken for one. */
export function isOwnSheet({ sheet, rows }: Grid, _all: Grid[]): boolean {
  return looseName(sheet) === "basis" && looseName(cellText(rows[0]?.cells[0])) === "key";
}

/** Adds to a workbook's list what its other sheets hold. */
export function readOwnSheets(engine: Engine, grids: Grid[], vocabulary: Vocabulary, list: ListReader): void {
  readBasisSheet(engine, grids, vocabulary, list);
  dropDefaults(engine, list.plant);
}

/** A list as the list reader is to see it: an exported one without the columns that `readOwnSheets` reads. */
export function withoutOwnColumns(grid: Grid, _all: Grid[]): Grid {
  return grid;
}
