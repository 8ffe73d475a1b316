/** A cell that holds no usable value, and why. */
export interface BrokenCell {
  broken: string;
}

export type Cell = string | number | boolean | BrokenCell | null;

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  cells: Cell[];
}

/** A sheet's rows, without the empty ones. */
export interface Grid {
  /** Empty for text files. */
  sheet: string;
  rows: Row[];
  /** Of a text file. */
  delimiter?: string;
}

/** How many rows of title and notes may stand above the header. */
export const HEADER_SEARCH_ROWS = 50;

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** Without stray, non-breaking or invisible spaces at its ends; null if nothing is left. */
export function tidy(text: string): string | null {
  return text.replace(/[\u200b\ufeff]/g, "").trim() || null;
}

export function cellText(cell: Cell | undefined): string {
  return cell === null || cell === undefined || typeof cell === "object" ? "" : String(cell);
}

/** A name as it is matched: whatever its case, spaces, hyphens, underscores and points. */
export function looseName(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

const METHOD_HEADERS = new Set(["method", "type", "equipmenttype"]);

export function isMethodHeader(cell: Cell): boolean {
  return METHOD_HEADERS.has(looseName(cellText(cell)));
}

/** The position in `rows` of the header, or -1. */
export function findHeader(rows: Row[]): number {
  const top = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(({ cells }) => (cells.filter((cell) => cell !== null).length > 1 ? cells : []));
  // A title block may well have a "Type" of its own.
  const plain = top.findIndex((cells) => cells.some((cell) => looseName(cellText(cell)) === "method"));
  return plain >= 0 ? plain : top.findIndex((cells) => cells.some(isMethodHeader));
}
