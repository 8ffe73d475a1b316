import { runningAcross } from "./across.js";
import { runningDown } from "./down.js";
import type { Flowsheet } from "./flowsheet.js";
import { type Box, HEIGHTS, MARGIN, type Placement, type Point } from "./geometry.js";
import { type Label, labelsOf } from "./labels.js";

export interface Sheet extends Placement {
  labels: Map<string, Label>;
  /** Where the items that no stream feeds begin. */
  looseTop: number;
}

const NARROW = 600;
const LOOSE_WIDTH = 110;

/** A share of an item's outlet that goes straight back to its inlet, drawn round its corner. */
function loopRound({ x, y, width, height }: Box): Point[] {
  const [left, top] = [x - width / 2, y - height / 2];
  return [
    { x: left + 16, y: top },
    { x: left + 16, y: top - 10 },
    { x: left - 11, y: top - 10 },
    { x: left - 11, y: top + 10 },
    { x: left, y: top + 10 },
  ];
}

/** Where everything goes: down a narrow sheet, and across a wide one. It may come out wider than asked. */
export function sheetOf(flowsheet: Flowsheet, width: number): Sheet {
  const sheet: Placement =
    flowsheet.blocks.length === 0
      ? { width, height: 0, boxes: new Map(), lines: new Map() }
      : (width < NARROW ? runningDown : runningAcross)(flowsheet, width);
  for (const { key, from, to, kind } of flowsheet.pipes) {
    if (from === to) sheet.lines.set(key, loopRound(sheet.boxes.get(from.key) as Box));
    else if (kind === "recycle") sheet.lines.get(key)?.reverse();
  }
  const looseTop = sheet.height + MARGIN;
  const pitch = { x: LOOSE_WIDTH + MARGIN, y: HEIGHTS.item + MARGIN };
  const perRow = Math.max(1, Math.floor((sheet.width - MARGIN) / pitch.x));
  for (const [at, { key }] of flowsheet.loose.entries()) {
    const x = MARGIN + (at % perRow) * pitch.x + LOOSE_WIDTH / 2;
    const y = looseTop + MARGIN + Math.floor(at / perRow) * pitch.y + HEIGHTS.item / 2;
    sheet.boxes.set(key, { x, y, width: LOOSE_WIDTH, height: HEIGHTS.item });
    sheet.height = y + HEIGHTS.item / 2 + MARGIN;
  }
  return { ...sheet, labels: labelsOf(sheet), looseTop };
}
