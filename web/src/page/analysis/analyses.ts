import { html, type TemplateResult } from "lit";
import "./sensitivity-view.js";
import "./simulation-view.js";
import "./sweep-view.js";
import type { Page } from "../state/page.js";

export function analysisView(page: Page, view: "sweep" | "sensitivity" | "simulation"): TemplateResult {
  const { display } = page;
  const { plant } = page.workspace;
  switch (view) {
    case "sweep":
      return html`<aquacost-sweep .page=${page} .plant=${plant} .display=${display}></aquacost-sweep>`;
    case "sensitivity":
      return html`<aquacost-sensitivity .page=${page} .plant=${plant} .display=${display}></aquacost-sensitivity>`;
    case "simulation":
      return html`<aquacost-simulation .page=${page} .plant=${plant} .display=${display}></aquacost-simulation>`;
  }
}
