import type { Consumable, Item } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { defaulted, removeButton, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { itemFold } from "../controls/places.js";
import type { Page } from "../state/page.js";
import { Draft, isGiven } from "./draft.js";

/** Says, beside a rate, that less than that is costed. */
export function utilizationNote(page: Page, what: string): TemplateResult | typeof nothing {
  const share = page.workspace.brief.result?.basis.utilization_factor ?? 1;
  if (share === 1) return nothing;
  return html`<p class="hint wide utilization">${what} at full flow. The plant's
    <button class="link" @click=${() => page.reveal("basis.utilization_factor")}>utilization</button> is
    ${page.display.exact(share * 100, 3)}%, so that much of it is costed.</p>`;
}

export function consumablesFold(page: Page, outer: Form, index: number): TemplateResult {
  const { rate, price } = outer.display.engine.schema().fields;
  const item = outer.plant.equipment[index] as Item;
  const name = itemFold(page.workspace.keyOf(item), "consumables");
  const path = ["equipment", index, "consumables"];
  const count = item.consumables?.length ?? 0;
  const draft = new Draft<Consumable>(page, name, (part) => isGiven(part.rate) && isGiven(part.price));
  const add = (): void => {
    draft.set(draft.part ?? {});
    page.reveal(`equipment[${index}].consumables[${count}].name`);
  };
  const row = (at: number): TemplateResult => {
    const isDraft = at === count;
    const form = isDraft ? draft.formAt(outer, [...path, at]) : outer;
    const remove = (): void => {
      if (isDraft) draft.set(undefined);
      else form.set([...path, at], undefined);
      page.focusOn(`#add-consumable-${index}`);
    };
    return html`<div class="fields row consumable" role="group" aria-label="Consumable ${at + 1}">
      ${textField(form, "Consumable", [...path, at, "name"], `Consumable ${at + 1}`)}${fieldView(form, rate, [...path, at, "rate"])}
      ${fieldView(form, price, [...path, at, "price"], { startUnit: defaulted(form, price).startUnit })}
      ${utilizationNote(page, "The rate is")}
      <p class="row-end">${removeButton(`consumable ${at + 1}`, remove)}
        ${isDraft ? html`<span class="hint">Not counted until it has a rate and a price.</span>` : nothing}</p>
    </div>`;
  };
  return fold(
    page,
    { name, title: "Consumables", gist: listed(count && counted(count, "line"), draft.part && "1 unfinished") },
    () => html`${Array.from({ length: count + (draft.part ? 1 : 0) }, (_, at) => row(at))}
      <p data-place="equipment[${index}].consumables"><button id="add-consumable-${index}" class="button" @click=${add}>Add a consumable</button> <span class="hint">Polymer, cake disposal, fuel or labor.</span></p>`,
  );
}
