import { type Section, type Step, withUnit } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { tableView } from "../../components/table.js";
import { citation, references } from "../../components/working.js";
import { itemFacts, namingDollars } from "../state/describe.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { inOneLine } from "./paper.js";

export function inputs(page: Page): TemplateResult {
  const { plant } = page.workspace;
  const rows = plant.equipment.map((item, index) => [
    itemName(page, item),
    inOneLine(itemFacts(page.display, plant, index)),
  ]);
  return tableView("Inputs", ["Item", "As entered; all else is the method's default"], rows, Infinity);
}

/** `C_direct` with its subscript lowered. A longer word before the underscore is a name of the user's. */
function withSubscripts(text: string): unknown[] {
  const parts = text.split(/(?<=(?<![\p{L}\p{N}_.])\p{L})_([\p{L}\p{N}_]+(?:,\p{L}+)*)/u);
  return parts.map((part, at) => (at % 2 ? html`<sub>${part}</sub>` : part));
}

function sectionView(display: Display, title: string, { steps, values }: Section): TemplateResult | typeof nothing {
  const amount = ({ value, unit }: Pick<Step, "value" | "unit">): string =>
    namingDollars(display, withUnit(display.exact(value, 6), unit));
  if (steps.length + values.length === 0) return nothing;
  return html`<h3>${title}</h3>
    <p class="hint">${values.map((value, at) => html`${at > 0 ? "; " : ""}${withSubscripts(value.symbol)} = ${amount(value)}${value.label === value.symbol ? "" : ` (${value.label})`}`)}</p>
    <table class="working"><tbody>${steps.map(
      (step) =>
        html`<tr><th scope="row">${step.label}</th><td>${withSubscripts(step.equation.text)}</td><td class="number">${amount(step)}</td></tr>`,
    )}</tbody></table>`;
}

/** A line for each step. The figures per volume are left to the plant's totals. */
export function working({ display, workspace }: Page): TemplateResult {
  const { variables, streams, equipment, plant } = display.engine.explain(workspace.plant, { partial: true });
  const perVolume = ["lcow", "specific_energy_consumption", "specific_electrical_carbon_intensity"];
  return html`<p class="hint">Unit conversions are implied.</p>
    ${sectionView(display, "Variables", variables)}${sectionView(display, "Basis and totals", plant)}
    ${equipment.map((item) => item && sectionView(display, item.name, { ...item, steps: item.steps.filter(({ key }) => !perVolume.includes(key)) }))}
    ${sectionView(display, "Water and solute balance", streams)}`;
}

export function sources({ display: { engine }, workspace: { plant, review } }: Page): TemplateResult {
  const { sources: all } = engine.schema();
  const { basis = {} } = plant;
  const year = Number(review.result?.currency.slice(-4));
  const used = [
    ["Cost index", true, all.cost_index],
    ["Cost index after 2023", year > 2023 && !(year in (basis.cost_index ?? {})), all.later_cost_index],
    ["Location factor", basis.location !== undefined && basis.location_factor === undefined, all.location_factor],
    ["Electricity price", basis.location !== undefined && basis.electricity_cost === undefined, all.electricity_cost],
    ["Usual mark-ups", basis.markups !== undefined, all.markups],
    ["Range", true, all.estimate_class],
  ] as const;
  const methods = new Set(plant.equipment.map(({ method }) => engine.method(method)));
  return html`<p class="hint">The correlations and defaults are WaterTAP's, and their sources are as it cites them. aquacost is independent of WaterTAP.</p>
    <ul class="references">${used.map(([label, applies, source]) => (applies ? html`<li><b>${label}</b> ${citation(source)}</li>` : nothing))}</ul>
    ${[...methods].map((method) => method && html`<h3>${method.title}</h3>${references({ ...method, method: method.id })}`)}`;
}
