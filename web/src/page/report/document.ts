import { html, nothing, type TemplateResult } from "lit";
import { findings } from "../../components/findings.js";
import { comparisonOf, sidesOf } from "../alternatives/sides.js";
import { hasTrain } from "../flowsheet/flowsheet.js";
import { spreadOf } from "../runs/spread.js";
import { withItemNames } from "../state/names.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { alternatives, choice } from "./alternatives.js";
import { designBasis } from "./basis.js";
import { certainty } from "./certainty.js";
import { costs } from "./costs.js";
import { type Details, dayOf } from "./details.js";
import { exclusions } from "./exclusions.js";
import { financing } from "./financing.js";
import { asManyAs, type Chapter, type Medium } from "./paper.js";
import { process } from "./process.js";
import { colophon } from "./sources.js";
import { requirements, summary } from "./summary.js";

const MOST_PROBLEMS = 8;

export function titleBlock({ workspace: { plant }, display }: Page, details: Details): TemplateResult {
  const day = dayOf(details).toLocaleDateString(display.locale.startsWith("en") ? display.locale : "en-GB", {
    dateStyle: "long",
  });
  const title = details.title.trim() || plantName(plant);
  const cells = [
    ["Client", details.client],
    ["Prepared by", details.author],
    ["Date", day],
    ["Signature", ""],
  ];
  return html`<p class="kicker">Screening cost estimate${title === plantName(plant) ? "" : `: ${plantName(plant)}`}</p><h1>${title}</h1>
    <dl class="title-block">${cells.map(([label, text]) => html`<div><dt>${label}</dt><dd>${text}</dd></div>`)}</dl>`;
}

export function reportBody(page: Page, medium: Medium): TemplateResult {
  const { display, workspace } = page;
  const { plant, review } = workspace;
  const result = review.result?.equipment.some(Boolean) ? review.result : null;
  const spread =
    review.problems.length === 0 ? spreadOf(display.engine, { plant, review }, medium.whenReady) : undefined;
  const sides = sidesOf(page);
  const comparison = sides.length > 1 && comparisonOf(display, sides);
  const [problems, moreProblems] = asManyAs(MOST_PROBLEMS, "problem", withItemNames(page, review.problems), medium);
  const chapters: (Chapter | false | null)[] = [
    result && [
      "Summary",
      [
        summary(page, result),
        requirements(page, result, spread, medium),
        comparison ? choice(page, sides, comparison, medium) : nothing,
      ],
    ],
    ["Design basis", designBasis(page, medium)],
    hasTrain(plant) && ["Process", process(page, medium)],
    result && ["Costs", costs(page, result, medium)],
    result && ["How sure the cost is", certainty(page, result, spread)],
    result?.financing ? ["Financing", financing(page, result, result.financing)] : null,
    comparison && ["Alternatives", alternatives(page, sides, comparison, medium)],
    result && ["What is not included", exclusions(page.display.engine, result, medium)],
  ];
  return html`${problems.length > 0 ? html`<p class="incomplete">Incomplete: the figures leave out whatever these problems touch.</p>` : nothing}
    ${findings("error", problems, undefined, Infinity)}${moreProblems}
    ${chapters.filter((chapter): chapter is Chapter => Boolean(chapter)).map(([title, content], at) => html`<section><h2>${at + 1}. ${title}</h2>${content}</section>`)}
    ${colophon(page)}`;
}
