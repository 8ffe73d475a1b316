import type { Engine } from "../../../engine/engine.js";
import type { Draw, Item } from "../../../types/plant.js";
import { findHeader } from "../../files/find-header.js";
import { type Cell, cellText, columnLetters, type Grid, type Row } from "../../files/grid.js";
import { splitHeader } from "../../lists/cells/header-note.js";
import { isMethodDefault } from "../layout/defaults.js";
import { DEFAULTS_OF } from "../layout/names.js";
import { withRate } from "../layout/notation.js";
import { BY_SOLUTE, itemSlots } from "../layout/slots.js";
import { type CellReader, setMember } from "./cell-reader.js";

const DRAW = /^from(?:_(\d+))?(_fraction)?$/;
const OF_SOLUTE = new RegExp(`^(${BY_SOLUTE.join("|")})\\.(.+)$`);
const RANGE = " range";

/** The columns that only an exported list has. */
const isOwn = (name: string): boolean =>
  name === "id" || name === "solids" || DRAW.test(name) || OF_SOLUTE.test(name) || name.endsWith(RANGE);

function columnsOf({ rows }: Grid): { headerAt: number; columns: { name: string; unit: string }[] } {
  const headerAt = findHeader(rows);
  return { headerAt, columns: (rows[headerAt]?.cells ?? []).map((cell) => splitHeader(cellText(cell))) };
}

/** Where a row's method was changed, the old method's defaults would pass for the user's own coefficients. */
function withoutOldDefaults(engine: Engine, grid: Grid): Grid {
  const { columns } = columnsOf(grid);
  const [now = -1, then = -1] = ["method", DEFAULTS_OF].map((header) =>
    columns.findIndex(({ name }) => name === header),
  );
  const rows = grid.rows.map((row) => {
    const old = row.cells[then] !== row.cells[now] && row.cells[then] && engine.method(row.cells[then]);
    if (!old) return row;
    const isOld = (cell: Cell, at: number): boolean =>
      typeof cell === "number" && isMethodDefault(engine, old, columns[at]?.name ?? "", `${cell} ${columns[at]?.unit}`);
    return { ...row, cells: row.cells.map((cell, at) => (isOld(cell, at) ? null : cell)) };
  });
  return { ...grid, rows };
}

/** The sheet as a plain list. */
export function plainList(engine: Engine, grid: Grid): Grid {
  const { headerAt, columns } = columnsOf(grid);
  const own = columns.map(({ name }) => isOwn(name) || name === DEFAULTS_OF);
  const plain = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell, at) => (own[at] ? null : withRate(cell, columns[at]?.unit ?? ""))),
  });
  const rows = withoutOldDefaults(engine, grid).rows.map((row, at) => (at < headerAt ? row : plain(row)));
  return { ...grid, rows: rows.filter(({ cells }) => cells.some((cell) => cell !== null)) };
}

/** Adds to the items what `plainList` left out: ids, connections, shares and ranges. */
export function readOwnColumns(reader: CellReader, grid: Grid): void {
  const { engine, list } = reader;
  const own = columnsOf(grid).columns.flatMap((column, at) => (isOwn(column.name) ? [{ ...column, at }] : []));
  const rows = new Map(withoutOldDefaults(engine, grid).rows.map(({ number, cells }) => [number, cells]));
  for (const [index, number] of list.rowNumbers.entries()) {
    const item = list.plant.equipment[index] as Item;
    const filled = own.flatMap(({ name, unit, at }) => {
      const cell = rows.get(number)?.[at] ?? null;
      return cell === null ? [] : [{ name, unit, cell, place: `row ${number}, column ${columnLetters(at)} (${name})` }];
    });
    if (filled.length === 0) continue;
    const draws = new Map<string, Record<string, unknown>>();
    for (const { name, unit, cell, place } of filled.filter(({ name }) => !name.endsWith(RANGE))) {
      const [draw, ordinal = "1", fraction] = DRAW.exec(name) ?? [];
      if (draw && !draws.has(ordinal)) draws.set(ordinal, {});
      const [, part, solute] = OF_SOLUTE.exec(name) ?? [];
      const parts = item as unknown as Record<string, object>;
      if (part) parts[part] ??= {};
      const holder = (draw ? draws.get(ordinal) : part ? parts[part] : item) as object;
      const member = draw ? (fraction ? "fraction" : "stream") : (solute ?? name);
      const value =
        (member === "stream" && draw) || name === "id" ? reader.text(cell, place) : reader.quantity(cell, unit, place);
      if (Object.hasOwn(holder, member)) reader.report("conflict", place, `${name} is given twice; keep one.`);
      else if (value !== undefined) setMember(holder, member, value);
    }
    const from = [...draws.values()].map((draw) => ("fraction" in draw ? draw : draw.stream) as Draw);
    if (from.length > 0) item.from = from.length > 1 ? from : (from[0] as Draw);

    // A draw whose neighbour was emptied has moved up, and its columns go with it.
    const ordinals = [...draws.keys()];
    const keyOf = (name: string): string =>
      name.replace(DRAW, (_, ordinal = "1", fraction = "") => {
        const position = ordinals.indexOf(ordinal) + 1;
        return `from${position === 1 ? "" : `_${position}`}${fraction}`;
      });
    const slots = new Map(itemSlots(engine, item, index, engine.method(item.method)).map((slot) => [slot.key, slot]));
    for (const { name, cell, place } of filled) {
      const slot = slots.get(keyOf(name.endsWith(RANGE) ? name.slice(0, -RANGE.length) : name));
      if (name.endsWith(RANGE)) reader.range(cell, slot, place);
      else if (slot) for (const path of [slot.path, slot.path.replace(/\.stream$/, "")]) list.place(path, place);
    }
  }
}
