import { type Engine, type Field, type Item, type Method, type Plant, withTypicalInputs } from "aquacost";
import { withValue } from "../components/paths.js";

/** These change how a plant is shown, and so leave the visitor's edits alone. */
const PRESENTATION = /^(units|theme|page-url)$/;
/** HTML's own, and the marks that frameworks leave. */
const FOREIGN =
  /^(class|part|slot|role|is|tabindex|accesskey|contenteditable|exportparts|markdown|name|xmlns)$|^(data-|aria-|item|on|_|x-|v-|ng-)/;

/** The attributes that say what to cost. */
export function plantAttributes(element: HTMLElement): Map<string, string> {
  const own = [...element.attributes].filter(
    ({ name }) => !PRESENTATION.test(name) && !FOREIGN.test(name) && !(name in HTMLElement.prototype),
  );
  return new Map(own.map(({ name, value }) => [name, value]));
}

export function choiceAttribute<Choice extends string>(
  element: HTMLElement,
  name: string,
  choices: readonly Choice[],
  errors: string[],
): Choice | undefined {
  const given = element.getAttribute(name);
  const choice = choices.find((candidate) => candidate === given?.toLowerCase());
  if (given !== null && !choice)
    errors.push(`The attribute ${name} is "${given}"; it must be ${choices.join(" or ")}.`);
  return choice;
}

/** HTML lowers the case of attribute names, and people write them with hyphens. */
const sameName = (attribute: string, key: string): boolean => attribute.replaceAll("-", "_") === key.toLowerCase();

/** One machine, or the given plant, with the attributes' values put in. Throws if one of them means nothing. */
export function applyAttributes(engine: Engine, attributes: Map<string, string>, given: Plant | undefined): Plant {
  const { fields, presets } = engine.schema();
  const id = attributes.get("method");
  const method = engine.method(id);
  if (given && id !== undefined) throw new Error("Give a method or a plant, not both.");
  if (!given && id === undefined)
    throw new Error('Give a method, such as method="dewatering", or a plant file as src.');
  let plant: Plant = given ?? {
    format: engine.schema().format,
    equipment: [{ method: method?.id ?? (id as string), inputs: {} }],
  };
  if (!given && !method) throw new Error(engine.review(plant).problems[0]?.message);

  const place = (prefix: (string | number)[], list: Pick<Field, "key">[]): (string | number)[][] =>
    list.map(({ key }) => [...prefix, key]);
  const aliases = (method?.parameters ?? []).filter(({ alias }) => alias).map(({ alias }) => ({ key: alias }));
  const places = [
    ["product_flow"],
    ...place(["basis"], [{ key: "cost_year" }, { key: "preset" }, ...presets.flatMap((preset) => preset.fields)]),
    ...(method ? place(["equipment", 0], [fields.count, fields.standby, fields.cost_factor]) : []),
    ...place(["equipment", 0, "inputs"], method?.inputs ?? []),
    ...place(["equipment", 0, "parameters"], [...(method?.parameters ?? []), ...aliases]),
  ];
  for (const [name, value] of attributes) {
    if (name === "method" || name === "src") continue;
    const [, year] = /^cost[-_]index[-_](\d+)$/.exec(name) ?? [];
    const path = year
      ? ["basis", "cost_index", year]
      : places.find((candidate) => sameName(name, String(candidate.at(-1))));
    if (!path)
      throw new Error(
        `"${name}" is not an attribute here.${method ? ` The inputs are ${method.inputs.map(({ key }) => key).join(", ")}.` : ""}`,
      );
    const isSwitch = method?.inputs.some(({ key, kind }) => kind === "flag" && key === path.at(-1));
    plant = withValue(plant, path, isSwitch && value === "" ? true : value);
  }
  return method
    ? withValue(plant, ["equipment", 0, "inputs"], withTypicalInputs(method, (plant.equipment[0] as Item).inputs))
    : plant;
}

/** The types to offer: a family's, if the attribute names one. */
export function offeredTypes(engine: Engine, id: string | null): Method[] {
  const types = engine.methods().filter(({ family }) => family === id);
  return types.length > 1 ? types : [];
}
