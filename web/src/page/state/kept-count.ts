import { type Engine, type Item, isFormula } from "aquacost";

/** A formula for the count may keep each unit on the old type's curve, and the new type's may run much further. */
export function keptCountNote(engine: Engine, { count }: Item, units = 1): string {
  if (!isFormula(count) || units <= 1) return "";
  const followsType = engine.formulaNames(count).names.some(({ name }) => name === "needed");
  return followsType
    ? ""
    : `It keeps the ${units} duty units that the old type's formula gives; fewer and larger ones may cost less.`;
}
