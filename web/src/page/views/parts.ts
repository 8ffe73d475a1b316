import { html } from "lit";
import type { Page, View } from "../state/page.js";
import { estimateView } from "./estimate.js";
import { Lazy } from "./lazy.js";
import { startView } from "./start.js";

export const dialogs = new Lazy(() => import("../dialogs/dialog.js"));
export const report = new Lazy(() => import("./report.js"));
const compare = new Lazy(() => import("./compare.js"));
const analyses = new Lazy(() => import("./analyses.js"));
const suggestions = new Lazy(() => import("../formulas/suggestions.js"));

let loadsAhead = false;

/** Once the first figures are drawn. Printing cannot wait for its part, and the keys typed into a dialog should not. */
export function loadAhead(page: Page): void {
  if (!loadsAhead)
    requestAnimationFrame(() =>
      setTimeout(() => {
        for (const part of [dialogs, suggestions, report, compare, analyses]) part.load(page);
      }),
    );
  loadsAhead = true;
}

export function mainView(page: Page, view: View): unknown {
  switch (view) {
    case "start":
      return startView(page);
    case "estimate":
      return html`${estimateView(page)}<aquacost-suggestions .page=${page}></aquacost-suggestions>`;
    case "compare":
      return compare.use(page)?.compareView(page);
    case "report":
      return report.use(page)?.reportScreen(page);
    default:
      return analyses.use(page)?.analysisView(page, view);
  }
}
