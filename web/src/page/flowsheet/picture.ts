import type { Compliance, PartialResult } from "aquacost";
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import type { Display } from "../../components/display.js";
import { achieved, limitText } from "../../components/requirements.js";
import { textWidth, wrapped } from "../charts/text.js";
import type { Block, Flowsheet, Pipe } from "./flowsheet.js";
import type { Box, Point } from "./geometry.js";
import type { Label } from "./labels.js";
import type { Sheet } from "./sheet.js";
import { pipeName, type Water } from "./water.js";

// Marks are placed by their coordinates. Each transform would add to the browser's work at every keystroke on the page.

export const SHARES = { total_capital_cost: "project cost", total_annualized_cost: "annualized cost" };

export interface Scene {
  display: Display;
  result: PartialResult | null;
  flowsheet: Flowsheet;
  sheet: Sheet;
  water: Water;
  /** The figure of which each item's share is shown. */
  share: keyof typeof SHARES;
  /** Left out for a picture on paper. The keys are of blocks and pipes. */
  controls?: { selected: string | undefined; tabStop: string | undefined };
}

const KINDS: Record<Pipe["kind"], string> = { main: "Water", side: "Byproduct", recycle: "Recycle" };
const TITLE_SETTINGS = [
  { size: 12, most: 2 },
  { size: 11, most: 2 },
  { size: 10, most: 3 },
];
const FAILS = "✕";
const NOTE_HEIGHT = 16;
const ARROW = 7;
const BARB = ARROW / Math.cos(Math.PI / 6);
const CORNER = 5;
const TITLE_WEIGHT = 600;

function toward(from: Point, to: Point, most: number): Point {
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  const part = distance > 0 ? Math.min(most / distance, 0.5) : 0;
  return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** With rounded corners, which tell a turn from a crossing, and stopping short of the arrow's tip. */
function pathThrough(points: Point[]): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before) return `M${at(point)}`;
    if (!after) return `L${at(toward(point, before, ARROW - 1))}`;
    return `L${at(toward(point, before, CORNER))}Q${at(point)} ${at(toward(point, after, CORNER))}`;
  });
  return steps.join("");
}

function arrowAt(points: Point[]): SVGTemplateResult {
  const [before, tip] = points.slice(-2) as [Point, Point];
  const angle = Math.atan2(before.y - tip.y, before.x - tip.x);
  const barb = (turn: number): string =>
    at({ x: tip.x + BARB * Math.cos(angle + turn), y: tip.y + BARB * Math.sin(angle + turn) });
  return svg`<path class="arrow" d="M${at(tip)}L${barb(Math.PI / 6)}L${barb(-Math.PI / 6)}z" />`;
}

/** A block or a pipe: a button on the screen, and plain marks on paper. */
function part({ controls }: Scene, key: string, kind: string, name: string, marks: unknown): SVGTemplateResult {
  if (!controls) return svg`<g class=${kind}>${marks}</g>`;
  return svg`<g class="${kind} ${controls.selected === key ? "selected" : ""}" role="button" data-key=${key} aria-label=${name}
    aria-current=${ifDefined(controls.selected === key || undefined)} tabindex=${controls.tabStop === key ? 0 : -1}><title>${name}</title>${marks}</g>`;
}

export function failureText(display: Display, failed: Compliance): string {
  return `${failed.name} is ${achieved(display, failed)}, and must be ${limitText(display, failed)}`;
}

function pipeMarks(scene: Scene, pipe: Pipe): SVGTemplateResult {
  const points = scene.sheet.lines.get(pipe.key) as Point[];
  const { x, y, anchor } = scene.sheet.labels.get(pipe.key) as Label;
  const path = pathThrough(points);
  const flow = scene.water.labelOf(pipe);
  const label = (pipe.fails.length > 0 ? `${FAILS} ` : "") + flow;
  const width = textWidth(label);
  const left = x - { start: 0, middle: width / 2, end: width }[anchor];
  const reach = svg`<path class="reach" d=${path} /><rect class="backing" x=${left - 2} y=${y - 8} width=${width + 4} height="16" rx="3" />`;
  const marks = svg`${scene.controls ? reach : nothing}<path class="run" d=${path} />${arrowAt(points)}
    <text class="flow ${anchor}" x=${x} y=${y + 4}>${label}</text>`;
  const name = [
    `Stream: ${pipeName(pipe)}, ${flow} ${scene.water.unit}`,
    ...pipe.fails.map((one) => failureText(scene.display, one)),
  ].join(". ");
  return part(scene, pipe.key, `pipe ${pipe.kind} ${pipe.fails.length > 0 ? "failing" : ""}`, name, marks);
}

const isCut = (lines: string[]): boolean => lines.join("").includes("…");

/** A long title is set smaller before any of it is cut. */
function titleLines(title: string, { x, width }: Box, middle: number): SVGTemplateResult[] {
  const settings = TITLE_SETTINGS.map(({ size, most }) => ({
    size,
    lines: wrapped(title, ((width - 6) * 12) / size, most, TITLE_WEIGHT),
  }));
  const { size, lines } = settings.find(
    (one, at) => at === settings.length - 1 || !isCut(one.lines),
  ) as (typeof settings)[number];
  return lines.map(
    (line, row) =>
      svg`<text class="middle title" font-size=${size} x=${x} y=${middle + 4 + (row - (lines.length - 1) / 2) * (size + 1.5)}>${line}</text> `,
  );
}

function shareText(display: Display, share: number): string {
  return share > 0 && share < 0.01 ? "<1%" : `${display.exact(Math.round(share * 100))}%`;
}

function frameOf({ x, y, width, height }: Box, radius: number): SVGTemplateResult {
  return svg`<rect class="frame" x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} rx=${radius} />`;
}

/** Beside the figure, or above it where a word is too long for that. */
function takesLines(takes: string, width: number, figure: string): string[] {
  const within = (room: number, most: number): string[] => wrapped(takes, ((room - 12) * 12) / 11, most);
  const beside = within(width - textWidth(figure), 2);
  return figure && isCut(beside) ? [...within(width, 1), ""] : beside;
}

function itemMarks(scene: Scene, block: Block, box: Box): SVGTemplateResult {
  const { x, y, width, height } = box;
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  const item = scene.result?.equipment[block.index];
  const share = item?.shares[scene.share] ?? undefined;
  // Hauling has no share of the project cost, and needs the room for what it takes.
  const figure = item ? (share ? shareText(scene.display, share) : "") : "No figures";
  const units =
    item && item.count + item.standby > 1 ? `${item.count}${item.standby ? `+${item.standby}` : ""} units` : "";
  const asides = block.takes ? takesLines(block.takes, width, figure) : [units];
  const aside = (line: string, row: number): SVGTemplateResult =>
    svg`<text class="end muted" x=${right - 6} y=${bottom - 9 - (asides.length - 1 - row) * 11}>${line}</text> `;
  const marks = svg`${frameOf(box, 3)}${titleLines(block.title, box, top + 24 - 4 * asides.length)}
    ${asides.map(aside)}<text class="figure" x=${left + 6} y=${bottom - 9}>${figure}</text>
    <rect class="share" x=${left + 1} y=${bottom - 5} width=${Math.max(0, Math.min(1, share ?? 0)) * (width - 2)} height="4" />`;
  const said = item ? figure && `${figure} of ${SHARES[scene.share]}` : "no figures, because of a problem";
  const name = [block.title, units, block.takes, said].filter(Boolean).join(", ");
  // The Delete key does the same, so this is for the pointer alone.
  const remover = svg`<g class="remove" data-remove=${block.index} aria-hidden="true" transform="translate(${right - 2} ${top + 1})">
    <title>Remove ${block.title}</title><circle r="10" /><path d="M-3.5-3.5l7 7m0-7l-7 7" /></g>`;
  return part(scene, block.key, `unit ${item ? "" : "faulty"}`, name, [marks, scene.controls ? remover : nothing]);
}

/** A title of two lines fills the box. */
function exitTitle(title: string, box: Box): SVGTemplateResult[] {
  const raised = titleLines(title, box, box.y - 7);
  if (raised.length > 1) return titleLines(title, box, box.y);
  return [...raised, svg`<text class="middle muted" x=${box.x} y=${box.y + 11}>leaves</text>`];
}

function blockMarks(scene: Scene, block: Block): SVGTemplateResult {
  const box = scene.sheet.boxes.get(block.key) as Box;
  const { y, height } = box;
  const frame = frameOf(box, height / 2);
  const marks = {
    item: () => itemMarks(scene, block, box),
    feed: () => part(scene, block.key, "terminal", `Feed: ${block.title}`, [frame, titleLines(block.title, box, y)]),
    exit: () => svg`<g class="terminal exit" aria-hidden="true">${frame}${exitTitle(block.title, box)}</g>`,
  };
  return marks[block.kind]();
}

export function captionOf({ water, share }: Scene): string {
  return `Flows in ${water.unit}; each process's share of the ${SHARES[share]}`;
}

function legend({ flowsheet }: Scene, y: number): SVGTemplateResult[] {
  const kinds = [...new Set(flowsheet.pipes.map(({ kind }) => kind))];
  return (kinds.length > 1 ? kinds : []).map(
    (kind, place) => svg`<g class="pipe ${kind}" aria-hidden="true" transform="translate(${12 + place * 100} ${y})">
      <path class="run" d="M0 0h22" /><text class="muted" x="27" y="4">${KINDS[kind]}</text></g>`,
  );
}

export function pictureOf(scene: Scene): TemplateResult {
  const { flowsheet, sheet, controls } = scene;
  const key = legend(scene, sheet.height + 6);
  const notesTop = sheet.height + (key.length > 0 ? NOTE_HEIGHT : 0);
  const failed = new Set(flowsheet.pipes.flatMap(({ fails }) => fails));
  const notes = [...failed].flatMap((one) =>
    wrapped(`${FAILS} ${failureText(scene.display, one)}.`, sheet.width - 24, 3),
  );
  return html`<svg class="chart diagram" role=${controls ? "group" : "img"} aria-label="Process diagram" viewBox="0 0 ${sheet.width} ${notesTop + notes.length * NOTE_HEIGHT}">
    ${flowsheet.pipes.map((pipe) => pipeMarks(scene, pipe))}
    ${flowsheet.loose.length > 0 ? svg`<text class="muted" x="12" y=${sheet.looseTop}>Not on a stream</text>` : nothing}
    ${[...flowsheet.blocks, ...flowsheet.loose].map((block) => blockMarks(scene, block))}${key}
    ${notes.map((line, row) => svg`<text class="failure" x="12" y=${notesTop + 12 + row * NOTE_HEIGHT}>${line}</text>`)}
  </svg>`;
}
