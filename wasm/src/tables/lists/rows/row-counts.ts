import type { Item, PlainQuantity } from "../../../types/plant.js";
import { type Cell, isPlaceholder, type Row } from "../../files/grid.js";
import { readCount } from "../cells/counts.js";
import { type Column, cellPlace, columnOf } from "../columns/columns.js";
import { type Findings, quoted } from "../findings.js";

type Counts = Pick<Item, "count" | "standby">;

interface Given {
  place: string;
  value: PlainQuantity;
}

/** A row's duty and standby units, from whichever of its columns speak of them. `plain` reads any other quantity. */
export function readRowCounts(
  row: Row,
  columns: Column[],
  findings: Findings,
  plain: (cell: Cell, column: Column) => PlainQuantity | undefined,
): Counts {
  const given = new Map<string, Given>();
  let allStandby = false;
  const give = (key: string, value: PlainQuantity | undefined, place: string): void => {
    const earlier = given.get(key);
    if (earlier && value !== undefined && earlier.value !== value)
      findings.problem(
        "conflict",
        place,
        `This makes ${key} ${value}, but it is ${earlier.value} at ${earlier.place}.`,
      );
    else if (value !== undefined) given.set(key, { place, value });
  };
  const arranged = columnOf(columns, "arrangement");
  for (const column of columns) {
    const cell = row.cells[column.index] as Cell;
    if (isPlaceholder(cell)) continue;
    const place = cellPlace(row, column);
    const key = column === arranged ? "count" : (column.meaning?.key ?? "");
    const count = typeof cell === "string" ? readCount(cell, column === arranged) : undefined;
    if (!count || "units" in count)
      give(column === arranged ? "total_count" : key, plain(count ? count.units : cell, column), place);
    else if ("wrong" in count)
      findings.problem(
        "ambiguous",
        place,
        `${quoted(String(cell))} is unclear: ${count.wrong}. Write it as 2 duty + 1 standby.`,
      );
    else if (count.wordsOnly) allStandby ||= count.standby > 0;
    else if (key === "standby" && count.duty === 0) give(key, count.standby, place);
    else {
      give("count", plain(count.duty, column), place);
      if (count.standby > 0) give("standby", count.standby, place);
      const reading = `${quoted(String(cell))} is read as ${count.duty} duty and ${count.standby} standby, and others like it likewise.`;
      if (count.implied) findings.notice(place, reading, `counts in ${column.letter}`);
    }
  }

  const [count, standby, total] = ["count", "standby", "total_count"].map((key) => given.get(key)?.value);
  if (allStandby) return { count: 0, standby: standby ?? count ?? total ?? 1 };
  if (total !== undefined) {
    const spare = Number(standby ?? (count === undefined ? 0 : Number(total) - Number(count)));
    const duty = Number(total) - spare;
    if (duty >= 0 && spare >= 0 && duty === (count ?? duty))
      return { count: duty, ...((spare > 0 || standby === 0) && { standby: spare }) };
    const message = `${total} units in all does not fit ${count ?? "the"} duty and ${standby ?? 0} standby.`;
    findings.problem("conflict", given.get("total_count")?.place ?? "", message);
  }
  const column = columnOf(columns, "count");
  const cell = column && row.cells[column.index];
  if (column && count === undefined && isPlaceholder(cell) && (cell || Number(standby) > 0)) {
    // A dash beside a standby says that none runs; an empty cell only leaves the default.
    const duty = cell && Number(standby) > 0 ? 0 : 1;
    const message = `Here and below, ${cell ? quoted(String(cell)) : "an empty count"}${Number(standby) > 0 ? " beside a standby" : ""} is read as ${duty} duty.`;
    findings.notice(cellPlace(row, column), message, message);
    if (duty === 0) return { count: 0, standby: standby as number };
  }
  return { ...(count !== undefined && { count }), ...(standby !== undefined && { standby }) };
}
