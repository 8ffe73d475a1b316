import { type Engine, isUncertain, type Plant, type Review, type UncertainQuantity } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Display } from "../../components/display.js";
import { withValue } from "../../components/paths.js";
import { inAList } from "../../components/words.js";

// Ranges on sizes alone give a spread far narrower than that of built plants, so the curves' own error is drawn too.

export interface Costed {
  plant: Plant;
  review: Review;
}

/** `none`: the plant is all quotes. `added`: by the page. `off`: the basis has 1. `own`: it has anything else. */
export type CurveError = "none" | "added" | "off" | "own";

export function curveErrorOf(engine: Engine, { equipment, basis }: Plant): CurveError {
  if (equipment.every(({ method }) => engine.method(method)?.is_quote)) return "none";
  if (basis?.curve_error === undefined) return "added";
  return Number(basis.curve_error) === 1 ? "off" : "own";
}

export function addedCurveError(engine: Engine, { review }: Costed): UncertainQuantity {
  const sd = review.result?.built?.curve_error_sd ?? engine.schema().curve_error_sd;
  return { value: 1, distribution: "lognormal", sd };
}

/** The plant as it is sampled. */
export function withCurveError(engine: Engine, costed: Costed): Plant {
  const { plant } = costed;
  const isAdded = curveErrorOf(engine, plant) === "added";
  return isAdded ? withValue(plant, ["basis", "curve_error"], addedCurveError(engine, costed)) : plant;
}

function addedNote(display: Display, costed: Costed): string {
  const { built } = costed.review.result ?? {};
  const sd = display.exact(Number(addedCurveError(display.engine, costed).sd), 2);
  const origin = built?.curve_error_sd
    ? `${display.count(built.count)} built plants of this kind`
    : "nine built desalination and reuse plants; other kinds may scatter more";
  return `is included: a lognormal factor on capital, with mean 1 and standard deviation ${sd}. That is the scatter of ${origin}.`;
}

function noteOn(display: Display, costed: Costed): string {
  const notes: Record<CurveError, () => string> = {
    none: () => "does not apply: quotes are taken as exact, unless they have ranges.",
    added: () => addedNote(display, costed),
    off: () => "is left out, so the true spread is much wider than this.",
    own: () => `is the one in the basis${isUncertain(costed.plant.basis?.curve_error) ? "." : ", which has no range."}`,
  };
  return `cost curves' own error ${notes[curveErrorOf(display.engine, costed.plant)]()}`;
}

/** What the spread holds, to stand once beside P10 and P90. */
export function curveErrorNote(display: Display, all: (Costed & { name?: string })[]): string {
  const notes = all.map((costed) => noteOn(display, costed));
  const distinct = [...new Set(notes)];
  const namesWith = (note: string): string =>
    inAList(all.flatMap(({ name = "" }, at) => (notes[at] === note ? name : [])));
  return distinct
    .map((note) => (distinct.length > 1 ? `For ${namesWith(note)}, the ${note}` : `The ${note}`))
    .join(" ");
}

/** One switch for all these plants. `change` is called with each that it changes. */
export function curveErrorSwitch(
  engine: Engine,
  plants: Plant[],
  change: (changed: Plant, at: number) => void,
): TemplateResult | typeof nothing {
  const states = plants.map((plant) => curveErrorOf(engine, plant));
  const [someOn, someOff] = [states.includes("added"), states.includes("off")];
  if (!someOn && !someOff) return nothing;
  const toggle = (): void => {
    for (const [at, plant] of plants.entries())
      if (states[at] === (someOff ? "off" : "added"))
        change(withValue(plant, ["basis", "curve_error"], someOff ? undefined : 1), at);
  };
  return html`<label class="switch beside"><input type="checkbox" .checked=${live(!someOff)} .indeterminate=${live(someOn && someOff)}
    @change=${toggle}>Include the cost curves' own error</label>`;
}
