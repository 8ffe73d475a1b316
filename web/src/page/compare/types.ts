import { html, nothing, type TemplateResult } from "lit";
import { dollarYear } from "../../components/display.js";
import { lowerFirst } from "../../components/words.js";
import { percentChange } from "../alternatives/change.js";
import { comparisonOf } from "../alternatives/sides.js";
import { cautionList, verdictView } from "../alternatives/verdict.js";
import { comparedPlants, compareTogether } from "../state/compared.js";
import { lifeText } from "../state/describe.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { type Candidate, candidatesFor, worthOf } from "./candidates.js";
import { elsewhereText, failures, lacking, notesOn, performanceText, weakDefaults } from "./type-notes.js";

/** The heading that a type stands under; none for those that could be chosen, and are costed as the current one is. */
function footing(one: Candidate, current: Candidate): string {
  const { figures, display } = one;
  if (!figures) return "Not costed yet";
  if (failures(one).length > 0) return "The plant fails a requirement with these";
  const [own, usual] = [figures, current.figures ?? figures].map(({ cost_factor }) => display.exact(cost_factor, 3));
  return own === usual ? "" : `Not like for like: an installation factor of ${own}, against ${usual}`;
}

/** Of the whole plant, among the types that stand under no heading. */
function verdictOn(page: Page, contenders: Candidate[]): unknown {
  if (contenders.length < 2 || contenders.some(({ result }) => !result)) return nothing;
  const comparison = comparisonOf(page.display, contenders);
  return [
    verdictView(contenders, comparison, () => page.refresh()),
    cautionList(comparison.cautions.filter(({ bars }) => bars)),
  ];
}

function use(page: Page, { plant, problems }: Candidate): void {
  page.workspace.replace(plant);
  page.showDialog(undefined);
  if (problems[0]) page.reveal(problems[0].path);
}

/** Saves the plant with that type as an alternative, and shows the two side by side. */
function setBeside(page: Page, { plant, method }: Candidate): void {
  const { workspace } = page;
  const name = plantName(workspace.plant);
  const ids = comparedPlants(workspace).map(({ id }) => id);
  const { id } = workspace.keep(
    plantName(plant) === name ? { ...plant, name: `${name}, with ${lowerFirst(method.title)}` } : plant,
  );
  compareTogether(workspace, [...new Set([...ids, id])]);
  page.showDialog(undefined);
  page.showView("compare");
}

export function typeComparison(page: Page, index: number): TemplateResult {
  const { display, workspace } = page;
  const { result } = workspace.review;
  const candidates = candidatesFor(page, index);
  const current = candidates.find(({ isCurrent }) => isCurrent) as Candidate;
  const under = (heading: string): Candidate[] => candidates.filter((one) => footing(one, current) === heading);
  const headings = [...new Set(["", ...candidates.map((one) => footing(one, current))])];
  const notes = [...new Set(headings.flatMap(under).flatMap((one) => notesOn(one, current.item)))];
  const weak = weakDefaults(candidates).map((text) => html`<li><b>Weak default</b> ${text}</li>`);

  const row = (one: Candidate): TemplateResult => {
    const { method, figures } = one;
    const costs = figures
      ? `${display.money(figures.total_capital_cost)} to build, ${display.money(figures.total_operating_cost)} a year to run. ${elsewhereText(one)}`
      : lacking(one);
    const numbers = notesOn(one, current.item)
      .map((text) => notes.indexOf(text) + 1)
      .sort((a, b) => a - b);
    const change = one.isCurrent ? "current" : percentChange(display, worthOf(one), worthOf(current));
    const actions = html`<button class="link" aria-label="Use ${method.title}" @click=${() => use(page, one)}>Use</button>
      ${figures ? html`<button class="link" aria-label="Compare in full with ${method.title}" @click=${() => setBeside(page, one)}>Compare in full</button>` : nothing}`;
    return html`<tr aria-current=${one.isCurrent}>
      <th scope="row"><b>${method.title}</b> ${one.isCurrent ? nothing : actions}
        <span class="parts">${costs} ${numbers.length > 0 ? html`<span class="remark">Note${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}</span>` : nothing}</span>
        ${figures ? html`<span class="parts hint">${performanceText(one)}</span>` : nothing}
        ${failures(one).map((text) => html`<span class="parts error">${text}</span>`)}</th>
      <td class="number"><b>${display.money(worthOf(one))}</b><span class="hint change">${change}</span></td></tr>`;
  };
  return html`${verdictOn(page, under(""))}
    <p>Present worth is the cost to build each and to run it ${lifeText(display, workspace.plant)}, as one sum in
      ${dollarYear(result?.currency ?? "")}. ${result?.totals.markups.length ? "The cost to build includes the plant's mark-ups." : ""}
      ${workspace.plant.equipment.length > 1 ? "The table is of this item, and the verdict of the whole plant." : ""}</p>
    ${weak.length > 0 ? html`<ul class="findings warning">${weak}</ul>` : nothing}
    <table class="types-table" aria-label="Types">
      <thead><tr><th scope="col">Type, for the same job</th><th scope="col" class="number">Present worth</th></tr></thead>
      ${headings.map((heading) => html`<tbody>${heading && html`<tr><th scope="rowgroup" colspan="2">${heading}</th></tr>`}${under(heading).map(row)}</tbody>`)}
    </table>
    <ul class="findings warning">
      <li><b>Left out</b> How long each type lasts, the operators' time that it takes, and any chemicals or disposal that the plant
        does not price.
        To count those, choose “Compare in full”, and edit that alternative.</li></ul>
    <ol class="footnotes" aria-label="Notes">${notes.map((text) => html`<li>${text}</li>`)}</ol>`;
}
