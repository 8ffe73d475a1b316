import { isFormula } from "../../../editing/items.js";
import type { Engine } from "../../../engine/engine.js";
import type { PlainQuantity, Problem } from "../../../types/plant.js";
import { type Cell, cellText } from "../../files/grid.js";
import type { ListReader } from "../../lists/list.js";
import { RANGE_FORMS, readRange, withRate } from "../layout/notation.js";
import { type Slot, statedIn } from "../layout/slots.js";

/** Reads the cells of an exported workbook that are no part of a plain list, and reports those that cannot be read. */
export class CellReader {
  constructor(
    readonly engine: Engine,
    readonly list: ListReader,
  ) {}

  report(code: Problem["code"], place: string, message: string): undefined {
    this.list.problems.push({ code, path: place, message });
  }

  text(cell: Cell | undefined, place: string): string | undefined {
    if (typeof cell === "object" && cell?.broken) return this.report("bad_number", place, cell.broken);
    return cellText(cell) || undefined;
  }

  /** A unit in the cell wins over the one beside it. */
  quantity(cell: Cell | undefined, unit: string, place: string): PlainQuantity | undefined {
    const inUnit = (number: number, its: string): PlainQuantity => (its ? `${number} ${its}` : number);
    if (typeof cell === "number") return inUnit(cell, unit);
    const text = this.text(withRate(cell ?? null, unit), place);
    const reading = text === undefined || isFormula(text) ? undefined : this.engine.readQuantity(text);
    // What is no number is left for the core to judge.
    if (!reading || reading.bare_dollar) return text;
    if (reading.needs_decimal)
      return this.report(
        "ambiguous",
        place,
        `"${text}" is text that could be either of two numbers. Type it as a number.`,
      );
    return inUnit(reading.number, reading.unit || unit);
  }

  /** Makes the slot's value an uncertain one, if the cell holds a range. */
  range(cell: Cell | undefined, slot: Slot | undefined, place: string): void {
    const text = this.text(cell, place);
    if (text === undefined) return;
    const [range, value] = [readRange(text), slot?.kind === "quantity" ? statedIn(slot) : undefined];
    if (!range) this.report("bad_number", place, `"${text}" is not a range. Write it as ${RANGE_FORMS}.`);
    else if (!slot || value === undefined) this.report("missing", place, "This range has no value to go with it.");
    else {
      slot.holder[slot.member] = { value, ...range };
      for (const part of ["value", "distribution", "min", "max", "sd"]) this.list.place(`${slot.path}.${part}`, place);
    }
  }
}

/** Also for a name such as `__proto__`. */
export function setMember(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, enumerable: true, writable: true, configurable: true });
}
