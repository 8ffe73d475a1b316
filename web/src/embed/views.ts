import type { Item, Method } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { designGroups, formField } from "../components/design-form.js";
import { dollarYear } from "../components/display.js";
import { fieldView } from "../components/field.js";
import { incompleteNote } from "../components/figures.js";
import { findings } from "../components/findings.js";
import { itemInputs, typeSelect } from "../components/item-inputs.js";
import { requirementList } from "../components/requirements.js";
import { itemCosts, plantCosts, projectCosts } from "./costs.js";
import type { Scene } from "./scene.js";

/** Groups of the form beyond this many fields start folded. */
const MOST_OPEN = 6;
/** Basis keys that change none of a machine's own figures. */
const PROJECT_KEYS = ["markups", "estimate_class", "water_price"];

function foldButton(label: string, isOpen: boolean, toggle: () => void, amount = ""): TemplateResult {
  return html`<button class="row" aria-expanded=${isOpen} @click=${toggle}><span>${label}</span> <span class="number">${amount}</span></button>`;
}

function machine(scene: Scene, index: number, types: Method[]): TemplateResult {
  const { form, review } = scene;
  const item = form.plant.equipment[index] as Item;
  const method = form.display.engine.method(item.method);
  const { count, standby, lifetime, run_time } = form.display.engine.schema().fields;
  // Whatever the host has set is shown, since the figures depend on it.
  const stated = [count, standby, lifetime, run_time]
    .filter(({ key }) => key in item)
    .map((field) => fieldView(form, field, ["equipment", index, field.key], { staysEmpty: true }));
  return html`<div class="fields">${types.length > 0 ? typeSelect(form, index, types) : nothing}${method && itemInputs(form, index, method)}${stated}</div>
    ${findings("error", form.takeRest(index))}${findings("warning", review.result?.equipment[index]?.warnings ?? [])}
    ${itemCosts(scene, index)}`;
}

/** A requirement that is not met says so in their list. */
function plantWarnings({ review }: Scene): unknown {
  return findings(
    "warning",
    review.result?.warnings.filter(({ code, path }) => code !== "not_met" && !path.startsWith("equipment[")) ?? [],
  );
}

export function machineView(scene: Scene, types: Method[]): TemplateResult {
  const { form } = scene;
  const outside = form.takeRest();
  // A bad basis attribute cannot be mended here, and defaults in its place would give another figure.
  if (outside.length > 0) return html`${findings("error", outside)}`;
  const isProject = PROJECT_KEYS.some((key) => form.plant.basis?.[key] !== undefined);
  return html`<p class="title">${form.display.engine.method(form.plant.equipment[0]?.method)?.title}</p>
    ${plantWarnings(scene)}${machine(scene, 0, types)}${isProject ? projectCosts(scene, []) : nothing}`;
}

function designForm({ form, opened, open }: Scene): unknown {
  const groups = designGroups(form.plant, MOST_OPEN).map(({ title, names, startsOpen }) => {
    const isOpen = opened.groups?.get(title) ?? startsOpen;
    return html`<li>${foldButton(title, isOpen, () => open({ groups: new Map(opened.groups).set(title, !isOpen) }))}
      ${isOpen ? html`<div class="fields">${names.map((name) => formField(form, name))}</div>` : nothing}</li>`;
  });
  return groups.length > 0 ? html`<ul class="rows">${groups}</ul>` : nothing;
}

export function plantView(scene: Scene): TemplateResult {
  const { form, review, opened, open } = scene;
  const { display, plant } = form;
  // A plant of one machine and no form has nothing else to edit.
  const isMachine = plant.equipment.length === 1 && Object.keys(plant.variables ?? {}).length === 0;
  const rows = plant.equipment.map((item, index) => {
    const result = review.result?.equipment[index];
    const isOpen = "item" in opened ? opened.item === index : isMachine;
    const name = item.name || display.engine.method(item.method)?.title || `Item ${index + 1}`;
    const toggle = (): void => open({ item: isOpen ? undefined : index, working: undefined });
    return html`<li>${foldButton(name, isOpen, toggle, display.amount("capital_cost", result?.capital_cost))}
      ${isOpen ? html`<div class="stack">${machine(scene, index, [])}</div>` : [findings("error", form.takeRest(index)), findings("warning", result?.warnings ?? [])]}</li>`;
  });
  const equipment = html`<div><p class="hint row"><span>Equipment</span><span>Installed capital</span></p><ul class="rows">${rows}</ul></div>`;
  return html`<p class="title">${plant.name || "Plant"}</p>
    ${isMachine ? equipment : designForm(scene)}${findings("error", form.takeRest())}${incompleteNote(review)}
    ${plantCosts(scene)}${requirementList(display, review.result?.requirements ?? [])}${plantWarnings(scene)}
    ${isMachine ? nothing : equipment}`;
}

export function footer({ form, review }: Scene, link: string | undefined): TemplateResult {
  const place = form.plant.basis?.location;
  return html`<p class="hint footer"><span>Screening estimate in ${dollarYear(review.result?.currency ?? "")}${place ? ` for ${place}` : ""}, from WaterTAP's correlations.</span>
    ${link && html`<a href=${link} target="_blank" rel="noreferrer">Open in aquacost</a>`}</p>`;
}
