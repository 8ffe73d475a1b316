import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import { refusal } from "../error.js";

const MOST_PARTS = 10_000;
/** The reader fills the whole rectangle of each sheet, however few cells stand in it. */
const MOST_CELLS = 4_000_000;

function concatenate(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Bytes are counted as they come out, because the sizes that a zip states can lie. */
function unzipWithin(bytes: Uint8Array, limit: number): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  let count = 0;
  let failure: Error | undefined;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    count++;
    file.ondata = (error, chunk) => {
      failure ??= error ?? undefined;
      size += chunk?.length ?? 0;
      if (chunk) chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  // Deflate packs at most about 1,000 to 1, so one step can overshoot the limit by no more than 4 MB.
  const step = 4096;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    if (size > limit)
      throw refusal("too_large", "The workbook unpacks to more than 20 MB. Save the list alone, or as CSV.");
    if (count > MOST_PARTS) throw refusal("too_large", "The workbook has too many parts.");
    if (failure) throw failure;
  }
  return parts;
}

/** How many cells the rectangle from A1 to a sheet's farthest cells holds. */
function extentOf(sheet: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of sheet.matchAll(/<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** The same workbook, within the limits, with nothing compressed and no cell that has only a format. */
export function unpackWorkbook(bytes: Uint8Array, limit: number): Uint8Array {
  let cells = 0;
  const parts = [...unzipWithin(bytes, limit)].map(([name, chunks]) => {
    const part = concatenate(chunks);
    const text = name.endsWith(".xml") ? strFromU8(part) : "";
    if (!text.includes("sheetData>")) return [name, part];
    // Only a cell that states its place can go without moving the next.
    const sheet = text.replace(/<(?:\w+:)?c r="\w+"[^<>]*(?:\/>|><\/(?:\w+:)?c>)(?=\s*<(?:\/|(?:\w+:)?c r=))/g, "");
    cells += extentOf(sheet);
    if (cells > MOST_CELLS)
      throw refusal(
        "too_large",
        "The workbook's sheets span more than 4 million cells. Delete stray cells far from the list, or save it alone.",
      );
    return [name, strToU8(sheet)];
  });
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
