import { type Compliance, formatRange, withUnit } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "./display.js";

/** `7.2 mg/L`, in the unit of its limit. */
export function achieved(display: Display, { value, unit }: Compliance): string {
  return value === null ? "–" : withUnit(display.exact(value, 3), unit);
}

/** `at most 8 mg/L` */
export function limitText(display: Display, { min, max, unit }: Compliance): string {
  const [low, high] = [display.exact(min, 4), display.exact(max, 4)];
  if (min !== null && max !== null) return formatRange(low, high, unit);
  if (min !== null) return `at least ${withUnit(low, unit)}`;
  return max === null ? "" : `at most ${withUnit(high, unit)}`;
}

export function verdictOf({ met, margin }: Compliance): string {
  return met ? "Met" : margin === null ? "Unknown" : "Not met";
}

/** Each requirement, met or not. `named` may make its name a way to it. */
export function requirementList(
  display: Display,
  requirements: readonly Compliance[],
  named: (name: string, at: number) => unknown = (name) => name,
): TemplateResult | typeof nothing {
  if (requirements.length === 0) return nothing;
  return html`<ul class="requirements" aria-label="Requirements">${requirements.map(
    (
      one,
      at,
    ) => html`<li class=${one.met ? "met" : "unmet"}><span>${named(one.name, at)}</span> <b>${verdictOf(one)}</b>
      <span class="hint">${[achieved(display, one), limitText(display, one)].filter(Boolean).join("; ")}</span></li>`,
  )}</ul>`;
}
