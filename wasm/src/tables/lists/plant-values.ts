import type { Engine } from "../../engine/engine.js";
import type { Field } from "../../types/catalog.js";
import type { FinancingTerms, Markup, PlainQuantity, Plant, PlantKind } from "../../types/plant.js";
import { readList } from "./cells/word-lists.js";
import type { Findings } from "./findings.js";

const FINANCING = "financing.";
const MARKUP_KEY = /^markup_(\d+)_(\w+)$/;
/** The keys that stand at the top of a plant, by what a list calls them. */
const TOP_KEYS = new Map([
  ["plant_name", "name"],
  ["plant_kind", "kind"],
  ["product_flow", "product_flow"],
]);

/** Gathers the values that are for the whole plant, which a list may repeat in every row. */
export class PlantValues {
  readonly #given = new Map<string, { value: PlainQuantity; place: string }>();
  readonly #markups = new Map<string, Partial<Markup> & { set?: string }>();

  /** `filledKeys` are those of the columns that hold anything. */
  constructor(
    private readonly engine: Engine,
    private readonly plant: Plant,
    private readonly findings: Findings,
    filledKeys: string[],
  ) {
    // Mark-ups compound, so their numbers order them, and not the places of their columns.
    const numbers = filledKeys.flatMap((key) => MARKUP_KEY.exec(key)?.[1] ?? []);
    for (const number of numbers.sort((a, b) => Number(a) - Number(b))) this.#markups.set(number, {});
  }

  field(key: string): Field | undefined {
    const { fields, presets, budget, financing } = this.engine.schema();
    if (key.startsWith(FINANCING)) return financing.find((field) => key === FINANCING + field.key);
    return [fields.product_flow, ...budget, ...presets.flatMap((preset) => preset.fields)].find(
      (field) => field.key === key,
    );
  }

  path(key: string): string {
    const [, year] = /^cost_index_(\d+)$/.exec(key) ?? [];
    const [, markup, part] = MARKUP_KEY.exec(key) ?? [];
    if (year) return `basis.cost_index.${year}`;
    if (markup) return `basis.markups[${[...new Set([...this.#markups.keys(), markup])].indexOf(markup)}].${part}`;
    return TOP_KEYS.get(key) ?? (key.startsWith(FINANCING) ? key : `basis.${key}`);
  }

  /** False if the plant already has a value for this key. */
  set(key: string, value: PlainQuantity, place: string): boolean {
    const earlier = this.#given.get(key) ?? (key.startsWith("markup_") ? this.#given.get("markups") : undefined);
    if (earlier) {
      const message = `${key} is for the whole plant, but is ${value} here and ${earlier.value} at ${earlier.place}.`;
      if (earlier.value !== value) this.findings.problem("conflict", place, message);
      return false;
    }
    this.#given.set(key, { value, place });
    if (key === "plant_name") this.plant.name = String(value);
    else if (key === "product_flow") this.plant.product_flow = value;
    else if (key === "plant_kind") this.plant.kind = readList(String(value)).join() as PlantKind;
    else if (key.startsWith(FINANCING))
      this.plant.financing = { ...this.plant.financing, [key.slice(FINANCING.length)]: value } as FinancingTerms;
    else this.plant.basis = { ...this.plant.basis, ...this.#basisEntry(key, value, place) };
    return true;
  }

  #basisEntry(key: string, value: PlainQuantity, place: string): NonNullable<Plant["basis"]> {
    const [, year] = /^cost_index_(\d+)$/.exec(key) ?? [];
    if (year) return { cost_index: { ...this.plant.basis?.cost_index, [year]: value } };
    const [, markup, part = ""] = MARKUP_KEY.exec(key) ?? [];
    if (markup) {
      this.#markups.set(markup, {
        ...this.#markups.get(markup),
        [part]: part === "covers" ? readList(String(value)) : value,
      });
      // Beside anything else, a set's name is left for the core to refuse.
      return {
        markups: [...this.#markups.values()].map((entry) =>
          entry.set && Object.keys(entry).length === 1 ? entry.set : (entry as Markup),
        ),
      };
    }
    if (key === "markups" && [...this.#given.keys()].some((given) => MARKUP_KEY.test(given)))
      this.findings.problem("conflict", place, "Mark-ups are also listed one by one; keep one way.");
    const word = String(value).toLowerCase();
    if (key === "markups") return { markups: word === "none" ? [] : word };
    return { [key]: key === "preset" ? word : value };
  }
}
