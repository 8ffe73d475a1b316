import { html, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import { download } from "../../components/download.js";
import { messageOf } from "../../components/element.js";
import { backupOf, restoreBackup } from "../state/backup.js";
import { whenChanged } from "../state/names.js";
import type { Page } from "../state/page.js";
import type { PlantStorage, Saved } from "../state/storage.js";
import { plantName } from "../state/workspace.js";

/** How safe the saved plants are, for wherever people save. */
export function storageNote(storage: PlantStorage): string {
  return storage.persistent
    ? "Your plants are kept in this browser as you type, and it has agreed to keep them until you clear its data."
    : "Your plants are kept in this browser as you type, but it has not promised to keep them: Safari clears them after seven days without a visit, and any browser may when space runs short.";
}

function backupControls(page: Page): TemplateResult {
  const { storage } = page.workspace;
  const backUp = (): void =>
    download(`aquacost-plants-${new Date().toLocaleDateString("sv")}.json`, backupOf(storage), "application/json");
  const restore = async (event: Event): Promise<void> => {
    const [file] = (event.target as HTMLInputElement).files ?? [];
    if (!file) return;
    page.showDialog(undefined);
    try {
      page.notify(restoreBackup(page.display.engine, storage, await file.text()));
    } catch (error) {
      page.notify({ text: `${file.name} was not restored. ${messageOf(error)}`, isError: true });
    }
  };
  const isEmpty = storage.list().length + storage.unreadableCount() === 0;
  return html`<p class="actions"><button class="button" ?disabled=${isEmpty} @click=${backUp}>Back up all plants</button>
    <label class="button file">Restore a backup<input type="file" accept=".json" @change=${restore}></label></p>`;
}

export function plantList(page: Page): TemplateResult {
  const { workspace } = page;
  const { storage } = workspace;
  const open = (saved: Saved): void => {
    workspace.show(saved);
    page.showDialog(undefined);
  };
  const remove = (saved: Saved): void => {
    const notes = storage.notesOf(saved.id);
    storage.remove(saved.id);
    if (saved.id === workspace.id) workspace.resume();
    const restore = (): void => {
      storage.put(saved);
      storage.putNotes(saved.id, notes);
      workspace.show(saved);
    };
    page.showDialog(undefined);
    page.notify({ text: `Deleted ${plantName(saved.plant)}.`, action: { label: "Bring it back", run: restore } });
  };
  const all = storage.list();
  return html`<p class="hint">${storageNote(storage)} Back up anything that matters.</p>
    ${backupControls(page)}
    ${
      all.length === 0
        ? html`<p class="empty">A plant appears here as soon as you change it.</p>`
        : html`<ul class="plants">
      ${all.map(
        (
          saved,
        ) => html`<li><button class="choice" aria-current=${saved.id === workspace.id} @click=${() => open(saved)}><b>${plantName(saved.plant)}</b>
          <span class="hint">${saved.id === workspace.id ? "Open now · " : ""}${counted(saved.plant.equipment.length, "item")}${saved.changed ? ` · ${whenChanged(page, saved.changed)}` : ""}</span></button>
        <button class="quiet danger" aria-label="Delete ${plantName(saved.plant)}" @click=${() => remove(saved)}>Delete</button></li>`,
      )}</ul>`
    }`;
}
