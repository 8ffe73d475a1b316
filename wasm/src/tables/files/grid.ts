/** A cell that holds no usable value, and why. */
export interface BrokenCell {
  broken: string;
}

export type Cell = string | number | boolean | BrokenCell | null;

/** In place of a cell that a question has been put about, and that needs no problem of its own. */
export const UNSETTLED: BrokenCell = { broken: "" };

/** What a number's format adds to it. */
export interface Formatting {
  /** The number as it is stored. */
  stored: number;
  /** The format's words and signs, such as `gpm` or `€`. */
  text: string;
  /** `named`: the format says that it shows thousands or millions. `silent`: it does so without saying. */
  scaling?: "named" | "silent";
  /** The number that the cell stands for, where the format scales it. */
  full: number;
}

/** What a cell shows beside its value. */
export interface Mark {
  struck?: boolean;
  /** Some of its text was struck through, and is left out. */
  revised?: boolean;
  /** The row whose cell is merged down over this one. */
  mergedFrom?: number;
  /** The last column that this cell is merged across. */
  mergedTo?: number;
  format?: Formatting;
  /** A formula's saved result that may be out of date, or a zero that may only hold its place. */
  saved?: "stale" | "zero";
  /** It is a formula that sums a range of several rows. */
  addsRows?: boolean;
}

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  cells: Cell[];
  /** By column. */
  marks?: Map<number, Mark>;
  hidden?: boolean;
  /** Prose that stands outside a pasted table. */
  aside?: boolean;
}

/** A sheet's rows, without the empty ones. */
export interface Grid {
  /** Empty for text files. */
  sheet: string;
  rows: Row[];
  /** Of a text file. */
  delimiter?: string;
  hidden?: boolean;
  hiddenColumns?: Set<number>;
  /** The kinds of thing on the sheet that are not read, such as comments. */
  unread?: string[];
  /** Its workbook was written by this library. */
  exported?: boolean;
}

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

/** What people write where a column does not apply. */
export function isPlaceholder(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && /^([-–—]+|n[/.]?a\.?)$/i.test(cell));
}

export function rowText({ cells }: Row): string {
  return cells.map(cellText).filter(Boolean).join(" ");
}

export function addMark(row: Row, column: number, mark: Mark): void {
  row.marks ??= new Map();
  row.marks.set(column, { ...row.marks.get(column), ...mark });
}

/** A name as it is matched: whatever its case, spaces, hyphens, underscores and points. */
export function looseName(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
