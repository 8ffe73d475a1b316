import type { Engine } from "../../../engine/engine.js";
import type { Method } from "../../../types/catalog.js";
import { titledWith } from "./method-fit.js";

const MOST_HINTS = 5;

/** A name's words, in the singular, up to the noun that says what it is: no brackets, purpose or number. */
function phraseOf(name: string): string[] {
  const [phrase = ""] = name.toLowerCase().split(/[,([]| - | (?:for|with|to|at) /);
  const words = phrase.split(/[^\p{L}\p{N}]+/u).map((word) => word.replace(/(?<=ss)es$|(?<=..[^si])s$/, ""));
  while (/^(.?|no|.*\d.*|unit|system|package|skid)$/.test(words.at(-1) ?? "end")) words.pop();
  return words;
}

const titles = new WeakMap<Method, string[]>();

function titleOf(method: Method): string[] {
  if (!titles.has(method)) titles.set(method, phraseOf(method.title));
  return titles.get(method) as string[];
}

/** The methods that an unknown name may stand for. A "Centrifuge feed pump" is a pump, so only the last noun decides. */
export function methodsLike(engine: Engine, written: string): Method[] {
  const words = phraseOf(written.slice(0, 200));
  const all = engine.methods();
  const titled = titledWith(all, words.join(" ").toUpperCase());
  if (titled.length > 0) return titled;
  const kind = all.filter((method) => titleOf(method).at(-1) === words.at(-1));
  const named = kind.filter((method) => titleOf(method).every((word) => words.includes(word)));
  if (named.length > 0) return named;
  if (kind.length <= MOST_HINTS) return kind;
  const describing = words.slice(0, -1);
  return kind
    .filter(({ title, aliases }) => [title, ...aliases].flatMap(phraseOf).some((word) => describing.includes(word)))
    .slice(0, MOST_HINTS);
}

/** The nearest spelling, among the names that begin and end with much the same words. */
export function spellingHint(engine: Engine, written: string): string {
  const all = engine.methods();
  if (/^\w+[._][\w.]+$/.test(written))
    return engine.suggestion(
      written,
      all.map(({ id }) => id),
    );
  const words = phraseOf(written.slice(0, 200));
  const isNear = (word = "", other = ""): boolean =>
    word[0] === other[0] && Math.abs(word.length - other.length) <= 2 && engine.suggestion(word, [other]) !== "";
  const alike = all
    .flatMap(({ id, title }) => [id, title])
    .filter((name) => [0, -1].every((end) => isNear(words.at(end), phraseOf(name).at(end))));
  return engine.suggestion(written, alike);
}
