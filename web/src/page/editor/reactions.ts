import type { Item } from "aquacost";
import { html, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { lowerFirst } from "../../components/words.js";
import { fold, listed } from "../controls/fold.js";
import { itemFold } from "../controls/places.js";
import { soluteName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { soluteNames } from "../state/piping.js";
import { soluteAdder } from "./solute-adder.js";

/** What an item destroys of its inlet and adds to it, before it parts the water. */
export function reactionsFold(page: Page, form: Form, index: number): TemplateResult {
  const item = form.plant.equipment[index] as Item;
  const { drafts } = page.workspace;
  const name = itemFold(page.workspace.keyOf(item), "reactions");
  const stated = (section: "destroys" | "adds"): string[] => Object.keys(item[section] ?? {});
  const gist = (["destroys", "adds"] as const).map(
    (section) =>
      stated(section).length > 0 &&
      `${section} ${stated(section)
        .map((key) => lowerFirst(soluteName(key)))
        .join(", ")}`,
  );
  const content = (): TemplateResult => {
    const { fields } = form.display.engine.schema();
    // A solute that is new to the plant has its field before it has a value.
    const named = (drafts.get(name) as string[] | undefined) ?? [];
    const solutes = [...new Set([...soluteNames(page), ...stated("destroys"), ...stated("adds"), ...named])];
    const add = (solute: string): void => {
      drafts.set(name, [...named, solute]);
      page.reveal(`equipment[${index}].adds.${solute}`);
    };
    const view = (solute: string, section: "destroys" | "adds", verb: string): TemplateResult =>
      fieldView(form, { ...fields[section], label: `${soluteName(solute)} ${verb}`, help: "" }, [
        "equipment",
        index,
        section,
        solute,
      ]);
    return html`<p class="hint">A share of the inlet's mass may be destroyed, as in a digester. A concentration may be added, as a coagulant's floc is.</p>
      ${solutes.map((solute) => html`<div class="fields row">${view(solute, "destroys", "destroyed")}${view(solute, "adds", "added")}</div>`)}
      ${soluteAdder(`added-solute-${index}`, solutes, add)}`;
  };
  return fold(page, { name, title: "Destroys and adds", gist: listed(...gist) }, content);
}
