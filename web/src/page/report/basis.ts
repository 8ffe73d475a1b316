import type { Plant } from "aquacost";
import { html, type TemplateResult } from "lit";
import { groupOf } from "../../components/design-form.js";
import { basisFacts, designFacts, type Fact, variableFact } from "../state/describe.js";
import type { Page } from "../state/page.js";
import { asManyAs, factList, type Medium } from "./paper.js";

const MOST_DESIGN_VALUES = 36;
const MOST_ECONOMIC_VALUES = 30;

type Grouped = [group: string, fact: Fact];

/** The variables under their form's headings. A feed that follows from them is left to the chapter on the process. */
function designValues({ display, workspace: { plant, review } }: Page): Grouped[] {
  const workedOut = review.result?.worked_out;
  const feeds: Plant = { ...plant, variables: {} };
  const typed = designFacts(display, feeds);
  const stated = designFacts(display, feeds, workedOut).filter(([, text], at) => text === typed[at]?.[1]);
  const names = [...new Set([...Object.keys(plant.form ?? {}), ...Object.keys(plant.variables ?? {})])];
  return [
    ...names
      .filter((name) => plant.variables?.[name] !== undefined)
      .map((name): Grouped => [groupOf(plant, name), variableFact(display, plant, name, workedOut)]),
    ...stated.map((fact): Grouped => ["Feeds and product", fact]),
  ];
}

export function designBasis(page: Page, medium: Medium): TemplateResult {
  const { plant, review } = page.workspace;
  const [design, moreDesign] = asManyAs(MOST_DESIGN_VALUES, "design value", designValues(page), medium);
  const [economic, moreEconomic] = asManyAs(
    MOST_ECONOMIC_VALUES,
    "economic value",
    basisFacts(page.display, plant, review.result?.worked_out),
    medium,
  );
  const all = [...design, ...economic.map((fact): Grouped => ["Economics and mark-ups", fact])];
  const groups = [...new Set(all.map(([group]) => group))];
  return html`<div class="two-columns">${groups.map(
    (group) => html`<h3>${group}</h3>${factList(all.flatMap(([own, fact]) => (own === group ? [fact] : [])))}`,
  )}</div>${moreDesign}${moreEconomic}`;
}
