import styles from "aquacost:embed-styles";
import defaultPageUrl from "aquacost:page-url";
import type { Plant, Result, Review } from "aquacost";
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { Display } from "../components/display.js";
import { define, messageOf } from "../components/element.js";
import { Form } from "../components/form.js";
import { plantFragment } from "../components/link.js";
import { valueAt, withValue } from "../components/paths.js";
import { applyAttributes, choiceAttribute, inlineFile, offeredTypes } from "./attributes.js";
import { fetchFile, LoadFailure, sharedEngine } from "./loading.js";
import type { Opened } from "./scene.js";
import { footer, machineView, plantView } from "./views.js";

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The visitor's plant, with what the host has changed from `before` to `after`. Items are taken whole. */
function withHostsChanges(edited: Plant, before: Plant, after: Plant): Plant {
  const variables = Object.keys(after.variables ?? {}).map((name) => ["variables", name]);
  return [["product_flow"], ["basis"], ["equipment"], ...variables]
    .filter((path) => !same(valueAt(before, path), valueAt(after, path)))
    .reduce((plant, path) => withValue(plant, path, valueAt(after, path)), edited);
}

export class AquacostCalculator extends LitElement {
  static override styles = unsafeCSS(styles);

  /** The current estimate; null while it loads or has a problem. */
  result: Result | null = null;

  readonly #observer = new MutationObserver(() => this.#refresh());
  #display: Display | undefined;
  #plant: Plant | undefined;
  #review: Review = { result: null, problems: [] };
  #opened: Opened = {};
  #fragment = "";
  #failure: unknown;
  #attributeErrors: string[] = [];
  /** The plant as the host last gave it, and the method or file that it came from. */
  #hosts: { origin: string; plant: Plant } | undefined;
  #fetched: { src: string; file: Promise<Uint8Array> } | undefined;
  #refreshes = 0;
  readonly #retry = (): unknown => this.#failure instanceof LoadFailure && this.#refresh();

  constructor() {
    super();
    // Documentation themes bind keys such as "/" and "s", and cannot see that a field in here has the focus.
    for (const type of ["keydown", "keypress", "keyup"])
      this.addEventListener(type, (event) => event.stopPropagation());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    addEventListener("online", this.#retry);
    this.#refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    removeEventListener("online", this.#retry);
  }

  async #refresh(): Promise<void> {
    this.#attributeErrors = [];
    const units = choiceAttribute(this, "units", ["si", "us"], this.#attributeErrors) ?? "typed";
    choiceAttribute(this, "theme", ["light", "dark", "auto"], this.#attributeErrors);
    if (!this.#pageUrl()) this.#attributeErrors.push("The attribute page-url must be a web address.");
    const turn = ++this.#refreshes;
    const [src, inline] = [this.getAttribute("src"), inlineFile(this)];
    try {
      const [engine, file] = await Promise.all([sharedEngine(), src === null ? inline : this.#fetch(src)]);
      // A later change has overtaken this one.
      if (turn !== this.#refreshes) return;
      if (this.#display?.units !== units) this.#display = new Display(engine, units, this.#display?.currency);
      const plant = applyAttributes(engine, this, file === undefined ? undefined : engine.parse(file));
      this.#adopt(plant, JSON.stringify([this.getAttribute("method"), src ?? inline]));
    } catch (error) {
      if (turn !== this.#refreshes) return;
      // The plant stays, so that the visitor's edits outlast the fault.
      this.#failure = error;
      this.result = null;
    }
    this.requestUpdate();
  }

  #fetch(src: string): Promise<Uint8Array> {
    if (this.#fetched?.src === src) return this.#fetched.file;
    const file = fetchFile(src);
    this.#fetched = { src, file };
    file.catch(() => {
      if (this.#fetched?.file === file) this.#fetched = undefined;
    });
    return file;
  }

  #adopt(plant: Plant, origin: string): void {
    const [before, failed] = [this.#hosts, this.#failure];
    this.#hosts = { origin, plant };
    this.#failure = undefined;
    if (before?.origin !== origin) {
      this.#opened = {};
      this.#show(plant);
    } else if (failed || !same(before.plant, plant))
      this.#show(withHostsChanges(this.#plant as Plant, before.plant, plant));
  }

  #pageUrl(): URL | undefined {
    try {
      const url = new URL(this.getAttribute("page-url") ?? defaultPageUrl, document.baseURI);
      return /^(https?|file):$/.test(url.protocol) ? url : undefined;
    } catch {
      return undefined;
    }
  }

  #show(plant: Plant): void {
    this.#plant = plant;
    const display = this.#display as Display;
    this.#review = display.engine.review(plant);
    this.#display = display.forCurrency(this.#review.result?.currency);
    this.result = this.#review.problems.length === 0 ? (this.#review.result as Result) : null;
    this.requestUpdate();
    if (this.result) this.dispatchEvent(new CustomEvent("estimate", { detail: this.result, bubbles: true }));
    plantFragment(display.engine.stamped(plant)).then((fragment) => {
      if (plant === this.#plant) this.#fragment = fragment;
      this.requestUpdate();
    });
  }

  #content(): unknown {
    const [display, plant, review] = [this.#display, this.#plant, this.#review];
    if (this.#failure)
      return this.#failure instanceof LoadFailure
        ? html`<p><button class="link" @click=${this.#retry}>Try again</button></p>`
        : nothing;
    if (!display || !plant) return html`<p class="hint">Loading the calculator…</p>`;
    const form = new Form(
      display,
      plant,
      review.problems,
      (path, value) => this.#show(withValue(this.#plant as Plant, path, value)),
      false,
      { workedOut: review.result?.worked_out },
    );
    const open = (opened: Opened): void => {
      this.#opened = { ...this.#opened, ...opened };
      this.requestUpdate();
    };
    const scene = { form, review, opened: this.#opened, open };
    const method = this.getAttribute("method");
    const page = this.#pageUrl();
    return [
      method === null ? plantView(scene) : machineView(scene, offeredTypes(display.engine, method)),
      footer(scene, page && this.#fragment ? new URL(this.#fragment, page).href : undefined),
    ];
  }

  protected override render(): TemplateResult {
    const errors = [...this.#attributeErrors, ...(this.#failure ? [messageOf(this.#failure)] : [])];
    return html`<div class="calculator stack" data-theme=${this.getAttribute("theme")?.toLowerCase() ?? "auto"}>
      ${errors.map((error) => html`<p class="error" role="alert">${error}</p>`)}${this.#content()}</div>`;
  }
}

define("aquacost-calculator", AquacostCalculator);
