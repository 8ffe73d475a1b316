import type { Engine } from "../../../engine/engine.js";

// KGS is a currency, but in a list it is kilograms.
const CURRENCY = /^(?!kgs)(US\$|[A-Z]{1,2}\$|\p{Sc}|dollars?|euros?|cents?|[a-z]{3})(?:_?(\d{4}))?(?![\p{L}\d])/iu;

/** A unit of money cut up: `USD_2021/kg` is `USD`, 2021 and `/kg`. */
export interface MoneyUnit {
  /** An ISO code, `cent`, or `$` for dollars with no word of whose. */
  currency: string;
  year: number | undefined;
  per: string;
}

export function moneyUnit(engine: Engine, unit: string): MoneyUnit | undefined {
  const [whole, sign = "", year] = CURRENCY.exec(unit) ?? [];
  if (!whole) return undefined;
  const currency = /^(\$|dollars?)$/i.test(sign)
    ? "$"
    : /^(¢|cents?)$/i.test(sign)
      ? "cent"
      : engine.readQuantity(`${sign.replace(/^(usd|eur|gbp|inr|cad|aud|nzd)$/i, (code) => code.toUpperCase())} 1`)
          ?.unit;
  return currency ? { currency, year: year ? Number(year) : undefined, per: unit.slice(whole.length) } : undefined;
}

export function moneyText({ currency, year, per }: MoneyUnit): string {
  return `${currency}${year ? `_${year}` : ""}${per}`;
}

/** Whether `$` can stand for this currency. */
export function isDollar(engine: Engine, currency: string): boolean {
  return currency === "$" || engine.readQuantity(`$1 ${currency}`)?.unit === currency;
}

/** Whether two currencies, as people write them, can be the same. */
export function agree(engine: Engine, a: string, b: string): boolean {
  return a === b || (a === "$" && isDollar(engine, b)) || (b === "$" && isDollar(engine, a));
}
