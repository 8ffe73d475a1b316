import { html, nothing, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import { Form } from "../../components/form.js";
import { type Path, pathText, withValue } from "../../components/paths.js";
import { lowerFirst } from "../../components/words.js";
import { budgetField, choiceField, removeButton, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { addUsualMarkups, listedMarkups, MARKUPS, otherMarkups, setMarkups } from "../state/budget.js";
import type { Page } from "../state/page.js";
import { coversFold } from "./covers.js";

function markupRows(page: Page, outer: Form): TemplateResult[] {
  const { display, plant } = outer;
  const markups = listedMarkups(page);
  const set = (path: Path, value: unknown, typedIn?: Path): void =>
    setMarkups(page, withValue(markups, path.slice(MARKUPS.length), value), typedIn);
  // Where a named set stands among them, a mark-up's row is not its place in the file.
  const { result, problems } = page.workspace.brief;
  const inRow = (path: string): string => {
    const at = result?.totals.markups.findIndex((one) => path.startsWith(one.path)) ?? -1;
    return path.replace(result?.totals.markups[at]?.path ?? "", at < 0 ? "" : pathText([...MARKUPS, at, "share"]));
  };
  const workedOut = Object.fromEntries(
    Object.entries(result?.worked_out ?? {}).map(([path, amount]) => [inRow(path), amount]),
  );
  const placed = problems.map((problem) => ({ ...problem, path: inRow(problem.path) }));
  const form = new Form(display, withValue(plant, MARKUPS, markups), placed, set, true, { workedOut });
  return markups.map((markup, at) => {
    const path = [...MARKUPS, at];
    const name = markup.name || `Mark-up ${at + 1}`;
    const { cost, covers = [] } = result?.totals.markups[at] ?? {};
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
      <p class="row-end"><span class="number">${display.money(cost)}</span> ${removeButton(lowerFirst(name), remove)}</p>
      <div class="wide covers">${coversFold(page, form, `covers ${at}`, [...path, "covers"], markup.covers ?? covers)}</div>
    </div>`;
  });
}

export function markupsView(page: Page, form: Form): TemplateResult {
  const { display } = page;
  const { estimate_classes: classes, kinds } = display.engine.schema();
  const markups = listedMarkups(page);
  const chosen = String(form.plant.basis?.estimate_class ?? classes[0]?.class);
  const percent = (factor: number): string => `${factor > 1 ? "+" : ""}${display.exact((factor - 1) * 100)}%`;
  const add = (): void => {
    setMarkups(page, [...markups, { name: "", share: "10%" }]);
    page.reveal(`basis.markups[${markups.length}].name`);
  };
  const gist = listed(
    markups.length === 0 ? "none" : `${markups.length} added to the installed cost`,
    `class ${chosen}`,
  );
  return fold(
    page,
    { name: "markups", title: "Mark-ups and range", gist },
    () => html`${markupRows(page, form)}
    <p class="actions" data-place="basis.markups"><button id="add-markup" class="button" @click=${add}>Add a mark-up</button>
      ${otherMarkups(page).length === 0 ? html`<button class="button" @click=${() => addUsualMarkups(page)}>Add the municipal set</button>` : nothing}</p>
    <div class="fields">${choiceField(form, ["kind"], {
      label: "Kind of plant",
      options: [["", "None of these"], ...kinds.map(({ key, label }) => [key, label] as const)],
      chosen: form.plant.kind ?? "",
      choose: (kind) => form.set(["kind"], kind || undefined),
      help: "Sets the estimate beside built plants of that kind, by its product flow.",
    })}${choiceField(form, ["basis", "estimate_class"], {
      label: "Estimate class",
      options: classes.map((one) => [
        String(one.class),
        `Class ${one.class}: ${percent(one.low)} to ${percent(one.high)}`,
      ]),
      chosen,
      choose: (text) =>
        form.set(["basis", "estimate_class"], Number(text) === classes[0]?.class ? undefined : Number(text)),
      help: "Class 5 is a concept, and class 4 a feasibility study (AACE).",
    })}
    ${budgetField(form, "location_factor", form.plant.basis?.location ? { default: null, help: "In place of the state's factor." } : {})}${budgetField(form, "curve_error")}</div>`,
  );
}
