import type { Engine } from "aquacost";

/** The same unit, in money of the cost year. */
export const undated = (unit: string): string => unit.replace(/([A-Z]{3})_?\d{4}/, "$1");

/** The code of the money that a unit such as `EUR/kWh` starts with, or nothing. */
export function currencyOf(engine: Engine, unit: string): string {
  const code = /^[A-Z]{3}(?![A-Za-z])/.exec(unit)?.[0] ?? "";
  return code === "USD" || engine.schema().currencies?.includes(code) ? code : "";
}

/** A price's unit in another money, of the cost year. Any other unit stays as it is. */
export function pricedIn(engine: Engine, unit: string, code: string): string {
  return currencyOf(engine, unit) ? code + undated(unit).slice(3) : unit;
}
