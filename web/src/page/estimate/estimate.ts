import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { pageForm } from "../controls/form.js";
import { ASSUMPTION_FOLDS } from "../controls/places.js";
import type { Page } from "../state/page.js";
import { checksView } from "./checks.js";
import { designForm, plantTitle } from "./design.js";
import { equipmentView } from "./equipment.js";
import { nextSteps } from "./next-steps.js";
import { resultsView, summaryBar } from "./results.js";
import type { Slots } from "./slots.js";

/** A keystroke draws the fields and the headline. All else waits for a pause. */
export function estimateView(page: Page, slots: Slots): TemplateResult {
  const form = pageForm(page);
  const atPause = (view: () => unknown): unknown => guard([page.revision], view);
  const isUnfolded = ASSUMPTION_FOLDS.some((name) => page.isOpen(name));
  const isTrain = (form.plant.feeds ?? []).length > 0;
  // Of one machine, its size is the first thing to ask.
  const isMachine = !isTrain && form.plant.equipment.length === 1 && !form.plant.variables;
  const design = designForm(page, form, slots);
  const project = html`<section class="panel project" aria-label="Plant">${plantTitle(page, form)}${isMachine ? nothing : design}</section>`;
  // A train's form and its answer fill the screen, and are painted before all that lies below them.
  const isFirst = isTrain && !slots.hasCome();
  const results = isFirst
    ? [resultsView(page)]
    : [resultsView(page), atPause(() => nextSteps(page, slots)), atPause(slots.builtPlants)];
  const showBalance = (): void => page.showDialog({ kind: "derivation", path: "streams", title: "The water balance" });
  const overview = html`<div class="overview">${project}<div class="answer">${results}</div></div>
    <section class="panel process" aria-labelledby="process-title">
      <div class="panel-head"><h2 id="process-title">Process</h2><button class="link" @click=${showBalance}>How the streams are worked out</button></div>
      ${atPause(slots.process)}</section>`;
  return html`<div class="estimate">
    ${isTrain ? overview : nothing}
    ${
      isFirst
        ? nothing
        : html`<div class="side-by-side"><div class="column">
      ${isTrain ? nothing : project}
      ${equipmentView(page, form, slots)}
      <section class="panel assumptions" aria-labelledby="assumptions-title"><h2 id="assumptions-title">Assumptions</h2>
        ${isMachine ? design : nothing}${guard([page.revision, isUnfolded && form], () => slots.assumptionFolds(form))}</section>
    </div>
    <div class="column">${isTrain ? nothing : results}${atPause(() => checksView(page))}${atPause(slots.breakdown)}</div></div>`
    }
    ${summaryBar(page)}
  </div>`;
}
