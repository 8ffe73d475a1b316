import {
  type Amount,
  currencyName,
  currencySign,
  type DecimalMark,
  type Engine,
  type FigureDisplay,
  type FigureKey,
  figureDisplays,
  formatNumber,
  formatUnit,
  inCurrency,
  isUncertain,
  type Plant,
  type PlantFigureKey,
  type UnitSystem,
  withUnit,
} from "aquacost";
import { parsePath, valueAt } from "./paths.js";

/** `typed` leaves each field in the unit that it was given in, with results in the system of the plant. */
export type UnitChoice = UnitSystem | "typed";

export type ShownFigure = FigureKey | PlantFigureKey;

const unrelated = new Set<string>();

/** How numbers are shown to one reader: their units and their language's notation. */
export class Display {
  readonly locale: string;
  readonly decimal: DecimalMark;
  readonly figures: Record<ShownFigure, FigureDisplay>;

  constructor(
    readonly engine: Engine,
    readonly units: UnitChoice,
    /** A result's, such as `EUR_2026`. */
    readonly currency = "USD",
    /** That of the results. */
    readonly system: UnitSystem = units === "us" ? "us" : "si",
    readonly flowUnit = "",
  ) {
    // Some systems report a tag such as en-US@posix, which Intl refuses.
    this.locale = `${/^[a-z]{2,3}(-[A-Z]{2}\b)?/.exec(navigator.language)?.[0] ?? "en"}-u-nu-latn`;
    this.decimal = (1.5).toLocaleString(this.locale).includes(",") ? "," : ".";
    this.figures = figureDisplays(engine, system, currency);
    this.figures.total_capital_cost.label = "Project cost";
  }

  /** The same reader's view of a result in that currency. */
  forCurrency(currency: string | undefined = this.currency): Display {
    return currency === this.currency
      ? this
      : new Display(this.engine, this.units, currency, this.system, this.flowUnit);
  }

  get currencyCode(): string {
    return this.currency.slice(0, 3) || "USD";
  }

  isMoney(key: ShownFigure): boolean {
    return this.figures[key].unit.startsWith(inCurrency("USD", this.currency));
  }

  /** `$1,620,000`, of money in the result's currency. */
  money(value: number | null | undefined): string {
    return this.amount("total_capital_cost", value);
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
  scaled(key: ShownFigure, value: number | null | undefined): number {
    return (value ?? Number.NaN) * this.figures[key].factor;
  }

  /** `$1,620,000`, or for what is not money the bare number. */
  amount(key: ShownFigure, value: number | null | undefined): string {
    const text = this.number(this.scaled(key, value));
    return this.isMoney(key) && text !== "–" ? withUnit(text, inCurrency("USD", this.currency)) : text;
  }

  /** What follows `amount`: `/m³` or ` kW`. */
  suffix(key: ShownFigure): string {
    const unit = formatUnit(this.figures[key].unit);
    if (key === "specific_electrical_carbon_intensity") return ` ${unit.replace("/", " CO₂e/")}`;
    return this.isMoney(key) ? unit.slice(currencySign(this.currency).length) : ` ${unit}`;
  }

  /** `Levelized cost of water, $/m³ (2018)` */
  heading(key: ShownFigure, currency: string = this.currency): string {
    const { label, unit } = this.figures[key];
    return `${label}, ${formatUnit(unit.replace(inCurrency("USD", this.currency), currency))}`;
  }

  /** The unit in which to show a value that was typed in `unit`. */
  unitFor(unit: string, like: string = unit): string {
    return this.units === "typed" ? unit : this.inSystem(unit, like);
  }

  /** `unit`, or its counterpart in the system of the results. */
  inSystem(unit: string, like: string = unit): string {
    return this.engine.customaryUnit(unit, this.system, like);
  }

  /** NaN if the units cannot be related here, as dollars of two years cannot. */
  convert(value: number, from: string, to: string): number {
    if (from === to) return value;
    // The core is slow to refuse, and lists of units are tried at every keystroke.
    if (unrelated.has(`${from}\n${to}`)) return Number.NaN;
    try {
      return this.engine.convert(value, from, to);
    } catch {
      unrelated.add(`${from}\n${to}`);
      return Number.NaN;
    }
  }

  /** For a value that nobody typed: a flow in the plant's own unit of flow, and the rest in its system. */
  unitOf({ value, unit }: Amount): string {
    const flow = this.flowUnit ? this.convert(value, unit, this.flowUnit) : Number.NaN;
    // A sludge line is no small fraction of an MGD to anyone.
    const flowUnit = flow < 0.1 ? (this.system === "us" ? "gpm" : "m3/day") : this.flowUnit;
    return Number.isNaN(flow) ? this.inSystem(unit) : flowUnit;
  }

  workedOut(amount: Amount, shown = this.unitOf(amount), digits = 4): string {
    return withUnit(this.exact(this.convert(amount.value, amount.unit, shown), digits), shown);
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

/** `2026 US dollars`, `2026 euros`. */
export function dollarYear(currency: string): string {
  return currency.includes("_") ? currencyName(currency).replace(/(.*) of (.*)/, "$2 $1") : "money of no known year";
}
