import { type Engine, version } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { counted, Display, type UnitChoice } from "../components/display.js";
import { define, messageOf, OpenElement } from "../components/element.js";
import { plantIn } from "../components/link.js";
import "./analysis/sensitivity-view.js";
import "./analysis/simulation-view.js";
import "./analysis/sweep-view.js";
import { dialogView } from "./dialogs/dialog.js";
import { acceptDropsAndPastes } from "./files.js";
import type { Dialog, Notice, Page, Selection, View } from "./state/page.js";
import { plantName, Workspace } from "./state/workspace.js";
import { applyTheme } from "./theme.js";
import { compareView } from "./views/compare.js";
import { estimateView } from "./views/estimate.js";
import { headerView } from "./views/header.js";
import { reportView } from "./views/report.js";

export class App extends OpenElement implements Page {
  readonly workspace: Workspace;
  display: Display;
  selection: Selection | undefined;
  #view: View = "estimate";
  #dialog: Dialog | undefined;
  #notice: Notice | undefined;
  #printing = false;
  readonly #open = new Map<string, boolean>();

  constructor(engine: Engine) {
    super();
    this.workspace = new Workspace(
      engine,
      () => this.requestUpdate(),
      (text) => this.notify({ text }),
      () => this.#dropNotice(),
    );
    const { shelf } = this.workspace;
    const units = shelf.setting("units");
    this.display = new Display(engine, units === "si" || units === "us" ? units : "typed");
    applyTheme(shelf.setting("theme"));
    this.workspace.resume();
    const unreadable = shelf.unreadableCount();
    if (unreadable > 0)
      this.notify({
        text: `${counted(unreadable, "saved plant")} cannot be opened: damaged or from a newer version. Nothing is deleted.`,
        isError: true,
      });

    this.#openLink();
    acceptDropsAndPastes(this);
    addEventListener("hashchange", () => this.#openLink());
    addEventListener("keydown", (event) => this.#undoByKey(event));
    addEventListener("storage", () => this.requestUpdate());
    addEventListener("beforeprint", () => this.#setPrinting(true));
    addEventListener("afterprint", () => this.#setPrinting(false));
    matchMedia("print").addEventListener("change", ({ matches }) => this.#setPrinting(matches));
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.reveal(`${selection.kind === "item" ? "equipment" : "feeds"}[${selection.index}]`);
  }

  reveal(path: string): void {
    const item = this.workspace.plant.equipment[Number(/^equipment\[(\d+)/.exec(path)?.[1])];
    this.showView("estimate");
    if (!item) return;
    const key = this.workspace.keyOf(item);
    this.setOpen(`item ${key}`, true);
    this.focusOn(`#${CSS.escape(path)}`, `#item-${key} button`);
  }

  showView(view: View): void {
    if (view !== this.#view) this.#dropNotice();
    this.#view = view;
    this.requestUpdate();
  }

  showDialog(dialog: Dialog | undefined): void {
    // Closed before it is removed, so that the browser gives the focus back.
    if (!dialog) this.querySelector("dialog")?.close();
    this.#dialog = dialog;
    this.requestUpdate();
  }

  notify(notice: Notice | undefined): void {
    this.#notice = notice;
    this.requestUpdate();
  }

  /** One that offers an action stays until it is answered. */
  #dropNotice(): void {
    if (!this.#notice?.action) this.notify(undefined);
  }

  isOpen(name: string, initially = false): boolean {
    if (!this.#open.has(name)) this.#open.set(name, initially);
    return this.#open.get(name) as boolean;
  }

  setOpen(name: string, open: boolean): void {
    this.#open.set(name, open);
    this.requestUpdate();
  }

  focusOn(...selectors: string[]): void {
    // A frame later, when the fields inside have been drawn too.
    requestAnimationFrame(() => {
      const target = selectors.map((selector) => this.querySelector<HTMLElement>(selector)).find(Boolean);
      target?.focus();
      if (target instanceof HTMLInputElement) target.select();
    });
  }

  async #openLink(): Promise<void> {
    try {
      const plant = await plantIn(this.display.engine, location.hash);
      if (!plant) return;
      this.workspace.add(plant);
      this.showView("estimate");
      // Once it is saved the address must not reopen it over later edits; until then the address is its only copy.
      if (!this.workspace.shelf.trouble) history.replaceState(null, "", location.href.replace(/#.*/, ""));
    } catch (error) {
      this.notify({ text: `The link was not opened. ${messageOf(error)}`, isError: true });
    }
  }

  #undoByKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y") || this.#dialog) return;
    if (event.target instanceof Element && event.target.closest(".controls, [type=search]")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.workspace.redo();
    else this.workspace.undo();
  }

  #setPrinting(printing: boolean): void {
    this.#printing = printing;
    this.requestUpdate();
    // The browser takes its picture as soon as this event returns.
    this.performUpdate();
  }

  #choose = (setting: "units" | "theme", value: string): void => {
    if (setting === "units") this.display = new Display(this.display.engine, value as UnitChoice);
    else applyTheme(value);
    this.workspace.shelf.remember(setting, value);
    this.requestUpdate();
  };

  #main(): unknown {
    const { plant } = this.workspace;
    switch (this.#view) {
      case "start":
      case "report":
      case "estimate":
        return estimateView(this);
      case "compare":
        return compareView(this);
      case "sweep":
        return html`<aquacost-sweep .page=${this} .plant=${plant} .display=${this.display}></aquacost-sweep>`;
      case "sensitivity":
        return html`<aquacost-sensitivity .page=${this} .plant=${plant} .display=${this.display}></aquacost-sensitivity>`;
      case "simulation":
        return html`<aquacost-simulation .page=${this} .plant=${plant} .display=${this.display}></aquacost-simulation>`;
    }
  }

  #notices(): TemplateResult {
    const { trouble } = this.workspace.shelf;
    const notice = this.#notice;
    const act = (run?: () => void) => (): void => {
      this.notify(undefined);
      run?.();
    };
    return html`<div class="notices" role="status">
      ${trouble && html`<p class="notice failed">${trouble}</p>`}
      ${
        notice &&
        html`<p class="notice ${notice.isError ? "failed" : ""}"><span>${notice.text}</span>
        ${notice.action && html`<button class="button" @click=${act(notice.action.run)}>${notice.action.label}</button>`}
        <button class="button" @click=${act()}>Dismiss</button></p>`
      }
    </div>`;
  }

  protected override render(): TemplateResult {
    return html`<div class="screen">
        ${headerView(this, this.#view, this.#choose)}
        <main>${this.#notices()}${this.#main()}</main>
        <footer>Screening estimates, not quotes. The correlations are WaterTAP's; aquacost ${version} is independent of it. Nothing that you enter leaves this browser.</footer>
        ${this.#dialog ? dialogView(this, this.#dialog) : nothing}
      </div>
      ${this.#printing ? reportView(this) : nothing}`;
  }

  protected override updated(): void {
    const title = `${plantName(this.workspace.plant)} – aquacost`;
    if (document.title !== title) document.title = title;
    const dialog = this.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
  }
}

define("aquacost-app", App);
