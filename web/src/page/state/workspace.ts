import type { Brief, Engine, Item, ItemResult, Plant, Review } from "aquacost";
import { type Path, pathText, withValue } from "../../components/paths.js";
import { History } from "./history.js";
import { newId, PlantStorage, type Saved } from "./storage.js";
import { TabLock } from "./tab-lock.js";

export function plantName(plant: Plant): string {
  return plant.name?.trim() || "Untitled plant";
}

/** The open plant, its figures and its history, saved as it changes. */
export class Workspace {
  readonly storage: PlantStorage;

  /** Parts of the open plant that are still being filled in, by their editors' names for them. */
  readonly drafts = new Map<string, unknown>();
  #review: Review | undefined;
  #brief: Brief | undefined;
  #byKeystroke = false;
  #open: Saved = { id: "", plant: { equipment: [] }, changed: 0 };
  #lock: TabLock | undefined;
  readonly #histories = new Map<string, History<Plant>>();
  /** Items are replaced whenever they are edited; these say which new one is which old one. */
  readonly #keys = new WeakMap<Item, number>();
  #nextKey = 0;

  constructor(
    private readonly engine: Engine,
    private readonly changed: (byKeystroke: boolean) => void,
    private readonly tell: (message: string) => void,
    /** What was last said of the open plant no longer holds. */
    private readonly movedOn: () => void,
    private readonly isUnfolded: (key: number) => boolean,
  ) {
    this.storage = new PlantStorage(engine);
  }

  /** True until there is a plant: on a first visit, or once the last one is deleted. */
  get isBlank(): boolean {
    return this.#open.changed === 0 && this.plant.equipment.length === 0;
  }

  get plant(): Plant {
    return this.#open.plant;
  }

  /** All that is drawn while one types. Like the review, it is worked out when it is first read. */
  get brief(): Brief {
    if (!this.#byKeystroke) return this.review;
    const { plant } = this;
    const unfolded = (item: Item, at: number): number | [] => (this.isUnfolded(this.keyOf(item)) ? at : []);
    this.#brief ??= this.#review ?? this.engine.brief(plant, { items: plant.equipment.flatMap(unfolded) });
    return this.#brief;
  }

  get review(): Review {
    this.#review ??= this.engine.review(this.plant);
    return this.#review;
  }

  resultOf(index: number): ItemResult | null | undefined {
    const known = this.brief.result?.equipment[index];
    return known === true ? this.review.result?.equipment[index] : known;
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

  /** Opens what this tab had open, or else the latest plant, or else a blank one. */
  resume(): void {
    const last = this.storage.get(this.storage.setting("open") ?? "") ?? this.storage.list()[0];
    this.show(last ?? { id: newId(), plant: this.#ofThisYear({ equipment: [] }), changed: 0 });
  }

  show(saved: Saved): void {
    if (saved.id !== this.id) {
      this.drafts.clear();
      this.#lock?.release();
      this.#lock = new TabLock(saved.id);
      this.movedOn();
    }
    this.#open = saved;
    this.storage.remember("open", saved.id);
    this.#outdate();
  }

  /** Opens a plant beside all others. One that is already there, unchanged, is not added again. */
  add(plant: Plant): Saved {
    const saved = this.keep(plant);
    this.show(saved);
    return saved;
  }

  /** Saves a plant without opening it. */
  keep(plant: Plant): Saved {
    const saved = this.storage.find(plant) ?? {
      id: newId(),
      plant,
      changed: Date.now(),
    };
    this.storage.put(saved);
    return saved;
  }

  #ofThisYear(plant: Plant): Plant {
    return { ...plant, basis: { ...plant.basis, cost_year: this.engine.schema().latest_cost_year } };
  }

  /** Starts a new plant from this one, in today's money and under a name of its own. */
  start(model: Plant): void {
    const plant = this.#ofThisYear(model);
    const isTaken = !this.storage.find(plant) && this.storage.list().some((other) => other.plant.name === plant.name);
    this.add(isTaken ? { ...plant, name: this.#freeName(plantName(plant)) } : plant);
  }

  /** Keeps the open plant, and opens a copy. */
  branch(): void {
    if (!this.storage.get(this.id)) this.storage.put(this.#open);
    this.add({ ...structuredClone(this.plant), name: this.#freeName(plantName(this.plant)) });
  }

  /** One step to undo. A keystroke names the field that it was `typedIn`, and joins the step of the keys before it there. */
  set(path: Path, value: unknown, typedIn?: Path): void {
    this.history.record(this.plant, typedIn && pathText(typedIn));
    const next = withValue(this.plant, path, value);
    const [section, index] = path;
    const before = section === "equipment" && this.plant.equipment[index as number];
    if (before && next.equipment.length === this.plant.equipment.length)
      this.#keys.set(next.equipment[index as number] as Item, this.keyOf(before));
    this.#save(next, typedIn !== undefined);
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
    const names = new Set(this.storage.list().map(({ plant }) => plant.name));
    const stem = name.replace(/ \(\d+\)$/, "");
    let number = 2;
    while (names.has(`${stem} (${number})`)) number++;
    return `${stem} (${number})`;
  }

  #save(plant: Plant, byKeystroke = false): void {
    const stored = this.storage.get(this.id);
    const changed = Math.max(Date.now(), this.#open.changed + 1);
    if (this.#lock?.taken || (stored && stored.changed !== this.#open.changed)) {
      const copy = { id: newId(), plant, changed };
      this.#histories.set(copy.id, this.history);
      this.#histories.delete(this.id);
      this.storage.put(copy);
      this.show(copy);
      this.tell("This plant is also in use in another tab, so your changes go to a copy. Both are under My plants.");
      return;
    }
    this.#open = { id: this.id, plant, changed };
    this.storage.put(this.#open);
    this.#outdate(byKeystroke);
  }

  #outdate(byKeystroke = false): void {
    this.#review = this.#brief = undefined;
    this.#byKeystroke = byKeystroke;
    this.changed(byKeystroke);
  }
}
