import type { Engine } from "../../../engine/engine.js";
import type { DecimalMark, Reading } from "../../../types/catalog.js";
import type { Cell } from "../../files/grid.js";
import { isFormatted } from "../../files/number-format.js";
import type { Findings } from "../findings.js";

/** East Asian keyboards type digits and letters in a wide form. */
const halfWidth = (text: string): string =>
  text.replace(/[\uff01-\uff5e\u3000\u3380-\u33df]+/g, (wide) => wide.normalize("NFKC"));

/** Reads the numbers of one file, whose cells settle between them what `1,500` means. */
export class NumberReader {
  readonly #readings = new Map<string, Reading | undefined>();
  readonly #mark: DecimalMark | undefined;
  readonly #delimiter: string | undefined;
  readonly #mixed: boolean;
  readonly #groupsWithComma: boolean = false;

  constructor(
    private readonly engine: Engine,
    private readonly findings: Findings,
    cells: Iterable<Cell | undefined>,
    delimiter: string | undefined,
    stated: DecimalMark | undefined,
  ) {
    const proven = new Set<DecimalMark>();
    for (const cell of cells) {
      if (typeof cell !== "string" || this.#readings.has(cell)) continue;
      const reading = engine.readQuantity(halfWidth(cell));
      this.#readings.set(cell, reading);
      if (reading?.proves_decimal && !isFormatted(cell)) proven.add(reading.proves_decimal);
    }
    // Those who put the sign first group thousands with a comma, and do not part cells with semicolons.
    if (
      proven.size === 0 &&
      delimiter !== ";" &&
      [...this.#readings.keys()].some((cell) => /^\$ ?\d{1,3},\d{3}\b/.test(cell))
    )
      this.#groupsWithComma = true;
    this.#mixed = proven.size > 1;
    this.#mark = stated ?? (this.#mixed ? undefined : [...proven][0]);
    this.#delimiter = delimiter;
  }

  /** Undefined if the text is no quantity, and `unsettled` once a problem has been raised. */
  read(written: string, place: string): Reading | "unsettled" | undefined {
    const cell = halfWidth(written);
    const reading = this.#readings.get(cell) ?? this.engine.readQuantity(cell);
    if (!reading?.needs_decimal || this.#mark === ".") return reading;
    const other = this.engine.readQuantity(cell, ",") as Reading;
    if (this.#mark === ",") return other;
    if (this.#groupsWithComma && cell.includes(",")) return reading;
    if (this.#delimiter !== ";" && !this.#mixed && /^\p{Sc} ?\d+,/u.test(cell)) return reading;
    if (this.#delimiter === "," && !this.#mixed && !cell.includes(",")) {
      const message = `Between commas a point is taken for the decimal mark, so "${cell}" is ${reading.number} and not ${other.number}. If it groups thousands, state the decimal mark.`;
      this.findings.notice(place, message, "decimal mark", { needs: "decimal" });
      return reading;
    }
    const why = this.#mixed ? "other cells use both decimal marks" : "no other cell shows the decimal mark";
    const message = `"${cell}" could be ${reading.number} or ${other.number}, and ${why}. Write it as one of those, or state the decimal mark.`;
    this.findings.problem("ambiguous", place, message, { needs: "decimal" });
    return "unsettled";
  }
}
