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
function placesOf({ id, title, aliases, description, group, stands_in = [] }: Method): string[][] {
  const otherWords = [...aliases, ...stands_in.flatMap(({ words }) => words)];
  return [`${id} ${title}`, otherWords.join(" "), description, group].map(wordsOf);
}

/** How a method that `text` finds differs from the thing searched for; empty if it is that thing. */
export function searchNote(method: Method, text: string): string {
  const wanted = wordsOf(text);
  const isAmong = (words: string[]) => (word: string) => words.some((other) => other.startsWith(word));
  const own = wordsOf(`${method.id} ${method.title}`);
  const foreign = wanted.filter((word) => !isAmong(own)(word));
  if (foreign.length === 0) return "";
  const isMeant = (phrase: string): boolean =>
    foreign.every(isAmong(wordsOf(phrase))) || wordsOf(phrase).every((word) => wanted.includes(word));
  return method.stands_in?.find(({ words }) => words.some(isMeant))?.note ?? "";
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
    const { id, title, aliases, stands_in = [] } = candidate.method;
    const others = [...aliases, ...stands_in.flatMap(({ words }) => words)];
    candidate.rank -= isNamed(id, title) ? 2 * wanted.length : isNamed(...others) ? 1.5 * wanted.length : 0;
    // The thing itself comes before what only stands in for it.
    if (searchNote(candidate.method, text)) candidate.rank += 0.25;
  }
  return candidates
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ method }) => method);
}
