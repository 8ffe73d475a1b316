import type { Item } from "aquacost";
import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { exportChoices } from "../dialogs/export.js";
import { itemName } from "../state/names.js";
import type { Dialog, Page } from "../state/page.js";
import { derivationOf } from "../working/derivation.js";
import "../dialogs/import.js";
import { plantList } from "../dialogs/plants.js";
import "../dialogs/sharing.js";
import { typeComparison } from "../compare/types.js";
import { workingOf } from "../working/working.js";

export function contentOf(page: Page, dialog: Exclude<Dialog, { kind: "picker" }>): [title: string, content: unknown] {
  const nameAt = (index: number): string =>
    index < 0 ? "the plant" : itemName(page, page.workspace.plant.equipment[index] as Item);
  switch (dialog.kind) {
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
