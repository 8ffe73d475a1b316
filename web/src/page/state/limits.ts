import type { Engine, PartialResult } from "aquacost";
import { inAList } from "../../components/words.js";

/** What the methods in use would have a reader know: each once, after the names of its items. */
export function limitsOf(engine: Engine, { equipment }: PartialResult): string[] {
  const names = new Map<string, Set<string>>();
  for (const item of equipment)
    for (const { text, pass_on } of (item && engine.method(item.method)?.notes) || [])
      if (item && pass_on) names.set(text, (names.get(text) ?? new Set<string>()).add(item.name));
  return [...names].map(([text, items]) => `${items.size > 3 ? `${items.size} items` : inAList(items)}: ${text}`);
}
