import type { Field, Preset } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import type { FieldOptions } from "../../components/field.js";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { currencyOf, pricedIn } from "../../components/money.js";
import { type Path, pathText } from "../../components/paths.js";
import { type Option, selectField } from "../../components/select.js";

// Controls that several of the page's editors share.

export function textField(form: Form, label: string, path: Path, placeholder = ""): TemplateResult {
  return html`<label class="field" data-place=${pathText(path)}><span class="label">${label}</span>
    <input placeholder=${placeholder} autocomplete="off" .value=${live(String(form.get(path) ?? ""))}
      @input=${(event: Event) => form.type(path, valueFrom(event) || undefined)}></label>`;
}

export interface Choice {
  label: string;
  options: readonly Option[];
  chosen: string;
  choose(value: string): void;
  help?: string;
}

/** A list, with the problems of its place in the plant. */
export function choiceField(form: Form, path: Path, { label, options, chosen, choose, help }: Choice): TemplateResult {
  return html`<div class="field" data-place=${pathText(path)}>${selectField(label, options, chosen, choose)}
    ${form.take(path).map(({ message }) => html`<p class="error">${message}</p>`)}${help ? html`<p class="hint">${help}</p>` : nothing}</div>`;
}

export function removeButton(what: string, remove: () => void): TemplateResult {
  return html`<button class="link" aria-label="Remove ${what}" @click=${remove}>Remove</button>`;
}

/** For a field with a default. A price that someone types is today's, and in the plant's money, whatever the default's is. */
export function defaulted({ display: { engine, currencyCode } }: Form, field: Field): FieldOptions {
  const isPrice = !field.fitted && currencyOf(engine, field.unit) !== "";
  const unit = (field.typical && engine.readQuantity(field.typical)?.unit) || field.unit;
  return { withDefault: true, startUnit: isPrice ? pricedIn(engine, unit, currencyCode) : undefined };
}

export function presetOf({ display, plant }: Form): Preset | undefined {
  const { presets } = display.engine.schema();
  return presets.find(({ id }) => id === (plant.basis?.preset ?? presets[0].id));
}

export function budgetField(form: Form, key: string, changes: object = {}): unknown {
  const field = form.display.engine.schema().budget.find((one) => one.key === key);
  return field && fieldView(form, { ...field, ...changes }, ["basis", key], defaulted(form, field));
}
