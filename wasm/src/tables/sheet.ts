import type { Cell, CellStyle, WriteSheet } from "hucre";
import { columnLetters } from "./grid.js";
import type { Plain } from "./layout.js";

/** A font that leaves out its name or size does not inherit them. */
const font = (changes: CellStyle["font"]): CellStyle => ({ font: { name: "Calibri", size: 11, ...changes } });
const filled = (rgb: string): CellStyle => ({ fill: { type: "pattern", pattern: "solid", fgColor: { rgb } } });
const heading = (rgb: string): CellStyle => ({
  ...filled(rgb),
  ...font({ bold: true, color: { rgb: "FFFFFF" } }),
  alignment: { wrapText: true, vertical: "center" },
});

export const styles = {
  title: font({ bold: true, size: 15 }),
  note: font({ italic: true, color: { rgb: "56636E" } }),
  header: heading("0B5C7A"),
  minorHeader: heading("56636E"),
  editable: { ...filled("FFF9E5"), ...font({ color: { rgb: "0000FF" } }) },
  alert: font({ color: { rgb: "B3261E" } }),
  // Or 0.1 beside 1/yr reads as 0.11/yr.
  unit: { alignment: { horizontal: "left", indent: 1 } },
  wrapped: { alignment: { wrapText: true, vertical: "top" } },
} satisfies Record<string, CellStyle>;

export function numberStyle(unit: string, bold = false): CellStyle {
  const numFmt = /^USD(_\d+)?(\/yr)?$/.test(unit) ? "#,##0" : unit === "kW" ? "#,##0.00" : "#,##0.0000";
  return { numFmt, ...(bold && font({ bold: true })) };
}

/** In a workbook `_x0041_` stands for "A", unless its underscore is itself written that way. */
const escapeCodes = (text: string): string => text.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");

/** A worksheet under construction. Rows and columns count from 0. */
export class SheetWriter {
  readonly #rows: Plain[][] = [];
  readonly #cells = new Map<string, Partial<Cell>>();
  readonly #heights = new Map<number, { height: number }>();

  constructor(
    readonly name: string,
    private readonly widths: number[],
    private readonly frozen: { rows: number; columns?: number } | undefined,
  ) {}

  get height(): number {
    return this.#rows.length;
  }

  address(row: number, column: number): string {
    return `${this.name}!${columnLetters(column)}${row + 1}`;
  }

  /** With a formula, `value` is its saved result, for viewers that do not calculate. */
  put(row: number, column: number, content: Plain, style?: CellStyle, formula?: string): void {
    const value = typeof content === "string" ? escapeCodes(content) : content;
    while (this.#rows.length <= row) this.#rows.push([]);
    const cells = this.#rows[row] as Plain[];
    while (cells.length < column) cells.push(null);
    cells[column] = value;
    if (formula !== undefined)
      this.#cells.set(`${row},${column}`, {
        formula: formula.replaceAll(`${this.name}!`, ""),
        formulaResult: value,
        value,
        ...(style && { style }),
      });
    // As plain text, a name such as #N/A would be written as that error.
    else if (typeof value === "string" && value.startsWith("#"))
      this.#cells.set(`${row},${column}`, { value, richText: [{ text: value }], ...(style && { style }) });
    else if (style) this.#cells.set(`${row},${column}`, { value, style });
  }

  append(values: Plain[], style?: CellStyle): number {
    const row = this.#rows.length;
    this.#rows.push([]);
    for (const [column, value] of values.entries()) this.put(row, column, value, style);
    return row;
  }

  /** Not every viewer grows a row to fit its wrapped text. */
  setLines(row: number, lines: number): void {
    this.#heights.set(row, { height: 15 * lines + 4 });
  }

  finish(): WriteSheet {
    return {
      name: this.name,
      rows: this.#rows,
      cells: this.#cells,
      rowDefs: this.#heights,
      columns: this.widths.map((width) => ({ width })),
      pageSetup: { orientation: "landscape", fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
      ...(this.frozen && { freezePane: this.frozen }),
    };
  }
}
