const MOST_STEPS = 500;

/** Undo and redo over states that are never changed in place. */
export class History<State> {
  readonly #past: State[] = [];
  #future: State[] = [];
  /** The field whose keystrokes make up the last step, while more may join it. */
  #typedIn: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  record(before: State, typedIn?: string): void {
    const joins = typedIn !== undefined && typedIn === this.#typedIn;
    if (!joins && this.#past.push(before) > MOST_STEPS) this.#past.shift();
    this.#typedIn = typedIn;
    this.#future = [];
  }

  endStep(): void {
    this.#typedIn = undefined;
  }

  undo(present: State): State {
    return this.#move(present, this.#past, this.#future);
  }

  redo(present: State): State {
    return this.#move(present, this.#future, this.#past);
  }

  #move(present: State, from: State[], to: State[]): State {
    if (from.length === 0) return present;
    this.endStep();
    to.push(present);
    return from.pop() as State;
  }
}
