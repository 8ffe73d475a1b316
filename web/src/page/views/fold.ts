import type { Problem } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { findings } from "../../components/findings.js";
import type { Form } from "../../components/form.js";
import { parsePath } from "../../components/paths.js";
import type { Page } from "../state/page.js";

/** A section that is not even drawn while it is folded. */
export function fold(page: Page, name: string, title: unknown, content: () => unknown): TemplateResult {
  const open = page.isOpen(name);
  return html`<details .open=${open} @toggle=${(event: Event) => page.setOpen(name, (event.target as HTMLDetailsElement).open)}>
    <summary>${title}</summary>${open ? content() : nothing}</details>`;
}

export function changedTag(count: number): TemplateResult | typeof nothing {
  return count > 0 ? html` <span class="tag">${count} changed</span>` : nothing;
}

/** Problems that no visible field has shown. A key with no field of its own could otherwise never be got rid of. */
export function otherProblems(form: Form, problems: Problem[]): unknown {
  return findings("error", problems, ({ code, path }) => {
    const place = parsePath(path);
    const removable =
      (code === "unknown_key" || code === "conflict" || code === "unknown_year") && form.get(place) !== undefined;
    return removable
      ? html`<button class="link" @click=${() => form.set(place, undefined)}>Remove ${place.at(-1)}</button>`
      : nothing;
  });
}
