import { type Field, isUncertain } from "aquacost";
import type { Form } from "./form.js";

const listsOfUnits = new Map<string, string[]>();

/** A variable takes any unit; those offered are of the kind that it now has. */
export function variableField({ display: { engine }, plant }: Form, name: string): Field {
  const { fields } = engine.schema();
  const stored = plant.variables?.[name];
  const reading = engine.readQuantity(String(isUncertain(stored) ? stored.value : stored));
  const unit = reading?.known_unit ? reading.unit : "";
  if (!listsOfUnits.has(unit)) {
    const all = [fields.flow, ...engine.methods().flatMap(({ inputs, parameters }) => [...inputs, ...parameters])];
    const kind = all.find(({ units, any_unit }) => !any_unit && units.includes(unit));
    listsOfUnits.set(unit, unit === "" || unit === "%" ? ["", "%"] : (kind?.units ?? [unit]));
  }
  // Half typed, the capacity is still a flow.
  const units = name === "capacity" && unit === "" ? fields.flow.units : (listsOfUnits.get(unit) as string[]);
  return { ...fields.variable, units: name === "capacity" ? units : [...new Set([...units, ""])], help: "" };
}
