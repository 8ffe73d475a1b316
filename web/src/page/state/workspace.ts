import { type Engine, examples, type Item, type Plant, type Review } from "aquacost";
import { type Path, pathText, withValue } from "../../components/paths.js";
import { Claim } from "./claim.js";
import { History } from "./history.js";
import { type Saved, Shelf } from "./shelf.js";

const NEW_NAME = "New plant";

function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((word) => word.toString(36)).join("");
}

export function plantName(plant: Plant): string {
  return plant.name?.trim() || "Untitled plant";
}

/** The open plant, its figures and its history, saved as it changes. */
export class Workspace {
  readonly shelf = new Shelf();
  review: Review = { result: null, problems: [] };
  #open: Saved = { id: "", plant: { equipment: [] }, changed: 0 };
  #claim: Claim | undefined;
  readonly #histories = new Map<string, History<Plant>>();
  /** Items are replaced whenever they are edited; these say which new one is which old one. */
  readonly #keys = new WeakMap<Item, number>();
  #nextKey = 0;

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
    private readonly tell: (message: string) => void,
    /** What was last said of the open plant no longer holds. */
    private readonly movedOn: () => void,
  ) {}

  get plant(): Plant {
    return this.#open.plant;
  }

  get id(): string {
    return this.#open.id;
  }

  get history(): History<Plant> {
    if (!this.#histories.has(this.id)) this.#histories.set(this.id, new History());
    return this.#histories.get(this.id) as History<Plant>;
  }

  keyOf(item: Item): number {
    if (!this.#keys.has(item)) this.#keys.set(item, this.#nextKey++);
    return this.#keys.get(item) as number;
  }

  /** Opens what this tab had open, or else the latest plant, or else the first example. */
  resume(): void {
    const last = this.shelf.get(this.shelf.setting("open") ?? "") ?? this.shelf.list()[0];
    this.show(last ?? { id: newId(), plant: examples().sludge, changed: 0 });
  }

  show(saved: Saved): void {
    if (saved.id !== this.id) {
      this.#claim?.release();
      this.#claim = new Claim(saved.id);
      this.movedOn();
    }
    this.#open = saved;
    this.shelf.remember("open", saved.id);
    this.#recalculate();
  }

  /** Opens a plant beside all others. One that is already there, unchanged, is not added again. */
  add(plant: Plant): Saved {
    const saved = this.keep(plant);
    this.show(saved);
    return saved;
  }

  /** Saves a plant without opening it. */
  keep(plant: Plant): Saved {
    const text = JSON.stringify(plant);
    const saved = this.shelf.list().find((other) => JSON.stringify(other.plant) === text) ?? {
      id: newId(),
      plant,
      changed: Date.now(),
    };
    this.shelf.put(saved);
    return saved;
  }

  addEmpty(): void {
    const taken = this.shelf.list().some(({ plant }) => plant.name === NEW_NAME && plant.equipment.length > 0);
    this.add({ format: this.engine.schema().format, name: taken ? this.#freeName(NEW_NAME) : NEW_NAME, equipment: [] });
  }

  /** Keeps the open plant, and opens a copy. */
  branch(): void {
    if (!this.shelf.get(this.id)) this.shelf.put(this.#open);
    this.add({ ...structuredClone(this.plant), name: this.#freeName(plantName(this.plant)) });
  }

  set(path: Path, value: unknown): void {
    const isTyping = typeof value !== "object" && typeof value !== "boolean";
    this.history.record(this.plant, isTyping ? pathText(path) : "");
    const next = withValue(this.plant, path, value);
    const [section, index] = path;
    const [before, after] = [this.plant, next].map(({ equipment }) => equipment[index as number]);
    if (section === "equipment" && before && after && !this.#keys.has(after)) this.#keys.set(after, this.keyOf(before));
    this.#save(next);
  }

  /** Any change to the open plant, as one step to undo. */
  replace(plant: Plant): void {
    const before = this.plant.equipment;
    const kept = new Set(plant.equipment);
    for (const [index, item] of plant.equipment.entries()) {
      if (this.#keys.has(item)) continue;
      const inPlace = before.length === plant.equipment.length ? before[index] : undefined;
      const old = inPlace ?? before.find(({ id }) => id !== undefined && id === item.id);
      if (old && !kept.has(old)) this.#keys.set(item, this.keyOf(old));
      if (old) kept.add(old);
    }
    this.history.record(this.plant);
    this.#save(plant);
  }

  undo(): void {
    this.movedOn();
    if (this.history.canUndo) this.#save(this.history.undo(this.plant));
  }

  redo(): void {
    if (this.history.canRedo) this.#save(this.history.redo(this.plant));
  }

  #freeName(name: string): string {
    const names = new Set(this.shelf.list().map(({ plant }) => plant.name));
    const stem = name.replace(/ \(\d+\)$/, "");
    let number = 2;
    while (names.has(`${stem} (${number})`)) number++;
    return `${stem} (${number})`;
  }

  #save(plant: Plant): void {
    const stored = this.shelf.get(this.id);
    const changed = Math.max(Date.now(), this.#open.changed + 1);
    if (this.#claim?.taken || (stored && stored.changed !== this.#open.changed)) {
      const copy = { id: newId(), plant, changed };
      this.#histories.set(copy.id, this.history);
      this.#histories.delete(this.id);
      this.shelf.put(copy);
      this.show(copy);
      this.tell("This plant is also in use in another tab, so your changes go to a copy. Both are under My plants.");
      return;
    }
    this.#open = { id: this.id, plant, changed };
    this.shelf.put(this.#open);
    this.#recalculate();
  }

  #recalculate(): void {
    this.review = this.engine.review(this.plant);
    this.changed();
  }
}
