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

/** The likeliest first: a title block may well have a "Type" of its own, and "Equipment" often holds names. */
const METHOD_HEADERS = ["method", "equipmenttype", "type", "equipment"];

/** How well a cell would do as the header of the methods: 0 is best, and -1 not at all. */
export function methodHeaderRank(cell: Cell): number {
  return METHOD_HEADERS.indexOf(looseName(cellText(cell)));
}

function topRows(rows: Row[]): Cell[][] {
  return rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => cells.filter((cell) => cell !== null));
}

/** The position in `rows` of the header, or -1. */
export function findHeader(rows: Row[]): number {
  const top = topRows(rows);
  const places = METHOD_HEADERS.map((_, rank) =>
    top.findIndex((cells) => cells.length > 1 && cells.some((cell) => methodHeaderRank(cell) === rank)),
  );
  return places.find((place) => place >= 0) ?? -1;
}

/** The header, or else the first row that is no mere title, for the user to put right. */
export function likeliestHeader(rows: Row[]): number {
  const found = findHeader(rows);
  return found >= 0 ? found : topRows(rows).findIndex((cells) => cells.length > 1);
}
