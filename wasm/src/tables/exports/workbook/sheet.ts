import { type AquacostError, refusal } from "../../../engine/error.js";
import { columnLetters } from "../../files/grid.js";
import type { Plain } from "../layout/entries.js";
import type { SheetName } from "../layout/names.js";
import { type Style, stylePosition } from "./styles.js";
import { escapeMarkup, escapeText, SPREADSHEET, type XmlPart } from "./xml.js";

/** Excel's own limits. It calls a file that passes one damaged. */
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8192;
/** In characters: with more across one printed page, they are too small to read. */
const PAGE_WIDTH = 260;

/** With a formula, `value` is its saved result, for viewers that do not calculate. */
export interface Styled {
  value: Plain;
  style?: Style | undefined;
  formula?: string | undefined;
}
export type Content = Plain | Styled;

/** A header that stands over its numbers, at the right. */
export const overNumbers = (value: string): Styled => ({ value, style: "numberHeader" });

export const FIGURE_HEADERS: Styled[] = [overNumbers("Value"), { value: "Unit", style: "unitHeader" }];

export interface SheetShape {
  widths: number[];
  /** The header stays in view, and with `columns` so many columns too. */
  frozen?: { columns: number };
}

export const tooLargeForWorkbook = (why: string): AquacostError =>
  refusal("too_large", `This plant is too large for a workbook: ${why}. Save it as a plant file.`);

function opening({ widths, frozen }: SheetShape): string {
  const split = frozen?.columns ? `xSplit="${frozen.columns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  const pane = frozen
    ? `<pane ySplit="1" ${split} topLeftCell="${columnLetters(frozen.columns)}2" state="frozen"/>`
    : "";
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return `<worksheet ${SPREADSHEET}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>`;
}

/** A worksheet, written from the top down. Rows and columns count from 0. */
export class Sheet {
  /** Rows so far, and so the next one's number. */
  height = 0;
  readonly width: number;
  readonly #pagesAcross: number;
  readonly #prefix: string;
  readonly #letters: string[];
  readonly #merges: string[] = [];

  constructor(
    readonly name: SheetName,
    shape: SheetShape,
    readonly part: XmlPart,
    private readonly stringNumber: (text: string) => number,
  ) {
    this.width = shape.widths.length;
    if (this.width > MOST_COLUMNS) throw tooLargeForWorkbook(`the sheet ${name} would have too many columns`);
    this.#pagesAcross = Math.ceil(shape.widths.reduce((sum, width) => sum + width) / PAGE_WIDTH);
    this.#prefix = /^\w+$/.test(name) ? `${name}!` : `'${name}'!`;
    this.#letters = shape.widths.map((_, column) => columnLetters(column));
    part.write(opening(shape));
  }

  /** Such as `Basis!A:A`. */
  reference(cells: string): string {
    return this.#prefix + cells;
  }

  address(row: number, column: number): string {
    return `${this.#prefix}${this.#letters[column]}${row + 1}`;
  }

  /** `cells` may have holes. `lines` sets the height, as not every viewer grows a row to fit its wrapped text. */
  append(cells: Content[], style?: Style, lines?: number): number {
    if (this.height === MOST_ROWS) throw tooLargeForWorkbook(`the sheet ${this.name} would have too many rows`);
    let xml = `<row r="${this.height + 1}"${lines ? ` ht="${15 * lines + 4}" customHeight="1"` : ""}>`;
    cells.forEach((cell, column) => {
      if (cell !== null) xml += this.#cell(column, typeof cell === "object" ? cell : { value: cell, style });
    });
    this.part.write(`${xml}</row>`);
    return this.height++;
  }

  /** Makes one cell of these columns of a row. */
  merge(row: number, first: number, last: number): void {
    this.#merges.push(`<mergeCell ref="${this.#letters[first]}${row + 1}:${this.#letters[last]}${row + 1}"/>`);
  }

  end(): void {
    const merges = this.#merges.length > 0 ? `<mergeCells>${this.#merges.join("")}</mergeCells>` : "";
    const margins = '<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.5" header="0.3" footer="0.3"/>';
    const setup = `<pageSetup orientation="landscape" fitToWidth="${this.#pagesAcross}" fitToHeight="0"/>`;
    this.part.end(`</sheetData>${merges}${margins}${setup}</worksheet>`);
  }

  #cell(column: number, { value, style, formula }: Styled): string {
    const start = `<c r="${this.#letters[column]}${this.height + 1}"${style ? ` s="${stylePosition(style)}"` : ""}`;
    const own = formula?.replaceAll(this.#prefix, "") ?? "";
    if (own.length > LONGEST_FORMULA || (typeof value === "string" && value.length > LONGEST_TEXT))
      throw tooLargeForWorkbook(`the cell ${this.address(this.height, column)} would hold more than Excel allows`);
    const calculation = own && `<f>${escapeMarkup(own)}</f>`;
    if (typeof value === "number") return `${start}>${calculation}<v>${value}</v></c>`;
    if (typeof value === "boolean") return `${start} t="b">${calculation}<v>${Number(value)}</v></c>`;
    if (calculation) return `${start} t="str">${calculation}<v>${escapeText(value ?? "")}</v></c>`;
    return value ? `${start} t="s"><v>${this.stringNumber(value)}</v></c>` : "";
  }
}
