import type { Display } from "../../components/display.js";

/** `+12%`, `same`, or nothing if either is unknown. */
export function percentChange(
  display: Display,
  value: number | null | undefined,
  base: number | null | undefined,
): string {
  const change = ((value ?? Number.NaN) - (base ?? Number.NaN)) / Math.abs(base ?? 0);
  if (!Number.isFinite(change)) return "";
  return Math.abs(change) < 5e-6 ? "same" : `${change > 0 ? "+" : ""}${display.exact(change * 100, 3)}%`;
}
