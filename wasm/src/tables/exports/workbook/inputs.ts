import type { FormulaCell } from "../../../types/result.js";
import type { ShownValue } from "../layout/entries.js";
import { asFraction } from "../layout/notation.js";
import type { Slot } from "../layout/slots.js";
import { unchanged } from "./formula-text.js";
import type { Styled } from "./sheet.js";

/** A slot's value as a workbook holds it. */
export interface Input extends ShownValue {
  isPercent: boolean;
  /** The term that it feeds, if it is a number in an equation. */
  leaf: FormulaCell | undefined;
}

export function leavesByPath(cells: FormulaCell[]): Map<string, FormulaCell> {
  return new Map(cells.flatMap((cell) => (cell.path === undefined ? [] : [[cell.path, cell]])));
}

/** What the user stated, or else the default in force, spelled out so that it can be changed. */
export function inputOf(stated: ShownValue | undefined, cell: FormulaCell | undefined): Input | undefined {
  const leaf = cell?.text === undefined ? cell : undefined;
  const shown = leaf ? (leaf.entered ?? leaf) : (stated ?? (cell?.text ? { value: cell.text, unit: "" } : undefined));
  if (!shown) return undefined;
  const fraction = asFraction(shown);
  const { value, unit } = fraction ?? shown;
  return { value, unit, isPercent: fraction !== undefined, leaf };
}

/** Where the inputs stand, and what must stay as it is for the formulas to be right. */
export class InputCells {
  readonly #addresses = new Map<string, { address: string; scale: number }>();
  readonly #pins = new Map<number | null, string[]>();

  /** The content of the cell at `address`: shaded if the formulas follow it, and otherwise pinned. */
  place(slot: Slot, input: Input, address: string, item: number | null): Styled {
    const { value, isPercent, leaf } = input;
    if (leaf) this.#addresses.set(slot.path, { address, scale: isPercent ? 100 : 1 });
    if (leaf?.used || leaf?.section === "variables")
      return { value, style: isPercent ? "editablePercent" : "editable" };
    if (slot.kind !== "remark") this.pin(item, unchanged(address, value));
    if (String(value).includes("\n")) return { value, style: "wrapped" };
    return { value, style: isPercent ? "percent" : /^\s*=/.test(String(value)) ? "formulaText" : undefined };
  }

  /** A formula for the leaf in the unit that the equations take. Asked once for each. */
  take({ path = "", entered }: FormulaCell): { formula: string; converts: boolean } | undefined {
    const placed = this.#addresses.get(path);
    if (!placed) return undefined;
    this.#addresses.delete(path);
    const { address, scale } = placed;
    const [factor, offset] = [(entered?.factor ?? 1) * scale, entered?.offset ?? 0];
    if (factor === 1 && offset === 0) return { formula: address, converts: false };
    return {
      formula: `IF(ISNUMBER(${address}),${address}*${factor}${offset ? `+(${offset})` : ""},NA())`,
      converts: true,
    };
  }

  /** A condition on what the formulas cannot follow: methods, choices, units, and cells or rows that were empty. */
  pin(item: number | null, condition: string): void {
    if (!this.#pins.has(item)) this.#pins.set(item, []);
    this.#pins.get(item)?.push(condition);
  }

  takePins(item: number | null): string[] {
    const pins = this.#pins.get(item) ?? [];
    this.#pins.delete(item);
    return pins;
  }
}
