import type { Display } from "./display.js";

const SUM_AND_UNIT = /^((?:[\d\s.,+\-*/^()×]|e(?=[+-]?\d))*[\d)])\s*([^\d\s.,+\-*/^()×].*)?$/i;
const NUMBER = /[\d.,]+(?:e[+-]?\d+)?/gi;

/** What plain arithmetic such as `5*1.2` or `1/2 in` comes to, by the core's formulas. Undefined for any other text. */
export function workOut({ engine, decimal }: Display, text: string): { number: number; unit: string } | undefined {
  const [, sum, unit = ""] = SUM_AND_UNIT.exec(text.trim()) ?? [];
  if (!sum) return undefined;
  const formula = sum
    .replaceAll("×", "*")
    .replace(NUMBER, (digits) => `${engine.readQuantity(digits, decimal)?.number}`);
  const number = engine.review({ variables: { x: `= ${formula}` }, equipment: [] }).result?.variables.x?.value;
  // "5-6" is somebody's range.
  if (typeof number !== "number" || (number < 0 && /^[\d.]+ *- *[\d.]+$/.test(formula))) return undefined;
  return { number: Number(number.toPrecision(12)), unit };
}
