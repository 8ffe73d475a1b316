import { html, nothing, type TemplateResult } from "lit";
import type { Page } from "../state/page.js";

export interface Fold {
  name: string;
  title: string;
  /** What it holds, in a few words. */
  gist?: unknown;
  initially?: boolean;
}

/** A section that is not even drawn while it is folded. */
export function fold(page: Page, { name, title, gist, initially }: Fold, content: () => unknown): TemplateResult {
  const open = page.isOpen(name, initially);
  const toggle = (event: Event): void => {
    event.preventDefault();
    page.setOpen(name, !open);
  };
  return html`<details class="fold" .open=${open}>
    <summary @click=${toggle}><span>${title}</span> <span class="hint">${gist}</span></summary>${open ? html`<div class="stack">${content()}</div>` : nothing}</details>`;
}

export const listed = (...parts: unknown[]): string => parts.filter(Boolean).join(" · ");
