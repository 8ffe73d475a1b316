import { type FigureKey, financingRows, type Item } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { budgetFigure, budgetRange, rangeView } from "../components/budget.js";
import type { ShownFigure } from "../components/display.js";
import { figureList, financingAmount, plantFigures } from "../components/figures.js";
import { leadingTo, stepView, workingView } from "../components/working.js";
import type { Scene } from "./scene.js";

function openFigure({ opened }: Scene, item: number): ShownFigure | undefined {
  return opened.working?.item === item ? opened.working.figure : undefined;
}

function toggler(scene: Scene, item: number): (figure: ShownFigure) => void {
  return (figure) => scene.open({ working: figure === openFigure(scene, item) ? undefined : { item, figure } });
}

/** The working of whichever figure is opened, or else an item's cost equation, and the button that opens `first`. */
function workingOf(scene: Scene, item: number, first: ShownFigure): TemplateResult {
  const { display, plant } = scene.form;
  const figure = openFigure(scene, item);
  const working = figure || item >= 0 ? display.engine.explain(plant, { item, partial: true }) : undefined;
  const own = working?.equipment[item] ?? undefined;
  const equation = own?.steps.find(({ key }) => key === "machine_cost");
  return html`${
    working && figure
      ? workingView(display, leadingTo(figure, own ?? working.plant, working.plant, working.variables), own)
      : equation && html`<ol class="steps">${stepView(display, equation)}</ol>`
  }<button class="link" aria-expanded=${figure !== undefined} @click=${() => toggler(scene, item)(figure ?? first)}>
    ${figure ? "Hide the working" : item < 0 ? "Show the working" : "Show all the working, and the sources"}</button>`;
}

/** Given a product flow, the cost of its water comes first. */
function withUnitCost<Key>({ form }: Scene, keys: Key[]): (Key | "lcow")[] {
  return form.plant.product_flow === undefined ? keys : ["lcow", ...keys];
}

export function itemCosts(scene: Scene, index: number): TemplateResult {
  const figures = scene.review.result?.equipment[index];
  const keys: FigureKey[] = ["direct_capital_cost", "capital_cost", "total_operating_cost", "electricity_consumption"];
  // No other figure here depends on it.
  if ((scene.form.plant.equipment[index] as Item).lifetime !== undefined) keys.splice(3, 0, "total_annualized_cost");
  return html`<div>${figureList(scene.form.display, figures, withUnitCost(scene, keys), toggler(scene, index))}
    ${figures ? workingOf(scene, index, "total_annualized_cost") : nothing}</div>`;
}

function financing({ form: { display }, review: { result } }: Scene): unknown {
  if (!result?.financing) return nothing;
  const rows = financingRows(result.financing).filter(
    ({ key }) => key === "debt_service" || key === "monthly_cost_per_connection",
  );
  return html`<dl class="figures">${rows.map((row) => html`<div><dt>${row.label}, in money of the day</dt><dd data-figure=${row.key}>${financingAmount(display, row)}</dd></div>`)}</dl>`;
}

/** The project cost with its range and scope, and then these figures. */
export function projectCosts(scene: Scene, keys: ShownFigure[]): TemplateResult {
  const { form, review } = scene;
  const { display, plant } = form;
  const figures = plantFigures(review);
  const toggle = toggler(scene, -1);
  const range = budgetRange(display, plant, review.result);
  const markups = review.result?.totals.markups.map(({ name, cost }) => `${name} ${display.money(cost)}`) ?? [];
  const scope =
    markups.length > 0
      ? `Installed equipment ${display.money(figures?.capital_cost)}; ${markups.join("; ")}.`
      : "With no mark-ups for sitework, piping, electrical or engineering.";
  const sales: ShownFigure[] = plant.basis?.water_price === undefined ? [] : ["net_present_value", "payback_time"];
  return html`<div><p class="label">${display.figures.total_capital_cost.label}</p>
      <p class="lead">${budgetFigure(display, figures?.total_capital_cost, "total_capital_cost", toggle)}</p>
      <p class="cost-range">${rangeView(display, range, toggle)}</p>
      ${figures ? html`<p class="hint">${range?.text} ${scope}</p>` : nothing}</div>
    <div>${figureList(display, figures, [...keys, ...sales], toggle)}${financing(scene)}
      ${figures ? workingOf(scene, -1, keys[0] === "lcow" ? "lcow" : "total_capital_cost") : nothing}</div>`;
}

export function plantCosts(scene: Scene): TemplateResult {
  const keys: ShownFigure[] = ["direct_capital_cost", "total_operating_cost", "electricity_consumption"];
  return projectCosts(scene, withUnitCost(scene, keys));
}
