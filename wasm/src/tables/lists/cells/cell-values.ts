import { isFormula } from "../../../editing/items.js";
import type { Engine } from "../../../engine/engine.js";
import { AquacostError } from "../../../engine/error.js";
import type { Field, Reading } from "../../../types/catalog.js";
import type { PlainQuantity } from "../../../types/plant.js";
import { isFormatted } from "../../files/number-format.js";
import { type Findings, quoted } from "../findings.js";
import type { HeaderNote } from "./header-note.js";
import { agree, type MoneyUnit, moneyText, moneyUnit } from "./money.js";
import type { NumberReader } from "./numbers.js";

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

/** Imperial gallons and absolute pressures, for which a cell's "gpm" or "psi" may be mere shorthand. */
const QUALIFIED = /\b(imp|ig|uk|mig|imgd)|(psi|bar|kpa) ?\(?a/i;

/** All that bears on a cell's quantity from outside the cell. */
export interface CellContext {
  place: string;
  note: HeaderNote;
  field?: Field | undefined;
  /** What its row says of its money. */
  year?: number | undefined;
  currency?: string | undefined;
  /** How many machines share it. */
  among?: number | undefined;
  /** Asks whether these words of the header are a mere remark. */
  isRemark(words: string): boolean;
}

export interface CellQuantity {
  value: PlainQuantity;
  /** NaN for a formula, and for text that the core is left to refuse. */
  number: number;
  hasUnit: boolean;
}

/** Puts a cell together with its header and its row. The cell's own unit wins, but nothing else is dropped. */
export class QuantityReader {
  readonly #money = new Map<string, MoneyUnit | undefined>();
  readonly #alike = new Map<string, boolean>();

  constructor(
    private readonly engine: Engine,
    private readonly numbers: NumberReader,
    private readonly findings: Findings,
    /** The plant's, which decide what `$` and undated money mean. */
    private readonly basis: { currency: string; year: number | undefined },
  ) {}

  /** Undefined once a problem has been raised. */
  read(cell: string | number, context: CellContext): CellQuantity | undefined {
    const { note, place, field, among = 1 } = context;
    if (note.unread && !context.isRemark(note.unread)) return undefined;
    if (note.installed !== undefined && field?.key !== "reference_cost" && !context.isRemark("installed"))
      return undefined;
    if (isFormula(cell) && (note.scale !== 1 || note.year || among !== 1)) {
      this.findings.problem(
        "ambiguous",
        place,
        "A formula cannot take its header's scale, year or total. Write its value.",
      );
      return undefined;
    }
    const reading =
      typeof cell === "number" ? { number: cell, unit: "", bare_dollar: false } : this.numbers.read(cell, place);
    if (reading === "unsettled") return undefined;
    // Left for the core to work out, or to say what is wrong with it.
    if (!reading) return { value: cell, number: Number.NaN, hasUnit: true };

    const scale = this.#scale(cell, reading.unit, context);
    const unit = this.#unit(reading, context);
    if (scale === undefined || unit === undefined) return undefined;
    // Or 1 under "(100 gpm)" would be read as 1,100 gpm.
    if (unit === note.unit && !note.knownUnit && (this.engine.readQuantity(`1 ${unit}`)?.number ?? 1) !== 1) {
      this.findings.problem("unknown_unit", place, `The header's ${quoted(unit)} is not a unit. Correct it.`);
      return undefined;
    }
    if (reading.unit && QUALIFIED.test(note.unit) && !QUALIFIED.test(reading.unit)) {
      const message = `Here and below, the cell's own ${reading.unit} is read, and not the header's ${note.unit}.`;
      this.findings.notice(place, message, message);
    }
    const number =
      scale === 1 && among === 1 ? reading.number : Number(((reading.number * scale) / among).toPrecision(15));
    // A row's year or currency says all that a sum needs, but not what a price is per.
    const hasUnit = reading.unit !== "" || note.unit !== "" || (unit !== "" && this.#moneyOf(unit)?.per === "");
    return { value: unit ? `${number} ${unit}` : number, number, hasUnit };
  }

  #moneyOf(unit: string): MoneyUnit | undefined {
    if (!this.#money.has(unit)) this.#money.set(unit, moneyUnit(this.engine, unit));
    return this.#money.get(unit);
  }

  #areAlike(a: string, b: string): boolean {
    const pair = `${a}\n${b}`;
    if (!this.#alike.has(pair)) {
      try {
        this.engine.convert(1, a, b);
        this.#alike.set(pair, true);
      } catch (error) {
        if (!(error instanceof AquacostError)) throw error;
        this.#alike.set(pair, false);
      }
    }
    return this.#alike.get(pair) === true;
  }

  #scale(cell: string | number, unit: string, { note, place }: CellContext): number | undefined {
    if (note.scale === 1 || typeof cell === "number") return note.scale;
    const money = this.#moneyOf(unit);
    const words = isFormatted(cell) && money ? "" : cell.replace(/[^\p{L}]/gu, "");
    const hasMagnitude =
      /\d\s*(thousand|lakh|crore|[mb]illion)/i.test(cell) ||
      (money && /\d\s*[kmbc][a-z]{0,2}\b/.test(cell.toLowerCase().replace(money.currency.toLowerCase(), "")));
    if (!words || (!note.unit && !hasMagnitude)) return note.scale;
    if (note.unit && unit && unit !== note.unit && !money) return 1;
    const message = `The header counts in ${note.scale.toLocaleString("en-US")}s, and ${quoted(cell)} may or may not. Write the bare number.`;
    this.findings.problem("ambiguous", place, message);
    return undefined;
  }

  #unit({ unit, bare_dollar }: Pick<Reading, "unit" | "bare_dollar">, context: CellContext): string | undefined {
    const { note, field } = context;
    const own = this.#moneyOf(unit);
    const isRate = /^(\/|per )/i.test(note.unit);
    if (unit && note.unit && unit !== note.unit) {
      const fits =
        (isRate && note.knownUnit) ||
        field?.any_unit ||
        (note.knownUnit &&
          ((own && this.#moneyOf(note.unit)) ||
            this.#areAlike(note.unit, unit) ||
            this.#areAlike(note.unit, field?.unit ?? "")));
      if ((!fits || !note.knownUnit) && !context.isRemark(note.unit)) return undefined;
    }
    const money = this.#moneyIn(own && bare_dollar ? { ...own, currency: "$" } : own, unit, context);
    if (money) return money;
    if (note.year && !context.isRemark(String(note.year))) return undefined;
    if (!unit) return note.unit;
    return isRate && note.knownUnit && !/\/| per /.test(unit) ? `${unit} ${note.unit}` : unit;
  }

  /** The unit of a sum of money: its currency, its year and what it is per may each come from cell, header or row. */
  #moneyIn(own: MoneyUnit | undefined, unit: string, { note, field, place, ...row }: CellContext): string | undefined {
    const headed = note.knownUnit ? this.#moneyOf(note.unit) : undefined;
    const rate = note.knownUnit && /^(\/|per )/i.test(note.unit) ? note.unit.replace(/^per /i, "/") : "";
    const usual = this.#moneyOf(field?.unit ?? "");
    // A default that has a year of its own keeps it, whatever year the row is of.
    const takesDefault = rate || (!note.unit && (note.year || row.currency || (row.year && !usual?.year)));
    const base = unit
      ? own
      : (headed ?? (takesDefault && usual ? { currency: "$", year: undefined, per: rate || usual.per } : undefined));
    if (!base) return undefined;

    let { currency } = base;
    const stated = headed && headed.currency !== "$" ? headed.currency : row.currency;
    if (stated && (agree(this.engine, currency, stated) ? currency === "$" : !own && !headed)) currency = stated;
    const other = [headed?.currency, row.currency].find((said) => said && !agree(this.engine, currency, said));
    if (other) {
      const message = `Here and below, such a sum is read in ${currency}, though its ${other === row.currency ? "row" : "header"} says ${other}.`;
      this.findings.notice(place, message, message);
    }
    if (currency === "$" && this.basis.currency === "USD") currency = "USD";
    const isDollars = /^(USD|\$|cent)$/.test(currency);
    const rowYear = isDollars || row.year !== this.basis.year ? row.year : undefined;
    return moneyText({ currency, year: base.year ?? note.year ?? rowYear, per: base.per || headed?.per || rate });
  }
}
