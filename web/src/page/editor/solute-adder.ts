import { html, nothing, type TemplateResult } from "lit";
import { lowerFirst } from "../../components/words.js";
import { SOLUTES } from "../state/names.js";
import { asName } from "./name-field.js";

/** Offers the usual solutes that are not among `present`, and a box for any other. */
export function soluteAdder(id: string, present: string[], add: (name: string) => void): TemplateResult {
  const addNamed = (event: SubmitEvent): void => {
    event.preventDefault();
    const input = (event.target as Element).querySelector("input") as HTMLInputElement;
    const typed = input.value.trim().toLowerCase();
    // "TSS" is the solute that the methods know, and no new one.
    add(
      [...SOLUTES].find(([key, label]) => key === typed || label.toLowerCase() === typed)?.[0] ?? asName(input.value),
    );
    input.value = "";
  };
  return html`<form class="actions draft adder" @submit=${addNamed}>
    ${[...SOLUTES].map(([key, label]) => (present.includes(key) ? nothing : html`<button type="button" class="quiet" @click=${() => add(key)}>Add ${lowerFirst(label)}</button>`))}
    <input id=${id} required pattern="\\s*[A-Za-z_][\\w \\-]*" title="Letters and digits, starting with a letter" aria-label="Another solute" placeholder="Another solute" autocomplete="off">
    <button class="button">Add solute</button></form>`;
}
