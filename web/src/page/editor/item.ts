import type { Field, FigureKey, Item, Method } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import { fieldView } from "../../components/field.js";
import { figureList } from "../../components/figures.js";
import { findings } from "../../components/findings.js";
import type { Form } from "../../components/form.js";
import { itemInputs, typeSelect } from "../../components/item-inputs.js";
import { currencyOf } from "../../components/money.js";
import { defaulted, removeButton, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { itemFold, runFold } from "../controls/places.js";
import { keptCountNote } from "../state/follow-type.js";
import { insertItem, removeAndJoin } from "../state/items.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { disconnected } from "../state/piping.js";
import { streamsView } from "./item-streams.js";

const FIGURES: FigureKey[] = ["direct_capital_cost", "present_worth", "electricity_consumption", "lcow"];

function consumables(page: Page, form: Form, index: number): TemplateResult {
  const { rate, price } = form.display.engine.schema().fields;
  const path = ["equipment", index, "consumables"];
  const list = form.plant.equipment[index]?.consumables ?? [];
  const add = (): void => {
    // Empty: a sample rate or price would be costed as the user's own.
    form.set(path, [...list, { rate: "", price: "" }]);
    page.reveal(`equipment[${index}].consumables[${list.length}].name`);
  };
  const remove = (at: number) => (): void => {
    form.set([...path, at], undefined);
    page.focusOn(`#add-consumable-${index}`);
  };
  return html`${list.map(
    (_, at) => html`<div class="fields row consumable" role="group" aria-label="Consumable ${at + 1}">
        ${textField(form, "Consumable", [...path, at, "name"], `Consumable ${at + 1}`)}${fieldView(form, rate, [...path, at, "rate"])}
        ${fieldView(form, price, [...path, at, "price"], { startUnit: defaulted(form, price).startUnit })}
        <p class="row-end">${removeButton(`consumable ${at + 1}`, remove(at))}</p>
      </div>`,
  )}
    <p data-place="equipment[${index}].consumables"><button id="add-consumable-${index}" class="button" @click=${add}>Add a consumable</button> <span class="hint">Polymer, cake disposal, fuel or labor.</span></p>`;
}

function parameterViews(form: Form, index: number, fields: Field[]): TemplateResult[] {
  const given = form.plant.equipment[index]?.parameters ?? {};
  return fields.map((field) =>
    fieldView(
      form,
      field,
      ["equipment", index, "parameters", field.alias && field.alias in given ? field.alias : field.key],
      defaulted(form, field),
    ),
  );
}

function parametersFold(page: Page, form: Form, index: number, method: Method, fields: Field[]): TemplateResult {
  const item = form.plant.equipment[index] as Item;
  const { cost_factor } = form.display.engine.schema().fields;
  const usual = method.cost_factor === null ? "By default the economic basis's." : `By default ${method.cost_factor}.`;
  const changed =
    fields.filter(({ key, alias }) => (item.parameters?.[key] ?? item.parameters?.[alias]) !== undefined).length +
    Number(item.cost_factor !== undefined);
  return fold(
    page,
    {
      name: itemFold(page.workspace.keyOf(item), "parameters"),
      title: "Parameters",
      gist: changed ? `${changed} changed` : "",
    },
    () => html`<div class="fields">${parameterViews(form, index, fields)}
      ${fieldView(form, { ...cost_factor, help: `${cost_factor.help} ${usual}` }, ["equipment", index, "cost_factor"], { withDefault: true })}</div>`,
  );
}

function actions(page: Page, form: Form, index: number): TemplateResult {
  const { equipment } = form.plant;
  const item = equipment[index] as Item;
  const name = itemName(page, item);
  const mover = (label: string, to: number): TemplateResult => {
    const possible = to >= 0 && to < equipment.length;
    const move = (): void => {
      form.set(["equipment"], equipment.toSpliced(index, 1).toSpliced(to, 0, item));
      page.setOpen(runFold(page, to), true);
      page.focusOn(`#item-${page.workspace.keyOf(item)} [data-move="${label}"]`);
    };
    return html`<button class="quiet" data-move=${label} aria-disabled=${!possible} @click=${() => possible && move()}>${label}</button>`;
  };
  // A stream cannot be drawn twice over, so the copy stands on its own.
  const duplicate = (): void => {
    const { id: _, ...copy } = item.from === undefined ? item : disconnected(page, index);
    insertItem(page, { ...copy, name: `${name} (copy)` }, index + 1);
  };
  const remove = (): void => {
    removeAndJoin(page, index);
    page.focusOn("#add-equipment");
  };
  return html`<div class="actions" role="group" aria-label="Actions for ${name}">
    <button class="quiet" @click=${duplicate}>Duplicate</button>
    ${equipment.length > 1 ? [mover("Move up", index - 1), mover("Move down", index + 1)] : nothing}
    <button class="quiet danger" @click=${remove}>Remove</button>
  </div>`;
}

export function itemEditor(page: Page, form: Form, index: number): TemplateResult {
  const { display, plant } = form;
  const { engine } = display;
  const item = plant.equipment[index] as Item;
  const path = ["equipment", index];
  const key = page.workspace.keyOf(item);
  const result = page.workspace.resultOf(index);
  const method = engine.method(item.method);
  const { count, standby, lifetime, run_time } = engine.schema().fields;
  const runTime = { ...run_time, units: ["hr/day", "hr/week", "%"], typical: "8 hr/day" };
  const all = engine.methods();
  const types = method ? all.filter(({ group, duty }) => group === method.group || duty === method.duty) : all;
  const comparable = types.filter(({ duty }) => duty === method?.duty).length > 1;
  const isPrice = (field: Field): boolean => !field.fitted && currencyOf(engine, field.unit) !== "";
  const prices = method?.parameters.filter(isPrice) ?? [];
  const tellOfLoss = (labels: string[], more = ""): void => {
    const text = `${labels.length > 0 ? `Not carried over: ${labels.join(", ")}. ` : ""}${more}`.trim();
    if (text) page.notify({ text: `${text} Undo goes back.`, untilEdit: true });
  };
  const tellOfRetyping = (labels: string[]): void => tellOfLoss(labels, keptCountNote(item, result?.count));
  const figures = FIGURES.filter((figure) => figure !== "lcow" || plant.product_flow !== undefined);
  const operation = listed(
    item.lifetime !== undefined && "its own life",
    item.run_time !== undefined && "runs part of the time",
  );
  return html`<div class="item-body inset stack">
    <div class="fields inputs">${method && itemInputs(form, index, method, tellOfLoss)}</div>
    ${prices.length > 0 ? html`<div class="fields">${parameterViews(form, index, prices)}</div>` : nothing}
    ${findings("warning", result?.warnings ?? [])}
    <div class="item-figures">${figureList(display, result, figures, (figure) => page.showDialog({ kind: "working", item: index, figure }))}
      ${comparable ? html`<button class="button" @click=${() => page.showDialog({ kind: "types", item: index })}>Compare types</button>` : nothing}</div>
    <div class="fields about">
      ${textField(form, "Name", [...path, "name"], method?.title)}
      ${typeSelect(form, index, types, tellOfRetyping)}
      ${[count, standby].map((field) => fieldView(form, field, [...path, field.key]))}
    </div>
    <div>
      ${method && streamsView(page, form, index, method)}
      ${fold(page, { name: itemFold(key, "consumables"), title: "Consumables", gist: item.consumables && counted(item.consumables.length, "line") }, () => consumables(page, form, index))}
      ${fold(
        page,
        { name: itemFold(key, "operation"), title: "Life and run time", gist: operation },
        () =>
          html`<div class="fields">${[lifetime, runTime].map((field) => fieldView(form, field, [...path, field.key], { optional: true }))}</div>`,
      )}
      ${
        method &&
        parametersFold(
          page,
          form,
          index,
          method,
          method.parameters.filter((field) => !isPrice(field)),
        )
      }
    </div>
    ${actions(page, form, index)}
  </div>`;
}
