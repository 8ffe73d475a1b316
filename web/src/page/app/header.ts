import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import { optionList } from "../../components/select.js";
import { icon } from "../controls/icons.js";
import { chooseFile, FILE_TYPES, savePlantFile } from "../files/files.js";
import type { Dialog, Page, View } from "../state/page.js";
import { outputs } from "./lazy.js";
import { chosenTheme } from "./theme.js";

type Choose = (setting: "units" | "theme", value: string) => void;

/** Below this width most commands move into the menu. */
export const NARROW = matchMedia("(max-width: 46rem)");

const TABS: [View, string][] = [
  ["estimate", "Estimate"],
  ["compare", "Compare"],
  ["sweep", "Cost curve"],
  ["sensitivity", "Sensitivity"],
  ["simulation", "Monte Carlo"],
  ["report", "Report"],
];
const UNITS = [
  ["typed", "As typed"],
  ["si", "SI"],
  ["us", "US"],
] as const;
const THEMES = [
  ["auto", "Auto theme"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

function unitSwitch({ display }: Page, choose: Choose): TemplateResult {
  return html`<div class="segments" role="radiogroup" aria-label="Units">
    ${UNITS.map(([id, label]) => html`<label><input type="radio" name="units" .checked=${live(display.units === id)} @change=${() => choose("units", id)}><span>${label}</span></label>`)}
  </div>`;
}

function undoButtons({ workspace }: Page): TemplateResult {
  const { canUndo, canRedo } = workspace.history;
  return html`<button class="quiet" aria-label="Undo" title="Undo" aria-disabled=${!canUndo} @click=${() => workspace.undo()}>${icon("undo")}</button>
    <button class="quiet" aria-label="Redo" title="Redo" aria-disabled=${!canRedo} @click=${() => workspace.redo()}>${icon("redo")}</button>`;
}

function menu(page: Page, content: unknown): TemplateResult {
  const open = page.isOpen("menu");
  const close = (event: Event, focusesButton: boolean): void => {
    page.setOpen("menu", false);
    if (focusesButton) (event.currentTarget as Element).closest(".menu-holder")?.querySelector("button")?.focus();
  };
  const left = (event: FocusEvent): void => {
    const next = event.relatedTarget as Node | null;
    if (next && !(event.currentTarget as Element).contains(next)) close(event, false);
  };
  // The focus moves first, so that a dialog has somewhere to give it back to.
  const chosen = {
    capture: true,
    handleEvent: (event: Event) => (event.target as Element).closest("button, .file") && close(event, true),
  };
  return html`<div class="menu-holder" @focusout=${left} @keydown=${(event: KeyboardEvent) => event.key === "Escape" && close(event, true)}>
    <button class="quiet menu" aria-expanded=${open} @click=${() => page.setOpen("menu", !open)}>Menu</button>
    <div class="menu-backdrop" ?hidden=${!open} @click=${(event: Event) => close(event, false)}></div>
    <div class="menu-list" role="group" aria-label="Menu" ?hidden=${!open} @click=${chosen}>${content}</div>
  </div>`;
}

export function headerView(page: Page, view: View, choose: Choose): TemplateResult {
  const narrow = NARROW.matches;
  const ofPlant = (content: unknown): unknown => (view === "start" ? nothing : content);
  const command = (label: string, run: () => unknown, kind = "quiet"): TemplateResult =>
    html`<button class=${kind} @click=${run}>${label}</button>`;
  const opens = (label: string, dialog: Dialog, kind?: string): TemplateResult =>
    command(label, () => page.showDialog({ ...dialog }), kind);
  const plants = [ofPlant(command("New", () => page.showView("start"))), opens("My plants", { kind: "plants" })];
  const share = ofPlant(opens("Share", { kind: "share" }, narrow ? "quiet" : "button"));
  const rest = html`${narrow ? plants : nothing}
    <label class="quiet file">Open<input type="file" accept=${FILE_TYPES} @change=${(event: Event) => chooseFile(page, event)}></label>
    ${opens("Import list", { kind: "import" })}
    ${ofPlant(html`<hr>${command("Save", () => savePlantFile(page))}${opens("Export", { kind: "export" })}${narrow ? share : nothing}
      ${opens("Embed this", { kind: "embed" })}${command("Print", () => outputs.load(page).then(() => print()))}
      <p class="hint">Your work is kept in this browser, which may clear it. Save gives you a file of it.</p>`)}
    <hr>${narrow ? ofPlant(unitSwitch(page, choose)) : nothing}
    <select aria-label="Theme" @change=${(event: Event) => choose("theme", valueFrom(event))}>${optionList(THEMES, chosenTheme())}</select>`;
  const tabs = ofPlant(
    html`<nav aria-label="Views">${TABS.map(([id, label]) => html`<button aria-current=${id === view ? "page" : "false"} @click=${() => page.showView(id)}>${label}</button>`)}</nav>`,
  );
  return html`<header><div class="bar">
    <h1><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 2c4 5 7.5 8.7 7.5 12.6a7.5 7.5 0 0 1-15 0C4.5 10.7 8 7 12 2z"/></svg>aquacost</h1>
    ${narrow ? nothing : tabs}
    <div class="actions">${ofPlant(undoButtons(page))}${narrow ? nothing : [ofPlant(unitSwitch(page, choose)), plants, share]}${menu(page, rest)}</div>
    ${narrow ? tabs : nothing}
  </div></header>`;
}
