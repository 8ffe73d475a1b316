import { cellText, looseName, type Row } from "../../files/grid.js";
import { type Column, holdsQuantities } from "../columns/columns.js";
import type { Findings } from "../findings.js";

interface Split {
  /** The cell before the comma. */
  at: number;
  /** The cell after it could hardly be a cell of its own. */
  telling: boolean;
}

/** The commas of a row that could stand inside a number. */
function splitsIn({ cells }: Row, columns: Map<number, Column>, isLong: boolean): Split[] {
  const splits: Split[] = [];
  for (let at = 0; at + 1 < cells.length; at++) {
    const [before, after] = [cellText(cells[at]), cellText(cells[at + 1])];
    const told = splits.filter(({ telling }) => telling).length;
    const goesOn = splits.at(-1)?.at === at - 1;
    const column = columns.get(at - told);
    if (!/^-?\p{Sc}?\d{1,3}$/u.test(before) || !(goesOn || (column && holdsQuantities(column)))) continue;
    const next = columns.get(at - told + 1);
    const isSpare = !next?.header || (!next.meaning && /^(remark|note|comment)s?$/.test(looseName(next.header)));
    const isGroup = /^\d{3}(\.\d+)?( ?[\p{L}%]\S*)?$/u.test(after) && (!isSpare || !/ \p{L}{6}/u.test(after));
    if (isGroup)
      splits.push({ at, telling: isSpare || (after.startsWith("0") && next !== undefined && holdsQuantities(next)) });
    else if (/^\d{1,2}$/.test(after) && (isLong || (isSpare && Boolean(next?.header))))
      splits.push({ at, telling: isSpare });
  }
  return splits;
}

function joined(row: Row, splits: Split[]): Row {
  const cells = [...row.cells];
  for (const { at } of splits.toReversed()) {
    const [before, after] = [cellText(cells[at]), cellText(cells[at + 1])];
    cells.splice(at, 2, /^\d{3}/.test(after) ? before + after : `${before}.${after}`);
  }
  return { ...row, cells };
}

/** In a comma-separated file, an unquoted 1,500 is two cells, and pushes the rest of its row to the right. */
export function mendSplitNumbers(header: Row, rows: Row[], columns: Column[], findings: Findings): Row[] {
  const byIndex = new Map(columns.map((column) => [column.index, column]));
  const width = header.cells.length;
  const table = rows.filter(({ aside }) => !aside);
  const usual = Math.max(
    width,
    table.reduce((least, { cells }) => Math.min(least, cells.length), Infinity),
  );
  const splits = new Map(table.map((row) => [row, splitsIn(row, byIndex, row.cells.length > usual)]));
  // Where every row ends in spare commas, one that can hold no split number shows that they are only that.
  const isPadded = [...splits.values()].some(({ length }) => length === 0);
  return rows.map((row) => {
    const excess = row.cells.length - (isPadded ? usual : width);
    const found = splits.get(row) ?? [];
    const telling = found.filter((split) => split.telling && (excess > 0 || byIndex.get(split.at + 1)?.header));
    const chosen = excess > 0 && found.length === excess ? found : telling;
    const path = `row ${row.number}`;
    if (chosen.length === 0 || chosen.length < excess) {
      if (row.cells.length > usual || (excess > 0 && found.length > 0))
        findings.problem(
          "bad_file",
          path,
          `This row has ${row.cells.length} cells, not ${row.cells.length - excess}. Put quotation marks round any cell with a comma in it.`,
        );
      return row;
    }
    const at = chosen[0]?.at ?? 0;
    const answer = findings.ask({
      id: "commas",
      label: "A comma between digits",
      choices: { join: "Is part of one number", split: "Parts two cells" },
      code: "bad_file",
      path,
      message: `"${row.cells[at]},${row.cells[at + 1]}" is two cells, but looks like one number. Put quotation marks round such numbers, or say which they are.`,
    });
    return answer === "join" ? joined(row, chosen) : row;
  });
}
