import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { pageForm } from "../controls/form.js";
import { ASSUMPTION_FOLDS } from "../controls/places.js";
import type { Page } from "../state/page.js";
import { checksView } from "./checks.js";
import { equipmentView } from "./equipment.js";
import { projectFields, projectTitle } from "./project.js";
import { resultsView, summaryBar } from "./results.js";
import type { Slots } from "./slots.js";

/** A keystroke draws the fields and the headline. All else waits for a pause. */
export function estimateView(page: Page, slots: Slots): TemplateResult {
  const form = pageForm(page);
  const atPause = (view: () => unknown): unknown => guard([page.revision], view);
  const isUnfolded = ASSUMPTION_FOLDS.some((name) => page.isOpen(name));
  const isTrain = (form.plant.feeds ?? []).length > 0;
  // Of one machine, its size is the first thing to ask.
  const isMachine = !isTrain && form.plant.equipment.length === 1;
  const project = (): TemplateResult =>
    html`<section class="panel project" aria-label="Plant">${projectTitle(page, form)}${isMachine ? nothing : projectFields(page, form)}</section>`;
  const showBalance = (): void => page.showDialog({ kind: "derivation", path: "streams", title: "The water balance" });
  const overview = (): TemplateResult => html`<div class="overview">${project()}${resultsView(page)}</div>
    <section class="panel process" aria-labelledby="process-title">
      <div class="panel-head"><h2 id="process-title">Process</h2><button class="link" @click=${showBalance}>How the streams are worked out</button></div>
      ${atPause(slots.process)}</section>`;
  return html`<div class="estimate">
    ${isTrain ? overview() : nothing}
    <div class="side-by-side"><div class="column">
      ${isTrain ? nothing : project()}
      ${equipmentView(page, form, slots)}
      <section class="panel assumptions" aria-labelledby="assumptions-title"><h2 id="assumptions-title">Assumptions</h2>
        ${isMachine ? projectFields(page, form) : nothing}${guard([page.revision, isUnfolded && form], () => slots.assumptionFolds(form))}</section>
    </div>
    <div class="column">${isTrain ? nothing : resultsView(page)}${atPause(() => checksView(page))}${atPause(slots.breakdown)}</div></div>
    ${summaryBar(page)}
  </div>`;
}
