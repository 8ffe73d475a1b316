import type { Engine } from "../../../engine/engine.js";
import type { Field, Method } from "../../../types/catalog.js";

import { looseName } from "../../files/grid.js";
import { type Findings, quoted } from "../findings.js";
import { splitHeader } from "./header-note.js";
import { RowFit, titledWith } from "./method-fit.js";
import { methodsLike, spellingHint } from "./method-hints.js";

/** The names of a method, the surest first. A name is looked up in the first of these that has it. */
const NAMES = {
  id: (method: Method) => [method.id],
  title: (method: Method) => [method.title],
  family: (method: Method) => [method.family],
  "short title": (method: Method) => [splitHeader(method.title).name],
  alias: (method: Method) => method.aliases,
};

/** The values that a row gives. */
export interface RowSizes {
  /** The letters of their columns. */
  columns: string;
  fieldsOf(method: Method): (Field | undefined)[];
}

interface Match {
  by: keyof typeof NAMES;
  methods: Method[];
}

const described = ({ title, id }: Method): string => `${title} (${id})`;
const choicesOf = (methods: Method[]): Record<string, string> =>
  Object.fromEntries(methods.map(({ id, title }) => [id, title]));

const wordsOf = ({ title }: Method): string[] => splitHeader(title).name.toLowerCase().split(/\W+/);

/** Whether two methods cost one machine by different conventions, as Belt press and Belt filter press do. */
function areTwins(a: Method, b: Method): boolean {
  const isWithin = (short: Method, long: Method): boolean =>
    wordsOf(short).every((word) => wordsOf(long).includes(word));
  const hasSameAliases = a.family !== b.family && a.aliases.join() === b.aliases.join();
  return a.advice !== "" && a.duty === b.duty && (isWithin(a, b) || isWithin(b, a) || hasSameAliases);
}

/** What the names in a list's column of methods stand for. */
export class MethodNames {
  readonly #matches = new Map<string, Match[]>();
  readonly #candidates = new Map<string, Method[]>();
  readonly #resolved = new Map<string, [Method | undefined]>();
  readonly #firstReadings = new Map<string, string>();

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
    return this.#matchesOf(written).length > 0 || titledWith(this.engine.methods(), written).length > 0;
  }

  /** All that a name may stand for, with nothing asked. */
  candidates(written: string): Method[] {
    if (!this.#candidates.has(written))
      this.#candidates.set(written, this.#matchesOf(written)[0]?.methods ?? methodsLike(this.engine, written));
    return this.#candidates.get(written) as Method[];
  }

  /** Where a name could stand for several methods, the choice is either asked for or told. */
  resolve(written: string, sizes: RowSizes, path: string, findings: Findings): Method | undefined {
    const asked = `${written}\n${sizes.columns}`;
    if (!this.#resolved.has(asked))
      this.#resolved.set(
        asked,
        this.#bySuit(written, new RowFit(this.engine, sizes.fieldsOf), path, findings) ?? [
          this.#choose(written, path, findings),
        ],
      );
    return this.#resolved.get(asked)?.[0];
  }

  /** One name may stand for one type in a row that has an area, and for another in a row that has a flow. */
  #questionId(written: string, reading: string): string {
    const name = looseName(written);
    if (!this.#firstReadings.has(name)) this.#firstReadings.set(name, reading);
    return `method:${name}${this.#firstReadings.get(name) === reading ? "" : `:${reading || "other"}`}`;
  }

  /** The reading of a name that only the row's inputs settle: a type that they suit, or an abbreviation. */
  #bySuit(written: string, fit: RowFit, path: string, findings: Findings): [Method | undefined] | undefined {
    const all = this.engine.methods();
    const [best] = this.#matchesOf(written);
    if (best?.by === "id" && written.includes(".")) return undefined;
    const isShort = /^[A-Z]{2,4}$/.test(written) && (!best || best.by === "alias");
    const near = best?.methods ?? titledWith(all, written);
    const named = best?.by === "family" ? this.engine.method(near[0]?.family) : near.length === 1 ? near[0] : undefined;
    let suited = named && best?.by !== "alias" ? fit.betterThan(named) : [];
    if (isShort) suited = near.filter((method) => fit.suits(method));
    const [first] = suited;
    if (!first) return undefined;
    const isPlain = suited.length === 1 || (isShort && !best);
    const others = [...new Set([...near, ...all.filter(({ family }) => family === first.family)])].filter(
      (other) => other !== first && fit.lacking(other) <= fit.lacking(first),
    );
    const or = others.length > 0 ? ` You may mean ${others.map(({ title }) => title).join(" or ")}.` : "";
    const answer = findings.ask({
      id: this.#questionId(written, first.id),
      label: `Cost ${quoted(written)} as`,
      path,
      choices: choicesOf([first, ...suited, ...others, ...near, ...(isShort ? all : [])]),
      open: isShort,
      assumed: isPlain ? first.id : undefined,
      message: isPlain
        ? `Here and below, ${quoted(written)} is read as ${described(first)}, which suits the sizes that its row gives.${or}`
        : `${quoted(written)} could be ${suited.map(described).join(" or ")}. Say which.`,
    });
    return [this.engine.method(answer)];
  }

  #choose(written: string, path: string, findings: Findings): Method | undefined {
    const all = this.engine.methods();
    const exact = all.find(({ id }) => id === written);
    if (exact) return exact;
    const matches = this.#matchesOf(written);
    const [best] = matches;
    const question = { id: this.#questionId(written, ""), label: `Cost ${quoted(written)} as`, path };
    const name = quoted(written);
    // Aliases are words to search by: an aeration tank is found under "oxidation ditch", but costs no ditch.
    if (!best || best.by === "alias") {
      const near = best?.methods ?? methodsLike(this.engine, written);
      const hint =
        near.length > 0 ? ` You may mean ${near.map(described).join(" or ")}.` : spellingHint(this.engine, written);
      const message = `${name} is not a method.${hint}`;
      const choices = choicesOf([...near, ...all]);
      return this.engine.method(findings.ask({ ...question, message, choices, code: "unknown_method", open: true }));
    }
    const [first, ...tied] = best.methods as [Method, ...Method[]];
    const method = best.by === "family" ? this.engine.method(first.family) : tied.length > 0 ? undefined : first;
    const twins = method ? all.filter((other) => other !== method && areTwins(method, other)) : [];
    const candidates = [
      ...new Set([...matches.flatMap(({ by, methods }) => (by === "alias" ? [] : methods)), ...twins]),
    ];
    const others = candidates.filter((other) => other !== method);
    if (others.length === 0) return method;
    const message = method
      ? `Here and below, ${name} is read as ${described(method)}. You may mean ${others.map(({ title }) => title).join(" or ")}.${twins.length > 0 ? ` ${method.advice}` : ""}`
      : `${name} could be ${others.map(described).join(" or ")}. Say which.`;
    return this.engine.method(
      findings.ask({ ...question, message, choices: choicesOf(candidates), assumed: method?.id }),
    );
  }
}
