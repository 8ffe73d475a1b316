import type { PropertyDeclarations } from "lit";
import { OpenElement } from "../../components/element.js";

/** An element that is drawn at its true width, so that its text is never scaled. */
export class SizedElement extends OpenElement {
  static override properties: PropertyDeclarations = { width: { state: true } };
  width = 340;
  readonly #sizes = new ResizeObserver(([entry]) => {
    // A frame later, since drawing changes the height that is being observed.
    requestAnimationFrame(() => {
      this.width = Math.round(entry?.contentRect.width ?? 0) || this.width;
    });
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.width = this.clientWidth || this.width;
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }
}
