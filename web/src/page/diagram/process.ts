import { AquacostError, insertOnStream, itemForStream, type Method, type StreamPlace } from "aquacost";
import { removeAndJoin } from "../state/items.js";
import type { Page } from "../state/page.js";
import { diagramView } from "./diagram.js";

function insert(page: Page, method: Method, place: StreamPlace): void {
  const { workspace, display } = page;
  try {
    const { plant, index } = insertOnStream(
      display.engine,
      workspace.plant,
      itemForStream(workspace.plant, method),
      place,
    );
    workspace.replace(plant);
    page.select({ kind: "item", index });
  } catch (error) {
    if (!(error instanceof AquacostError)) throw error;
    page.notify({ text: error.message, isError: true, untilEdit: true });
  }
}

/** The diagram, and what selecting things in it does to the page. */
export function processView(page: Page): unknown {
  const { selection } = page;
  return diagramView(page, {
    selected: selection?.kind === "item" ? selection.index : undefined,
    editItem: (index) => page.select({ kind: "item", index }),
    editFeed: (index) => page.select({ kind: "feed", index }),
    insertAt: (place) =>
      page.showDialog({
        kind: "picker",
        title: "Insert a process",
        forStream: true,
        choose: (method) => insert(page, method, place),
      }),
    removeItem: (index) => {
      removeAndJoin(page, index);
      page.focusOn('aquacost-diagram [data-key][tabindex="0"]', "#add-equipment");
    },
  });
}
