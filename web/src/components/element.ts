import { LitElement } from "lit";

/** Renders into itself, so that the page's or the embed's one style sheet reaches it, and labels reach its controls. */
export class OpenElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A host may well include the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** The value of the control that an event came from. */
export function valueFrom(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
