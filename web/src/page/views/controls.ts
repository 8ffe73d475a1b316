import { AquacostError, type Field, rename } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import type { FieldOptions } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { currencyOf, pricedIn } from "../../components/money.js";
import { type Path, pathText } from "../../components/paths.js";
import { type Option, selectField } from "../../components/select.js";
import type { Page } from "../state/page.js";

// Controls that several of the page's editors share.

export function textField(form: Form, label: string, path: Path, placeholder = ""): TemplateResult {
  return html`<label class="field" data-place=${pathText(path)}><span class="label">${label}</span>
    <input placeholder=${placeholder} autocomplete="off" .value=${live(String(form.get(path) ?? ""))}
      @input=${(event: Event) => form.set(path, valueFrom(event) || undefined)}></label>`;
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
  return { withDefault: true, startUnit: isPrice ? pricedIn(engine, field.unit, currencyCode) : undefined };
}

export const asName = (text: string): string => text.trim().replace(/[\s-]+/g, "_");

/** The name that formulas know something by. It changes on Enter or on leaving, and the formulas change with it. */
export function nameField(page: Page, name: string, label: string, id: string, help = ""): unknown {
  const commit = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    let error = "";
    try {
      input.value = asName(input.value);
      if (input.value !== name)
        page.workspace.replace(rename(page.display.engine, page.workspace.plant, name, input.value));
    } catch (refusal) {
      if (!(refusal instanceof AquacostError)) throw refusal;
      error = `${refusal.problems[0]?.message} It is still ${name}.`;
    }
    input.setAttribute("aria-invalid", String(error !== ""));
    (input.nextElementSibling as Element).textContent = error;
  };
  return keyed(
    page.workspace.id,
    html`<div class="field draft"><label class="label" for=${id}>${label}</label>
      <input id=${id} class="formula-name" autocomplete="off" autocapitalize="off" spellcheck="false" aria-describedby="${id}-note" .value=${name} @change=${commit}>
      <p id="${id}-note" class="error" aria-live="polite"></p><p class="hint">${help}</p></div>`,
  );
}
