import type { Engine } from "./engine.js";
import type { Field, Method } from "./types/catalog.js";
import type { Item } from "./types/plant.js";
import type { Step } from "./types/result.js";

/** Sets of inputs that between them take every branch of a method. */
function inputVariants({ inputs, alternatives }: Method): Item["inputs"][] {
  const typical = (wanted: (field: Field) => boolean): Item["inputs"] =>
    Object.fromEntries(inputs.filter(wanted).map(({ key, kind, typical: value }) => [key, kind === "flag" || value]));
  const full = typical(({ need }) => need !== "alternative");
  return [
    ...alternatives.map(({ input }) => typical(({ key }) => key !== input)),
    full,
    ...inputs
      .filter(({ need }) => need === "optional")
      .map((left) => typical((field) => field !== left && field.need !== "alternative")),
    ...inputs.flatMap(({ kind, key, choices }) =>
      kind === "choice" ? choices.map((choice) => ({ ...full, [key]: choice })) : [],
    ),
  ];
}

/** A method's own equations, in every form that its inputs can select, without the economics that all methods share. */
export function methodSteps(engine: Engine, method: Method): Step[] {
  const shared = new Set(["cost_factor", "electricity", ...engine.schema().figures.map(({ key }) => key)]);
  const equipment = inputVariants(method).map((inputs) => ({ method: method.id, inputs }));
  const steps: Step[] = [];
  for (const item of engine.explain({ equipment }, { partial: true }).equipment) {
    let next = 0;
    for (const step of item?.steps.filter(({ key }) => !shared.has(key)) ?? []) {
      const known = steps.findIndex(({ equation }) => equation.text === step.equation.text);
      if (known >= 0) next = known + 1;
      else steps.splice(next++, 0, step);
    }
  }
  return steps;
}
