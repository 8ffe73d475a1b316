import { type Financing, financingRows, type PartialResult } from "aquacost";
import { html, type TemplateResult } from "lit";
import { financingAmount } from "../../components/figures.js";
import { lowerFirst } from "../../components/words.js";
import { financingChart } from "../charts/years.js";
import { type Fact, financingFacts } from "../state/describe.js";
import type { Page } from "../state/page.js";
import { factList, paperChart } from "./paper.js";

export function financing({ display, workspace }: Page, result: PartialResult, figures: Financing): TemplateResult {
  const terms = financingFacts(display, workspace.plant, result.worked_out).map(
    ([label, text]) => `${lowerFirst(label)} ${text}`,
  );
  const facts = financingRows(figures).map((row): Fact => [row.label, financingAmount(display, row)]);
  return html`<p>Unlike all other figures here, these are in <b>money of the day</b>, which rises with inflation. The terms: ${terms.join("; ")}.</p>
    <div class="pair">${factList(facts)}${paperChart(financingChart(display, result))}</div>`;
}
