import { html, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import type { Page } from "../state/page.js";
import type { Saved } from "../state/shelf.js";
import { plantName } from "../state/workspace.js";

export function plantList(page: Page): TemplateResult {
  const { workspace, display } = page;
  const { shelf } = workspace;
  const open = (saved: Saved): void => {
    workspace.show(saved);
    page.showDialog(undefined);
  };
  const remove = (saved: Saved): void => {
    shelf.remove(saved.id);
    if (saved.id === workspace.id) workspace.resume();
    const restore = (): void => {
      shelf.put(saved);
      workspace.show(saved);
    };
    page.showDialog(undefined);
    page.notify({ text: `Deleted ${plantName(saved.plant)}.`, action: { label: "Bring it back", run: restore } });
  };
  const all = shelf.list();
  return html`<p class="hint">These are kept in this browser as you type. Clearing its data removes them, so save a file of anything that matters.</p>
    ${
      all.length === 0
        ? html`<p class="empty">A plant appears here as soon as you change it.</p>`
        : html`<ul class="plants">
      ${all.map(
        (
          saved,
        ) => html`<li><button class="choice" aria-current=${saved.id === workspace.id} @click=${() => open(saved)}><b>${plantName(saved.plant)}</b>
          <span class="hint">${saved.id === workspace.id ? "Open now · " : ""}${counted(saved.plant.equipment.length, "item")}${saved.changed ? ` · ${new Date(saved.changed).toLocaleString(display.locale, { dateStyle: "medium", timeStyle: "short" })}` : ""}</span></button>
        <button class="quiet danger" aria-label="Delete ${plantName(saved.plant)}" @click=${() => remove(saved)}>Delete</button></li>`,
      )}</ul>`
    }`;
}
