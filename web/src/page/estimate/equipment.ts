import { type FigureKey, type Item, isUncertain, type Method } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { counted } from "../../components/display.js";
import { figureButton } from "../../components/figures.js";
import { findings } from "../../components/findings.js";
import type { Form } from "../../components/form.js";
import { listed } from "../controls/fold.js";
import { icon } from "../controls/icons.js";
import { itemFold, RUN_LENGTH, runFold } from "../controls/places.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import type { Slots } from "./slots.js";

/** In a list of up to this many, the last item starts unfolded, so that a newcomer sees a size to change. */
const SMALL_PLANT = 4;
const ROW_FIGURES: FigureKey[] = ["capital_cost", "total_operating_cost"];

/** The first of its inputs that has a value, typed or worked out. */
function sizeOf({ display, workspace }: Page, index: number, method: Method | undefined): string {
  const { inputs } = workspace.plant.equipment[index] as Item;
  for (const { key, kind, unit } of method?.inputs ?? []) {
    const amount = workspace.brief.result?.worked_out[`equipment[${index}].inputs.${key}`];
    const meaning = key === "diameter" ? " across" : "";
    if (amount?.unit) return display.workedOut(amount, undefined, 3) + meaning;
    const given = inputs?.[key];
    if (given === undefined || kind !== "quantity") continue;
    const reading = display.engine.readQuantity(String(isUncertain(given) ? given.value : given));
    if (reading?.known_unit && (reading.unit || unit))
      return display.quantity(reading.number, reading.unit || unit) + meaning;
  }
  return "";
}

function itemRow(page: Page, index: number, open: boolean): TemplateResult {
  const { display, workspace } = page;
  const item = workspace.plant.equipment[index] as Item;
  const result = workspace.resultOf(index);
  const method = display.engine.method(item.method);
  const name = itemName(page, item);
  const size = sizeOf(page, index, method);
  const about = listed(
    result && result.count !== 1 ? (size ? `${result.count} × ${size}` : `${result.count} duty`) : size,
    result?.standby && `${result.standby} standby`,
    method?.title !== name && method?.title,
    result && result.annual_costs.credits < 0 && `credit of ${display.money(-result.annual_costs.credits)}/yr`,
  );
  // How far a curve can be trusted is true of most of a train, and is gathered with the results.
  const warnings = result?.warnings.filter(({ code }) => code !== "rough_curve").length ?? 0;
  return html`<div class="item-row">
    <h3><button class="item-toggle" aria-expanded=${open} @click=${() => page.setOpen(itemFold(workspace.keyOf(item)), !open)}><span class="name">${name}</span>
      ${warnings > 0 ? html`<span class="flag" role="img" aria-label=${counted(warnings, "warning")} title=${counted(warnings, "warning")}>${icon("warning")}</span>` : nothing}
      <span class="hint">${about}</span></button></h3>
    ${ROW_FIGURES.map((figure) => figureButton(display, result, figure, () => page.showDialog({ kind: "working", item: index, figure })))}
  </div>`;
}

function itemView(page: Page, form: Form, slots: Slots, item: Item, index: number): unknown {
  const { equipment, feeds } = form.plant;
  const key = page.workspace.keyOf(item);
  const open = page.isOpen(itemFold(key), !feeds && equipment.length <= SMALL_PLANT && index === equipment.length - 1);
  return guard(
    [page.revision, index, item, open && form],
    () => html`<li id="item-${key}" class="item ${open ? "open" : ""}" data-place="equipment[${index}]">
      ${itemRow(page, index, open)}${open ? slots.itemEditor(form, index) : nothing}${findings("error", form.takeRest(index))}</li>`,
  );
}

function runGist(page: Page, from: number): string {
  const results = page.workspace.review.result?.equipment.slice(from, from + RUN_LENGTH) ?? [];
  const faulty = results.filter((result) => !result).length;
  const warned = results.filter((result) => result?.warnings.length).length;
  return listed(faulty && `${faulty} with problems`, warned && `${warned} with warnings`);
}

function equipmentList(page: Page, form: Form, slots: Slots): unknown {
  const { equipment } = form.plant;
  const rows = (from: number): TemplateResult =>
    html`<ul class="items">${repeat(
      equipment.slice(from, from + RUN_LENGTH),
      (item: Item) => page.workspace.keyOf(item),
      (item, at) => itemView(page, form, slots, item, from + at),
    )}</ul>`;
  if (equipment.length <= RUN_LENGTH) return rows(0);
  return Array.from({ length: Math.ceil(equipment.length / RUN_LENGTH) }, (_, run) => {
    const from = run * RUN_LENGTH;
    const open = page.isOpen(runFold(page, from), run === 0);
    return html`<button class="run" aria-expanded=${open} @click=${() => page.setOpen(runFold(page, from), !open)}>
        Items ${from + 1} to ${Math.min(equipment.length, from + RUN_LENGTH)}
        <span class="hint">${guard([page.revision], () => runGist(page, from))}</span></button>
      ${open ? rows(from) : nothing}`;
  });
}

export function equipmentView(page: Page, form: Form, slots: Slots): TemplateResult {
  return html`<section class="panel equipment" aria-labelledby="equipment-title">
    <div class="panel-head"><h2 id="equipment-title">Equipment</h2>
      <button id="add-equipment" class="button" @click=${() => page.showDialog({ kind: "picker" })}>Add equipment</button></div>
    ${
      form.plant.equipment.length > 0
        ? html`<div class="item-row columns" aria-hidden="true"><span></span><span>Installed</span><span>Operating</span></div>${equipmentList(page, form, slots)}`
        : html`<p class="empty">Nothing here yet. Add equipment, or paste a list from your spreadsheet.</p>`
    }
  </section>`;
}
