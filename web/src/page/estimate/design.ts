import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { designGroups, formField, variableLabel } from "../../components/design-form.js";
import { valueFrom } from "../../components/element.js";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { fold, listed } from "../controls/fold.js";
import { FORM_EDITOR, groupFold } from "../controls/places.js";
import { makeAlternative } from "../state/alternative.js";
import type { Page } from "../state/page.js";
import { siteFields } from "./site.js";
import type { Slots } from "./slots.js";

/** Groups beyond this many fields start folded, so that the form stays short. */
const MOST_OPEN = 14;
const MOST_NAMED = 3;

export function plantTitle(page: Page, form: Form): TemplateResult {
  const { name, description } = form.plant;
  return html`<div><div class="project-head">
      <input id="plant-name" aria-label="Plant name" placeholder="Untitled plant" autocomplete="off" .value=${live(name ?? "")}
        @input=${(event: Event) => form.type(["name"], valueFrom(event) || undefined)}>
      <button class="link" title="A copy to change, which Compare sets beside this one" @click=${() => makeAlternative(page)}>Make an alternative</button></div>
    ${description && html`<p class="hint">${description} <button class="link" aria-label="Remove this note" @click=${() => form.set(["description"], undefined)}>Remove</button></p>`}</div>`;
}

function groups(page: Page, form: Form): TemplateResult[] {
  return designGroups(form.plant, MOST_OPEN).map(({ title, names, startsOpen }) => {
    const name = groupFold(page, title);
    const labels = names.slice(0, MOST_NAMED).map((one) => variableLabel(form.plant, one));
    const gist = page.isOpen(name, startsOpen) ? "" : listed(...labels, names.length > MOST_NAMED && "…");
    return fold(
      page,
      { name, title, gist },
      () => html`<div class="sheet">${names.map((one) => formField(form, one))}</div>`,
    );
  });
}

/** The values that an estimate starts from. A plant with no `capacity` is sized by its product flow. */
export function designForm(page: Page, form: Form, slots: Slots): TemplateResult {
  const isEditing = page.isOpen(FORM_EDITOR);
  const { product_flow } = form.display.engine.schema().fields;
  const size =
    form.plant.variables?.capacity === undefined
      ? fieldView(form, { ...product_flow, help: "Gives the cost per volume of water." }, ["product_flow"], {
          optional: true,
        })
      : nothing;
  const toggle = (): void => {
    page.setOpen(FORM_EDITOR, !isEditing);
    if (!isEditing) page.focusOn(".form-editor :is(input, button.button)");
  };
  return html`<div class="design">
    ${isEditing ? slots.formEditor(form) : groups(page, form)}
    ${fold(page, { name: "site", title: "Site and money", initially: true }, () => html`<div class="sheet leading">${size}${siteFields(page, form)}</div>`)}
    <p><button class="link" aria-expanded=${isEditing} @click=${toggle}>${isEditing ? "Finish editing the form" : "Edit this form"}</button></p>
  </div>`;
}
