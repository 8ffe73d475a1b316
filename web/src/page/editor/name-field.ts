import { AquacostError, rename } from "aquacost";
import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Page } from "../state/page.js";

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
