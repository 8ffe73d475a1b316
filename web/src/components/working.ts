import {
  type GivenValue,
  type ItemWorking,
  type Method,
  type Section,
  type Source,
  type Step,
  unsourcedText,
  withUnit,
} from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Display } from "./display.js";
import { lowerFirst } from "./words.js";

/** The steps and values in these sections that the wanted ones rest on, in the order in which they are worked out. */
export function restingOn(wanted: (number | undefined)[], sections: Section[]): Section {
  const distinct = [...new Set(sections)];
  const needed = new Set(wanted);
  const ordered = distinct.flatMap(({ steps }) => steps).sort((a, b) => a.id - b.id);
  for (const step of ordered.toReversed()) if (needed.has(step.id)) for (const id of step.uses) needed.add(id);
  const isNeeded = ({ id }: { id: number }): boolean => needed.has(id);
  return { steps: ordered.filter(isNeeded), values: distinct.flatMap(({ values }) => values).filter(isNeeded) };
}

/** The same, for the step of `own` that has this key. */
export function leadingTo(key: string, own: Section, ...others: Section[]): Section {
  return restingOn([own.steps.find((step) => step.key === key)?.id], [own, ...others]);
}

/** The core's MathML, which holds none of the user's text, with its numbers in the reader's notation. */
function math(display: Display, mathml: string): unknown {
  const swapped = (digits: string): string => digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : "\u202f"));
  return unsafeHTML(display.decimal === "." ? mathml : mathml.replace(/>[−\d.,e-]+<\/mn>/g, swapped));
}

export function stepView(display: Display, step: Step): TemplateResult {
  return html`<li><div class="step-head"><span>${step.label}</span><b>${withUnit(display.exact(step.value), step.unit)}</b></div>
    ${step.written && html`<p class="hint"><code>${step.written}</code></p>`}
    <div class="equations" tabindex="0" role="group" aria-label="Equation for ${lowerFirst(step.label)}">
      ${math(display, step.equation.mathml)}${step.uses.length > 0 || step.equation.text !== step.substituted.text ? math(display, step.substituted.mathml) : nothing}
    </div></li>`;
}

function valueRow(display: Display, { key, symbol, label, value, unit, given, source }: GivenValue): TemplateResult {
  // A name of the user's has no subscript.
  const [base, subscript] = key === "variable" || symbol.includes(".") ? [symbol] : symbol.split(/_(.*)/);
  return html`<tr><th scope="row"><i>${base}</i><sub>${subscript}</sub></th><td>${label}</td>
    <td class="number">${withUnit(display.exact(value), unit)}</td><td>${given ? "Given" : (source?.name ?? "Default")}</td></tr>`;
}

export function citation({ citation: text, doi }: Source): TemplateResult {
  return html`${text}.${doi && html` <a href="https://doi.org/${doi}" target="_blank" rel="noreferrer">doi:${doi}</a>`}`;
}

export function references({
  method,
  sources,
  notes,
}: Pick<ItemWorking, "sources" | "notes"> & { method: Method | string }): TemplateResult {
  return html`<ul class="references">
    ${notes.map(({ kind, text }) => html`<li><b>${kind === "erratum" ? "Erratum" : "Caveat"}</b> ${text}</li>`)}
    ${sources.map((source) => html`<li><b>Source</b> ${citation(source)}</li>`)}
    ${sources.length === 0 ? html`<li><b>Source</b> ${unsourcedText(method)}</li>` : nothing}
  </ul>`;
}

export function workingView(display: Display, { steps, values }: Section, item?: ItemWorking): TemplateResult {
  const converts = steps.some(({ substituted }) => substituted.mathml.includes("unit-factor"));
  return html`<ol class="steps">${steps.map((step) => stepView(display, step))}</ol>
    ${converts ? html`<p class="hint">A number with a dotted line under it only converts units.</p>` : nothing}
    ${
      values.length > 0
        ? html`<div class="scroll" tabindex="0" role="group" aria-label="Values used"><table>
          <thead><tr><th scope="col">Symbol</th><th scope="col">Meaning</th><th scope="col" class="number">Value</th><th scope="col">From</th></tr></thead>
          <tbody>${values.map((value) => valueRow(display, value))}</tbody></table></div>`
        : nothing
    }
    ${item ? references({ ...item, method: display.engine.method(item.method) ?? item.method }) : nothing}`;
}
