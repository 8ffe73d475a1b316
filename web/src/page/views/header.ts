import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import { optionList } from "../../components/select.js";
import { chooseFile, FILE_TYPES, savePlantFile } from "../files.js";
import type { Dialog, Page, View } from "../state/page.js";
import { chosenTheme } from "../theme.js";

const VIEWS: [View, string][] = [
  ["estimate", "Estimate"],
  ["sweep", "Cost curve"],
  ["sensitivity", "Sensitivity"],
  ["simulation", "Monte Carlo"],
  ["compare", "Compare"],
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

export function headerView(
  page: Page,
  view: View,
  choose: (setting: "units" | "theme", value: string) => void,
): TemplateResult {
  const { workspace, display } = page;
  const opens = (label: string, dialog: Dialog): TemplateResult =>
    html`<button class="quiet" @click=${() => page.showDialog({ ...dialog })}>${label}</button>`;
  const menuOpen = page.isOpen("menu");
  return html`<header class=${menuOpen ? "" : "menu-closed"}>
    <div class="bar">
      <h1><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 2c4 5 7.5 8.7 7.5 12.6a7.5 7.5 0 0 1-15 0C4.5 10.7 8 7 12 2z"/></svg>aquacost</h1>
      <button class="button menu" aria-expanded=${menuOpen} @click=${() => page.setOpen("menu", !menuOpen)}>Menu</button>
      <div class="actions in-menu" role="group" aria-label="Files">
        ${opens("My plants", { kind: "plants" })}
        <label class="quiet file">Open<input type="file" accept=${FILE_TYPES} @change=${(event: Event) => chooseFile(page, event)}></label>
        <button class="quiet" @click=${() => savePlantFile(workspace.plant, display.engine.schema().format)}>Save</button>
        ${opens("Import list", { kind: "import" })}${opens("Export", { kind: "export" })}${opens("Share", { kind: "share" })}${opens("Embed this", { kind: "embed" })}
        <button class="quiet" @click=${() => print()}>Print</button>
      </div>
    </div>
    <div class="bar">
      <nav aria-label="Views">${VIEWS.map(([id, label]) => html`<button aria-current=${id === view ? "page" : "false"} @click=${() => page.showView(id)}>${label}</button>`)}</nav>
      <div class="actions">
        <button class="quiet" aria-disabled=${!workspace.history.canUndo} @click=${() => workspace.undo()}>Undo</button>
        <button class="quiet" aria-disabled=${!workspace.history.canRedo} @click=${() => workspace.redo()}>Redo</button>
        <div class="segments" role="radiogroup" aria-label="Units">
          ${UNITS.map(([id, label]) => html`<label><input type="radio" name="units" .checked=${live(display.units === id)} @change=${() => choose("units", id)}><span>${label}</span></label>`)}
        </div>
        <select class="in-menu" aria-label="Theme" @change=${(event: Event) => choose("theme", valueFrom(event))}>${optionList(THEMES, chosenTheme())}</select>
      </div>
    </div>
  </header>`;
}
