import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Page } from "../state/page.js";
import { basisView, moneyView } from "./basis.js";
import { checksView } from "./checks.js";
import { equipmentView } from "./equipment.js";
import { feedsView } from "./feeds.js";
import { pageForm } from "./form.js";
import { Lazy } from "./lazy.js";
import { markupsView } from "./markups.js";
import { projectView } from "./project.js";
import { resultsView, summaryBar } from "./results.js";
import { variablesView } from "./variables.js";

const process = new Lazy(() => import("./process.js"));
const breakdown = new Lazy(() => import("./breakdown.js"));

/** A keystroke draws the fields and the headline. All else waits for a pause. */
export function estimateView(page: Page): TemplateResult {
  const form = pageForm(page);
  const atPause = (view: () => unknown): unknown => guard([page.revision], view);
  const isTrain = (form.plant.feeds ?? []).length > 0;
  const showBalance = (): void => page.showDialog({ kind: "derivation", path: "streams", title: "The water balance" });
  const top = (): TemplateResult => html`${projectView(page, form)}${resultsView(page)}
    <section class="panel process" aria-labelledby="process-title">
      <div class="panel-head"><h2 id="process-title">Process</h2><button class="link" @click=${showBalance}>How the streams are worked out</button></div>
      ${atPause(() => process.use(page)?.processView(page))}</section>`;
  return html`<div class="estimate ${isTrain ? "train" : ""}">
    ${isTrain ? top() : nothing}
    <div class="column">
      ${isTrain ? nothing : projectView(page, form)}
      ${equipmentView(page, form)}
      <section class="panel assumptions" aria-labelledby="assumptions-title"><h2 id="assumptions-title">Assumptions</h2>
        ${feedsView(page, form)}${variablesView(page, form)}${markupsView(page, form)}${moneyView(page, form)}${basisView(page, form)}</section>
    </div>
    <div class="column">${isTrain ? nothing : resultsView(page)}${atPause(() => checksView(page))}${atPause(() => breakdown.use(page)?.breakdownView(page))}</div>
    ${summaryBar(page)}
  </div>`;
}
