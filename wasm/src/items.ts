import type { Engine } from "./engine.js";
import type { Field, Method } from "./types/catalog.js";
import type { Item, PlainQuantity, Quantity, UncertainQuantity } from "./types/plant.js";

export function isUncertain(value: unknown): value is UncertainQuantity {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isFormula(value: unknown): value is `=${string}` {
  return typeof value === "string" && value.trimStart().startsWith("=");
}

/** The field that has this key or alias. */
export function fieldOf(fields: readonly Field[], key: string): Field | undefined {
  return fields.find((field) => field.key === key || (field.alias !== "" && field.alias === key));
}

/** Whether the inputs take the alternative way to `input`, in whole or in part. */
export function usesAlternative({ from }: Method["alternatives"][number], inputs: Item["inputs"]): boolean {
  return from.slice(1).some((key) => key in inputs);
}

/** `inputs`, with a typical value for each that the method still needs. */
export function withTypicalInputs(method: Method, inputs: Item["inputs"] = {}): Item["inputs"] {
  const filled = { ...inputs };
  for (const { input, from } of method.alternatives) {
    // A pump given only its flow must not be costed by a typical power; the rest of that way in is asked for.
    const begun = !(input in inputs) && from.some((key) => key in inputs);
    if (begun && fieldOf(method.inputs, input)?.need === "required") for (const key of from) filled[key] ??= "";
  }
  for (const field of method.inputs) {
    const replaced = method.alternatives.some((way) => way.input === field.key && usesAlternative(way, filled));
    const excused = field.unless !== undefined && filled[field.unless.key] === field.unless.choice;
    if (field.need === "required" && !replaced && !excused) filled[field.key] ??= field.typical;
  }
  return filled;
}

export function typicalItem(method: Method): Item {
  return { method: method.id, inputs: withTypicalInputs(method) };
}

/** Writes out the unit of a bare number, which another method may read differently. */
function withExplicitUnit(engine: Engine, value: Quantity, unit: string): Quantity {
  const explicit = (plain: PlainQuantity): PlainQuantity =>
    engine.readQuantity(String(plain))?.unit === "" ? `${plain} ${unit}` : plain;
  if (!isUncertain(value)) return explicit(value);
  const parts = Object.entries(value).map(([key, part]) => [key, key === "distribution" ? part : explicit(part)]);
  return Object.fromEntries(parts) as UncertainQuantity;
}

/** The labels of the inputs and parameters that an item has, but loses as `retyped`. */
export function leftBehind(engine: Engine, item: Item, retyped: Item): string[] {
  const method = engine.method(item.method);
  return (["inputs", "parameters"] as const).flatMap((part) =>
    Object.keys(item[part] ?? {})
      .filter((key) => !(key in (retyped[part] ?? {})))
      .map((key) => fieldOf(method?.[part] ?? [], key)?.label ?? key),
  );
}

/** The item as another type, with the inputs and parameters that mean the same there. Adds no input of its own. */
export function retype(engine: Engine, item: Item, method: Method): Item {
  const before = engine.method(item.method);
  const inputs: Item["inputs"] = {};
  for (const [key, value] of Object.entries(item.inputs ?? {})) {
    const from = before && fieldOf(before.inputs, key);
    const to = fieldOf(method.inputs, key);
    if (!to) continue;
    inputs[key] =
      from && from.unit !== to.unit && typeof value !== "boolean" ? withExplicitUnit(engine, value, from.unit) : value;
  }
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
    inputs,
    ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }),
  };
}
