import { type Field, type Financing, type FinancingTerms, type FinancingYear, financingRows } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import { financingAmount } from "../../components/figures.js";
import type { Form } from "../../components/form.js";
import { tableView } from "../../components/table.js";
import { lowerFirst } from "../../components/words.js";
import { defaulted, removeButton } from "../controls/fields.js";
import { fold } from "../controls/fold.js";
import type { Page } from "../state/page.js";
import { Draft, isGiven } from "./draft.js";

function yearsTable({ display }: Page, { years }: Financing): TemplateResult {
  const amount = (year: FinancingYear, key: string): number | null => year[key as keyof FinancingYear];
  const columns = display.engine
    .schema()
    .financing_columns.filter(({ key }) => key !== "year" && years.some((year) => amount(year, key)));
  const rows = years.map((year) => [year.year, ...columns.map(({ key }) => display.money(amount(year, key) || null))]);
  return tableView("Financing by year", ["Year", ...columns.map(({ label }) => label)], rows);
}

function outcome(page: Page, financing: Financing): TemplateResult {
  const { start_year, construction_time } = financing;
  const firstYear = start_year + construction_time;
  const figures = financingRows(financing).map((row) => {
    const explain = (): void => page.showDialog({ kind: "derivation", path: `financing.${row.key}`, title: row.label });
    return html`<div><dt>${row.label}</dt><dd><button class="figure" data-figure=${row.key} title="${row.label}: show the working" @click=${explain}>${financingAmount(page.display, row)}</button></dd></div>`;
  });
  return html`<div class="inset financed"><dl class="figures">${figures}</dl>
    <p class="hint">Built ${construction_time > 1 ? `from ${start_year} to ${firstYear - 1}` : `in ${start_year}`}, and running from ${firstYear}.
      Unlike all other figures, these are in money of the day.
      ${financing.monthly_cost_per_connection === null ? "Give the connections for the monthly cost of each." : "The cost for each connection is of the debt, the operating cost and the reserve together. If this replaces a plant, take off what that costs to run."}</p></div>
    ${fold(page, { name: "financing by year", title: "Year by year" }, () => yearsTable(page, financing))}`;
}

export function financingView(page: Page, outer: Form): TemplateResult {
  const fields = outer.display.engine.schema().financing;
  const needed = fields.filter(({ need }) => need === "required");
  const draft = new Draft<FinancingTerms>(page, "financing", (terms) => needed.every(({ key }) => isGiven(terms[key])));
  const hasLoan = outer.plant.financing !== undefined;
  const financing = page.workspace.brief.result?.financing;
  const last =
    financing &&
    financingRows(financing).findLast(({ key }) => key === "monthly_cost_per_connection" || key === "debt_service");
  const remove = (): void => {
    outer.set(["financing"], undefined);
    page.focusOn('[id="financing.loan_rate"]');
  };
  const content = (): TemplateResult => {
    const form = hasLoan ? outer : draft.formAt(outer, ["financing"]);
    const view = (field: Field): TemplateResult =>
      fieldView(form, field, ["financing", field.key], {
        startUnit: defaulted(form, field).startUnit,
        optional: field.need !== "required" && field.default === null,
      });
    return html`<div class="fields" data-place="financing">${[...new Set([...needed, ...fields])].map(view)}</div>
      ${financing ? outcome(page, financing) : nothing}
      <p>${hasLoan ? removeButton("the loan", remove) : html`<span class="hint">Give the loan's rate and term to see what it costs a year.</span>`}</p>`;
  };
  const gist = last ? `${lowerFirst(last.label)} ${financingAmount(page.display, last)}` : hasLoan ? "" : "no loan";
  return fold(page, { name: "financing", title: "Financing", gist }, content);
}
