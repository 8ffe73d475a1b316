import { type Brief, type Engine, formatUnit, type Plant, type Problem, type Review, streamsOf } from "aquacost";

/** These are about what the user wrote, letter for letter. */
const LITERAL = new Set<Problem["code"]>([
  "unknown_key",
  "unknown_method",
  "bad_formula",
  "unknown_name",
  "circular",
  "unknown_unit",
  "bad_number",
  "ambiguous",
]);
const KEY = /\b(?:[A-Za-z]+(?:[_.][A-Za-z]\w*)+|TIC|TPEC)\b/g;

/** `is 150 %; it must be at most 1`, where a share that is typed in percent is held against fractions. */
const SHARE_AND_LIMITS = /( is [-−\d.,]+ ?%(?:\/yr)?[;,] (?:it must be|but is seldom) )([^%]*)$/;
const FRACTION = /(\d+(?:\.\d+)?)(?: 1(?=\/))?/g;
const inPercent = (_: string, fraction: string): string => `${Number((Number(fraction) * 100).toPrecision(12))}%`;

/** Rewrites the core's messages, which speak of a file's keys and ids, in the words that the page has for them. */
export class PlainWords {
  #labels: Map<string, string> | undefined;

  constructor(private readonly engine: Engine) {}

  #labelOf(key: string): string | undefined {
    if (!this.#labels) {
      const { presets, fields, budget } = this.engine.schema();
      const methods = this.engine.methods();
      const all = [
        ...methods.flatMap(({ inputs, parameters }) => [...parameters, ...inputs]),
        ...presets.flatMap((preset) => preset.fields),
        ...Object.values(fields),
        ...budget,
      ];
      this.#labels = new Map([
        ...all.map(({ key: own, label }) => [own, lowerFirst(label)] as const),
        ...methods.map(({ id, title }) => [id, title] as const),
        ["cost_year", "cost year"],
        ["flow_in", "flow"],
      ]);
    }
    return this.#labels.get(key);
  }

  /** Any text of the core's. A plant's variables keep their names in it, and its items and streams get theirs. */
  text(text: string, plant: Plant = { equipment: [] }): string {
    const streamLabel = (word: string): string | undefined =>
      word.includes(".") ? streamsOf(this.engine, plant).find(({ name }) => name === word)?.label : undefined;
    const itemLabel = (word: string): string | undefined => plant.equipment.find(({ id }) => id === word)?.name;
    return text
      .replace(/ \((\w+)\)/g, (whole, key) => (this.#labelOf(key) ? "" : whole))
      .replace(/\(\w+\.byproduct, /g, "(")
      .replace(SHARE_AND_LIMITS, (_, share, limits: string) => share + limits.replace(FRACTION, inPercent))
      .replace(/\btss\b/g, "suspended solids")
      .replace(/"(\w+)"/g, (whole, id) => itemLabel(id) ?? whole)
      .replace(KEY, (word) =>
        Object.hasOwn(plant.variables ?? {}, word) ? word : (this.#labelOf(word) ?? streamLabel(word) ?? word),
      )
      .replace(/(?<=\d )(?:USD_\d{4}|(?:m|ft)[23])[\w/]*/g, formatUnit);
  }

  problems(plant: Plant, problems: Problem[]): Problem[] {
    return problems.map((problem) => {
      const reworded = (): string =>
        LITERAL.has(problem.code)
          ? problem.message.replace("exchange_rate", "exchange rate")
          : this.text(problem.message, plant);
      // Not until it is read: most of a large plant's warnings are not, at a keystroke.
      return {
        ...problem,
        get message() {
          return reworded();
        },
      };
    });
  }

  review(plant: Plant): Review {
    return this.#reworded(plant, this.engine.review(plant));
  }

  brief(plant: Plant, items: number[]): Brief {
    return this.#reworded(plant, this.engine.brief(plant, { items }));
  }

  #reworded<Reply extends Brief>(plant: Plant, review: Reply): Reply {
    review.problems = this.problems(plant, review.problems);
    for (const part of review.result ? [review.result, ...review.result.equipment] : [])
      if (part !== true && part?.warnings.length) part.warnings = this.problems(plant, part.warnings);
    return review;
  }
}

/** For the middle of a sentence; `RO membranes` stays as it is. */
export function lowerFirst(text: string): string {
  return text.replace(/^[A-Z](?![A-Z\d])/, (letter) => letter.toLowerCase());
}
