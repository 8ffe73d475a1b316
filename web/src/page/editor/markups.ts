import { html, nothing, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import { Form } from "../../components/form.js";
import { type Path, withValue } from "../../components/paths.js";
import { budgetField, choiceField, removeButton, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { addUsualMarkups, classOf, isContingency, MARKUPS, markupsOf, setMarkups, spanText } from "../state/budget.js";
import type { Page } from "../state/page.js";

function markupRows(page: Page, outer: Form): TemplateResult[] {
  const { display, plant } = outer;
  const markups = markupsOf(page);
  const set = (path: Path, value: unknown, typedIn?: Path): void =>
    setMarkups(page, withValue(markups, path.slice(MARKUPS.length), value), typedIn);
  const form = new Form(
    display,
    withValue(plant, MARKUPS, markups),
    page.workspace.brief.problems,
    set,
    true,
    outer.extras,
  );
  return markups.map((markup, at) => {
    const path = [...MARKUPS, at];
    const name = markup.name || `Mark-up ${at + 1}`;
    const cost = page.workspace.brief.result?.totals.markups?.[at]?.cost;
    const remove = (): void => {
      set(path, undefined);
      page.focusOn("#add-markup");
    };
    return html`<div class="fields row markup" role="group" aria-label=${name}>
      ${textField(form, "Mark-up", [...path, "name"])}
      ${fieldView(form, { ...display.engine.schema().fields.share, help: "" }, [...path, "share"], { staysEmpty: true })}
      ${choiceField(form, [...path, "of"], {
        label: "Of",
        options: [
          ["installed", "Installed cost"],
          ["subtotal", "All above"],
        ],
        chosen: markup.of ?? "installed",
        choose: (of) => set([...path, "of"], of),
      })}
      <p class="row-end"><span class="number">${display.money(cost)}</span> ${removeButton(name.toLowerCase(), remove)}</p>
    </div>`;
  });
}

export function markupsView(page: Page, form: Form): TemplateResult {
  const { display } = page;
  const { estimate_classes: classes } = display.engine.schema();
  const markups = markupsOf(page);
  const chosen = classOf(page);
  const add = (): void => {
    setMarkups(page, [...markups, { name: "", share: "10%" }]);
    page.reveal(`basis.markups[${markups.length}].name`);
  };
  const gist = listed(
    markups.length === 0 ? "none" : `${markups.length} added to the installed cost`,
    chosen && `class ${chosen.class}`,
  );
  return fold(
    page,
    { name: "markups", title: "Mark-ups and range", gist },
    () => html`${markupRows(page, form)}
    <p class="actions" data-place="basis.markups"><button id="add-markup" class="button" @click=${add}>Add a mark-up</button>
      ${markups.every(isContingency) ? html`<button class="button" @click=${() => addUsualMarkups(page)}>Add the municipal set</button>` : nothing}</p>
    <div class="fields">${choiceField(form, ["basis", "estimate_class"], {
      label: "Estimate class",
      options: classes.map((one) => [String(one.class), `Class ${one.class}: ${spanText(display, one)}`]),
      chosen: String(chosen?.class ?? form.plant.basis?.estimate_class),
      choose: (text) =>
        form.set(["basis", "estimate_class"], Number(text) === classes[0]?.class ? undefined : Number(text)),
      help: "Class 5 is a concept, and class 4 a feasibility study (AACE).",
    })}
    ${budgetField(form, "location_factor", form.plant.basis?.location ? { default: null, help: "In place of the state's factor." } : {})}${budgetField(form, "curve_error")}</div>`,
  );
}
