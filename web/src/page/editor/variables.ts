import { freshId, usesOf } from "aquacost";
import { html, type TemplateResult } from "lit";
import { formEntry, groupOf, variableView } from "../../components/design-form.js";
import type { Edit } from "../../components/form.js";
import { Form } from "../../components/form.js";
import { withValue } from "../../components/paths.js";
import { inWords } from "../../components/words.js";
import { removeButton, textField } from "../controls/fields.js";
import { placeName } from "../controls/places.js";
import type { Page } from "../state/page.js";
import { nameField } from "./name-field.js";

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
  const { display, plant } = form;
  const path = ["form", name];
  const remove = (): void =>
    removeUnused(page, name, name, () => {
      page.workspace.replace(withValue(withValue(plant, ["variables", name], undefined), path, undefined));
      page.focusOn("#add-variable");
    });
  const reword: Edit = (place, text, typedIn) => {
    const entry = withValue(formEntry(plant, name), place.slice(path.length), text);
    page.workspace.set(path, Object.keys(entry).length > 0 ? entry : undefined, typedIn);
  };
  const words = new Form(display, plant, [], reword, false);
  return html`<div class="inset fields row variable" role="group" aria-label="Variable ${name}">
    ${variableView(form, name, { action: removeButton(name, remove) })}${nameField(page, name, "Name in formulas", `variable-${at}`)}
    ${textField(words, "Label", [...path, "label"], inWords(name))}${textField(words, "Group", [...path, "group"], groupOf(plant, name))}
    <div class="wide">${textField(words, "Help", [...path, "help"])}</div></div>`;
}

/** Every variable, with its name in formulas and its words on the form. */
export function formEditor(page: Page, form: Form): TemplateResult {
  const names = Object.keys(form.plant.variables ?? {});
  const add = (): void => {
    form.set(["variables", freshId(form.plant, "value")], 1);
    page.focusOn(`#variable-${names.length}`);
  };
  return html`<div class="form-editor stack">
    <p class="hint">Name a value once, and use it in any field by starting with =, as in <code>= ${names[0] ?? "flow"} / 2</code>.</p>
    ${names.map((name, at) => variableRow(page, form, name, at))}
    <p><button id="add-variable" class="button" @click=${add}>Add a variable</button></p></div>`;
}
