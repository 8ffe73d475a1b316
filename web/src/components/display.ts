import {
  type DecimalMark,
  type Engine,
  type FigureDisplay,
  type FigureKey,
  figureDisplays,
  formatNumber,
  formatUnit,
  isUncertain,
  type Plant,
  type UnitSystem,
  withUnit,
} from "aquacost";
import { parsePath, valueAt } from "./paths.js";

/** `typed` leaves each field in the unit that it was given in, with results in SI. */
export type UnitChoice = UnitSystem | "typed";

/** How numbers are shown to one reader: their units and their language's notation. */
export class Display {
  readonly locale: string;
  readonly decimal: DecimalMark;
  readonly figures: Record<FigureKey, FigureDisplay>;

  constructor(
    readonly engine: Engine,
    readonly units: UnitChoice,
  ) {
    // Some systems report a tag such as en-US@posix, which Intl refuses.
    this.locale = `${/^[a-z]{2,3}(-[A-Z]{2}\b)?/.exec(navigator.language)?.[0] ?? "en"}-u-nu-latn`;
    this.decimal = (1.5).toLocaleString(this.locale).includes(",") ? "," : ".";
    this.figures = figureDisplays(engine, units === "us" ? "us" : "si");
  }

  /** To three significant figures. */
  number(value: number | null | undefined): string {
    return formatNumber(value, 3, this.locale);
  }

  exact(value: number | null, digits = 7): string {
    return formatNumber(value, digits, this.locale, false);
  }

  count(value: number): string {
    return value.toLocaleString(this.locale);
  }

  /** As it would be typed: with no grouping, which could be misread. */
  typable(value: number, digits = 15): string {
    return String(Number(value.toPrecision(digits))).replace(".", this.decimal);
  }

  /** A figure from a result, in the unit that is shown. */
  scaled(key: FigureKey, value: number | null | undefined): number {
    return (value ?? Number.NaN) * this.figures[key].factor;
  }

  /** `$1,620,000`, or for what is not money the bare number. */
  amount(key: FigureKey, value: number | null | undefined): string {
    const text = this.number(this.scaled(key, value));
    return this.figures[key].unit.startsWith("USD") && text !== "–" ? withUnit(text, "USD") : text;
  }

  /** What follows `amount`: `/m³` or ` kW`. */
  suffix(key: FigureKey): string {
    const unit = formatUnit(this.figures[key].unit);
    if (key === "specific_electrical_carbon_intensity") return ` ${unit.replace("/", " CO₂e/")}`;
    return unit.startsWith("$") ? unit.slice(1) : ` ${unit}`;
  }

  /** `Levelized cost of water, $/m³ (2018)` */
  heading(key: FigureKey, currency: string): string {
    return `${this.figures[key].label}, ${formatUnit(this.figures[key].unit.replace("USD", currency))}`;
  }

  /** The unit in which to show a value that is in `unit`. */
  unitFor(unit: string, like: string = unit): string {
    return this.units === "typed" ? unit : this.engine.customaryUnit(unit, this.units, like);
  }

  /** NaN if the units cannot be related here, as dollars of two years cannot. */
  convert(value: number, from: string, to: string): number {
    try {
      return from === to ? value : this.engine.convert(value, from, to);
    } catch {
      return Number.NaN;
    }
  }

  /** The unit that a plant's value was typed in, where it can stand for `unit`. */
  typedUnit(plant: Plant, { path, unit }: { path: string; unit: string }): string {
    const stored = valueAt(plant, parsePath(path));
    const typed = this.engine.readQuantity(String(isUncertain(stored) ? stored.value : stored))?.unit;
    return typed && Number.isFinite(this.convert(1, unit, typed)) ? typed : unit;
  }

  /** A value with its unit, in the chosen system. */
  quantity(value: number, unit: string, digits = 4): string {
    const shown = this.unitFor(unit);
    return withUnit(this.exact(this.convert(value, unit, shown), digits), shown);
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function dollarYear(currency: string): string {
  return currency.includes("_") ? `${currency.slice(4)} US dollars` : "dollars of no known year";
}

/** The same unit, in dollars of the cost year. */
export const undated = (unit: string): string => unit.replace(/USD_?\d{4}/, "USD");
