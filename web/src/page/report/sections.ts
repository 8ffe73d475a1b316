import type { FigureKey, PartialResult, Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { type Display, dollarYear } from "../../components/display.js";
import { findings } from "../../components/findings.js";
import { tableView } from "../../components/table.js";
import { additions, buildUpChart } from "../charts/build-up.js";
import { kindChart } from "../charts/costs.js";
import { flowsheetOf } from "../flowsheet/flowsheet.js";
import { captionOf, pictureOf, type Scene } from "../flowsheet/picture.js";
import { sheetOf } from "../flowsheet/sheet.js";
import { streamTable, Water } from "../flowsheet/water.js";
import { curveErrorNote } from "../runs/curve-error.js";
import { percentiles, type Spread, spreadTrouble } from "../runs/spread.js";
import { basisFacts, designFacts, type Fact, inputFacts, lifeText } from "../state/describe.js";
import { itemName, withItemNames } from "../state/names.js";
import type { Page } from "../state/page.js";
import { factList, inOneLine, paperChart } from "./paper.js";

const SUMMARY: FigureKey[] = [
  "lcow",
  "total_operating_cost",
  "total_annualized_cost",
  "present_worth",
  "electricity_consumption",
  "specific_energy_consumption",
  "specific_electrical_carbon_intensity",
];
const COLUMNS: FigureKey[] = ["capital_cost", "total_capital_cost", "total_operating_cost"];

function classOf({ display, workspace }: Page): { class: number; low: number; high: number } | undefined {
  const { estimate_classes } = display.engine.schema();
  return (
    estimate_classes.find((one) => one.class === Number(workspace.plant.basis?.estimate_class)) ?? estimate_classes[0]
  );
}

export function summary(page: Page, { totals, currency }: PartialResult, spread: Spread): TemplateResult {
  const { display } = page;
  const ends = percentiles(spread, "total_capital_cost");
  const figures = [...SUMMARY, "net_present_value", "payback_time"] as const;
  const facts = figures.flatMap((key): Fact[] =>
    totals[key] === null ? [] : [[display.figures[key].label, display.amount(key, totals[key]) + display.suffix(key)]],
  );
  return html`<div class="pair">
    <div class="headline"><p>Project cost, in ${dollarYear(currency)}</p><p class="amount">${display.money(totals.total_capital_cost)}</p>
      <p>Range ${display.money(totals.capital_range?.low)} to ${display.money(totals.capital_range?.high)}</p>
      ${ends ? html`<p>P10 ${display.money(ends.p10)}, P90 ${display.money(ends.p90)}</p>` : nothing}
      <p class="hint">A Class ${classOf(page)?.class} estimate from cost curves. It is not a quote.</p></div>
    ${factList(facts)}</div>`;
}

export function basis({ display, workspace: { plant } }: Page, result: PartialResult | null): TemplateResult {
  return html`<div class="two-columns">${factList([...designFacts(display, plant, result?.worked_out), ...basisFacts(display, plant)])}</div>`;
}

export function diagram(display: Display, plant: Plant, result: PartialResult | null, width: number): TemplateResult {
  const flowsheet = flowsheetOf(display.engine, plant, result);
  const water = new Water(display, plant, result);
  const scene: Scene = {
    display,
    result,
    flowsheet,
    water,
    sheet: sheetOf(flowsheet, width),
    share: "total_capital_cost",
  };
  return html`<figure>${pictureOf(scene)}<figcaption class="hint">${captionOf(scene)}.</figcaption></figure>`;
}

export function process(
  { display, workspace: { plant } }: Page,
  result: PartialResult | null,
  width: number,
): TemplateResult {
  return html`${diagram(display, plant, result, width)}
    <h3>Streams</h3>${streamTable(flowsheetOf(display.engine, plant, result), new Water(display, plant, result))}`;
}

export function costs(page: Page, result: PartialResult): TemplateResult {
  const { display } = page;
  const { plant, review } = page.workspace;
  const columns = COLUMNS.filter((key) => key !== "capital_cost" || additions(result.totals).length > 0);
  const rows = plant.equipment.map((item, index) => {
    const figures = result.equipment[index];
    const title = display.engine.method(item.method)?.title;
    const units =
      figures &&
      figures.count + figures.standby > 1 &&
      `${figures.count} duty${figures.standby ? ` + ${figures.standby} standby` : ""}`;
    const size = inOneLine(inputFacts(display, plant, index, result.worked_out));
    return [
      html`${itemName(page, item)}<span class="hint change">${[title !== itemName(page, item) && title, units, size].filter(Boolean).join(" · ")}</span>`,
      ...columns.map((key) => display.amount(key, figures?.[key])),
    ];
  });
  const total = [html`<b>Total</b>`, ...columns.map((key) => html`<b>${display.amount(key, result.totals[key])}</b>`)];
  return html`${tableView("Costs", ["Item, and the size of one unit", ...columns.map((key) => display.figures[key].label + display.suffix(key))], [...rows, total])}
    <p class="hint">In ${dollarYear(result.currency)}. Each figure is rounded to three digits by itself, so a column may not add up exactly.</p>
    <div class="pair">${paperChart(buildUpChart(display, review))}${paperChart(kindChart(display, review))}</div>`;
}

export function range(page: Page, { totals }: PartialResult, spread: Spread): TemplateResult {
  const { display, workspace } = page;
  const ends = classOf(page);
  const percent = (factor = 1): string => `${factor > 1 ? "+" : ""}${display.exact((factor - 1) * 100)}%`;
  const figures = (["total_capital_cost", "present_worth", "lcow"] as const).filter((key) => percentiles(spread, key));
  const rows = (["p10", "p50", "p90"] as const).map((end) => [
    end.toUpperCase(),
    ...figures.map((key) => display.amount(key, percentiles(spread, key)?.[end]) + display.suffix(key)),
  ]);
  const run = spread && "outputs" in spread ? spread : undefined;
  return html`<p>By AACE International's Recommended Practice 18R-97, a Class ${ends?.class} estimate may be out by ${percent(ends?.low)} to
      ${percent(ends?.high)}: here, <b>${display.money(totals.capital_range?.low)} to ${display.money(totals.capital_range?.high)}</b>.</p>
    ${spread ? nothing : html`<p role="status">Working out P10 and P90…</p>`}
    ${
      run && figures.length > 0
        ? html`${tableView("Percentiles", ["Percentile", ...figures.map((key) => display.figures[key].label)], rows)}
          <p class="hint">From ${display.count(run.samples)} Monte Carlo samples (seed ${run.seed}). There is one chance in ten of a figure below P10,
            and one in ten above P90. ${curveErrorNote(page, [workspace.plant])} Present worth is taken ${lifeText(display, workspace.plant)}.</p>`
        : run &&
          html`<p>No value has a range, so there is no P10 or P90. ${curveErrorNote(page, [workspace.plant])}</p>`
    }
    ${workspace.review.problems.length > 0 ? html`<p>There is no P10 or P90 while the plant has a problem.</p>` : spreadTrouble(spread).map((text) => html`<p>${text}</p>`)}`;
}

/** What a reader might take to be in the figures, unless a mark-up or the preset has put it there. */
const USUALLY_LEFT_OUT: [covered: RegExp, text: string][] = [
  [/contingen/i, "Contingency."],
  [/engineer|design/i, "Engineering, legal and administrative costs."],
  [/site|yard/i, "Sitework and yard piping."],
  [/electric|control/i, "Plant-wide electrical works and controls."],
  [/\bland/i, "Land and easements."],
  [/permit/i, "Permits, pilot tests and environmental studies."],
  [/financ|interest/i, "Financing fees, and interest during construction."],
  [/escalat/i, "Price rises after the cost year."],
];

export function exclusions(page: Page, { totals, warnings }: PartialResult): TemplateResult {
  const included = [...totals.markups.map(({ name }) => name), ...Object.keys(totals.itemized)];
  const named = withItemNames(page, warnings);
  const others = named.filter(({ code }) => code !== "not_included");
  return html`<ul class="bullets">
      ${named.map(({ code, message }) => (code === "not_included" ? html`<li>${message}</li>` : nothing))}
      ${USUALLY_LEFT_OUT.map(([covered, text]) => (included.some((name) => covered.test(name)) ? nothing : html`<li>${text}</li>`))}
      <li>Pipelines, buildings, utility connections and any other works that are not among the items or the mark-ups.</li></ul>
    ${others.length > 0 ? html`<h3>Warnings</h3>${findings("warning", others, undefined, Infinity)}` : nothing}`;
}
