import { type ExampleName, examples, type Method, type Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { type IconName, icon } from "../controls/icons.js";
import { typicalMachine } from "../state/items.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

const KINDS: [example: ExampleName, icon: IconName, title: string, about: string][] = [
  ["surface-water", "river", "Surface water", "Coagulation, settling, filters and chlorine"],
  ["well-water", "well", "Well water", "Wells, iron removal and activated carbon"],
  ["brackish-desalination", "membrane", "Brackish desalination", "Reverse osmosis of groundwater, with a blend"],
  ["seawater-desalination", "sea", "Seawater desalination", "Intake, pretreatment, reverse osmosis and outfall"],
  ["primary-treatment", "settling", "Primary wastewater", "Clarifiers and sludge dewatering"],
  ["secondary-wastewater", "aeration", "Secondary wastewater", "Activated sludge, disinfection and solids"],
  ["potable-reuse", "reuse", "Potable reuse", "Membranes, reverse osmosis and advanced oxidation"],
  ["zero-liquid-discharge", "crystal", "Zero liquid discharge", "Brine concentrator and crystallizer"],
];
const LISTS: [example: ExampleName, title: string][] = [
  ["sludge", "Sludge handling"],
  ["activated-sludge", "Activated sludge"],
  ["seawater-ro", "Seawater RO"],
  ["brine", "Brine train"],
];
const MOST_RECENT = 4;

function card(picture: IconName, title: string, about: string, choose: () => void): TemplateResult {
  return html`<li><button class="card" @click=${choose}>${icon(picture)}<b>${title}</b> <span class="hint">${about}</span></button></li>`;
}

function recentPlants({ workspace }: Page): unknown {
  const recent = workspace.storage.list().slice(0, MOST_RECENT);
  if (recent.length === 0) return nothing;
  return html`<p class="links">Go on with ${recent.map((saved) => html`<button class="link" @click=${() => workspace.show(saved)}>${plantName(saved.plant)}</button>`)}</p>`;
}

export function startView(page: Page): TemplateResult {
  const start = (plant: Plant, ...focus: string[]): void => {
    page.workspace.start(plant);
    page.focusOn(...focus);
  };
  const example = (name: ExampleName) => (): void =>
    start(examples()[name], '[id="variables.capacity"]', "#product_flow");
  const machine = (method: Method): void =>
    start(
      { name: method.title, equipment: [typicalMachine(page.display.engine, method, "USD")] },
      ".item .inputs input",
      ".item-toggle",
    );
  return html`<div class="start">
    <p class="purpose">Estimate what a water or wastewater plant costs to build and to run, with the working shown.</p>
    <section aria-labelledby="start-title"><h2 id="start-title">What are you building?</h2>
      <ul class="cards">${KINDS.map(([name, picture, title, about]) => card(picture, title, about, example(name)))}</ul></section>
    <section aria-labelledby="other-title"><h3 id="other-title">Or start from the equipment</h3>
      <ul class="cards others">
        ${card("machine", "One machine", "A pump, a belt press, a crystallizer or any other", () => page.showDialog({ kind: "picker", title: "Which machine?", choose: machine }))}
        ${card("list", "An equipment list", "Paste it, or open a spreadsheet", () => page.showDialog({ kind: "import" }))}
        ${card("blank", "An empty plant", "Add the equipment yourself", () => start({ name: "New plant", equipment: [] }, "#add-equipment"))}
      </ul></section>
    <div><p class="links">Example lists: ${LISTS.map(([name, title]) => html`<button class="link" @click=${example(name)}>${title}</button>`)}</p>
      ${recentPlants(page)}</div>
  </div>`;
}
