import type { Engine } from "../engine.js";
import type { Method } from "../types/catalog.js";
import { splitHeader } from "./columns.js";
import { type Findings, quoted } from "./findings.js";
import { looseName } from "./grid.js";

/** The names of a method, the surest first. A name is looked up in the first of these that has it. */
const NAMES = {
  id: (method: Method) => [method.id],
  title: (method: Method) => [method.title],
  family: (method: Method) => [method.family],
  "short title": (method: Method) => [splitHeader(method.title).name],
  alias: (method: Method) => method.aliases ?? [],
};

interface Match {
  by: keyof typeof NAMES;
  methods: Method[];
}

const described = ({ title, id }: Method): string => `${title} (${id})`;
const choicesOf = (methods: Method[]): Record<string, string> =>
  Object.fromEntries(methods.map(({ id, title }) => [id, title]));

/** What the names in a list's column of methods stand for. */
export class MethodNames {
  readonly #matches = new Map<string, Match[]>();
  readonly #resolved = new Map<string, Method | undefined>();

  constructor(private readonly engine: Engine) {
    for (const [by, namesOf] of Object.entries(NAMES)) {
      for (const method of engine.methods()) {
        for (const name of new Set(namesOf(method).map(looseName))) {
          const matches = this.#matches.get(name) ?? [];
          if (matches.at(-1)?.by !== by) matches.push({ by: by as Match["by"], methods: [] });
          matches.at(-1)?.methods.push(method);
          this.#matches.set(name, matches);
        }
      }
    }
  }

  #matchesOf(written: string): Match[] {
    const name = looseName(written);
    return (
      this.#matches.get(name) ??
      this.#matches.get(name.replace(/s$/, "")) ??
      this.#matches.get(name.replace(/es$/, "")) ??
      []
    );
  }

  knows(written: string): boolean {
    return this.#matchesOf(written).length > 0;
  }

  /** Where a name could stand for several methods, the choice is either asked for or told. */
  resolve(written: string, path: string, findings: Findings): Method | undefined {
    if (!this.#resolved.has(written)) this.#resolved.set(written, this.#choose(written, path, findings));
    return this.#resolved.get(written);
  }

  #choose(written: string, path: string, findings: Findings): Method | undefined {
    const all = this.engine.methods();
    const exact = all.find(({ id }) => id === written);
    if (exact) return exact;
    const matches = this.#matchesOf(written);
    const [best] = matches;
    const question = { id: `method:${looseName(written)}`, label: `Cost ${quoted(written)} as`, path };
    const name = quoted(written);
    if (!best) {
      const hint = this.engine.suggestion(
        written,
        all.flatMap(({ id, title }) => [id, title]),
      );
      const message = `${name} is not a method.${hint}`;
      return this.engine.method(
        findings.ask({ ...question, message, choices: choicesOf(all), code: "unknown_method" }),
      );
    }
    const [first, ...tied] = best.methods as [Method, ...Method[]];
    const method = best.by === "family" ? this.engine.method(first.family) : tied.length > 0 ? undefined : first;
    const conventions = method?.advice ? all.filter(({ duty, advice }) => advice && duty === method.duty) : [];
    // Aliases are words to search by, and so are rivals only of one another.
    const named = matches.flatMap(({ by, methods }) => (by !== "alias" || by === best.by ? methods : []));
    const candidates = [...new Set([...named, ...conventions])];
    const others = candidates.filter((other) => other !== method);
    if (method && others.length === 0 && best.by !== "alias") return method;
    const alternatives = others.length > 0 ? ` You may mean ${others.map(({ title }) => title).join(" or ")}.` : "";
    const message = method
      ? `Here and below, ${name} is read as ${described(method)}.${alternatives}${method.advice ? ` ${method.advice}` : ""}`
      : `${name} could be ${others.map(described).join(" or ")}. Say which.`;
    const choices = choicesOf(others.length > 0 ? candidates : all);
    return this.engine.method(findings.ask({ ...question, message, choices, assumed: method?.id }));
  }
}
