const MOST_STEPS = 500;
const PAUSE_MS = 1500;

/** Undo and redo over states that are never changed in place. */
export class History<State> {
  readonly #past: State[] = [];
  #future: State[] = [];
  #typing = { place: "", at: 0 };

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Keystrokes in one place, with no pause between them, make one step. */
  record(before: State, place = ""): void {
    const now = performance.now();
    const continues = place !== "" && place === this.#typing.place && now - this.#typing.at < PAUSE_MS;
    if (!continues && this.#past.push(before) > MOST_STEPS) this.#past.shift();
    this.#typing = { place, at: now };
    this.#future = [];
  }

  undo(present: State): State {
    return this.#move(present, this.#past, this.#future);
  }

  redo(present: State): State {
    return this.#move(present, this.#future, this.#past);
  }

  #move(present: State, from: State[], to: State[]): State {
    if (from.length === 0) return present;
    this.#typing.place = "";
    to.push(present);
    return from.pop() as State;
  }
}
