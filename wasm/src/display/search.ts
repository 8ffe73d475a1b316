import type { Engine } from "../engine/engine.js";
import type { Method } from "../types/catalog.js";

/** Lower case, and without a plural's s, so that "Clarifiers" finds "clarifier". */
function wordsOf(text: string): string[] {
  const words =
    text
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.map((word) => word.replace(/(?<=...ss)es$|(?<=..[^s])s$/, ""));
}

/** Where a word may be found, the most telling place first. */
function placesOf({ id, title, aliases, description, group }: Method): string[][] {
  return [`${id} ${title}`, aliases.join(" "), description, group].map(wordsOf);
}

/**
 * The methods that have every word of `text` in their id, title, aliases, description or group, best first. A word
 * may be the start of one, as while it is being typed. Empty text finds them all.
 */
export function searchMethods(engine: Engine, text: string): Method[] {
  const wanted = wordsOf(text);
  if (wanted.length === 0) return text.trim() === "" ? [...engine.methods()] : [];
  const candidates = engine.methods().map((method) => ({ method, places: placesOf(method), rank: 0 }));
  for (const word of wanted) {
    // "RO" is not the start of "rotary".
    const isAbbreviation = word.length <= 3 && candidates.some(({ places }) => places.flat().includes(word));
    for (const candidate of candidates) {
      const ranks = candidate.places.map((words, place) => {
        if (words.includes(word)) return place;
        return !isAbbreviation && words.some((other) => other.startsWith(word)) ? place + 0.5 : Infinity;
      });
      candidate.rank += Math.min(...ranks);
    }
  }
  const isNamed = (...names: string[]): boolean => names.some((name) => wordsOf(name).join() === wanted.join());
  for (const candidate of candidates) {
    const { id, title, aliases } = candidate.method;
    candidate.rank -= isNamed(id, title) ? 2 * wanted.length : isNamed(...aliases) ? 1.5 * wanted.length : 0;
  }
  return candidates
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ method }) => method);
}
