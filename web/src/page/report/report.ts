import type { Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { define, valueFrom } from "../../components/element.js";
import { SizedElement } from "../charts/sized.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { appendices } from "./appendix.js";
import { type Details, dayOf, detailsOf, keepDetails } from "./details.js";
import { reportBody, titleBlock } from "./document.js";

/** The diagram is laid out wider than the paper, and printed at about four fifths of its size on the screen. */
const DIAGRAM_WIDTH = 860;
const PHONE_WIDTH = 600;

/** What is printed in place of the page. */
export function reportView(page: Page): TemplateResult {
  const details = detailsOf(page.workspace);
  const isFull = details.withWorking;
  return html`<article class="report printed">${titleBlock(page, details)}${reportBody(page, { diagramWidth: DIAGRAM_WIDTH, isFull })}${isFull ? appendices(page, DIAGRAM_WIDTH) : nothing}</article>`;
}

/** The report's heading to fill in, over a preview. */
class ReportElement extends SizedElement {
  static override properties = { plant: {}, display: {}, runsDone: { state: true }, showsAppendices: { state: true } };
  declare page: Page;
  declare plant: Plant;
  runsDone = 0;
  showsAppendices = false;

  protected override render(): TemplateResult {
    const { page, plant } = this;
    const details = detailsOf(page.workspace);
    const change = (changed: Partial<Details>): void => {
      keepDetails(page.workspace, { ...details, ...changed });
      this.requestUpdate();
    };
    const text = (key: "title" | "client" | "author", label: string, placeholder = ""): TemplateResult =>
      html`<label class="field"><span class="label">${label}</span>
        <input placeholder=${placeholder} .value=${live(details[key])} @input=${(event: Event) => change({ [key]: valueFrom(event) })}></label>`;
    const day = dayOf(details);
    const isoDay = new Date(day.getTime() - day.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    const diagramWidth = this.width < PHONE_WIDTH ? this.width : DIAGRAM_WIDTH;
    const isFull = details.withWorking;
    const body = (): TemplateResult => reportBody(page, { diagramWidth, isFull, whenReady: () => this.runsDone++ });
    const toggle = (): void => {
      this.showsAppendices = !this.showsAppendices;
    };
    return html`<section class="panel stack" aria-labelledby="report-title">
        <div class="panel-head"><h2 id="report-title">Report</h2><button class="button primary" @click=${() => print()}>Print or save as PDF</button></div>
        <div class="fields controls">${text("title", "Title", plantName(plant))}${text("client", "Client")}${text("author", "Author")}
          <label class="field"><span class="label">Date</span>
            <input type="date" .value=${isoDay} @change=${(event: Event) => valueFrom(event) && change({ date: valueFrom(event) })}></label></div>
        <label class="switch"><input type="checkbox" .checked=${details.withWorking} @change=${() => change({ withWorking: !details.withWorking })}>Add the working, with every input, stream and source</label>
      </section>
      <article class="report panel" aria-label="Preview">${titleBlock(page, details)}
        ${guard([plant, page.display, diagramWidth, isFull, this.runsDone], body)}
        ${isFull ? html`<p><button class="link" aria-expanded=${this.showsAppendices} @click=${toggle}>Appendices</button></p>` : nothing}
        ${isFull && this.showsAppendices ? guard([plant, page.display, diagramWidth], () => appendices(page, diagramWidth)) : nothing}
      </article>`;
  }
}

define("aquacost-report", ReportElement);

export function reportScreen(page: Page): TemplateResult {
  return html`<aquacost-report .page=${page} .plant=${page.workspace.plant} .display=${page.display}></aquacost-report>`;
}
