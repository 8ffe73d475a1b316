import type { DecimalMark, Engine, Reading } from "aquacost";

/** The same unit, in money of the cost year. */
export const undated = (unit: string): string => unit.replace(/([A-Z]{3})_?\d{4}/, "$1");

/** The code of the money that a unit such as `EUR/kWh` starts with, or nothing. */
export function currencyOf(engine: Engine, unit: string): string {
  const code = /^[A-Z]{3}(?![A-Za-z])/.exec(unit)?.[0] ?? "";
  return code === "USD" || engine.schema().currencies.includes(code) ? code : "";
}

/** A price's unit in another money, of the cost year. Any other unit stays as it is. */
export function pricedIn(engine: Engine, unit: string, code: string): string {
  return currencyOf(engine, unit) ? code + undated(unit).slice(3) : unit;
}

/** A reading whose money is named by its code, however that was written after the number: `0.14 €/kWh`. */
export function readPrice(engine: Engine, text: string, decimal?: DecimalMark): Reading | undefined {
  const reading = engine.readQuantity(text, decimal);
  const [, money, rest] = /^([^\d\s/_]+)(.*)/.exec(reading?.known_unit ? reading.unit : "") ?? [];
  if (!reading || !money) return reading;
  const code = reading.bare_dollar
    ? "USD"
    : /^\p{L}/u.test(money)
      ? money.toUpperCase().replace(/^EUROS?$/, "EUR")
      : engine.readQuantity(`${money}1`)?.unit;
  return code && code === currencyOf(engine, code) ? { ...reading, unit: code + rest } : reading;
}
