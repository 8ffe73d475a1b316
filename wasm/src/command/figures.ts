import { type Engine, type FigureKey, figureDisplays, formatNumber, formatUnit, type UnitSystem } from "../index.js";
import { type Call, oneOf } from "./arguments.js";
import { flowDisplay } from "./stream-table.js";

export const systemOf = ({ flags }: Call): UnitSystem => oneOf("units", flags.units, ["si", "us"]) ?? "si";

/** How to show an output of an analysis. `currency` has no year where a sweep varies it. */
export function displayOf(
  engine: Engine,
  system: UnitSystem,
  name: string,
  currency: string,
): { heading: string; factor: number } {
  if (name.startsWith("streams.")) {
    const { unit, factor } = name.endsWith(".flow") ? flowDisplay(engine, system) : { unit: "mg/L", factor: 1 };
    return { heading: `${name}, ${formatUnit(unit)}`, factor };
  }
  const key = name.replace(/^equipment\[\d+\]\./, "") as FigureKey;
  const { label, unit, factor } = figureDisplays(engine, system)[key];
  return { heading: `${key === name ? label : name}, ${formatUnit(unit.replace("USD", currency))}`, factor };
}

/** With no more digits than it has, as suits a limit or a design value. */
export const plainNumber = (value: number | null, digits = 6): string => formatNumber(value, digits, "en-US", false);

/** A share of samples, never rounded to certainty. */
export function chance(share: number): string {
  if (share > 0.999 && share < 1) return "over 99.9%";
  return share > 0 && share < 0.001 ? "under 0.1%" : `${Number((100 * share).toFixed(1))}%`;
}
