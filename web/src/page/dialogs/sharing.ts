import { html, nothing, type TemplateResult } from "lit";
import { define, OpenElement, valueFrom } from "../../components/element.js";
import { plantFragment } from "../../components/link.js";
import type { Page } from "../state/page.js";

/** Mail programs and chat tools begin to cut links at about this length. */
const LONG_LINK = 8000;

const attribute = (text: string): string => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

/** The link to the open plant, or the snippets that embed it. */
class Sharing extends OpenElement {
  static override properties = { fragment: { state: true }, site: { state: true }, copied: { state: true } };
  declare page: Page;
  declare embedding: boolean | undefined;
  fragment = "";
  site = AQUACOST_IS_SITE ? new URL(".", location.href).href : "https://example.org/aquacost/";
  copied = "";

  protected override async firstUpdated(): Promise<void> {
    this.fragment = await plantFragment(this.page.workspace.plant);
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
    return html`<p>The link holds the whole plant. Nothing is sent to a server, and whoever opens it gets their own copy.</p>
      ${this.#copyable("share-link", "Link", link, 4)}
      ${location.protocol === "file:" || /^(localhost|127\.)/.test(location.hostname) ? html`<p class="hint">This copy of aquacost is on your own computer, so the link works only here. To send the plant, use Save.</p>` : nothing}
      ${link.length > LONG_LINK ? html`<p class="hint">This link is long, and some programs will cut it. A plant file is safer.</p>` : nothing}`;
  }

  #snippets(): TemplateResult {
    const { units } = this.page.display;
    const site = attribute(this.site.replace(/\/?$/, "/"));
    // With no "<" left in it, no name can close the script element.
    const json = JSON.stringify(this.page.workspace.plant).replaceAll("<", "\\u003c");
    const script = `<script type="module" src="${site}embed/aquacost-embed.js"></script>
<aquacost-calculator${units === "typed" ? "" : ` units="${units}"`}>
  <script type="application/json">${json}</script>
</aquacost-calculator>`;
    const frame = `<iframe src="${site}embed.html${this.fragment}${units === "typed" ? "" : `&amp;units=${units}`}" title="Cost estimate" width="100%" height="560" frameborder="0"></iframe>`;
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
