import { html, type TemplateResult } from "lit";

export function progressView(done: number, stop: () => void): TemplateResult {
  return html`<div class="progress"><progress aria-label="Progress" .value=${done}></progress><button class="button" @click=${stop}>Stop</button></div>`;
}
