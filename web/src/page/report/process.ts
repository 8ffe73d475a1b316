import { html, type TemplateResult } from "lit";
import type { Side } from "../alternatives/sides.js";
import { flowsheetOf } from "../flowsheet/flowsheet.js";
import { captionOf, pictureOf, type Scene } from "../flowsheet/picture.js";
import { sheetOf } from "../flowsheet/sheet.js";
import { streamTable, Water } from "../flowsheet/water.js";
import type { Page } from "../state/page.js";
import { asManyAs, type Medium } from "./paper.js";

/** A diagram of more could not be read on half a page. */
const MOST_BLOCKS = 36;
const MOST_STREAMS = 8;

export function diagram(
  { display, plant, review: { result } }: Pick<Side, "display" | "plant" | "review">,
  width: number,
): TemplateResult {
  // Items that stand on no stream are no part of the process, and the costs list them.
  const flowsheet = { ...flowsheetOf(display.engine, plant, result), loose: [] };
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

export function process({ display, workspace: { plant, review } }: Page, medium: Medium): TemplateResult {
  const flowsheet = flowsheetOf(display.engine, plant, review.result);
  const crossing = flowsheet.pipes.filter(({ from, to }) => from.kind === "feed" || to.kind === "exit");
  const [pipes, rest] = asManyAs(MOST_STREAMS, "stream", crossing, medium);
  return html`${
    medium.isFull || flowsheet.blocks.length <= MOST_BLOCKS
      ? diagram({ display, plant, review }, medium.diagramWidth)
      : html`<p>The process is too large to draw here. The report with its working has the diagram.</p>`
  }
    <h3>What comes in, and what leaves</h3>${streamTable({ ...flowsheet, pipes }, new Water(display, plant, review.result))}${rest}`;
}

export function allStreams({ display, workspace: { plant, review } }: Page): TemplateResult {
  return streamTable(flowsheetOf(display.engine, plant, review.result), new Water(display, plant, review.result));
}
