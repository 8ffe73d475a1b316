import type { FigureKey, Item, Method, Review } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { dollarYear } from "../components/display.js";
import { fieldView } from "../components/field.js";
import { figureList } from "../components/figures.js";
import { findings } from "../components/findings.js";
import type { Form } from "../components/form.js";
import { itemInputs, typeSelect } from "../components/item-inputs.js";
import { leadingTo, stepView, workingView } from "../components/working.js";

/** What the visitor has opened. */
export interface Opened {
  /** In a plant, the item whose inputs are shown. */
  item?: number | undefined;
  working?: { item: number; figure: FigureKey } | undefined;
}

export interface Scene {
  form: Form;
  review: Review;
  opened: Opened;
  open: (opened: Opened) => void;
}

const MACHINE_FIGURES: FigureKey[] = [
  "direct_capital_cost",
  "capital_cost",
  "total_operating_cost",
  "electricity_consumption",
];

/** An item's figures, or with -1 the plant's, and the working of whichever is opened. */
function figuresAndWorking({ form, review, opened, open }: Scene, item: number, keys: FigureKey[]): TemplateResult {
  const { display, plant } = form;
  const figures = item < 0 ? review.result?.totals : review.result?.equipment[item];
  const figure = figures && opened.working?.item === item ? opened.working.figure : undefined;
  const toggle = (key: FigureKey): void =>
    open({ ...opened, working: key === figure ? undefined : { item, figure: key } });
  const working = figures && (figure || item >= 0) ? display.engine.explain(plant, { item, partial: true }) : undefined;
  const own = working?.equipment[item] ?? undefined;
  const equation = own?.steps.find(({ key }) => key === "machine_cost");
  const shown = plant.product_flow === undefined ? keys : (["lcow", ...keys] as FigureKey[]);
  return html`<div>${figureList(display, figures, shown, toggle)}
    ${working && figure ? workingView(display, leadingTo(figure, own ?? working.plant, working.plant), own) : equation && html`<ol class="steps">${stepView(display, equation)}</ol>`}
    ${
      figures
        ? html`<button class="link" aria-expanded=${figure !== undefined} @click=${() => toggle(figure ?? (item < 0 ? (shown[0] as FigureKey) : "total_annualized_cost"))}>
      ${figure ? "Hide the working" : item < 0 ? "Show the working" : "Show all the working, and the sources"}</button>`
        : nothing
    }</div>`;
}

function machine(scene: Scene, index: number, types: Method[]): TemplateResult {
  const { form, review } = scene;
  const item = form.plant.equipment[index] as Item;
  const method = form.display.engine.method(item.method);
  const { count, standby } = form.display.engine.schema().fields;
  // Whatever the host has set is shown, since the figures depend on it.
  const stated = [count, standby]
    .filter(({ key }) => key in item)
    .map((field) => fieldView(form, field, ["equipment", index, field.key]));
  return html`<div class="fields">${types.length > 0 ? typeSelect(form, index, types) : nothing}${method && itemInputs(form, index, method)}${stated}</div>
    ${findings("error", form.takeRest(index))}${findings("warning", review.result?.equipment[index]?.warnings ?? [])}
    ${figuresAndWorking(scene, index, MACHINE_FIGURES)}`;
}

export function machineView(scene: Scene, types: Method[]): TemplateResult {
  const { form } = scene;
  const outside = form.takeRest();
  // A bad basis attribute cannot be mended here, and defaults in its place would give another figure.
  if (outside.length > 0) return html`${findings("error", outside)}`;
  return html`<p class="title">${form.display.engine.method(form.plant.equipment[0]?.method)?.title}</p>${machine(scene, 0, types)}`;
}

export function plantView(scene: Scene): TemplateResult {
  const { form, review, opened, open } = scene;
  const { display, plant } = form;
  const rows = plant.equipment.map((item, index) => {
    const result = review.result?.equipment[index];
    const isOpen = opened.item === index;
    return html`<li><button class="row" aria-expanded=${isOpen} @click=${() => open({ item: isOpen ? undefined : index })}>
        <span>${item.name || display.engine.method(item.method)?.title || `Item ${index + 1}`}</span>
        <span class="number">${display.amount("capital_cost", result?.capital_cost)}</span></button>
      ${isOpen ? html`<div class="stack">${machine(scene, index, [])}</div>` : [findings("error", form.takeRest(index)), findings("warning", result?.warnings ?? [])]}</li>`;
  });
  return html`<p class="title">${plant.name || "Plant"}</p>
    ${findings("error", form.takeRest())}${findings("warning", review.result?.warnings.filter(({ path }) => !path.startsWith("equipment[")) ?? [])}
    ${review.problems.length > 0 ? html`<p class="incomplete">Incomplete: these totals leave out whatever has a problem.</p>` : nothing}
    ${figuresAndWorking(scene, -1, ["direct_capital_cost", "total_capital_cost", "total_operating_cost", "electricity_consumption"])}
    <div><p class="hint row"><span>Equipment</span><span>Installed capital</span></p><ul class="rows">${rows}</ul></div>`;
}

export function footer(review: Review, link: string | undefined): TemplateResult {
  return html`<p class="hint footer"><span>Screening estimate in ${dollarYear(review.result?.currency ?? "")}, from WaterTAP's correlations.</span>
    ${link && html`<a href=${link} target="_blank" rel="noreferrer">Open in aquacost</a>`}</p>`;
}
