import type { Plant, Review, StreamPlace } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { download } from "../../components/download.js";
import { define, valueFrom } from "../../components/element.js";
import { optionList } from "../../components/select.js";
import { inWords } from "../../components/words.js";
import { SizedElement } from "../charts/sized.js";
import { standaloneSvg } from "../charts/standalone.js";
import { flowsheetOf, hasTrain, type Pipe, topologyOf } from "../flowsheet/flowsheet.js";
import type { Label } from "../flowsheet/labels.js";
import { captionOf, failureText, pictureOf, type Scene, SHARES } from "../flowsheet/picture.js";
import { type Sheet, sheetOf } from "../flowsheet/sheet.js";
import { pipeName, streamTable, Water } from "../flowsheet/water.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

export interface DiagramActions {
  /** The index of the item that is being edited. */
  selected?: number | undefined;
  editItem(index: number): void;
  editFeed(index: number): void;
  insertAt(place: StreamPlace): void;
  removeItem(index: number): void;
}

const CARD_WIDTH = 285;
/** It hangs below the blocks at the ends of its stream. */
const CARD_DROP = 44;
/** A sheet that is wider than the screen shrinks this far, and then scrolls. */
const LEAST_SCALE = 0.8;

/** The keys of what can be selected, as one walks the plant: each block, and then the pipes that leave it. */
function walkingOrder({ flowsheet: { blocks, pipes, loose } }: Scene): string[] {
  return [...blocks, ...loose].flatMap((block) =>
    block.kind === "exit" ? [] : [block.key, ...pipes.filter(({ from }) => from === block).map(({ key }) => key)],
  );
}

class DiagramElement extends SizedElement {
  static override properties = {
    plant: {},
    review: {},
    display: {},
    selected: {},
    share: { state: true },
    openPipe: { state: true },
    tabStop: { state: true },
    showsTable: { state: true },
  };
  declare plant: Plant;
  declare review: Review;
  declare display: Display;
  declare selected: number | undefined;
  declare actions: DiagramActions;
  share: Scene["share"] = "total_capital_cost";
  openPipe: string | undefined;
  tabStop: string | undefined;
  showsTable = false;
  #scene: Scene | undefined;
  #laidOut: { topology: string; sheet: Sheet } | undefined;

  protected override willUpdate(): void {
    const { display, plant, share, width } = this;
    const { result } = this.review;
    const flowsheet = flowsheetOf(display.engine, plant, result);
    const topology = width + topologyOf(flowsheet);
    if (this.#laidOut?.topology !== topology) this.#laidOut = { topology, sheet: sheetOf(flowsheet, width) };
    const { sheet } = this.#laidOut;
    const scene: Scene = { display, result, flowsheet, sheet, share, water: new Water(display, plant, result) };
    const order = walkingOrder(scene);
    const tabStop = order.find((key) => key === this.tabStop) ?? order[0];
    const selected =
      this.openPipe ??
      flowsheet.blocks.concat(flowsheet.loose).find((block) => block.kind === "item" && block.index === this.selected)
        ?.key;
    this.#scene = { ...scene, controls: { selected, tabStop } };
  }

  async #focus(selector: string): Promise<void> {
    await this.updateComplete;
    this.querySelector<HTMLElement>(selector)?.focus();
  }

  #moveTo(key: string | undefined): void {
    if (key === undefined) return;
    this.tabStop = key;
    this.#focus(`[data-key="${key}"]`);
  }

  #choose(key: string | undefined): void {
    const { blocks, loose, pipes } = (this.#scene as Scene).flowsheet;
    const block = [...blocks, ...loose].find((one) => one.key === key);
    this.tabStop = key ?? this.tabStop;
    this.openPipe = pipes.find((pipe) => pipe.key === key)?.key;
    if (this.openPipe) this.#focus(".stream-card");
    else if (block?.kind === "item") this.actions.editItem(block.index);
    else if (block) this.actions.editFeed(block.index);
  }

  #closeCard(): void {
    this.#moveTo(this.openPipe);
    this.openPipe = undefined;
  }

  #onClick(event: Event): void {
    const target = (event.target as Element).closest<SVGElement>("[data-remove], [data-key]");
    if (target?.dataset.remove) this.actions.removeItem(Number(target.dataset.remove));
    else this.#choose(target?.dataset.key);
  }

  #onKey(event: KeyboardEvent): void {
    const scene = this.#scene as Scene;
    const { key } = (event.target as SVGElement).dataset;
    if (key === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    const order = walkingOrder(scene);
    const at = order.indexOf(key);
    const moves = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: order.length - 1,
    };
    const item = [...scene.flowsheet.blocks, ...scene.flowsheet.loose].find(
      (one) => one.key === key && one.kind === "item",
    );
    if (event.key in moves) this.#moveTo(order[moves[event.key as keyof typeof moves]]);
    else if (event.key === "Enter" || event.key === " ") this.#choose(key);
    else if (item && (event.key === "Delete" || event.key === "Backspace")) this.actions.removeItem(item.index);
    else return;
    event.preventDefault();
  }

  #card(pipe: Pipe, { sheet, water }: Scene): TemplateResult {
    const label = sheet.labels.get(pipe.key) as Label;
    const scale = Math.max(LEAST_SCALE, this.width / sheet.width);
    const left = Math.max(0, Math.min(label.x * scale - CARD_WIDTH / 2, this.width - CARD_WIDTH));
    const insert = (): void => {
      this.#closeCard();
      this.actions.insertAt({ stream: pipe.outlet.name, ...(pipe.drawer !== undefined && { to: pipe.drawer }) });
    };
    const concentrations = water.solutesIn(pipe);
    return html`<div class="stream-card" role="dialog" tabindex="-1" aria-label=${pipeName(pipe)}
      .style=${`left: ${left}px; top: ${(label.y + CARD_DROP) * scale}px; width: ${CARD_WIDTH}px`}
      @keydown=${(event: KeyboardEvent) => event.key === "Escape" && this.#closeCard()}>
      <b>${pipeName(pipe)}</b>
      <dl class="figures"><div><dt>Flow</dt><dd>${water.flowIn(pipe)} ${water.unit}</dd></div>
        ${water.solutes.map((name, at) => html`<div><dt>${inWords(name)}</dt><dd>${concentrations[at]} mg/L</dd></div>`)}</dl>
      ${pipe.fails.map((one) => html`<p class="error">${failureText(this.display, one)}.</p>`)}
      <div class="actions"><button class="button primary" @click=${insert}>Insert a process here</button>
        <button class="quiet" @click=${() => this.#closeCard()}>Close</button></div>
    </div>`;
  }

  #save(scene: Scene): void {
    const title = `${plantName(this.plant)}: process diagram`;
    const picture = this.querySelector("svg") as SVGSVGElement;
    download(`${title}.svg`, standaloneSvg(picture, title, `${captionOf(scene)}.`), "image/svg+xml");
  }

  protected override render(): TemplateResult {
    const scene = this.#scene as Scene;
    const pipe = scene.flowsheet.pipes.find(({ key }) => key === this.openPipe);
    const chooseShare = (event: Event): void => {
      this.share = valueFrom(event) as Scene["share"];
    };
    const toggleTable = (): void => {
      this.showsTable = !this.showsTable;
    };
    return html`<div class="diagram-bar">
        <label class="hint">Flows in ${scene.water.unit}; shares of
          <select aria-label="Shares of" @change=${chooseShare}>${optionList(Object.entries(SHARES), this.share)}</select></label>
        <button class="link" aria-label="Save SVG of the diagram" @click=${() => this.#save(scene)}>Save SVG</button>
      </div>
      <div class="diagram-stage">
        <div class="scroll" @click=${this.#onClick} @keydown=${this.#onKey}>
          <div .style=${`min-width: ${scene.sheet.width * LEAST_SCALE}px`}>${pictureOf(scene)}</div></div>
        ${pipe ? this.#card(pipe, scene) : nothing}
      </div>
      <div class="diagram-bar">
        <p class="hint">Select a process to edit it, or a stream to see its water and insert a process.
          <span class="by-keys">Arrow keys move, Enter selects, and Delete removes a process.</span></p>
        <button class="link" aria-expanded=${this.showsTable} @click=${toggleTable}>Stream table</button>
      </div>
      ${this.showsTable ? streamTable(scene.flowsheet, scene.water) : nothing}`;
  }
}

define("aquacost-diagram", DiagramElement);

/** Nothing for a plant that has no streams. */
export function diagramView({ workspace, display }: Page, actions: DiagramActions): TemplateResult | typeof nothing {
  if (!hasTrain(workspace.plant)) return nothing;
  return html`<aquacost-diagram .plant=${workspace.plant} .review=${workspace.review} .display=${display}
    .selected=${actions.selected} .actions=${actions}></aquacost-diagram>`;
}
