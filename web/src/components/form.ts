import type { Amount, Plant, Problem } from "aquacost";
import type { Display } from "./display.js";
import { type Path, pathText, valueAt } from "./paths.js";

/** A keystroke names the field that it was `typedIn`; any other edit is a step of its own in a history. */
export type Edit = (path: Path, value: unknown, typedIn?: Path) => void;

export interface FormExtras {
  /** The result's `worked_out`. */
  workedOut?: Record<string, Amount> | undefined;
  /** Shows how the value at a path is worked out. */
  explain?: (path: Path, label: string) => void;
  /** A way out of the problem that a value has, to be shown in the place of the core's message. */
  remedy?: (value: unknown, path: Path) => { message: string; view: unknown } | undefined;
}

/** What fields need during one rendering of a plant. */
export class Form {
  /** Problems that no field has shown yet, by the item or other part of the plant that they are in. */
  readonly #unshown = new Map<string, Problem[]>();

  constructor(
    readonly display: Display,
    readonly plant: Plant,
    problems: readonly Problem[],
    private readonly edit: Edit,
    readonly offersRanges: boolean,
    readonly extras: FormExtras = {},
  ) {
    for (const problem of problems) {
      const part = partOf(problem.path);
      if (this.#unshown.get(part)?.push(problem) === undefined) this.#unshown.set(part, [problem]);
    }
  }

  get(path: Path): unknown {
    return valueAt(this.plant, path);
  }

  set(path: Path, value: unknown): void {
    this.edit(path, value);
  }

  /** As `set`, for a keystroke. */
  type(path: Path, value: unknown): void {
    this.edit(path, value, path);
  }

  /** The problems at a path, which the caller now has to show. */
  take(path: Path): Problem[] {
    const text = pathText(path);
    return this.#takeFrom(partOf(text), (problem) => problem.path === text);
  }

  /** Those left in an item, or with no index those outside the equipment, once its fields have taken theirs. */
  takeRest(item?: number): Problem[] {
    return this.#takeFrom(item === undefined ? "" : `equipment[${item}]`, () => true);
  }

  #takeFrom(part: string, wanted: (problem: Problem) => boolean): Problem[] {
    const all = this.#unshown.get(part);
    if (!all) return [];
    this.#unshown.set(
      part,
      all.filter((problem) => !wanted(problem)),
    );
    return all.filter(wanted);
  }
}

function partOf(path: string): string {
  return /^equipment\[\d+\]/.exec(path)?.[0] ?? "";
}
