import { freshId, usesOf } from "aquacost";
import { html, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { variableField } from "../../components/variable-field.js";
import { inWords } from "../../components/words.js";
import { removeButton } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { placeName } from "../controls/places.js";
import type { Page } from "../state/page.js";
import { nameField } from "./name-field.js";

const MOST_NAMED = 4;

/** Refuses, and says where, while formulas still use the name. */
export function removeUnused(page: Page, name: string, label: string, remove: () => void): void {
  const uses = usesOf(page.display.engine, page.workspace.plant, name);
  const [first] = uses;
  if (first === undefined) {
    remove();
    return;
  }
  const places = new Intl.ListFormat("en").format(new Set(uses.map((path) => placeName(page, path))));
  page.notify({
    text: `${label} is still used by ${places}.`,
    untilEdit: true,
    action: { label: "Show where", run: () => page.reveal(first) },
  });
}

function variableRow(page: Page, form: Form, name: string, at: number): TemplateResult {
  const path = ["variables", name];
  const remove = (): void =>
    removeUnused(page, name, name, () => {
      form.set(path, undefined);
      page.focusOn("#add-variable");
    });
  const label = inWords(name);
  return html`<div class="fields row variable" role="group" aria-label="Variable ${name}">
    ${
      name === "capacity"
        ? html`<p class="field"><span class="field-head"><span class="label">${label}</span>${removeButton(name, remove)}</span>
          <button class="link" @click=${() => page.reveal("variables.capacity")}>Set at the top of the page</button></p>`
        : fieldView(form, { ...variableField(form, name), label }, path, {
            staysEmpty: true,
            action: removeButton(name, remove),
          })
    }
    ${nameField(page, name, "Name in formulas", `variable-${at}`)}</div>`;
}

export function variablesView(page: Page, form: Form): TemplateResult {
  const names = Object.keys(form.plant.variables ?? {});
  const add = (): void => {
    page.workspace.replace({
      ...form.plant,
      variables: { ...form.plant.variables, [freshId(form.plant, "value")]: 1 },
    });
    page.focusOn(`#variable-${names.length}`);
  };
  return fold(
    page,
    {
      name: "variables",
      title: "Variables",
      gist: listed(...names.slice(0, MOST_NAMED).map(inWords), names.length > MOST_NAMED && "…") || "none",
    },
    () => html`<p class="hint">Name a value once, and use it in any field by starting with =, as in <code>= ${names[0] ?? "flow"} / 2</code>.</p>
      ${names.map((name, at) => variableRow(page, form, name, at))}
      <p><button id="add-variable" class="button" @click=${add}>Add a variable</button></p>`,
  );
}
