import { outletOf, type Requirement, solutesOf, streamsOf } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { achieved, verdictOf } from "../../components/requirements.js";
import { lowerFirst } from "../../components/words.js";
import { removeButton, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import type { Page } from "../state/page.js";
import { Draft, isGiven } from "./draft.js";

const LIMIT_UNITS = ["mg/L", "ug/L", "ng/L", "%", ""];
const NO_UNITS = [""];

/** A formula that this plant could use. */
function sampleFormula({ display, plant }: Form): string {
  const stream = outletOf(plant, plant.feeds?.[0]?.delivers?.stream) ?? streamsOf(display.engine, plant)[0];
  return stream ? `, such as = ${stream.owner}.${[...solutesOf(plant)][0] ?? "flow"}` : "";
}

export function requirementsView(page: Page, outer: Form): TemplateResult {
  const { display, plant } = outer;
  const count = plant.requirements?.length ?? 0;
  const results = page.workspace.brief.result?.requirements ?? [];
  const isWhole = ({ value, min, max }: Partial<Requirement>): boolean =>
    isGiven(value) && (isGiven(min) || isGiven(max));
  const draft = new Draft<Requirement>(page, "requirement", isWhole);
  const limit = { ...display.engine.schema().fields.limit, help: "", units: LIMIT_UNITS };
  const add = (): void => {
    draft.set(draft.part ?? {});
    page.reveal(`requirements[${count}].name`);
  };
  const row = (at: number): TemplateResult => {
    const path = ["requirements", at];
    const isDraft = at === count;
    const form = isDraft ? draft.formAt(outer, path) : outer;
    const name = plant.requirements?.[at]?.name?.trim() || `Requirement ${at + 1}`;
    const result = results[at];
    const remove = (): void => {
      if (isDraft) draft.set(undefined);
      else form.set(path, undefined);
      page.focusOn("#add-requirement");
    };
    const measured = { ...limit, units: NO_UNITS, label: "What is measured", help: `A formula${sampleFormula(form)}.` };
    const options = { startUnit: result?.unit || "mg/L" };
    return html`<div class="fields row requirement" role="group" aria-label=${name} data-place="requirements[${at}]">
      ${textField(form, "Requirement", [...path, "name"], name)}${fieldView(form, measured, [...path, "value"], { staysEmpty: true })}
      ${fieldView(form, { ...limit, label: "At least" }, [...path, "min"], options)}${fieldView(form, { ...limit, label: "At most" }, [...path, "max"], options)}
      <p class="row-end">${removeButton(lowerFirst(name), remove)}
        ${isDraft ? html`<span class="hint">Not checked until it has a formula and a limit.</span>` : nothing}
        ${result ? html`<b class=${result.met ? "" : "error"}>${verdictOf(result)}: ${achieved(display, result)}</b>` : nothing}</p>
    </div>`;
  };
  const gist = listed(
    count === 0 ? "none" : `${results.filter(({ met }) => met).length} of ${count} met`,
    draft.part && "1 unfinished",
  );
  return fold(
    page,
    { name: "requirements", title: "Requirements", gist },
    () => html`${Array.from({ length: count + (draft.part ? 1 : 0) }, (_, at) => row(at))}
      <p data-place="requirements"><button id="add-requirement" class="button" @click=${add}>Add a requirement</button> <span class="hint">A limit of a permit, or of the product.</span></p>`,
  );
}
