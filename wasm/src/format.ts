import type { Engine } from "./engine.js";
import type { UnitSystem } from "./types/catalog.js";
import type { FigureKey } from "./types/figures.js";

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

/** `USD_2018/m3` as `$/m³ (2018)`. */
export function formatUnit(unit: string): string {
  const year = /USD_(\d{4})/.exec(unit)?.[1];
  const plain = unit
    .replace(/USD(_\d{4})?/, "$$")
    .replace(/(?<=[a-z])[2-9](?![\d])/gi, (digit) => "²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit) - 2));
  return plain.replace("_ton", " ton") + (year ? ` (${year})` : "");
}

/** A formatted number with its unit: `$328/m³ (2007)`, `0.03/yr`, `15 kW`. */
export function withUnit(number: string, unit: string): string {
  const shown = formatUnit(unit).replace(/^1\//, "/");
  if (shown.startsWith("$") && number !== "–") return number.replace(/^(−?)/, "$1$$") + shown.slice(1);
  return /^(\/|%|$)/.test(shown) ? number + shown : `${number} ${shown}`;
}

/** `4 to 6 MGD`, `$262 to $394/m³ (2007)`. */
export function formatRange(low: string, high: string, unit: string): string {
  return `${withUnit(low, formatUnit(unit).startsWith("$") ? "USD" : "")} to ${withUnit(high, unit)}`;
}

export interface FigureDisplay {
  label: string;
  unit: string;
  /** From the result's unit to `unit`. */
  factor: number;
}

export function figureDisplays(engine: Engine, system: UnitSystem): Record<FigureKey, FigureDisplay> {
  const entries = engine.schema().figures.map(({ key, label, unit, us_unit }) => {
    const shown = system === "us" ? us_unit : unit;
    return [key, { label, unit: shown, factor: engine.convert(1, unit, shown) }];
  });
  return Object.fromEntries(entries) as Record<FigureKey, FigureDisplay>;
}

/** What to say of a method's sources where it has none. */
export function unsourcedText(methodId: string): string {
  return methodId === "custom" ? "Your own figure." : "WaterTAP names no source for this method.";
}
