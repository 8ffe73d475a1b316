import type { Distribution, Field, PlainQuantity, UncertainQuantity } from "aquacost";
import type { Display } from "./display.js";
import type { Form } from "./form.js";

interface Measure {
  number: number;
  unit: string;
}

export const isBySpread = (distribution: unknown): boolean => String(distribution).endsWith("normal");

function measure(display: Display, field: Field, value: unknown): Measure | undefined {
  const reading = display.engine.readQuantity(String(value));
  return reading?.known_unit ? { number: reading.number, unit: reading.unit || field.unit } : undefined;
}

function written(number: number, unit: string): PlainQuantity {
  const rounded = Number(number.toPrecision(12));
  return unit ? `${rounded} ${unit}` : rounded;
}

/** An end of a range about `centre`, held within the field's bounds. */
function boundedEnd(
  display: Display,
  field: Field,
  centre: Measure,
  side: "min" | "max",
  wanted: number,
): PlainQuantity {
  const bound = field.bounds[side];
  const excluded = field.bounds[`${side}_excluded`];
  const limit = bound === null ? Number.NaN : display.convert(bound, field.unit, centre.unit);
  const crosses = side === "min" ? wanted <= limit : wanted >= limit;
  return written(crosses ? (excluded ? (centre.number + limit) / 2 : limit) : wanted, centre.unit);
}

/** A first range for a value: a fifth either way, as far as its bounds allow. Undefined if the value cannot be read. */
export function startingRange(
  { display }: Pick<Form, "display">,
  field: Field,
  given: unknown,
  distribution: Distribution,
): UncertainQuantity | undefined {
  const value = (given ?? `${field.default} ${field.unit}`.trim()) as PlainQuantity;
  const centre = measure(display, field, value);
  if (!centre) return undefined;
  const reach = field.bounds.whole ? 1 : Math.abs(centre.number) / 5;
  if (isBySpread(distribution)) return { value, distribution, sd: written(reach / 2, centre.unit) };
  const min = boundedEnd(display, field, centre, "min", centre.number - reach);
  return { value, distribution, min, max: boundedEnd(display, field, centre, "max", centre.number + reach) };
}

/** The range that each one was moved from. On its way to 0.5 a value is empty, then 0, and neither has proportions. */
const origins = new WeakMap<UncertainQuantity, UncertainQuantity>();

/** The range about a new value, in the proportions that it had about the old one. */
export function movedRange(
  display: Display,
  field: Field,
  range: UncertainQuantity,
  value: PlainQuantity,
): UncertainQuantity {
  const origin = origins.get(range) ?? range;
  const [from, to] = [origin.value, value].map((one) => measure(display, field, one));
  const moved = { ...origin, value };
  if (from && to) {
    // Counts and temperatures keep their distances, and so does what has no proportions.
    const shifts = field.bounds.whole || from.number === 0 || /^(°|deg)/.test(to.unit);
    for (const part of ["min", "max", "sd"] as const) {
      const old = measure(display, field, origin[part]);
      if (!old) continue;
      const unit = shifts ? to.unit : from.unit;
      const start = part === "sd" ? display.convert(0, old.unit, unit) : display.convert(from.number, from.unit, unit);
      const reach = Math.abs(display.convert(old.number, old.unit, unit) - start);
      const scaled = shifts ? reach : reach * Math.abs(to.number / from.number);
      if (!Number.isFinite(scaled)) continue;
      moved[part] =
        part === "sd"
          ? written(scaled, to.unit)
          : boundedEnd(display, field, to, part, to.number + (part === "min" ? -scaled : scaled));
    }
  }
  if (from) origins.set(moved, origin);
  return moved;
}
