// All the saved plants as one file.
import type { Engine } from "aquacost";
import { counted } from "../../components/display.js";
import { messageOf } from "../../components/element.js";
import type { Linked } from "../../components/link.js";
import { newId, type PlantStorage } from "./storage.js";

const BACKUP_VERSION = 1;

export function backupOf(storage: PlantStorage): string {
  const plants = storage.list().map((saved) => ({ ...saved, notes: storage.notesOf(saved.id) }));
  return `${JSON.stringify({ aquacost_backup: BACKUP_VERSION, plants, unreadable: storage.unreadable() }, null, 2)}\n`;
}

/** Alternatives as one file: a backup whose `place` says that they are compared, and which is open. */
export function comparisonFile({ plants, place }: Linked): string {
  return `${JSON.stringify({ aquacost_backup: BACKUP_VERSION, place, plants: plants.map((plant) => ({ plant })) }, null, 2)}\n`;
}

/** Undefined for an ordinary backup. */
export function comparisonIn(engine: Engine, text: string): Linked | undefined {
  const { plants, place } = contentsOf(text);
  if (typeof place !== "number" || !plants[place]) return undefined;
  return { plants: plants.map((entry) => engine.parse(JSON.stringify(entry?.plant ?? null))), place };
}

/** Tells a backup from a plant file by its first key. */
export function isBackup(text: string): boolean {
  return /^\s*\{\s*"aquacost_backup"/.test(text);
}

interface Contents {
  plants: ({ id?: unknown; changed?: unknown; plant?: { name?: unknown }; notes?: Record<string, unknown> } | null)[];
  unreadable?: unknown;
  place?: unknown;
}

function contentsOf(text: string): Contents {
  let file: (Contents & { aquacost_backup?: unknown }) | null = null;
  try {
    file = JSON.parse(text);
  } catch {
    if (isBackup(text)) throw new Error("The backup is damaged or cut short.");
  }
  if (typeof file?.aquacost_backup !== "number")
    throw new Error("It is not a backup of aquacost's plants. For a single plant file, use Open.");
  if (file.aquacost_backup > BACKUP_VERSION) throw new Error("The backup is from a later release of aquacost.");
  if (!Array.isArray(file.plants)) throw new Error("The backup is damaged: it has no list of plants.");
  return file;
}

/** Adds a backup's plants beside those that are saved, replacing none, and says what it did. */
export function restoreBackup(engine: Engine, storage: PlantStorage, text: string): { text: string; isError: boolean } {
  const { plants, unreadable } = contentsOf(text);
  const faults: string[] = [];
  let [added, present] = [0, 0];
  for (const [at, entry] of plants.entries()) {
    try {
      const plant = engine.parse(JSON.stringify(entry?.plant ?? null));
      if (storage.find(plant)) present++;
      else {
        // Plants that are compared know each other by id.
        const id =
          typeof entry?.id === "string" && /^\w{1,32}$/.test(entry.id) && !storage.has(entry.id) ? entry.id : newId();
        storage.put({ id, plant, changed: typeof entry?.changed === "number" ? entry.changed : Date.now() });
        storage.putNotes(id, entry?.notes);
        added++;
      }
    } catch (error) {
      const name = entry?.plant?.name;
      faults.push(`${typeof name === "string" ? `"${name}"` : `Plant ${at + 1}`} was left out. ${messageOf(error)}`);
    }
  }
  const leftOut = faults.length + (Array.isArray(unreadable) ? unreadable.length : 0);
  const sentences = [
    `Restored ${counted(added, "plant")} to My plants.`,
    present > 0 && `${present} ${present === 1 ? "was" : "were"} there already.`,
    leftOut > 0 && `${leftOut} cannot be opened, so keep the file.`,
    ...faults.slice(0, 3),
  ];
  return { text: sentences.filter(Boolean).join(" "), isError: leftOut > 0 };
}
