import type { Engine } from "../engine.js";
import type { DecimalMark, Reading } from "../types/catalog.js";
import type { PlainQuantity } from "../types/plant.js";
import type { Cell } from "./grid.js";

const SWITCH_WORDS: Record<string, boolean> = {
  true: true,
  yes: true,
  y: true,
  1: true,
  false: false,
  no: false,
  n: false,
  0: false,
};

export function readSwitch(text: string): boolean | string {
  return Object.hasOwn(SWITCH_WORDS, text.toLowerCase()) ? (SWITCH_WORDS[text.toLowerCase()] as boolean) : text;
}

/** What people write where a column does not apply. */
export function isPlaceholder(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && /^([-–—]|n\/?a)$/i.test(cell));
}

export type CellQuantity = { value: PlainQuantity; hasUnit: boolean } | { ambiguous: string };

/** Reads the numbers of one file, whose cells settle between them what `1,500` means. */
export class NumberReader {
  readonly #readings = new Map<string, Reading | undefined>();
  readonly #mark: DecimalMark | undefined;
  readonly #commaSeparated: boolean;
  readonly #mixed: boolean;

  constructor(
    private readonly engine: Engine,
    cells: Iterable<Cell | undefined>,
    delimiter: string | undefined,
    stated: DecimalMark | undefined,
  ) {
    const proven = new Set<DecimalMark>();
    for (const cell of cells) {
      if (typeof cell !== "string" || this.#readings.has(cell)) continue;
      const reading = engine.readQuantity(cell);
      this.#readings.set(cell, reading);
      // Text made from a formatted number is in our notation, not the file's.
      if (reading?.proves_decimal && !/\.\d{14,}e/.test(cell)) proven.add(reading.proves_decimal);
    }
    this.#mixed = proven.size > 1;
    this.#mark = stated ?? (this.#mixed ? undefined : [...proven][0]);
    this.#commaSeparated = delimiter === ",";
  }

  read(cell: string | number, columnUnit: string): CellQuantity {
    if (typeof cell === "number") return quantity(cell, columnUnit);
    let reading = this.#readings.get(cell) ?? this.engine.readQuantity(cell);
    // Left for the core to say what is wrong with it.
    if (!reading) return { value: cell, hasUnit: true };
    if (reading.needs_decimal) {
      const other = this.engine.readQuantity(cell, ",") as Reading;
      // Between commas, a lone point is a decimal point.
      const mark = this.#mark ?? (this.#commaSeparated && !this.#mixed && !cell.includes(",") ? "." : undefined);
      if (!mark) {
        const why = this.#mixed ? "other cells use both decimal marks" : "no other cell shows the decimal mark";
        return {
          ambiguous: `"${cell}" could be ${reading.number} or ${other.number}, and ${why}. Write it as one of those, or state the decimal mark.`,
        };
      }
      if (mark === ",") reading = other;
    }
    // A currency format puts $ before every number, whatever the header says it is per.
    const onlyDollars = reading.unit === "USD" && cell.includes("$") && /USD|\$/i.test(columnUnit);
    return quantity(reading.number, reading.unit === "" || onlyDollars ? columnUnit : reading.unit);
  }
}

function quantity(number: number, unit: string): CellQuantity {
  return { value: unit ? `${number} ${unit}` : number, hasUnit: unit !== "" };
}
