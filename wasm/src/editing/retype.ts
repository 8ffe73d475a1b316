import type { Engine } from "../engine/engine.js";
import { AquacostError } from "../engine/error.js";
import type { Field, Method } from "../types/catalog.js";
import type { Item, PlainQuantity, Quantity, UncertainQuantity } from "../types/plant.js";
import { fieldOf, isFormula, isUncertain } from "./items.js";

/** Gives nothing for a quantity that has no meaning under the other key. */
type Restate = (plain: PlainQuantity, engine: Engine) => PlainQuantity | undefined;

/** The number of a written quantity in another unit, if it is of that kind. */
function inUnit(engine: Engine, plain: PlainQuantity, unit: string): number | undefined {
  const reading = engine.readQuantity(String(plain));
  try {
    return reading ? engine.convert(reading.number, reading.unit, unit) : undefined;
  } catch (error) {
    if (error instanceof AquacostError) return undefined;
    throw error;
  }
}

const same: Restate = (plain) => plain;
const bracketed = (formula: string): string => `(${formula.trimStart().slice(1).trim()})`;

// A foot of water, ftH2O, is the core's unit for a head as a pressure.
const asPressure: Restate = (plain) => (isFormula(plain) ? `= ${bracketed(plain)} * 1 ftH2O / 1 ft` : plain);
const asHead: Restate = (plain, engine) => {
  if (isFormula(plain)) return `= ${bracketed(plain)} / 1 ftH2O * 1 ft`;
  const feet = inUnit(engine, plain, "ftH2O");
  if (feet !== undefined) return `${Number(feet.toPrecision(12))} ft`;
  return inUnit(engine, plain, "ft") === undefined ? undefined : plain;
};
const ifConcentration: Restate = (plain, engine) => (inUnit(engine, plain, "mg/L") === undefined ? undefined : plain);

/** Inputs that methods of one duty have under different keys. */
const COUNTERPARTS: Record<string, [key: string, restate: Restate]> = {
  overflow_rate: ["settling_velocity", same],
  settling_velocity: ["overflow_rate", same],
  chemical_dosage: ["dosing_rate", same],
  dosing_rate: ["chemical_dosage", ifConcentration],
  lift_height: ["pressure_rise", asPressure],
  pressure_rise: ["lift_height", asHead],
};

/** The value with each of its numbers restated, or nothing if one cannot be. */
function restated(value: Quantity, restate: (plain: PlainQuantity) => PlainQuantity | undefined): Quantity | undefined {
  if (!isUncertain(value)) return restate(value);
  const parts = Object.entries(value).map(([key, part]) => [key, key === "distribution" ? part : restate(part)]);
  return parts.some(([, part]) => part === undefined) ? undefined : (Object.fromEntries(parts) as UncertainQuantity);
}

/** Where an input goes in another method, if it means the same there. */
function destination(before: Method | undefined, method: Method, key: string): [Field, Restate] | undefined {
  const [from, to] = [before && fieldOf(before.inputs, key), fieldOf(method.inputs, key)];
  const sameDuty = before?.duty === method.duty;
  // Chlorine's contact time is not ozone's, as their defaults show.
  if (to) return sameDuty || !from || from.default === to.default ? [to, same] : undefined;
  const [otherKey, restate] = (sameDuty && Object.hasOwn(COUNTERPARTS, key) && COUNTERPARTS[key]) || [];
  const other = otherKey && fieldOf(method.inputs, otherKey);
  return other && restate ? [other, restate] : undefined;
}

function carriedInputs(engine: Engine, item: Item, method: Method): Item["inputs"] {
  const before = engine.method(item.method);
  const inputs: Item["inputs"] = {};
  for (const [key, value] of Object.entries(item.inputs ?? {})) {
    const [to, restate] = destination(before, method, key) ?? [];
    if (!to || !restate) continue;
    const unit = (before && fieldOf(before.inputs, key)?.unit) ?? to.unit;
    // The other method may read a bare number in another unit.
    const explicit = (plain: PlainQuantity): PlainQuantity =>
      unit !== to.unit && engine.readQuantity(String(plain))?.unit === "" ? `${plain} ${unit}` : plain;
    const carried = typeof value === "boolean" ? value : restated(value, (plain) => restate(explicit(plain), engine));
    if (carried !== undefined) inputs[to.key] = carried;
  }
  return inputs;
}

/** The item as another type, with the inputs and parameters that mean the same there. Adds no input of its own. */
export function retype(engine: Engine, item: Item, method: Method): Item {
  const before = engine.method(item.method);
  // Curves share parameter names, so one carries over only where its unit and default are the same too.
  const parameters = Object.entries(item.parameters ?? {}).filter(([key]) => {
    const from = before && fieldOf(before.parameters, key);
    const to = fieldOf(method.parameters, key);
    return to && (!before || (from?.unit === to.unit && from.default === to.default));
  });
  const { parameters: _, ...rest } = item;
  return {
    ...rest,
    method: method.id,
    inputs: carriedInputs(engine, item, method),
    ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }),
  };
}

/** The labels of the inputs and parameters that an item has, but loses as `retyped`. */
export function leftBehind(engine: Engine, item: Item, retyped: Item): string[] {
  const method = engine.method(item.method);
  return (["inputs", "parameters"] as const).flatMap((part) => {
    const kept = retyped[part] ?? {};
    const isKept = (key: string): boolean =>
      key in kept || (part === "inputs" && (COUNTERPARTS[key]?.[0] ?? key) in kept);
    return Object.keys(item[part] ?? {})
      .filter((key) => !isKept(key))
      .map((key) => fieldOf(method?.[part] ?? [], key)?.label ?? key);
  });
}
