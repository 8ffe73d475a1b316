import type { FormulaCell } from "../../../types/result.js";
import type { Plain } from "../layout/entries.js";
import { DASH } from "./formula-text.js";
import type { Job } from "./job.js";
import type { Content, Sheet } from "./sheet.js";
import { stepStyle } from "./styles.js";

export type StepSheetName = "Working" | "Balance" | "Sizes";

const VALUE = 3;

/** The sheets with one step of the calculation a row, and the address of every term. */
export class StepSheets {
  readonly #sheets = new Map<StepSheetName, Sheet>();
  readonly #addresses = new Map<number, string>();
  readonly #workedOut = new Map<string, FormulaCell>();

  constructor(
    private readonly job: Job,
    names: StepSheetName[],
  ) {
    for (const name of names) {
      const isSizes = name === "Sizes";
      const sheet = job.book.sheet(name, {
        widths: [28, 58, name === "Working" ? 16 : 30, 18, 20, ...(isSizes ? [60] : [])],
        frozen: { columns: 0 },
      });
      sheet.append(
        ["Item", isSizes ? "Quantity" : "Step", "Symbol", "Value", "Unit", ...(isSizes ? ["From"] : [])],
        "header",
      );
      this.#sheets.set(name, sheet);
    }
  }

  has({ id }: FormulaCell): boolean {
    return this.#addresses.has(id);
  }

  /** For a term that stands on another sheet. */
  locate({ id }: FormulaCell, address: string): void {
    this.#addresses.set(id, address);
  }

  addressOf({ id }: FormulaCell): string {
    return this.resolve(`{${id}}`);
  }

  /** A formula of the core's, with an address for each `{id}`. */
  resolve(formula: string): string {
    return formula.replace(/\{(\d+)\}/g, (_, id: string) => {
      const address = this.#addresses.get(Number(id));
      if (!address) throw new Error(`A formula uses the term ${id} before it is written.`);
      return address;
    });
  }

  addLeaf(cell: FormulaCell): void {
    const { formula, converts = true } = this.job.inputs.take(cell) ?? {};
    if (formula && !converts) this.locate(cell, formula);
    else this.#addTerm(cell, formula);
  }

  addStep(cell: FormulaCell): void {
    const formula = this.resolve(cell.formula ?? "");
    // Such as a concentration in an empty stream.
    this.#addTerm(cell, cell.value === null ? `IFERROR(${formula},"${DASH}")` : formula);
    if (cell.works_out && cell.item === null) this.#workedOut.set(cell.works_out, cell);
  }

  /** A row that is no term of the core's, such as a check. Gives its address. */
  addRow(item: number | null, label: string, value: Plain, formula?: string): string {
    const sheet = this.#sheets.get("Working") as Sheet;
    return sheet.address(sheet.append([this.#nameOf(item), label, null, { value, formula }]), VALUE);
  }

  /** What the formula at this path of the plant comes to. */
  workedOut(path: string): [value: Content, unit: Content] | undefined {
    const cell = this.#workedOut.get(path);
    if (!cell) return undefined;
    return [
      { value: cell.value, formula: this.#addresses.get(cell.id), style: stepStyle(cell.value, cell.unit) },
      { value: cell.unit, style: "unit" },
    ];
  }

  #nameOf(item: number | null): string {
    return item === null ? "Plant" : (this.job.result.equipment[item]?.name ?? "");
  }

  #addTerm(cell: FormulaCell, formula: string | undefined): void {
    const isSize = cell.works_out !== undefined && cell.item !== null;
    const wanted = isSize ? "Sizes" : cell.section === "streams" ? "Balance" : "Working";
    const sheet = this.#sheets.get(wanted) ?? (this.#sheets.get("Working") as Sheet);
    const row = sheet.append([
      this.#nameOf(cell.item),
      cell.label,
      cell.symbol,
      { value: cell.value ?? DASH, formula, style: stepStyle(cell.value, cell.unit) },
      { value: cell.unit, style: "unit" },
      sheet.name === "Sizes" ? (cell.written ?? "Its streams") : null,
    ]);
    this.locate(cell, sheet.address(row, VALUE));
  }
}
