import { type ExampleName, examples, type Method, type Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { type IconName, icon } from "../controls/icons.js";
import { typicalMachine } from "../state/items.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

type Kind = [example: ExampleName, icon: IconName, title: string, about: string];

const KINDS: Record<string, Kind[]> = {
  "Drinking water": [
    ["surface-water", "river", "Surface water", "Settling, filters and chlorine"],
    ["well-water", "well", "Well water", "Wells and iron removal"],
    ["pfas", "vessels", "PFAS removal", "Carbon or resin, at a well"],
    ["brackish-water", "membrane", "Brackish desalination", "Reverse osmosis, with a blend"],
    ["seawater", "sea", "Seawater desalination", "From the intake to the outfall"],
  ],
  Sewage: [
    ["primary-treatment", "settling", "Primary treatment", "Settles out solids"],
    ["secondary-treatment", "aeration", "Secondary treatment", "Activated sludge, for BOD and solids"],
    ["nutrient-removal", "zones", "Nitrogen removal", "Activated sludge, for nitrogen too"],
    ["membrane-bioreactor", "fibers", "Membrane bioreactor", "An MBR, for the same permit"],
    ["advanced-reuse", "reuse", "Potable reuse", "Membranes and advanced oxidation"],
  ],
  "Sludge and brine": [
    ["sludge-dewatering", "press", "Sludge dewatering", "Centrifuge or press, with hauling"],
    ["salt-crystallizer", "crystal", "Salt crystallizer", "Salt from a strong brine"],
    ["zero-liquid-discharge", "dry", "Zero liquid discharge", "Concentrator and crystallizer"],
  ],
};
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
      <div class="kinds">${Object.entries(KINDS).map(
        ([heading, kinds]) => html`<div><h3>${heading}</h3>
          <ul class="cards">${kinds.map(([name, picture, title, about]) => card(picture, title, about, example(name)))}</ul></div>`,
      )}</div></section>
    <section aria-labelledby="other-title"><h3 id="other-title">Or start from the equipment</h3>
      <ul class="cards kinds">
        ${card("machine", "One machine", "A pump, a belt press or any other", () => page.showDialog({ kind: "picker", title: "Which machine?", choose: machine }))}
        ${card("list", "An equipment list", "Paste it, or open a spreadsheet", () => page.showDialog({ kind: "import" }))}
        ${card("blank", "An empty plant", "Add the equipment yourself", () => start({ name: "New plant", equipment: [] }, "#add-equipment"))}
      </ul></section>
    <div><p class="links">Example lists: ${LISTS.map(([name, title]) => html`<button class="link" @click=${example(name)}>${title}</button>`)}</p>
      ${recentPlants(page)}</div>
  </div>`;
}
