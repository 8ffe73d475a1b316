import type { Engine } from "../engine/engine.js";
import type { Field, Method } from "../types/catalog.js";
import type { Item } from "../types/plant.js";
import type { Step } from "../types/result.js";

/** Sets of inputs that between them take every branch of a method, each with what sets it apart from the first. */
function inputVariants({ inputs, alternatives }: Method): [when: string, inputs: Item["inputs"]][] {
  const needingValues = inputs.filter((field) => field.default === null);
  const typical = (wanted: (field: Field) => boolean): Item["inputs"] =>
    Object.fromEntries(
      needingValues.filter(wanted).map(({ key, kind, typical: value }) => [key, kind === "flag" || value]),
    );
  const full = typical(({ need }) => need !== "alternative");
  const variants: [string, Item["inputs"]][] = [["", full]];
  for (const { input, from } of alternatives) {
    const wanted = ({ key, need }: Field): boolean => key !== input && (need !== "alternative" || from.includes(key));
    variants.push([`, from ${from.join(", ")}`, typical(wanted)]);
  }
  for (const { key, need, kind, choices } of needingValues) {
    const { [key]: _, ...rest } = full;
    if (need === "optional") variants.push([`, without ${key}`, rest]);
    for (const choice of kind === "choice" ? choices : [])
      variants.push([`, with ${choice}`, { ...full, [key]: choice }]);
  }
  return variants;
}

/** A method's own equations, in every form that its inputs can select, without the economics that all methods share. */
export function methodSteps(engine: Engine, method: Method): Step[] {
  const shared = new Set(["cost_factor", "electricity", ...engine.schema().figures.map(({ key }) => key)]);
  const shares = method.needs_recovery ? { recovery: method.typical?.recovery ?? "" } : {};
  const steps: Step[] = [];
  for (const [when, inputs] of inputVariants(method)) {
    const [item] = engine.explain(
      { equipment: [{ method: method.id, inputs, ...shares }] },
      { partial: true },
    ).equipment;
    let next = 0;
    for (const step of item?.steps.filter(({ key }) => !shared.has(key)) ?? []) {
      next = steps.findLastIndex(({ key }) => key === step.key) + 1 || next;
      if (steps.some(({ equation }) => equation.text === step.equation.text)) continue;
      steps.splice(next++, 0, { ...step, label: when.endsWith(step.label) ? step.label : step.label + when });
    }
  }
  return steps;
}
