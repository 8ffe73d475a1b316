import type { Field, Method } from "../types/catalog.js";
import type { Item, UncertainQuantity } from "../types/plant.js";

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
  // A flow may stand beside the size too, for the power.
  return from.some((key) => key !== "flow_in" && key in inputs);
}

/** `inputs`, with a typical value for each that the method still needs. */
export function withTypicalInputs(method: Method, inputs: Item["inputs"] = {}): Item["inputs"] {
  const filled = { ...inputs };
  const isReplaced = (key: string, given: Item["inputs"]): boolean =>
    method.alternatives.some((way) => way.input === key && usesAlternative(way, given));
  for (const way of method.alternatives) {
    const { input, from } = way;
    if (isReplaced(input, inputs) && !usesAlternative(way, inputs)) continue;
    // A pump given only its flow must not be costed by a typical power; the rest of that way in is asked for.
    const begun = !(input in inputs) && from.some((key) => key in inputs);
    if (begun && fieldOf(method.inputs, input)?.need === "required") for (const key of from) filled[key] ??= "";
  }
  for (const field of method.inputs) {
    const excused = field.unless !== undefined && filled[field.unless.key] === field.unless.choice;
    if (field.need === "required" && !isReplaced(field.key, filled) && !excused) filled[field.key] ??= field.typical;
  }
  return filled;
}

export function typicalItem(method: Method): Item {
  const recovery = method.needs_recovery ? method.typical?.recovery : undefined;
  return { method: method.id, inputs: withTypicalInputs(method), ...(recovery !== undefined && { recovery }) };
}
