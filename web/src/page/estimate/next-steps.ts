import { type Item, type Method, typesToCompare } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import type { Slots } from "./slots.js";

const MOST_OFFERED = 3;

/** The dearest items of a train that could be of another type. */
function choices({ display: { engine }, workspace: { plant, review } }: Page): number[] {
  const methodAt = (index: number): Method | undefined => engine.method(plant.equipment[index]?.method);

  const worth = (index: number): number => review.result?.equipment[index]?.present_worth ?? 0;
  return [...plant.equipment.keys()]
    .filter((index) => plant.equipment[index]?.from !== undefined && worth(index) > 0)
    .filter((index) => typesToCompare(engine, methodAt(index) as Method).length > 1)
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, MOST_OFFERED);
}

/** The questions that usually follow a first figure. */
export function nextSteps(page: Page, slots: Slots): TemplateResult | typeof nothing {
  const { plant } = page.workspace;
  if (plant.equipment.length === 0) return nothing;
  const types = choices(page).map((index) => {
    const name = itemName(page, plant.equipment[index] as Item);
    return html`<button class="button" aria-label="Compare other types with ${name}" @click=${() => page.showDialog({ kind: "types", item: index })}>${name}</button>`;
  });
  return html`<section class="panel next-steps" aria-label="What next">
    ${types.length > 0 ? html`<p class="actions"><span>Is another type cheaper?</span>${types}</p>` : nothing}
    ${slots.cheapest()}
    ${plant.financing ? nothing : html`<p class="actions"><span>What does it add to the bill?</span><button class="button" @click=${() => page.reveal("financing.loan_rate")}>Add a loan</button></p>`}
  </section>`;
}
