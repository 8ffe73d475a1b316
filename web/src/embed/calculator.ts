import styles from "aquacost:embed-styles";
import defaultPageUrl from "aquacost:page-url";
import { type Engine, load, type Plant, type Result, type Review } from "aquacost";
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { Display } from "../components/display.js";
import { define, messageOf } from "../components/element.js";
import { Form } from "../components/form.js";
import { plantFragment } from "../components/link.js";
import { withValue } from "../components/paths.js";
import { applyAttributes, choiceAttribute, offeredTypes, plantAttributes } from "./attributes.js";
import { footer, machineView, type Opened, plantView } from "./views.js";

/** One module for every calculator on the page. */
let sharedEngine: Promise<Engine> | undefined;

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
  #failure = "";
  #attributeErrors: string[] = [];
  /** What the plant was last built from. */
  #source = "";

  constructor() {
    super();
    // Documentation themes bind keys such as "/" and "s", and cannot see that a field in here has the focus.
    for (const type of ["keydown", "keypress", "keyup"])
      this.addEventListener(type, (event) => event.stopPropagation());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    this.#refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  async #refresh(): Promise<void> {
    this.#attributeErrors = [];
    const units = choiceAttribute(this, "units", ["si", "us"], this.#attributeErrors) ?? "typed";
    choiceAttribute(this, "theme", ["light", "dark", "auto"], this.#attributeErrors);
    if (!this.#pageUrl()) this.#attributeErrors.push("The attribute page-url must be a web address.");
    const attributes = plantAttributes(this);
    const inline = this.textContent?.trim() ?? "";
    const source = JSON.stringify([[...attributes], inline]);
    const isNew = source !== this.#source;
    this.#source = source;
    try {
      sharedEngine ??= load().catch((error: unknown) => {
        sharedEngine = undefined;
        throw new Error(`The calculator's module did not load: ${messageOf(error)}`);
      });
      const engine = await sharedEngine;
      if (this.#display?.units !== units) this.#display = new Display(engine, units);
      if (isNew) {
        const file = attributes.has("src")
          ? await fetchFile(attributes.get("src") as string)
          : inline.startsWith("{") || this.querySelector("script")
            ? inline
            : undefined;
        // A later change may have overtaken this one.
        if (source !== this.#source) return;
        this.#failure = "";
        this.#opened = {};
        this.#show(applyAttributes(engine, attributes, file === undefined ? undefined : engine.parse(file)));
      }
    } catch (error) {
      if (source !== this.#source) return;
      this.#failure = messageOf(error);
      this.#plant = undefined;
      this.result = null;
    }
    this.requestUpdate();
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
    this.#review = (this.#display as Display).engine.review(plant);
    this.result = this.#review.problems.length === 0 ? (this.#review.result as Result) : null;
    this.requestUpdate();
    if (this.result) this.dispatchEvent(new CustomEvent("estimate", { detail: this.result, bubbles: true }));
    plantFragment(plant).then((fragment) => {
      if (plant === this.#plant) this.#fragment = fragment;
      this.requestUpdate();
    });
  }

  #content(): unknown {
    const [display, plant, review] = [this.#display, this.#plant, this.#review];
    if (!display || !plant) return this.#failure ? nothing : html`<p class="hint">Loading the calculator…</p>`;
    const form = new Form(
      display,
      plant,
      review.problems,
      (path, value) => this.#show(withValue(this.#plant as Plant, path, value)),
      false,
    );
    const open = (opened: Opened): void => {
      this.#opened = opened;
      this.requestUpdate();
    };
    const scene = { form, review, opened: this.#opened, open };
    const method = this.getAttribute("method");
    const page = this.#pageUrl();
    return [
      method === null ? plantView(scene) : machineView(scene, offeredTypes(display.engine, method)),
      footer(review, page && this.#fragment ? new URL(this.#fragment, page).href : undefined),
    ];
  }

  protected override render(): TemplateResult {
    const errors = [...this.#attributeErrors, this.#failure].filter(Boolean);
    return html`<div class="calculator stack" data-theme=${this.getAttribute("theme")?.toLowerCase() ?? "auto"}>
      ${errors.map((error) => html`<p class="error" role="alert">${error}</p>`)}${this.#content()}</div>`;
  }
}

async function fetchFile(address: string): Promise<Uint8Array> {
  const response = await fetch(address).catch((error: unknown) =>
    Promise.reject(new Error(`${address} could not be fetched: ${messageOf(error)}`)),
  );
  if (!response.ok) throw new Error(`${address} could not be fetched: the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

define("aquacost-calculator", AquacostCalculator);
