import { type Field, type FigureKey, type Item, type Method, typesToCompare } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fieldView } from "../../components/field.js";
import { figureList } from "../../components/figures.js";
import { findings } from "../../components/findings.js";
import type { Form } from "../../components/form.js";
import { itemInputs, typeSelect } from "../../components/item-inputs.js";
import { currencyOf } from "../../components/money.js";
import { defaulted, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { itemFold, runFold } from "../controls/places.js";
import { insertItem, removeAndJoin } from "../state/items.js";
import { keptCountNote } from "../state/kept-count.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { disconnected } from "../state/piping.js";
import { consumablesFold, utilizationNote } from "./consumables.js";
import { coversFold } from "./covers.js";
import { streamsView } from "./item-streams.js";
import { reactionsFold } from "./reactions.js";
import { sizesFold } from "./sizes.js";

const RUN_TIME_UNITS = ["hr/day", "hr/week", "%"];
const FIGURES: FigureKey[] = ["direct_capital_cost", "present_worth", "electricity_consumption", "lcow"];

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

/** A quote is multiplied for installation unless it says otherwise, which is too much to do unasked. */
function installedQuestion(page: Page, form: Form, index: number): TemplateResult {
  const path = ["equipment", index, "cost_factor"];
  const isInstalled = String(form.get(path)) === "1";
  const factor = isInstalled ? undefined : page.workspace.resultOf(index)?.cost_factor;
  const answer = (label: string, installed: boolean): TemplateResult =>
    html`<label class="switch"><input type="radio" name="installed-${index}" .checked=${live(installed === isInstalled)}
      @change=${() => form.set(path, installed ? 1 : undefined)}>${label}</label>`;
  return html`<fieldset><legend class="label">Does the price include installation?</legend>${answer("Yes, it is installed", true)}
    ${answer(`No, add it${factor ? `: × ${form.display.exact(factor, 3)}` : ""}`, false)}</fieldset>`;
}

function operationFold(page: Page, form: Form, index: number, method: Method | undefined): TemplateResult {
  const item = form.plant.equipment[index] as Item;
  const { lifetime, run_time, peak_factor } = form.display.engine.schema().fields;
  // A method that parts the water itself has its peak factor among its inputs.
  const hasPeak = !method?.parts_itself && (item.from !== undefined || item.peak_factor !== undefined);
  const fields = [
    lifetime,
    ...(method?.parts_itself && item.run_time === undefined ? [] : [{ ...run_time, units: RUN_TIME_UNITS }]),
    ...(hasPeak ? [peak_factor] : []),
  ];
  const gist = listed(
    item.lifetime !== undefined && "its own life",
    item.run_time !== undefined && "runs part of the time",
    hasPeak && item.peak_factor !== undefined && "sized for a peak",
  );
  return fold(
    page,
    {
      name: itemFold(page.workspace.keyOf(item), "operation"),
      title: hasPeak ? "Life, run time and peak" : "Life and run time",
      gist,
    },
    () =>
      html`<div class="fields">${fields.map((field) => fieldView(form, field, ["equipment", index, field.key], { optional: true }))}</div>`,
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
  const { count, standby } = engine.schema().fields;
  const all = engine.methods();
  const rivals = method ? typesToCompare(engine, method) : [];
  const types = method ? all.filter((one) => one.group === method.group || rivals.includes(one)) : all;
  const comparable = rivals.length > 1;
  const isPrice = (field: Field): boolean => !field.fitted && currencyOf(engine, field.unit) !== "";
  const prices = method?.parameters.filter(isPrice) ?? [];
  const tellOfLoss = (labels: string[], more = ""): void => {
    const text = `${labels.length > 0 ? `Not carried over: ${labels.join(", ")}. ` : ""}${more}`.trim();
    if (text) page.notify({ text: `${text} Undo goes back.`, untilEdit: true });
  };
  const tellOfRetyping = (lost: string[], kept: string[]): void =>
    tellOfLoss(
      lost,
      `${kept.length > 0 ? `Your own values stay, though this type may not achieve them: ${kept.join(", ")}. ` : ""}${keptCountNote(engine, item, result?.count)}`,
    );
  const hasRunningCosts = result?.operating_costs.some(
    ({ kind }) => kind === "chemical" || kind === "steam" || kind === "product",
  );
  const figures = FIGURES.filter((figure) => figure !== "lcow" || plant.product_flow !== undefined);

  return html`<div class="item-body inset stack">
    <div class="fields inputs">${method && itemInputs(form, index, method, tellOfLoss)}</div>
    ${method?.is_quote ? installedQuestion(page, form, index) : nothing}
    ${prices.length > 0 ? html`<div class="fields">${parameterViews(form, index, prices)}</div>` : nothing}
    ${hasRunningCosts ? utilizationNote(page, "What it uses is given") : nothing}
    ${findings("warning", result?.warnings ?? [])}
    <div class="item-figures">${figureList(display, result, figures, (figure) => page.showDialog({ kind: "working", item: index, figure }))}
      ${comparable ? html`<button class="button" @click=${() => page.showDialog({ kind: "types", item: index })}>Compare types</button>` : nothing}</div>
    <div class="fields about">
      ${textField(form, "Name", [...path, "name"], method?.title)}
      ${typeSelect(form, index, types, tellOfRetyping)}
      ${[count, standby].map((field) => fieldView(form, field, [...path, field.key]))}
    </div>
    <div>
      ${sizesFold(page, index)}${method && streamsView(page, form, index, method)}
      ${item.from !== undefined || item.destroys || item.adds ? reactionsFold(page, form, index) : nothing}
      ${consumablesFold(page, form, index)}${operationFold(page, form, index, method)}
      ${method?.is_quote ? coversFold(page, form, itemFold(key, "covers"), [...path, "covers"], item.covers ?? []) : nothing}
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
