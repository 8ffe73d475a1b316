import type { FigureKey } from "aquacost";
import type { Display } from "../../components/display.js";
import type { Workspace } from "./workspace.js";

export type View = "estimate" | "sweep" | "sensitivity" | "simulation" | "compare";

export type Dialog =
  | { kind: "picker" | "plants" | "share" | "embed" | "export" }
  | { kind: "import"; source?: string | Uint8Array; name?: string }
  /** Item -1 is the plant. */
  | { kind: "working"; item: number; figure: FigureKey }
  | { kind: "types"; item: number };

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

/** What every view may use of the page. */
export interface Page {
  readonly workspace: Workspace;
  readonly display: Display;
  showView(view: View): void;
  showDialog(dialog: Dialog | undefined): void;
  notify(notice: Notice | undefined): void;
  /** Whether the user has unfolded or folded something; `initially` if they have done neither. */
  isOpen(name: string, initially?: boolean): boolean;
  setOpen(name: string, open: boolean): void;
  /** Moves the focus, once the page is drawn, to the first of these that is there. */
  focusOn(...selectors: string[]): void;
}
