import { html, type TemplateResult } from "lit";

const waves = (y: number): string => `M3 ${y}q2.25-2.5 4.5 0t4.5 0 4.5 0 4.5 0`;

/** Line drawings on a grid of 24. */
const PATHS = {
  river: `M3 12l5-7 4 5 3-3 6 5${waves(16)}${waves(20)}`,
  well: `M3 8h6m6 0h6M9 8v9M15 8v9M12 15V3m-2 2 2-2 2 2${waves(20)}`,
  membrane: "M3 7h18v10H3zM3 17 21 7M1 12h2m18 0h2",
  sea: `${waves(7)}${waves(12)}${waves(17)}`,
  settling: "M3 5v8l9 6 9-6V5M3 9h18M12 19v3M9 13h.1M15 13h.1M12 15h.1",
  aeration: "M3 5v14h18V5M3 8h18M7 16h.1M9 12h.1M12 16h.1M14 12h.1M17 15h.1",
  zones: "M3 5v14h18V5M3 8h18M10 8v8M6.5 3v11M5 14h3M13 16h.1M15 12h.1M18 15h.1",
  fibers: "M3 5v14h18V5M3 8h5m8 0h5M8 6h8v10H8zM10.7 6v10M13.3 6v10M12 6V2.5h5",
  vessels:
    "M3 8a3.5 3.5 0 0 1 7 0v8a3.5 3.5 0 0 1-7 0zM14 8a3.5 3.5 0 0 1 7 0v8a3.5 3.5 0 0 1-7 0zM10 16h2V8h2M3 11h7m4 0h7",
  press: "M9 6.5a3 3 0 1 0 6 0 3 3 0 0 0-6 0M9 17.5a3 3 0 1 0 6 0 3 3 0 0 0-6 0M2 8l6 4-6 4M8 12h14",
  dry: "M12 3c3.5 4.5 6 7.5 6 11a6 6 0 0 1-12 0c0-3.5 2.5-6.5 6-11zM4 21 20 5",
  reuse: "M20 11A8 8 0 0 0 5.5 7M5 3v4h4M4 13a8 8 0 0 0 14.5 4m.5 4v-4h-4",
  crystal: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9",
  machine: "M5 11a6 6 0 1 0 12 0 6 6 0 0 0-12 0M11 5h10v4h-4M2 11h9M7 16l-2 4h12l-2-4",
  list: "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
  blank: "M12 5v14M5 12h14",
  undo: "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-2",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h2",
  warning: "M12 4 21.5 20h-19zM12 10v4.5M12 17.2v.1",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
