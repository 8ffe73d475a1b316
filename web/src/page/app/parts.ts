import { html, nothing } from "lit";
import { estimateView } from "../estimate/estimate.js";
import type { Slots } from "../estimate/slots.js";
import { startView } from "../start/start.js";
import type { Dialog, Page, View } from "../state/page.js";
import { editors, outputs } from "./lazy.js";

function slotsOf(page: Page): Slots {
  return {
    hasCome: () => editors.use(page) !== undefined,
    formEditor: (form) => editors.use(page)?.formEditor(page, form),
    builtPlants: () => outputs.use(page)?.builtPlantsView(page),
    cheapest: () => outputs.use(page)?.cheapestView(page),
    itemEditor: (form, index) => editors.use(page)?.itemEditor(page, form, index),
    assumptionFolds: (form) => editors.use(page)?.assumptionFolds(page, form),
    process: () => outputs.use(page)?.processView(page),
    breakdown: () => outputs.use(page)?.breakdownView(page),
  };
}

export function mainView(page: Page, view: View): unknown {
  switch (view) {
    case "start":
      return startView(page);
    case "estimate":
      return html`${estimateView(page, slotsOf(page))}<aquacost-suggestions .page=${page}></aquacost-suggestions>`;
    case "compare":
      return outputs.use(page)?.compareView(page);
    case "report":
      return outputs.use(page)?.reportScreen(page);
    default:
      return outputs.use(page)?.analysisView(page, view);
  }
}

export function dialogView(page: Page, dialog: Dialog): unknown {
  const [title, content] =
    dialog.kind === "picker"
      ? [
          dialog.title ?? "Add equipment",
          editors.use(page) &&
            html`<aquacost-picker .page=${page} .choose=${dialog.choose} .forStream=${dialog.forStream}></aquacost-picker>`,
        ]
      : (outputs.use(page)?.contentOf(page, dialog) ?? []);
  if (!content) return nothing;
  const close = (): void => page.showDialog(undefined);
  return html`<dialog class=${dialog.kind} aria-labelledby="dialog-title" @cancel=${(event: Event) => event.target === event.currentTarget && close()}>
    <div class="panel-head"><h2 id="dialog-title">${title}</h2><button class="button close" @click=${close}>Close</button></div>
    <div class="stack">${content}</div>
  </dialog>`;
}
