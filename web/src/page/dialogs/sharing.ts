import { html, nothing, type TemplateResult } from "lit";
import { download } from "../../components/download.js";
import { define, OpenElement, valueFrom } from "../../components/element.js";
import { comparisonFragment, type Linked } from "../../components/link.js";
import { savePlantFile } from "../files/files.js";
import { comparisonFile } from "../state/backup.js";
import { comparedPlants } from "../state/compared.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";
import { snippets } from "./snippets.js";

/** Mail programs and chat tools begin to cut links at about this length. */
const LONG_LINK = 8000;

/** The link to the open plant and its alternatives, or the snippets that embed it. */
class Sharing extends OpenElement {
  static override properties = { fragment: { state: true }, site: { state: true }, copied: { state: true } };
  declare page: Page;
  declare embedding: boolean | undefined;
  fragment = "";
  site = AQUACOST_IS_SITE ? new URL(".", location.href).href : "https://example.org/aquacost/";
  copied = "";

  #withAlternatives = true;

  protected override firstUpdated(): void {
    this.#pack();
  }

  #sent(): Linked {
    const { workspace, display } = this.page;
    const all = this.#withAlternatives && !this.embedding;
    const sent = comparedPlants(workspace).filter(({ id }) => all || id === workspace.id);
    const plants = sent.map(({ plant }) => display.engine.stamped(plant));
    return { plants, place: sent.findIndex(({ id }) => id === workspace.id) };
  }

  async #pack(): Promise<void> {
    this.fragment = await comparisonFragment(this.#sent());
    this.copied = "";
  }

  #saveFile(): void {
    const sent = this.#sent();
    if (sent.plants.length === 1) savePlantFile(this.page);
    else download(`${plantName(this.page.workspace.plant)} comparison.json`, comparisonFile(sent), "application/json");
  }

  #alternatives(): unknown {
    const { workspace } = this.page;
    const names = comparedPlants(workspace).flatMap(({ id, plant }) => (id === workspace.id ? [] : plantName(plant)));
    const toggle = (): void => {
      this.#withAlternatives = !this.#withAlternatives;
      this.#pack();
    };
    return names.length === 0
      ? nothing
      : html`<label class="switch"><input type="checkbox" .checked=${this.#withAlternatives} @change=${toggle}>
          Send the comparison with ${new Intl.ListFormat("en").format(names)} too</label>`;
  }

  #copyable(id: string, label: string, text: string, rows: number): TemplateResult {
    const copy = async (): Promise<void> => {
      this.querySelector<HTMLTextAreaElement>(`#${id}`)?.select();
      // The clipboard is not offered over plain http; the text is then left selected.
      const done = await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      );
      this.copied = done ? `${label} copied.` : "It is selected: copy it with your keyboard.";
    };
    return html`<div class="field"><label class="label" for=${id}>${label}</label><textarea id=${id} readonly rows=${rows} .value=${text}></textarea>
      <p><button class="button primary" @click=${copy}>Copy ${label.toLowerCase()}</button></p></div>`;
  }

  #link(): TemplateResult {
    const link = location.href.replace(/[?#].*/, "") + this.fragment;
    const isLocal = location.protocol === "file:" || /^(localhost|127\.)/.test(location.hostname);
    const trouble = isLocal
      ? "This copy of aquacost is on your own computer, so the link works only here."
      : link.length > LONG_LINK
        ? "This link is long, and some programs will cut it."
        : "";
    return html`<p>The link holds the whole plant. Nothing is sent to a server, and whoever opens it gets their own copy.</p>
      ${this.#alternatives()}
      ${this.#copyable("share-link", "Link", link, 4)}
      ${
        trouble &&
        html`<p class="hint">${trouble} Send a file instead: it holds the same, and opens with Open in any copy of aquacost.</p>
          <p><button class="button" @click=${() => this.#saveFile()}>Save as a file</button></p>`
      }`;
  }

  #snippets(): TemplateResult {
    const { engine, units } = this.page.display;
    const { script, frame } = snippets(this.site, engine.stamped(this.page.workspace.plant), this.fragment, units);
    return html`<label class="field"><span class="label">Address of the aquacost site</span><input .value=${this.site} @input=${(
      event: Event,
    ) => {
      this.site = valueFrom(event);
    }}>
        <span class="hint">Where your readers can reach it. For the script, that is best a folder of your own site.</span></label>
      ${this.#copyable("embed-script", "Script snippet", script, 5)}
      <p class="hint">For a host that forbids scripts:</p>${this.#copyable("embed-frame", "Iframe snippet", frame, 3)}`;
  }

  protected override render(): unknown {
    return (
      this.fragment &&
      html`<div class="stack">${this.embedding ? this.#snippets() : this.#link()}<p class="hint" role="status">${this.copied}</p></div>`
    );
  }
}

define("aquacost-sharing", Sharing);
