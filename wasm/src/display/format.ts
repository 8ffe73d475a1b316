import type { Engine } from "../engine/engine.js";
import { QUOTE_METHOD } from "../engine/schema-copies.js";
import type { Method, UnitSystem } from "../types/catalog.js";
import type { FigureKey, PlantFigureKey } from "../types/figures.js";

const formats = new Map<string, Intl.NumberFormat>();

/** To so many significant figures; a dash for none. */
export function formatNumber(value: number | null | undefined, digits = 3, locale = "en-US", padded = true): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return "–";
  if (value === 0) return "0";
  const extreme = Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15;
  const key = `${locale} ${digits} ${padded} ${extreme}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      maximumSignificantDigits: digits,
      minimumSignificantDigits: padded ? digits : 1,
      notation: extreme ? "scientific" : "standard",
    });
  formats.set(key, format);
  return format.format(value).replace(/^-/, "−");
}

const SIGNS: Record<string, string> = { USD: "$", EUR: "€", GBP: "£" };
/** Money leads a unit. Only its year tells another currency's code from a unit such as MGD. */
const MONEY = /USD(?:_(\d{4}))?|^([A-Z]{3})_(\d{4})|^(EUR|GBP)/;
/** Stands for the year in a unit whose currency is already stated beside it. */
const UNSTATED_YEAR = "0000";

/** `$`, `€`, `£` or the ISO code, of a result's currency such as `EUR_2026`. */
export function currencySign(currency: string): string {
  const code = currency.slice(0, 3);
  return SIGNS[code] ?? code;
}

/** `US dollars of 2018`, `euros of 2026`, `CAD of 2026`. */
export function currencyName(currency: string): string {
  const names: Record<string, string> = { USD: "US dollars", EUR: "euros", GBP: "pounds sterling" };
  return `${names[currency.slice(0, 3)] ?? currency.slice(0, 3)} of ${currency.slice(-4)}`;
}

/** A figure's unit, such as `USD/m3`, in a result's currency. It is for `formatUnit` and `withUnit`, which show no year. */
export function inCurrency(unit: string, currency: string): string {
  const code = currency.slice(0, 3);
  return unit.replace(/USD(?!_)/, code in SIGNS ? code : `${code}_${UNSTATED_YEAR}`);
}

function signIn(unit: string): string | undefined {
  const money = MONEY.exec(unit);
  return money?.index === 0 ? currencySign(money[0]) : undefined;
}

/** `USD_2018/m3` as `$/m³ (2018)`. */
export function formatUnit(unit: string): string {
  const year = /[A-Z]{3}_(\d{4})/.exec(unit)?.[1];
  const plain = unit
    .replace(MONEY, currencySign)
    .replace(/(?<=[a-z])[2-9](?![\dO])/gi, (digit) => "²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit) - 2));
  return plain.replace("_ton", " ton") + (year && year !== UNSTATED_YEAR ? ` (${year})` : "");
}

/** A formatted number with its unit: `$328/m³ (2007)`, `CAD 1,200`, `0.03/yr`, `15 kW`. */
export function withUnit(number: string, unit: string): string {
  const shown = formatUnit(unit).replace(/^1\//, "/");
  const sign = signIn(unit) ?? /^[$€£]/.exec(shown)?.[0];
  if (sign && number !== "–")
    return (
      number.replace(/^−?/, (minus) => minus + sign + (sign.length > 1 ? "\u00a0" : "")) + shown.slice(sign.length)
    );
  return /^(\/|%|$)/.test(shown) ? number + shown : `${number} ${shown}`;
}

/** `4 to 6 MGD`, `$262 to $394/m³ (2007)`. */
export function formatRange(low: string, high: string, unit: string): string {
  const money = signIn(unit) ? inCurrency("USD", unit) : (/^[$€£]/.exec(unit)?.[0] ?? "");
  return `${withUnit(low, money)} to ${withUnit(high, unit)}`;
}

export interface FigureDisplay {
  label: string;
  unit: string;
  /** From the result's unit to `unit`. */
  factor: number;
}

/** Give the result's `currency`, and the units are in it. */
export function figureDisplays(
  engine: Engine,
  system: UnitSystem,
  currency = "USD",
): Record<FigureKey | PlantFigureKey, FigureDisplay> {
  const { figures, plant_figures = [] } = engine.schema();
  const entries = [...figures, ...plant_figures].map(({ key, label, unit, us_unit }) => {
    const shown = system === "us" ? us_unit : unit;
    return [key, { label, unit: inCurrency(shown, currency), factor: engine.convert(1, unit, shown) }];
  });
  return Object.fromEntries(entries) as Record<FigureKey | PlantFigureKey, FigureDisplay>;
}

/** What to say of a method's sources where it has none. An id does not tell whose a method is, so give the method. */
export function unsourcedText(method: Method | string): string {
  const { is_quote, origin } =
    typeof method === "string" ? { is_quote: method === QUOTE_METHOD, origin: "watertap" } : method;
  if (is_quote) return "Your own figure.";
  return origin === "own"
    ? "This method is our own, and has no published source."
    : "WaterTAP names no source for this method.";
}

/** For the middle of a sentence; `RO membranes` stays as it is. */
export function lowerFirst(text: string): string {
  return text.replace(/^[A-Z](?![A-Z\d])/, (letter) => letter.toLowerCase());
}

const ACRONYMS = /\b(tss|tds|toc|bod|cod|tkn|ro|uv|mf|uf|gac|mbr|pfas|pfoa|pfos)\b/g;

/** `ro_recovery` as `RO recovery`: a name that the user gave to a variable or a solute. */
export function inWords(name: string): string {
  const words = name
    .replaceAll("_", " ")
    .trim()
    .replace(ACRONYMS, (letters) => letters.toUpperCase());
  return words.replace(/^./, (first) => first.toUpperCase());
}
