import { examples, type Item } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { valueFrom } from "../../components/element.js";
import { fieldView } from "../../components/field.js";
import { Form } from "../../components/form.js";
import type { Page } from "../state/page.js";
import { basisView } from "./basis.js";
import { otherProblems } from "./fold.js";
import { itemView, RUN_LENGTH, runName } from "./item.js";
import { resultsView } from "./results.js";

const EXAMPLE_NAMES = [
  ["sludge", "Sludge handling"],
  ["activated-sludge", "Activated sludge"],
  ["seawater-ro", "Seawater RO"],
  ["brine", "Brine train"],
] as const;

export function pageForm({ workspace, display }: Page): Form {
  return new Form(
    display,
    workspace.plant,
    workspace.review.problems,
    (path, value) => workspace.set(path, value),
    true,
  );
}

function equipmentList(page: Page, form: Form): unknown {
  const { equipment } = form.plant;
  const rows = (from: number): TemplateResult =>
    html`<ul class="items">${repeat(
      equipment.slice(from, from + RUN_LENGTH),
      (item: Item) => page.workspace.keyOf(item),
      (_, at) => itemView(page, form, from + at),
    )}</ul>`;
  if (equipment.length <= RUN_LENGTH) return rows(0);
  return Array.from({ length: Math.ceil(equipment.length / RUN_LENGTH) }, (_, run) => {
    const from = run * RUN_LENGTH;
    const results = page.workspace.review.result?.equipment.slice(from, from + RUN_LENGTH) ?? [];
    const faulty = results.filter((result) => !result).length;
    const warned = results.filter((result) => result?.warnings.length).length;
    const open = page.isOpen(runName(page, from), run === 0);
    return html`<button class="run" aria-expanded=${open} @click=${() => page.setOpen(runName(page, from), !open)}>
        Items ${from + 1} to ${Math.min(equipment.length, from + RUN_LENGTH)}
        <span class="hint">${[faulty && `${faulty} with problems`, warned && `${warned} with warnings`].filter(Boolean).join(", ")}</span></button>
      ${open ? rows(from) : nothing}`;
  });
}

export function estimateView(page: Page): TemplateResult {
  const { workspace, display } = page;
  const form = pageForm(page);
  const { plant } = form;
  const { fields } = display.engine.schema();
  return html`<div class="estimate">
    <div class="editor">
      <p class="examples">Start from
        <button class="link" @click=${() => workspace.addEmpty()}>an empty plant</button> or an example:
        ${EXAMPLE_NAMES.map(([name, label]) => html`<button class="link" @click=${() => workspace.add(examples()[name])}>${label}</button>`)}</p>
      <section class="panel" aria-label="Plant">
        <div class="plant-head">
          <div class="field"><label class="label" for="plant-name">Plant name</label>
            <input id="plant-name" .value=${live(plant.name ?? "")} @input=${(event: Event) => form.set(["name"], valueFrom(event) || undefined)}>
            ${plant.description && html`<p class="hint">${plant.description} <button class="link" aria-label="Remove this note" @click=${() => form.set(["description"], undefined)}>Remove</button></p>`}</div>
          ${fieldView(form, fields.product_flow, ["product_flow"])}
        </div>
        ${basisView(page, form)}
        ${otherProblems(form, form.takeRest())}
      </section>
      <section class="panel" aria-labelledby="equipment-title">
        <div class="panel-head"><h2 id="equipment-title">Equipment</h2>
          <button id="add-equipment" class="button primary" @click=${() => page.showDialog({ kind: "picker" })}>Add equipment</button></div>
        ${
          plant.equipment.length > 0
            ? html`<div class="item-row columns" aria-hidden="true"><span></span><span>Direct capital</span><span>Installed capital</span><span>Operating</span><span>Levelized</span></div>${equipmentList(page, form)}`
            : html`<p class="empty">Nothing here yet. Add equipment, or paste a list from your spreadsheet.</p>`
        }
      </section>
    </div>
    ${resultsView(page)}
  </div>`;
}
