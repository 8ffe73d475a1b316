import type { Item } from "aquacost";
import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Dialog, Page } from "../state/page.js";
import { itemName } from "../views/names.js";
import { derivationOf } from "./derivation.js";
import { exportChoices } from "./export.js";
import "./import.js";
import "./picker.js";
import { plantList } from "./plants.js";
import "./sharing.js";
import { typeComparison } from "./types.js";
import { workingOf } from "./working.js";

function contentOf(page: Page, dialog: Dialog): [title: string, content: unknown] {
  const nameAt = (index: number): string =>
    index < 0 ? "the plant" : itemName(page, page.workspace.plant.equipment[index] as Item);
  switch (dialog.kind) {
    case "picker":
      return [
        dialog.title ?? "Add equipment",
        html`<aquacost-picker .page=${page} .choose=${dialog.choose}></aquacost-picker>`,
      ];
    case "plants":
      return ["My plants", plantList(page)];
    case "share":
      return ["Share a link", html`<aquacost-sharing .page=${page}></aquacost-sharing>`];
    case "embed":
      return ["Embed this plant", html`<aquacost-sharing .page=${page} .embedding=${true}></aquacost-sharing>`];
    case "export":
      return ["Export", exportChoices(page)];
    case "import":
      return [
        "Import an equipment list",
        keyed(
          dialog,
          html`<aquacost-import .page=${page} .source=${dialog.source} .name=${dialog.name}></aquacost-import>`,
        ),
      ];
    case "working":
      return [
        `${page.display.figures[dialog.figure].label}: ${nameAt(dialog.item)}`,
        workingOf(page, dialog.item, dialog.figure),
      ];
    case "derivation":
      return [dialog.title, derivationOf(page, dialog)];
    case "types":
      return [`Types that can do the duty of ${nameAt(dialog.item)}`, typeComparison(page, dialog.item)];
  }
}

export function dialogView(page: Page, dialog: Dialog): TemplateResult {
  const [title, content] = contentOf(page, dialog);
  const close = (): void => page.showDialog(undefined);
  return html`<dialog class=${dialog.kind} aria-labelledby="dialog-title" @cancel=${(event: Event) => event.target === event.currentTarget && close()}>
    <div class="panel-head"><h2 id="dialog-title">${title}</h2><button class="button close" @click=${close}>Close</button></div>
    <div class="stack">${content}</div>
  </dialog>`;
}
