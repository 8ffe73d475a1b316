import { type Built, type Section, type Step, withUnit } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { tableView } from "../../components/table.js";
import { citation, references } from "../../components/working.js";
import { sidesOf } from "../alternatives/sides.js";
import { hasTrain } from "../flowsheet/flowsheet.js";
import { itemFacts, namingDollars } from "../state/describe.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { type Chapter, inOneLine } from "./paper.js";
import { allStreams, diagram } from "./process.js";
import { budgetSources, credit } from "./sources.js";

function inputs(page: Page): TemplateResult {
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
function working({ display, workspace }: Page): TemplateResult {
  const { variables, streams, equipment, plant } = display.engine.explain(workspace.plant, { partial: true });
  const perVolume = ["lcow", "specific_energy_consumption", "specific_electrical_carbon_intensity"];
  return html`<p class="hint">Unit conversions are implied.</p>
    ${sectionView(display, "Variables", variables)}${sectionView(display, "Basis and totals", plant)}
    ${equipment.map((item) => item && sectionView(display, item.name, { ...item, steps: item.steps.filter(({ key }) => !perVolume.includes(key)) }))}
    ${sectionView(display, "Water and solute balance", streams)}`;
}

function builtPlants(display: Display, { plants }: Built): TemplateResult {
  return html`<ul class="references">${plants.map(
    ({ name, state, year, capacity, cost, source }) =>
      html`<li><b>${name}, ${state} (${year})</b> ${display.workedOut({ value: capacity, unit: "m3/day" }, undefined, 3)}, ${display.money(cost)}. <span class="hint">${source}</span></li>`,
  )}</ul>`;
}

function sources(page: Page): TemplateResult {
  const { engine } = page.display;
  const { plant } = page.workspace;
  const methods = new Set(plant.equipment.map(({ method }) => engine.method(method)));
  return html`<p class="hint">${credit(page)}</p>
    <ul class="references">${budgetSources(page).map(([label, source]) => html`<li><b>${label}</b> ${citation(source)}</li>`)}</ul>
    ${[...methods].map((method) => method && html`<h3>${method.title}</h3>${references({ ...method, method: method.id })}`)}`;
}

export function appendices(page: Page, diagramWidth: number): TemplateResult {
  const { plant, review, id } = page.workspace;
  const trains = sidesOf(page).filter((side) => side.id !== id && hasTrain(side.plant));
  const chapters: (Chapter | false)[] = [
    ["Inputs", inputs(page)],
    hasTrain(plant) && ["Streams", allStreams(page)],
    trains.length > 0 && [
      "The alternatives' processes",
      trains.map((side) => html`<h3>${side.name}</h3>${diagram(side, diagramWidth)}`),
    ],
    review.result?.built?.plants.length ? ["Built plants", builtPlants(page.display, review.result.built)] : false,
    ["Sources and errata", sources(page)],
    review.problems.length === 0 && ["Working", working(page)],
  ];
  return html`<div class="appendices">${chapters
    .filter((chapter) => chapter !== false)
    .map(
      ([title, content], at) =>
        html`<section><h2>Appendix ${String.fromCharCode(65 + at)}. ${title}</h2>${content}</section>`,
    )}</div>`;
}
