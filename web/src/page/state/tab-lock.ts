/** Held by the tab that has a plant open. A second tab that opens the same one finds it taken. */
export class TabLock {
  taken = false;
  readonly #ended = new AbortController();

  constructor(id: string) {
    const name = `aquacost.plant.${id}`;
    const { signal } = this.#ended;
    const hold = (): Promise<unknown> | undefined => {
      this.taken = false;
      return signal.aborted ? undefined : new Promise((resolve) => signal.addEventListener("abort", resolve));
    };
    // Locks need a secure context. Without them, the check of revisions on saving still keeps both tabs' work.
    navigator.locks
      ?.request(name, { ifAvailable: true }, (lock) => {
        if (lock) return hold();
        this.taken = true;
        return navigator.locks.request(name, { signal }, hold);
      })
      .catch(() => undefined);
  }

  release(): void {
    this.#ended.abort();
  }
}
