import type { Plant } from "aquacost";

export interface Saved {
  id: string;
  plant: Plant;
  /** When it was last changed, in ms; also tells one revision from the next. */
  changed: number;
}

const PLANT_PREFIX = "aquacost.plant.";
const RECORD_VERSION = 1;

/** The browser's storage, one key a plant, so that writing one can never harm another. */
export class Shelf {
  /** Why work is not being saved; empty while it is. */
  trouble = "";
  /** What could not be stored stays here for as long as the tab is open. */
  readonly #unstored = new Map<string, Saved>();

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

  /** Records that are damaged or from a newer release. They are left as they are. */
  unreadableCount(): number {
    return this.#storedIds().filter((id) => !this.get(id)).length;
  }

  put(saved: Saved): void {
    const { id, plant, changed } = saved;
    this.#unstored.set(id, saved);
    this.#attempt(() => {
      localStorage.setItem(PLANT_PREFIX + id, JSON.stringify({ version: RECORD_VERSION, changed, plant }));
      this.#unstored.delete(id);
    });
    if (this.#unstored.size === 0) this.trouble = "";
  }

  remove(id: string): void {
    this.#unstored.delete(id);
    this.#attempt(() => localStorage.removeItem(PLANT_PREFIX + id));
    for (const waiting of [...this.#unstored.values()]) this.put(waiting);
  }

  /** `open` is this tab's own; the rest are shared by all tabs. */
  setting(name: "open" | "units" | "theme"): string | undefined {
    return (
      this.#attempt(() => (name === "open" ? sessionStorage : localStorage).getItem(`aquacost.${name}`)) ?? undefined
    );
  }

  remember(name: "open" | "units" | "theme", value: string): void {
    this.#attempt(() => (name === "open" ? sessionStorage : localStorage).setItem(`aquacost.${name}`, value));
  }
}
