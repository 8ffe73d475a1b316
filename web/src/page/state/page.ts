import type { Method } from "aquacost";
import type { Display, ShownFigure } from "../../components/display.js";
import type { Workspace } from "./workspace.js";

export const VIEWS = ["start", "estimate", "sweep", "sensitivity", "simulation", "compare", "report"] as const;
export type View = (typeof VIEWS)[number];

export interface Selection {
  kind: "item" | "feed";
  index: number;
}

export type Dialog =
  /** Without `choose`, what is picked is added to the plant. */
  | { kind: "picker"; title?: string; forStream?: boolean; choose?: (method: Method) => void }
  | { kind: "plants" | "share" | "embed" | "export" }
  | { kind: "import"; source?: string | Uint8Array; name?: string }
  /** Item -1 is the plant. */
  | { kind: "working"; item: number; figure: ShownFigure }
  /** The working of a field's formula, by its path, or of a stream, as `streams.ro.treated`. */
  | { kind: "derivation"; path: string; title: string }
  | { kind: "types"; item: number };

export interface Notice {
  text: string;
  isError?: boolean;
  /** It speaks of the last edit, and goes with the next one. */
  untilEdit?: boolean;
  action?: { label: string; run: () => void };
}

/** What every view may use of the page. */
export interface Page {
  readonly workspace: Workspace;
  readonly display: Display;
  readonly selection: Selection | undefined;
  /** Opens the editor of an item or a feed, and moves the focus there. */
  select(selection: Selection): void;
  /** Opens whatever hides the field at a path such as `equipment[2].inputs.flow_in`, and moves the focus there. */
  reveal(path: string): void;
  /** Goes up with every change, except that typing counts only once it pauses. What is slow to draw waits for it. */
  readonly revision: number;
  /** Draws everything again. */
  refresh(): void;
  showView(view: View): void;
  showDialog(dialog: Dialog | undefined): void;
  notify(notice: Notice | undefined): void;
  /** Whether the user has unfolded or folded something; `initially` if they have done neither. */
  isOpen(name: string, initially?: boolean): boolean;
  setOpen(name: string, open: boolean): void;
  /** Moves the focus, once the page is drawn, to the first of these that is there. */
  focusOn(...selectors: string[]): void;
}
