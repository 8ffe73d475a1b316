import type { Review } from "aquacost";
import type { ShownFigure } from "../components/display.js";
import type { Form } from "../components/form.js";

/** What the visitor has opened. */
export interface Opened {
  /** In a plant, the item whose inputs are shown. */
  item?: number | undefined;
  /** By its title, whether a group of the form has been opened or closed. */
  groups?: Map<string, boolean>;
  /** Item -1 is the plant. */
  working?: { item: number; figure: ShownFigure } | undefined;
}

export interface Scene {
  form: Form;
  review: Review;
  opened: Opened;
  /** Changes these, and leaves the rest as they are. */
  open: (opened: Opened) => void;
}
