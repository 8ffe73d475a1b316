import type { Page } from "../state/page.js";

/** A part of the page that is fetched when it is first needed, so that the first figure does not wait for it. */
class Lazy<Module> {
  #module: Module | undefined;
  #loading: Promise<void> | undefined;

  constructor(private readonly fetchModule: () => Promise<Module>) {}

  get isLoaded(): boolean {
    return this.#module !== undefined;
  }

  /** Undefined until it has come; the page is then drawn again. What can be shown without it is painted first. */
  use(page: Page): Module | undefined {
    if (!this.#loading) requestAnimationFrame(() => setTimeout(() => this.load(page)));
    return this.#module;
  }

  load(page: Page): Promise<void> {
    this.#loading ??= this.fetchModule().then(
      (module) => {
        this.#module = module;
        page.refresh();
      },
      () =>
        page.notify({
          text: "A part of the page could not be loaded. Check your connection.",
          isError: true,
          action: { label: "Reload", run: () => location.reload() },
        }),
    );
    return this.#loading;
  }
}

// Two parts only: each further one would cut the code that they share with the page into smaller files.
export const editors = new Lazy(() => import("./editors.js"));
export const outputs = new Lazy(() => import("./outputs.js"));
