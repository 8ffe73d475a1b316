import { strFromU8, strToU8, zipSync } from "fflate";
import { type AquacostError, refusal } from "../../engine/error.js";
import { inflateWithin, type ZipPart, zipParts } from "./zip.js";

const MOST_PARTS = 10_000;
/** The reader fills the whole rectangle of each sheet, however few cells stand in it. */
export const MOST_CELLS = 4_000_000;
/** Sheets of figures pack about 10 to 1. */
const MOST_PACKING = 100;
const EMPTY_SHEET =
  '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData/></worksheet>';

const tooLarge = (): AquacostError =>
  refusal("too_large", "The workbook unpacks to more than 20 MB. Save the list alone, or as CSV.");

function partsOf(bytes: Uint8Array): Map<string, ZipPart> {
  const parts = new Map<string, ZipPart>();
  for (const part of zipParts(bytes)) {
    if (parts.set(part.name, part).size > MOST_PARTS) throw refusal("too_large", "The workbook has too many parts.");
  }
  return parts;
}

/** Given the names of a workbook's sheets, those that hold only calculations. */
export type CalculatedSheets = (sheets: string[]) => string[];

/** The parts that hold those sheets. They are most of an export's bulk, and nothing in them is read. */
function calculatedParts(parts: Map<string, ZipPart>, limit: number, calculatedSheets: CalculatedSheets): Set<string> {
  const pairs = (name: string, element: RegExp, key: RegExp, value: RegExp): [string, string][] => {
    const part = parts.get(name);
    const bytes = part ? inflateWithin(part, limit) : new Uint8Array();
    if (!bytes) throw tooLarge();
    const tags = strFromU8(bytes).match(element) ?? [];
    return tags.map((tag) => [key.exec(tag)?.[1] ?? "", value.exec(tag)?.[1] ?? ""]);
  };
  const sheets = pairs("xl/workbook.xml", /<(?:\w+:)?sheet\s[^<>]*/g, /\sname="([^"]*)/, /:id="([^"]*)/);
  const unread = calculatedSheets(sheets.map(([name]) => name));
  if (unread.length === 0) return new Set();
  const targets = new Map(
    pairs("xl/_rels/workbook.xml.rels", /<Relationship\s[^<>]*/g, /\sId="([^"]*)/, /\sTarget="(?:\/xl\/)?([^"]*)/),
  );
  const calculated = sheets.filter(([name]) => unread.includes(name)).map(([, id]) => `xl/${targets.get(id)}`);
  return new Set([...calculated, "xl/calcChain.xml"]);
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

/** The same workbook, within the limits, with nothing compressed and no cell that has only a format.
 * `amend` is shown each XML part, and may change it. */
export function unpackWorkbook(
  bytes: Uint8Array,
  limit: number,
  calculatedSheets: CalculatedSheets,
  amend: (name: string, xml: string) => string,
): Uint8Array {
  const parts = partsOf(bytes);
  const calculated = calculatedParts(parts, limit, calculatedSheets);
  let [size, cells] = [0, 0];
  const unpack = (part: ZipPart): Uint8Array => {
    if (calculated.has(part.name)) {
      if (part.statedSize > Math.max(limit, MOST_PACKING * part.packed.length)) throw tooLarge();
      return strToU8(EMPTY_SHEET);
    }
    const content = inflateWithin(part, limit - size);
    if (!content) throw tooLarge();
    // Parts can share their packed bytes, so those count even if they unpack to nothing.
    size += Math.max(content.length, part.packed.length);
    if (!part.name.endsWith(".xml")) return content;
    const text = amend(part.name, strFromU8(content));
    if (!text.includes("sheetData>")) return strToU8(text);
    // Only a cell that states its place can go without moving the next.
    const sheet = text.replace(/<(?:\w+:)?c r="\w+"[^<>]*(?:\/>|><\/(?:\w+:)?c>)(?=\s*<(?:\/|(?:\w+:)?c r=))/g, "");
    cells += extentOf(sheet);
    if (cells > MOST_CELLS)
      throw refusal(
        "too_large",
        "The workbook's sheets span more than 4 million cells. Delete stray cells far from the list, or save it alone.",
      );
    return strToU8(sheet);
  };
  return zipSync(Object.fromEntries([...parts].map(([name, part]) => [name, unpack(part)])), { level: 0 });
}
