import type { Page } from "../state/page.js";

/** A part of the page that is fetched when it is first needed, so that the first figure does not wait for it. */
export class Lazy<Module> {
  #module: Module | undefined;
  #loading: Promise<void> | undefined;

  constructor(private readonly fetchModule: () => Promise<Module>) {}

  /** Undefined until it has come; the page is then drawn again. */
  use(page: Page): Module | undefined {
    this.load(page);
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
