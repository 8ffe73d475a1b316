import type { Engine } from "../engine/engine.js";
import type { Markup, Plant } from "../types/plant.js";

/** A plant's mark-ups, with each named set written out. */
export function markupsOf(engine: Engine, { basis }: Pick<Plant, "basis">): Markup[] {
  const sets = new Map(Object.entries(engine.schema().markup_sets));
  return [basis?.markups ?? []]
    .flat()
    .flatMap((entry): Markup[] => (typeof entry === "string" ? (sets.get(entry.trim().toLowerCase()) ?? []) : [entry]));
}
