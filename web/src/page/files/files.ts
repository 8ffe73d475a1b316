import { looksLikeJson } from "aquacost";
import { download } from "../../components/download.js";
import { messageOf } from "../../components/element.js";
import { comparisonIn, isBackup, restoreBackup } from "../state/backup.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { openPlants } from "./open-link.js";

export const FILE_TYPES = ".json,.csv,.tsv,.txt,.xlsx";

export function savePlantFile({ display, workspace: { plant } }: Page): void {
  download(
    `${plantName(plant)}.json`,
    `${JSON.stringify(display.engine.stamped(plant), null, 2)}\n`,
    "application/json",
  );
}

/** A plant file opens beside the other plants; a list goes to the preview. */
export async function openFile(page: Page, file: File): Promise<void> {
  const { engine } = page.display;
  try {
    // One byte past the limit is enough for the reader to refuse it.
    const bytes = new Uint8Array(await file.slice(0, engine.schema().limits.file_bytes + 1).arrayBuffer());
    if (!looksLikeJson(bytes) && !/\.json$/i.test(file.name))
      return page.showDialog({ kind: "import", source: bytes, name: file.name });
    const text = new TextDecoder().decode(bytes);
    page.showDialog(undefined);
    if (isBackup(text)) {
      const whole = await file.text();
      const compared = comparisonIn(engine, whole);
      if (!compared) return page.notify(restoreBackup(engine, page.workspace.storage, whole));
      openPlants(page, compared);
    } else {
      page.workspace.add(engine.parse(bytes));
      page.showView("estimate");
    }
    page.notify({ text: `Opened ${file.name}. Your other work is under My plants.`, untilEdit: true });
  } catch (error) {
    page.showDialog(undefined);
    page.notify({ text: `${file.name} was not opened. ${messageOf(error)}`, isError: true });
  }
}

export function chooseFile(page: Page, event: Event): void {
  const input = event.target as HTMLInputElement;
  const [file] = input.files ?? [];
  if (file) openFile(page, file);
  input.value = "";
}

/** Opens files dropped on the page, and cells pasted anywhere but into a field. */
export function acceptDropsAndPastes(page: Page): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", async (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) event.preventDefault();
    for (const file of files) await openFile(page, file);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isTable = /[\t,;].*\r?\n./.test(text.slice(0, 10_000));
    if (isTable && !(event.target instanceof Element && event.target.closest("input, textarea, dialog")))
      page.showDialog({ kind: "import", source: text });
  });
}
