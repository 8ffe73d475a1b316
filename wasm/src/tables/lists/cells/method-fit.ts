import type { Engine } from "../../../engine/engine.js";
import type { Field, Method } from "../../../types/catalog.js";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Those that score highest, which may be several. */
function best(methods: Method[], score: (method: Method) => number): Method[] {
  const top = Math.max(...methods.map(score));
  return methods.filter((method) => score(method) === top);
}

/** How well the sizes that one row gives suit each method. */
export class RowFit {
  readonly #lacking = new Map<Method, number>();

  constructor(
    private readonly engine: Engine,
    /** For each of the row's values, the method's field that takes it, if one does. */
    private readonly fieldsOf: (method: Method) => (Field | undefined)[],
  ) {}

  /** How many inputs the core would still ask for. */
  lacking(method: Method): number {
    if (!this.#lacking.has(method)) {
      const inputs = Object.fromEntries(this.#inputs(method).map(({ key, typical }) => [key, typical || 1]));
      const { problems } = this.engine.review({ equipment: [{ method: method.id, inputs }] });
      this.#lacking.set(method, problems.filter(({ code }) => code === "missing").length);
    }
    return this.#lacking.get(method) as number;
  }

  /** Whether the row gives all that the method needs. */
  suits(method: Method): boolean {
    return this.#inputs(method).length > 0 && this.lacking(method) === 0;
  }

  /**
   * The types of the same machine that the row suits better than it does `named`, such as the one costed by flow.
   * A low-pressure pump needs less than a high-pressure one, but it is another machine, as its title shows.
   */
  betterThan(named: Method): Method[] {
    const title = wordsOf(named.title);
    const nameOf = (method: Method): string[] => wordsOf(method.title.split(",")[0] ?? "");
    const suited = this.engine
      .methods()
      .filter(
        (other) =>
          other !== named &&
          other.family === named.family &&
          nameOf(other).every((word) => title.includes(word)) &&
          this.#inputs(other).length >= Math.max(1, this.#inputs(named).length) &&
          this.lacking(other) < this.lacking(named),
      );
    return best(
      best(suited, (other) => -this.lacking(other)),
      (other) => nameOf(other).length,
    );
  }

  #inputs(method: Method): Field[] {
    return this.fieldsOf(method).flatMap((field) => (field && method.inputs.includes(field) ? field : []));
  }
}

/** The methods whose titles begin with an abbreviation such as UV, the plainest first. */
export function titledWith(all: readonly Method[], written: string): Method[] {
  const titled = /^[A-Z]{2,4}$/.test(written) ? all.filter(({ title }) => title.startsWith(`${written} `)) : [];
  return titled.sort((a, b) => wordsOf(a.title).length - wordsOf(b.title).length);
}
