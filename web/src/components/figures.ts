import { html, type TemplateResult } from "lit";
import type { Display, ShownFigure } from "./display.js";

/** A figure that opens to its working. */
export function figureButton<Key extends ShownFigure>(
  display: Display,
  figures: NoInfer<Record<Key, number | null>> | null | undefined,
  key: Key,
  open: (key: Key) => void,
): TemplateResult {
  const value = figures?.[key] ?? null;
  if (value === null) return html`<span class="figure" data-figure=${key}>–</span>`;
  return html`<button class="figure" data-figure=${key} title="${display.figures[key].label}: show the working" @click=${() => open(key)}
    >${display.amount(key, value)}<small>${display.suffix(key)}</small></button>`;
}

export function figureList<Key extends ShownFigure>(
  display: Display,
  figures: NoInfer<Record<Key, number | null>> | null | undefined,
  keys: readonly Key[],
  open: (key: Key) => void,
): TemplateResult {
  return html`<dl class="figures">${keys.map((key) => html`<div><dt>${display.figures[key].label}</dt><dd>${figureButton(display, figures, key, open)}</dd></div>`)}</dl>`;
}
