import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "./element.js";

export type Option = readonly [value: string, label: string];

export function optionList(options: readonly Option[], chosen: string): TemplateResult[] {
  return options.map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

/** A labelled list. A chosen value that is not among the options is shown as it is, never as another. */
export function selectField(
  label: string,
  options: readonly Option[],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const all = options.some(([value]) => value === chosen)
    ? options
    : [[chosen, chosen || "Choose…"] as const, ...options];
  return html`<label class="field"><span class="label">${label}</span>
    <select aria-label=${label} @change=${(event: Event) => choose(valueFrom(event))}>${optionList(all, chosen)}</select></label>`;
}
