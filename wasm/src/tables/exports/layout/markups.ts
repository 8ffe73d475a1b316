import type { Engine } from "../../../engine/engine.js";
import type { Markup, Plant } from "../../../types/plant.js";

export interface PlacedMarkup {
  markup: Markup;
  path: string;
  /** The name of the set that it is a member of, if the plant gives only that. */
  set?: string;
}

/** Each mark-up that a plant charges, with each named set written out. */
export function placedMarkups(engine: Engine, { basis }: Pick<Plant, "basis">): PlacedMarkup[] {
  const sets = new Map(Object.entries(engine.schema().markup_sets));
  const placed = (entry: Markup | string | (Markup | string)[], path: string): PlacedMarkup[] => {
    if (Array.isArray(entry)) return entry.flatMap((one, at) => placed(one, `${path}[${at}]`));
    if (typeof entry !== "string") return [{ markup: entry, path }];
    const set = entry.trim().toLowerCase();
    // What these cover goes with their names.
    return (sets.get(set) ?? []).map(({ name, share, of }, at) => ({
      markup: { name, share, of },
      path: `${path}[${at}]`,
      set,
    }));
  };
  return placed(basis?.markups ?? [], "basis.markups");
}
