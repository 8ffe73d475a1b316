import { version } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { findings } from "../../components/findings.js";
import type { Side } from "../alternatives/cautions.js";
import { comparison, comparisonSummary, sidesOf } from "../alternatives/comparison.js";
import { hasTrain } from "../flowsheet/flowsheet.js";
import { curveErrorOrigin } from "../runs/curve-error.js";
import { spreadOf } from "../runs/spread.js";
import { withItemNames } from "../state/names.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { inputs, sources, working } from "./appendix.js";
import { type Details, dayOf } from "./details.js";
import { paperChart } from "./paper.js";
import { basis, costs, diagram, exclusions, process, range, summary } from "./sections.js";

type Chapter = [title: string, content: unknown];

export interface Medium {
  diagramWidth: number;
  /** For a preview, which waits for its Monte Carlo runs; paper cannot. */
  whenReady?: () => void;
}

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

function alternatives(page: Page, sides: Side[], diagramWidth: number): TemplateResult {
  const head = ({ id, name }: Side): TemplateResult =>
    html`<span class="side-name">${name}</span>${id === page.workspace.id ? html`<span class="hint change">this report</span>` : nothing}`;
  const trains = sides.filter(({ id, plant }) => id !== page.workspace.id && hasTrain(plant));
  return html`${comparison(page, sides, { chart: paperChart, head, followsSummary: page.workspace.review.result !== null })}
    ${trains.map(({ name, display, plant, review }) => html`<h3>The process of ${name}</h3>${diagram(display, plant, review.result, diagramWidth)}`)}`;
}

export function reportBody(page: Page, medium: Medium): TemplateResult {
  const { diagramWidth, whenReady } = medium;
  const { plant, review } = page.workspace;
  const { result, problems } = review;
  const spread = spreadOf(page, plant, whenReady);
  const sides = sidesOf(page, whenReady);
  const origin =
    problems.length === 0 || sides.length > 1
      ? curveErrorOrigin(
          page,
          sides.map((side) => side.plant),
        )
      : "";
  const chapters: (Chapter | false | null)[] = [
    result && [
      "Summary",
      [
        summary(page, result, spread),
        sides.length > 1 ? comparisonSummary(sides) : nothing,
        origin && html`<p class="hint">${origin}</p>`,
      ],
    ],
    ["Basis", basis(page, result)],
    hasTrain(plant) && ["Process", process(page, result, diagramWidth)],
    result && ["Costs", costs(page, result)],
    result && ["Range", range(page, result, spread)],
    sides.length > 1 && ["Alternatives", alternatives(page, sides, diagramWidth)],
    result && ["What is excluded", exclusions(page, result)],
  ];
  return html`${plant.description && html`<p>${plant.description}</p>`}
    ${problems.length > 0 ? html`<p class="incomplete">Incomplete: the figures leave out whatever these problems touch.</p>` : nothing}
    ${findings("error", withItemNames(page, problems), undefined, Infinity)}
    ${chapters.filter((chapter): chapter is Chapter => Boolean(chapter)).map(([title, content], at) => html`<section><h2>${at + 1}. ${title}</h2>${content}</section>`)}
    <p class="hint colophon">Worked out with aquacost ${version}.</p>`;
}

export function appendices(page: Page, withWorking: boolean): TemplateResult {
  const chapters: Chapter[] = [
    ["Inputs", inputs(page)],
    ["Sources and errata", sources(page)],
  ];
  if (withWorking && page.workspace.review.problems.length === 0) chapters.push(["Working", working(page)]);
  return html`<div class="appendices">${chapters.map(([title, content], at) => html`<section><h2>Appendix ${"ABC"[at]}. ${title}</h2>${content}</section>`)}</div>`;
}
