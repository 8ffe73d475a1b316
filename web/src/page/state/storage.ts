import { AquacostError, type Engine, type Plant } from "aquacost";

export interface Saved {
  id: string;
  plant: Plant;
  /** When it was last changed, in ms; also tells one revision from the next. */
  changed: number;
}

const PLANT_PREFIX = "aquacost.plant.";
const RECORD_VERSION = 1;

/** What is kept beside a plant, and is backed up and deleted with it. */
const NOTES = ["report", "compare"] as const;

/** `open` is this tab's own; the rest are shared by all tabs. */
type Setting = "open" | "units" | "theme" | `${(typeof NOTES)[number]}.${string}`;

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((word) => word.toString(36)).join("");
}

const withoutFormat = ({ format: _, ...plant }: Plant): string => JSON.stringify(plant);

/** The browser's storage, one key a plant, so that writing one can never harm another. */
export class PlantStorage {
  /** Why work is not being saved; empty while it is. */
  trouble = "";
  /** What could not be stored stays here for as long as the tab is open. */
  readonly #unstored = new Map<string, Saved>();
  /** Whether the browser has promised not to clear the storage of its own accord. */
  persistent = false;
  #askedToPersist = false;

  constructor(private readonly engine: Engine) {
    this.#notePersistence("persisted");
  }

  async #notePersistence(question: "persist" | "persisted"): Promise<void> {
    // Over plain http there is nobody to ask.
    if (await navigator.storage?.[question]?.().catch(() => false)) this.persistent = true;
  }

  #stamped(plant: Plant): Plant {
    try {
      return this.engine.stamped(plant);
    } catch (error) {
      // Work is kept whatever is wrong with it.
      if (error instanceof AquacostError) return plant;
      throw error;
    }
  }

  #attempt<Value>(action: () => Value): Value | undefined {
    try {
      return action();
    } catch (error) {
      const why =
        (error as Error).name === "QuotaExceededError"
          ? "This browser's storage is full"
          : "This browser blocks storage";
      this.trouble = `${why}, so your work will not survive a reload. Use Save to keep it as a file.`;
      return undefined;
    }
  }

  get(id: string): Saved | undefined {
    if (this.#unstored.has(id)) return this.#unstored.get(id);
    const text = this.#attempt(() => localStorage.getItem(PLANT_PREFIX + id));
    try {
      const { version, plant, changed } = JSON.parse(text ?? "");
      const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
      return version === RECORD_VERSION && plant.equipment.every(isObject) ? { id, plant, changed } : undefined;
    } catch {
      return undefined;
    }
  }

  #storedIds(): string[] {
    const keys = this.#attempt(() => Object.keys(localStorage)) ?? [];
    return keys.filter((key) => key.startsWith(PLANT_PREFIX)).map((key) => key.slice(PLANT_PREFIX.length));
  }

  /** Newest first. */
  list(): Saved[] {
    const ids = new Set([...this.#storedIds(), ...this.#unstored.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.changed - a.changed);
  }

  /** The saved plant that says just what this one does. */
  find(plant: Plant): Saved | undefined {
    const text = withoutFormat(plant);
    return this.list().find((saved) => withoutFormat(saved.plant) === text);
  }

  /** The text of each record that is damaged or from a newer release. They are left as they are. */
  unreadable(): string[] {
    return this.#storedIds().flatMap((id) => (this.get(id) ? [] : (localStorage.getItem(PLANT_PREFIX + id) ?? [])));
  }

  unreadableCount(): number {
    return this.unreadable().length;
  }

  put(saved: Saved): void {
    const { id, changed } = saved;
    const plant = this.#stamped(saved.plant);
    this.#unstored.set(id, { id, changed, plant });
    this.#attempt(() => {
      localStorage.setItem(PLANT_PREFIX + id, JSON.stringify({ version: RECORD_VERSION, changed, plant }));
      this.#unstored.delete(id);
    });
    if (this.#unstored.size === 0) this.trouble = "";
    // Not before there is something to keep, since Firefox puts the question to the user.
    if (!this.#askedToPersist) this.#notePersistence("persist");
    this.#askedToPersist = true;
  }

  remove(id: string): void {
    this.#unstored.delete(id);
    this.#attempt(() => {
      localStorage.removeItem(PLANT_PREFIX + id);
      for (const note of NOTES) localStorage.removeItem(`aquacost.${note}.${id}`);
    });
    // There may be room now.
    for (const waiting of [...this.#unstored.values()]) this.put(waiting);
  }

  notesOf(id: string): Record<string, string | undefined> {
    return Object.fromEntries(NOTES.map((note) => [note, this.setting(`${note}.${id}`)]));
  }

  putNotes(id: string, notes: Record<string, unknown> | undefined): void {
    for (const note of NOTES) if (typeof notes?.[note] === "string") this.remember(`${note}.${id}`, notes[note]);
  }

  /** Whether anything is stored under this id, readable or not. */
  has(id: string): boolean {
    return this.#unstored.has(id) || this.#storedIds().includes(id);
  }

  setting(name: Setting): string | undefined {
    return (
      this.#attempt(() => (name === "open" ? sessionStorage : localStorage).getItem(`aquacost.${name}`)) ?? undefined
    );
  }

  remember(name: Setting, value: string): void {
    this.#attempt(() => (name === "open" ? sessionStorage : localStorage).setItem(`aquacost.${name}`, value));
  }
}
