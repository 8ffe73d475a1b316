import { type Engine, version } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { counted, Display, type UnitChoice } from "../../components/display.js";
import { define, messageOf, OpenElement } from "../../components/element.js";
import { itemFold, showPlace } from "../controls/places.js";
import { acceptDropsAndPastes } from "../files/files.js";
import { openLink } from "../files/open-link.js";
import type { Dialog, Notice, Page, Selection, View } from "../state/page.js";
import { displayFor } from "../state/plant-units.js";
import { recordView, viewInHistory } from "../state/route.js";
import { plantName, Workspace } from "../state/workspace.js";
import { headerView, NARROW } from "./header.js";
import { editors, outputs } from "./lazy.js";
import { noticesView } from "./notices.js";
import { dialogView, mainView } from "./parts.js";
import { applyTheme } from "./theme.js";

/** How long typing must pause before all that depends on it is drawn. */
const PAUSE_MS = 200;

export class App extends OpenElement implements Page {
  readonly workspace: Workspace;
  display: Display;
  revision = 0;
  #view: View;
  #dialog: Dialog | undefined;
  #notice: Notice | undefined;
  #printing = false;
  #units: UnitChoice;
  #selected: { kind: Selection["kind"]; key: number } | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #shownId: string | undefined;
  /** Nothing is shown meanwhile, lest the start screen or another plant flash by. */
  #awaitsLink = location.hash.includes("plant=");
  readonly #open = new Map<string, boolean>();

  constructor(engine: Engine) {
    super();
    this.workspace = new Workspace(
      engine,
      (byKeystroke) => this.#plantChanged(byKeystroke),
      (text) => this.notify({ text }),
      () => this.#dropNotice(),
      (key) => this.#open.get(itemFold(key)) === true,
    );
    const { storage } = this.workspace;
    const units = storage.setting("units");
    this.#units = units === "si" || units === "us" ? units : "typed";
    this.display = new Display(engine, this.#units);
    this.#view = viewInHistory() ?? "estimate";
    applyTheme(storage.setting("theme"));
    this.workspace.resume();
    recordView(this.#view, "replaceState");
    const unreadable = storage.unreadableCount();
    if (unreadable > 0)
      this.notify({
        text: `${counted(unreadable, "saved plant")} cannot be opened: damaged or from a newer version. Nothing is deleted.`,
        isError: true,
      });

    this.#openLink();
    acceptDropsAndPastes(this);
    addEventListener("hashchange", () => this.#openLink());
    addEventListener("popstate", () => this.#wentBackOrForward());
    addEventListener("keydown", (event) => this.#undoByKey(event));
    addEventListener("focusout", () => {
      this.workspace.history.endStep();
      // No control may act on a plant that is older than the last keystroke.
      if (this.#pause) this.refresh();
    });
    addEventListener("storage", () => this.refresh());
    addEventListener("beforeprint", () => this.#setPrinting(true));
    addEventListener("afterprint", () => this.#setPrinting(false));
    matchMedia("print").addEventListener("change", ({ matches }) => this.#setPrinting(matches));
    NARROW.addEventListener("change", () => this.refresh());
  }

  refresh(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.revision++;
    this.requestUpdate();
  }

  #plantChanged(byKeystroke: boolean): void {
    if (this.#notice?.untilEdit) this.#notice = undefined;
    const { id, plant, brief, isBlank } = this.workspace;
    const last = this.#shownId;
    this.#shownId = id;
    const isSamePlant = id === last;
    const display = isSamePlant ? this.display : new Display(this.display.engine, this.#units);
    this.display = displayFor(display, this.#units, plant, brief);
    if (!isSamePlant) this.#selected = undefined;
    if (isBlank) this.#view = "start";
    else if (last && this.#view === "start") this.showView("estimate");
    if (byKeystroke) this.#refreshAtPause();
    else this.refresh();
  }

  #refreshAtPause(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.refresh(), PAUSE_MS);
    this.requestUpdate();
  }

  get selection(): Selection | undefined {
    if (!this.#selected) return undefined;
    const { kind, key } = this.#selected;
    const { plant } = this.workspace;
    if (kind === "feed") return plant.feeds?.[key] && { kind, index: key };
    const index = plant.equipment.findIndex((item) => this.workspace.keyOf(item) === key);
    return index >= 0 && this.isOpen(itemFold(key)) ? { kind, index } : undefined;
  }

  select({ kind, index }: Selection): void {
    if (this.#selected?.kind === "item") this.setOpen(itemFold(this.#selected.key), false);
    const item = kind === "item" && this.workspace.plant.equipment[index];
    this.#selected = { kind, key: item ? this.workspace.keyOf(item) : index };
    this.reveal(`${kind === "item" ? "equipment" : "feeds"}[${index}]`);
  }

  reveal(path: string): void {
    this.showDialog(undefined);
    this.showView("estimate");
    showPlace(this, path);
  }

  showView(view: View): void {
    this.refresh();
    if (view === this.#view) return;
    recordView(view, this.#awaitsLink ? "replaceState" : "pushState");
    this.#enter(view);
    scrollTo(0, 0);
  }

  #wentBackOrForward(): void {
    const view = viewInHistory();
    this.showDialog(undefined);
    // An entry of the browser's own making is a link's, which is about to be opened.
    if (view) this.#enter(this.workspace.isBlank ? "start" : view);
    else recordView(this.#view, "replaceState");
  }

  #enter(view: View): void {
    this.#view = view;
    this.#dropNotice();
    this.refresh();
  }

  showDialog(dialog: Dialog | undefined): void {
    // Closed before it is removed, so that the browser gives the focus back.
    if (!dialog) this.querySelector("dialog")?.close();
    this.#dialog = dialog;
    this.refresh();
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
    if (this.#open.get(name) !== open) this.refresh();
    this.#open.set(name, open);
  }

  focusOn(...selectors: string[]): void {
    // A frame later, when the fields inside have been drawn too.
    requestAnimationFrame(async () => {
      const [best, ...others] = selectors.map((selector) => this.querySelector<HTMLElement>(selector));
      if (!best && !editors.isLoaded) {
        await editors.load(this);
        if (editors.isLoaded) this.focusOn(...selectors);
        return;
      }
      const target = best ?? others.find(Boolean);
      const { top = 0, bottom = 0 } = target?.getBoundingClientRect() ?? {};
      target?.focus();
      // With what is around it in sight, and not at the very edge.
      if (top < 0 || bottom > innerHeight * 0.8) target?.scrollIntoView({ block: "center" });
      if (target instanceof HTMLInputElement) target.select();
    });
  }

  async #openLink(): Promise<void> {
    try {
      if (!(await openLink(this, location.hash))) return;
      // Once it is saved the address must not reopen it over later edits; until then the address is its only copy.
      if (!this.workspace.storage.trouble) history.replaceState(history.state, "", location.href.replace(/#.*/, ""));
    } catch (error) {
      this.notify({ text: `The link was not opened. ${messageOf(error)}`, isError: true });
    } finally {
      this.#awaitsLink = false;
      this.refresh();
    }
  }

  #undoByKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y") || this.#dialog) return;
    if (event.target instanceof Element && event.target.closest(".controls, .draft, [type=search]")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.workspace.redo();
    else this.workspace.undo();
  }

  #setPrinting(printing: boolean): void {
    this.#printing = printing;
    this.refresh();
    // The browser takes its picture as soon as this event returns.
    this.performUpdate();
  }

  #choose = (setting: "units" | "theme", value: string): void => {
    const { storage, plant, brief } = this.workspace;
    if (setting === "units") this.#units = value as UnitChoice;
    else applyTheme(value);
    this.display = displayFor(this.display, this.#units, plant, brief);
    storage.remember(setting, value);
    this.refresh();
  };

  protected override render(): TemplateResult | typeof nothing {
    if (this.#awaitsLink) return nothing;
    const { canUndo, canRedo } = this.workspace.history;
    return html`<div class="screen">
        ${guard([this.revision, canUndo, canRedo], () => headerView(this, this.#view, this.#choose))}
        <main>${noticesView(this, this.#notice)}${mainView(this, this.#view)}</main>
        <footer>Screening estimates, not quotes. Most cost curves are WaterTAP's; aquacost ${version} is independent of it. Nothing that you enter leaves this browser.</footer>
        ${this.#dialog ? dialogView(this, this.#dialog) : nothing}
      </div>
      ${this.#printing ? outputs.use(this)?.reportView(this) : nothing}`;
  }

  protected override updated(): void {
    const title = this.#view === "start" ? "aquacost" : `${plantName(this.workspace.plant)} – aquacost`;
    if (document.title !== title) document.title = title;
    const dialog = this.#dialog && this.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
  }
}

define("aquacost-app", App);
