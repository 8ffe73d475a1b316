import { html, type TemplateResult } from "lit";
import type { Notice, Page } from "../state/page.js";

export function noticesView(page: Page, notice: Notice | undefined): TemplateResult {
  const { trouble } = page.workspace.storage;
  const act = (run?: () => void) => (): void => {
    page.notify(undefined);
    run?.();
  };
  return html`<div class="notices" role="status">
    ${trouble && html`<p class="notice failed">${trouble}</p>`}
    ${
      notice &&
      html`<p class="notice passing ${notice.isError ? "failed" : ""}"><span>${notice.text}</span>
      ${notice.action && html`<button class="button" @click=${act(notice.action.run)}>${notice.action.label}</button>`}
      <button class="quiet" @click=${act()}>Dismiss</button></p>`
    }
  </div>`;
}
