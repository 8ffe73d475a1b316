import type {
  OptimizeOptions,
  Optimum,
  OutputName,
  Paired,
  PairedOptions,
  SimulateOptions,
  Simulation,
  Sweep,
  SweepOptions,
  Swing,
} from "../types/analysis.js";
import type { DecimalMark, Method, Reading, Schema, UnitSystem } from "../types/catalog.js";
import type { Comparison } from "../types/comparison.js";
import type { Equivalent, EquivalentQuery, FormulaNames } from "../types/editing.js";
import type { FigureKey } from "../types/figures.js";
import type { Plant, PlantSource, Problem } from "../types/plant.js";
import type { Brief, Formulas, ItemWorking, Result, Review, Working } from "../types/result.js";
import { Core, type Reply, type WasmSource } from "./core.js";
import { decodeText } from "./decode.js";
import { AquacostError, refusal } from "./error.js";

function toJson(value: unknown): string {
  try {
    // Half of a surrogate pair, as left by cutting an emoji in two, is not valid in JSON.
    return (JSON.stringify(value) ?? "null").replace(/\\\\|\\ud[89a-f][0-9a-f]{2}/g, (found) =>
      found.length > 2 ? "\ufffd" : found,
    );
  } catch (error) {
    if (error instanceof RangeError) throw refusal("too_large", "The document is too large or too deeply nested.");
    throw refusal("bad_file", `This cannot be written as JSON: ${error instanceof Error ? error.message : error}`);
  }
}

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null)
    for (const member of Object.values(Object.freeze(value))) deepFreeze(member);
  return value;
}

/** The calculator. Every call is synchronous, and bad input throws an `AquacostError`. */
export class Engine {
  readonly #core: Core;
  #methods: Method[] | undefined;
  #schema: Schema | undefined;

  private constructor(core: Core) {
    this.#core = core;
  }

  static async load(wasm?: WasmSource): Promise<Engine> {
    return new Engine(await Core.load(wasm));
  }

  methods(): Method[] {
    return [...this.#catalog()];
  }

  #catalog(): Method[] {
    this.#methods ??= deepFreeze(this.#ask<Method[]>("methods"));
    return this.#methods;
  }

  /** By id, or by a family's name for its default type. */
  method(id: unknown): Method | undefined {
    return this.#catalog().find((method) => method.id === id || method.family === id);
  }

  /** The presets, figures, limits and fields that belong to no method. */
  schema(): Schema {
    this.#schema ??= deepFreeze(this.#ask<Schema>("schema"));
    return this.#schema;
  }

  estimate(plant: PlantSource): Result {
    return this.#run<Result>("estimate", plant).value;
  }

  /** Like `estimate`, but returns the problems beside whatever figures can still be given. */
  review(plant: PlantSource): Review {
    return this.#leniently<Review>("review", plant);
  }

  /** A `review` of the totals and of the items at these positions. It is quicker, since most of a reply is its items. */
  brief(plant: PlantSource, options: { items?: number[] } = {}): Brief {
    return this.#leniently<Brief>("brief", plant, options);
  }

  /** The working. `item` keeps it to one item, or with -1 to none; `partial` allows problems, as `review` does. */
  explain(plant: PlantSource): Working;
  explain(plant: PlantSource, options: { item?: number; partial?: boolean }): Working<ItemWorking | null>;
  explain(plant: PlantSource, options: object = {}): Working<ItemWorking | null> {
    return this.#run<Working>("explain", plant, options).value;
  }

  /** The same equations as spreadsheet formulas. To spare memory, `items` keeps the items' cells to those from the first
   * position up to the second, and `values_only` leaves out the steps and checks. */
  formulas(plant: PlantSource, options: { items?: [number, number]; values_only?: boolean } = {}): Formulas {
    return this.#run<Formulas>("formulas", plant, options).value;
  }

  sweep<Name extends OutputName = FigureKey>(plant: PlantSource, options: SweepOptions<Name>): Sweep<Name> {
    type Positions = {
      x: number;
      extrapolated: number;
      implausible: number;
      unmet: number;
      outputs: Record<string, number>;
    };
    const { value, arrays } = this.#run<Omit<Sweep, keyof Positions> & Positions>("sweep", plant, options);
    const array = (at: number): Float64Array => arrays[at] as Float64Array;
    const outputs = Object.fromEntries(Object.entries(value.outputs).map(([name, at]) => [name, array(at)]));
    return {
      ...value,
      x: array(value.x),
      extrapolated: new Uint8Array(array(value.extrapolated)),
      implausible: new Uint8Array(array(value.implausible)),
      unmet: new Uint8Array(array(value.unmet)),
      outputs: outputs as Sweep<Name>["outputs"],
    };
  }

  /** Largest swing first. */
  sensitivity(plant: PlantSource, options: { output?: OutputName } = {}): Swing[] {
    return this.#run<Swing[]>("sensitivity", plant, options).value;
  }

  simulate<Name extends OutputName = FigureKey>(
    plant: PlantSource,
    options: SimulateOptions<Name> = {},
  ): Simulation<Name> {
    return this.#run<Simulation<Name>>("simulate", plant, options).value;
  }

  /** The cheapest design that meets the plant's requirements. To stop the search, throw from `onProgress`. */
  optimize(plant: PlantSource, options: OptimizeOptions): Optimum {
    return this.#run<Optimum>("optimize", plant, options).value;
  }

  /** Which is cheapest by present worth, and in what ways they are not like for like. `names` replace the plants' own. */
  compare(plants: readonly PlantSource[], options: { names?: readonly string[] } = {}): Comparison {
    return this.#run<Comparison>("compare", this.#list(plants), options).value;
  }

  /** The chance that each plant is the cheapest. An uncertain value that several have is drawn alike in all. */
  paired(plants: readonly PlantSource[], options: PairedOptions = {}): Paired {
    return this.#run<Paired>("paired", this.#list(plants), options).value;
  }

  /** A plant file as an object. It may still have problems, but none that would lose or misshape what the file holds. */
  parse(file: string | Uint8Array): Plant {
    const text = this.#text(file);
    const { result, problems } = this.review(text);
    const fatal = problems.filter(
      ({ code, path }) =>
        !result ||
        code === "bad_file" ||
        path === "equipment" ||
        (code === "too_large" && path.endsWith("consumables")),
    );
    if (fatal.length > 0) throw new AquacostError(fatal);
    const plant = JSON.parse(text.replace(/^\ufeff/, "")) as Plant;
    if (problems.length === 0) return plant;
    // JSON.parse keeps only the last of a repeated key, and so would hide that problem.
    const kept = new Set(this.review(plant).problems.map(({ code, path }) => code + path));
    const hidden = problems.filter(({ code, path }) => !kept.has(code + path));
    if (hidden.length > 0) throw new AquacostError(hidden);
    return plant;
  }

  /** The plant as it is to be written: with the oldest `format` that holds all of it. */
  stamped(plant: Plant): Plant {
    const { format: _, ...rest } = plant;
    return { format: this.#run<number>("format", rest).value, ...rest };
  }

  /** Cuts text into its number and its unit; undefined if it does not begin with one number. */
  readQuantity(text: string, decimal: DecimalMark = "."): Reading | undefined {
    try {
      return this.#ask<Reading>("read_quantity", { text, decimal });
    } catch (error) {
      if (error instanceof AquacostError) return undefined;
      throw error;
    }
  }

  convert(value: number, from: string, to: string): number {
    const { factor, offset } = this.#ask<{ factor: number; offset: number }>("convert", { from, to });
    return value * factor + offset;
  }

  /** `unit`, or its counterpart in the other system. `like` is the default unit of the field that it is for. */
  customaryUnit(unit: string, system: UnitSystem, like: string = unit): string {
    return this.#ask("customary_unit", { unit, system, like });
  }

  /** `unit`, and the others in which people usually give the same kind of quantity. */
  unitsLike(unit: string): string[] {
    return this.#ask("units_like", { unit });
  }

  /** ` Did you mean "…"?` if one of these names is near `text`, and otherwise nothing. */
  suggestion(text: string, among: readonly string[]): string {
    return this.#ask("suggestion", { text, among });
  }

  /** The names in a formula, and its words that are units. The formula need not be sound. */
  formulaNames(text: string): FormulaNames {
    return this.#ask("formula_names", { text });
  }

  /** Why a variable, a feed or an item cannot have this name; undefined if it can. */
  checkName(name: string): Problem | undefined {
    try {
      this.#ask("check_name", { name });
      return undefined;
    } catch (error) {
      if (error instanceof AquacostError) return error.problems[0];
      throw error;
    }
  }

  /** The keys of the inputs that an item of this method would take from a stream of the plant. */
  suppliedInputs(plant: PlantSource, method: Method | string): string[] {
    const id = typeof method === "string" ? method : method.id;
    return this.#run<string[]>("supplied_inputs", plant, { method: id }).value;
  }

  /** An input or a parameter as another method takes it; undefined if it has no meaning there. */
  equivalent(query: EquivalentQuery): Equivalent | undefined {
    return this.#ask<Equivalent | null>("equivalent", query) ?? undefined;
  }

  /** The size of the module's memory, which grows to fit the largest run so far. */
  memoryBytes(): number {
    return this.#core.memoryBytes();
  }

  #text(plant: PlantSource): string {
    if (typeof plant !== "string" && !(plant instanceof Uint8Array)) return toJson(plant);
    // Refused here only to spare decoding and copying it.
    if (plant.length > this.schema().limits.file_bytes) throw refusal("too_large", "The file is larger than 20 MB.");
    return typeof plant === "string" ? plant : decodeText(plant).text;
  }

  #list(plants: readonly PlantSource[]): string {
    if (!Array.isArray(plants)) throw refusal("bad_file", "This takes a list of plants.");
    // A file is parsed on its own first, so that its text cannot run into its neighbor's.
    const isFile = (plant: PlantSource) => typeof plant === "string" || plant instanceof Uint8Array;
    return toJson(plants.map((plant) => (isFile(plant) ? this.parse(plant) : plant)));
  }

  #ask<Value>(operation: string, options: object = {}): Value {
    return this.#core.call<Value>(operation, "", toJson(options)).value;
  }

  #leniently<Value>(operation: string, plant: PlantSource, options?: object): Value | Review {
    try {
      return this.#run<Value>(operation, plant, options).value;
    } catch (error) {
      if (error instanceof AquacostError) return { result: null, problems: error.problems };
      throw error;
    }
  }

  #run<Value>(operation: string, plant: PlantSource, options: object = {}): Reply<Value> {
    const { onProgress } = (options ?? {}) as SimulateOptions;
    return this.#core.call<Value>(operation, this.#text(plant), toJson(options ?? {}), onProgress);
  }
}

/** `wasm` replaces the module that the package carries, with the site's or one that is already compiled. */
export function load(options: { wasm?: WasmSource } = {}): Promise<Engine> {
  return Engine.load(options.wasm);
}
