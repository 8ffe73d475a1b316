import { readXlsx, type Sheet, type Cell as XlsxCell } from "hucre";
import type { Engine } from "../engine.js";
import { AquacostError, refusal } from "../error.js";
import { type Cell, type Grid, type Row, tidy } from "./grid.js";
import { unpackWorkbook } from "./unpack.js";

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0) < 8;
}

/** A number with whatever its format adds that changes its meaning: a percent sign or a unit. */
function asShown(engine: Engine, value: number, format: string): Cell {
  const [section = ""] = format.split(";");
  const literals = /"[^"]*"|\\./g;
  if (section.replace(literals, "").includes("%")) return `${(value * 100).toExponential(14)} %`;
  const suffix = /[0#?]((?:"[^"]*"|\\.| )+)$/.exec(section)?.[1] ?? "";
  const unit = suffix.replace(/["\\]/g, "").trim();
  return unit && engine.readQuantity(`1 ${unit}`)?.known_unit ? `${value.toExponential(16)} ${unit}` : value;
}

function readCell(
  engine: Engine,
  value: Sheet["rows"][number][number] | undefined,
  detail: XlsxCell | undefined,
): Cell {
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
  if (typeof value === "number") return detail?.style?.numFmt ? asShown(engine, value, detail.style.numFmt) : value;
  return typeof value === "string" ? tidy(value) : value;
}

function toGrid(engine: Engine, sheet: Sheet): Grid {
  const table = sheet.rows.map((values, row) =>
    values.map((value, column) => readCell(engine, value, sheet.cells?.get(`${row},${column}`))),
  );
  // A cell merged down over several rows speaks for each of them.
  for (const { startRow, endRow, startCol } of sheet.merges ?? []) {
    for (const cells of table.slice(startRow + 1, endRow + 1)) {
      if (cells.some((cell) => cell !== null)) cells[startCol] = table[startRow]?.[startCol] ?? null;
    }
  }
  const rows: Row[] = table.map((cells, row) => ({ number: row + 1, cells }));
  return { sheet: sheet.name, rows: rows.filter(({ cells }) => cells.some((cell) => cell !== null)) };
}

export async function parseWorkbook(engine: Engine, bytes: Uint8Array): Promise<Grid[]> {
  try {
    const { sheets } = await readXlsx(unpackWorkbook(bytes, engine.schema().limits.file_bytes), { readStyles: true });
    return sheets.map((sheet) => toGrid(engine, sheet));
  } catch (error) {
    if (error instanceof AquacostError) throw error;
    throw refusal(
      "bad_file",
      `This is not an xlsx workbook, or it is damaged (${error instanceof Error ? error.message : error}).`,
    );
  }
}
