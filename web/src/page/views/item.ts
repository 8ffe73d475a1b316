import type { FigureKey, Item, Method } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import { fieldView } from "../../components/field.js";
import { figureButton } from "../../components/figures.js";
import { findings } from "../../components/findings.js";
import type { Form } from "../../components/form.js";
import { itemInputs, typeSelect } from "../../components/item-inputs.js";
import type { Page } from "../state/page.js";
import { changedTag, fold, otherProblems } from "./fold.js";
import { itemName } from "./names.js";

/** In a plant of up to this many, the last item starts unfolded, so that a newcomer sees a size to change. */
const SMALL_PLANT = 4;
const ROW_FIGURES: FigureKey[] = ["direct_capital_cost", "capital_cost", "total_operating_cost", "lcow"];

export { itemName, withItemNames } from "./names.js";

/** Puts an item into the list and shows it, ready for its size to be typed. */
export function insertItem(page: Page, item: Item, index: number): void {
  const { workspace } = page;
  const key = workspace.keyOf(item);
  workspace.set(["equipment"], workspace.plant.equipment.toSpliced(index, 0, item));
  page.setOpen(`item ${key}`, true);
  page.setOpen(runName(page, index), true);
  page.focusOn(`#item-${key} .inputs input`, `#item-${key} button`);
}

/** Longer lists are folded in runs of this many, which keeps typing quick in a plant of thousands. */
export const RUN_LENGTH = 50;

export function runName(page: Page, index: number): string {
  return `run ${page.workspace.id} ${Math.floor(index / RUN_LENGTH)}`;
}

function consumables(page: Page, form: Form, index: number): TemplateResult {
  const { rate, price } = form.display.engine.schema().fields;
  const path = ["equipment", index, "consumables"];
  const list = form.plant.equipment[index]?.consumables ?? [];
  const add = (): void => {
    form.set(path, [...list, { name: "Polymer", rate: "1 kg/hr", price: "4 USD/kg" }]);
    page.focusOn(`#consumable-${index}-${list.length}`);
  };
  return html`${list.map(
    (consumable, at) => html`<div class="fields consumable" role="group" aria-label="Consumable ${at + 1}">
        <div class="field"><div class="field-head"><label class="label" for="consumable-${index}-${at}">Consumable</label>
            <button class="link range-toggle" aria-label="Remove consumable ${at + 1}" @click=${() => form.set([...path, at], undefined)}>Remove</button></div>
          <input id="consumable-${index}-${at}" .value=${live(consumable.name ?? "")} @input=${(event: Event) => form.set([...path, at, "name"], valueFrom(event) || undefined)}></div>
        ${fieldView(form, rate, [...path, at, "rate"])}${fieldView(form, price, [...path, at, "price"])}
      </div>`,
  )}
    <p><button class="button" @click=${add}>Add a consumable</button> <span class="hint">Polymer, cake disposal, fuel: by mass, volume or energy.</span></p>`;
}

function parameters(form: Form, index: number, method: Method): TemplateResult {
  const given = form.plant.equipment[index]?.parameters ?? {};
  const { cost_factor } = form.display.engine.schema().fields;
  const usual =
    method.cost_factor === null ? "By default the basis's installation factor." : `By default ${method.cost_factor}.`;
  return html`<div class="fields">
    ${method.parameters.map((field) => fieldView(form, field, ["equipment", index, "parameters", field.alias && field.alias in given ? field.alias : field.key], { withDefault: true }))}
    ${fieldView(form, { ...cost_factor, help: `${cost_factor.help} ${usual}` }, ["equipment", index, "cost_factor"], { withDefault: true })}
  </div>`;
}

function actions(page: Page, form: Form, index: number, comparable: boolean): TemplateResult {
  const { equipment } = form.plant;
  const item = equipment[index] as Item;
  const name = itemName(page, item);
  const mover = (label: string, to: number): TemplateResult => {
    const possible = to >= 0 && to < equipment.length;
    const move = (): void => {
      form.set(["equipment"], equipment.toSpliced(index, 1).toSpliced(to, 0, item));
      page.setOpen(runName(page, to), true);
      page.focusOn(`#item-${page.workspace.keyOf(item)} [data-move="${label}"]`);
    };
    return html`<button class="quiet" data-move=${label} aria-disabled=${!possible} @click=${() => possible && move()}>${label}</button>`;
  };
  const remove = (): void => {
    form.set(["equipment", index], undefined);
    page.focusOn("#add-equipment");
  };
  return html`<div class="actions" role="group" aria-label="Actions for ${name}">
    ${comparable ? html`<button class="button" @click=${() => page.showDialog({ kind: "types", item: index })}>Compare types</button>` : nothing}
    <button class="quiet" @click=${() => insertItem(page, { ...item, name: `${name} (copy)` }, index + 1)}>Duplicate</button>
    ${mover("Move up", index - 1)}${mover("Move down", index + 1)}
    <button class="quiet danger" @click=${remove}>Remove</button>
  </div>`;
}

function itemEditor(page: Page, form: Form, index: number, key: number): TemplateResult {
  const { engine } = form.display;
  const item = form.plant.equipment[index] as Item;
  const method = engine.method(item.method);
  const { count, standby } = engine.schema().fields;
  const all = engine.methods();
  const tellOfLoss = (labels: string[]): void =>
    page.notify({ text: `Not carried over: ${labels.join(", ")}. Undo goes back.` });
  const changed = Object.keys(item.parameters ?? {}).length + (item.cost_factor === undefined ? 0 : 1);
  return html`<div class="item-body">
    <div class="fields inputs">${method && itemInputs(form, index, method, tellOfLoss)}</div>
    <div class="fields about">
      <label class="field"><span class="label">Name</span><input placeholder=${method?.title ?? ""} .value=${live(item.name ?? "")}
        @input=${(event: Event) => form.set(["equipment", index, "name"], valueFrom(event) || undefined)}></label>
      ${typeSelect(form, index, method ? all.filter(({ group }) => group === method.group) : all, tellOfLoss)}
      ${[count, standby].map((field) => fieldView(form, field, ["equipment", index, field.key]))}
    </div>
    <div>
      ${fold(page, `consumables ${key}`, html`Consumables ${item.consumables?.length ? html`<span class="tag">${item.consumables.length}</span>` : nothing}`, () => consumables(page, form, index))}
      ${method && fold(page, `parameters ${key}`, html`Parameters${changedTag(changed)}`, () => parameters(form, index, method))}
    </div>
    ${actions(page, form, index, all.filter(({ duty }) => duty === method?.duty).length > 1)}
  </div>`;
}

export function itemView(page: Page, form: Form, index: number): TemplateResult {
  const { equipment } = form.plant;
  const item = equipment[index] as Item;
  const key = page.workspace.keyOf(item);
  const result = page.workspace.review.result?.equipment[index];
  const open = page.isOpen(`item ${key}`, equipment.length <= SMALL_PLANT && index === equipment.length - 1);
  const title = form.display.engine.method(item.method)?.title;
  const name = itemName(page, item);
  const units =
    result && (result.count > 1 || result.standby > 0)
      ? `${result.count} duty${result.standby ? ` + ${result.standby} standby` : ""}`
      : "";
  const credit =
    result && result.annual_costs.credits < 0
      ? `credit of ${form.display.amount("total_operating_cost", -result.annual_costs.credits)}/yr`
      : "";
  const figures = (): TemplateResult[] =>
    ROW_FIGURES.map((figure) =>
      figureButton(form.display, result, figure, () => page.showDialog({ kind: "working", item: index, figure })),
    );
  return html`<li id="item-${key}" class="item ${open ? "open" : ""}">
    <div class="item-row">
      <h3><button class="item-toggle" aria-expanded=${open} @click=${() => page.setOpen(`item ${key}`, !open)}><span class="name">${name}</span>
        <span class="hint">${[title !== name && title, units, credit].filter(Boolean).join(" · ")}</span></button></h3>
      ${guard([form.display, index, ...ROW_FIGURES.map((figure) => result?.[figure])], figures)}
    </div>
    ${findings("warning", result?.warnings ?? [])}
    ${open ? itemEditor(page, form, index, key) : nothing}
    ${otherProblems(form, form.takeRest(index))}
  </li>`;
}
