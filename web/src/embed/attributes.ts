import { type Engine, type Item, type Method, type Plant, typicalItem, withTypicalInputs } from "aquacost";
import { messageOf } from "../components/element.js";
import { type Path, withValue } from "../components/paths.js";
import { asKey, isMeantForUs, isReserved } from "./foreign.js";

/** These say where the plant comes from and how it is shown. */
const SETTINGS = ["method", "src", "units", "theme", "page-url"];
const BASIS_CHOICES = ["cost_year", "preset", "location", "markups", "estimate_class", "currency"];
const ITEM_KEYS = ["count", "standby", "cost_factor", "lifetime", "run_time", "recovery", "peak_factor"];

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

/** The plant file inside the element. Anything else there is for a visitor whose browser did not run the script. */
export function inlineFile(element: HTMLElement): string | undefined {
  const script = element.querySelector("script");
  const text = (script ?? element).textContent?.trim() ?? "";
  return script || text.startsWith("{") ? text : undefined;
}

/** Every place that an attribute can set. Of two with one name, the first has it. */
function placesIn(engine: Engine, method: Method | undefined): Path[] {
  const { presets, budget } = engine.schema();
  const under = (prefix: Path, keys: string[]): Path[] => keys.filter(Boolean).map((key) => [...prefix, key]);
  const keysOf = (fields: Method["inputs"] = []): string[] => fields.flatMap(({ key, alias }) => [key, alias]);
  return [
    ["product_flow"],
    ...under(["basis"], keysOf(presets.flatMap(({ fields }) => fields))),
    ...under(["equipment", 0, "inputs"], keysOf(method?.inputs)),
    ...under(["equipment", 0, "parameters"], keysOf(method?.parameters)),
    ...under(["equipment", 0], method ? ITEM_KEYS : []),
    ...under(["basis"], [...BASIS_CHOICES, ...keysOf(budget)]),
  ];
}

function valueFor(path: Path, text: string, method: Method | undefined): unknown {
  const key = path.at(-1);
  if (text === "" && method?.inputs.some((field) => field.kind === "flag" && field.key === key)) return true;
  if (key !== "markups" || !text.trim().startsWith("[")) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`The attribute markups is not a JSON list: ${messageOf(error)}`);
  }
}

function startingPlant(engine: Engine, id: string | null, given: Plant | undefined): Plant {
  if (given && id !== null) throw new Error("Give a method or a plant, not both.");
  if (given) return given;
  if (id === null) throw new Error('Give a method, such as method="dewatering", or a plant file as src.');
  const plant = { equipment: [{ method: engine.method(id)?.id ?? id, inputs: {} }] };
  if (!engine.method(id)) throw new Error(engine.review(plant).problems[0]?.message);
  return plant;
}

/** One machine, or the given plant, with the attributes' values put in. Throws if one meant for us means nothing. */
export function applyAttributes(engine: Engine, element: HTMLElement, given: Plant | undefined): Plant {
  const id = element.getAttribute("method");
  const method = engine.method(id ?? undefined);
  let plant = startingPlant(engine, id, given);
  const places = placesIn(engine, method);
  const variables = Object.keys(plant.variables ?? {});
  const keys = [...SETTINGS, ...places.map((path) => String(path.at(-1))), ...variables].map(asKey);
  // Of two that are as near, the first is suggested: `cost_year` for `cost_yaer`, and not `cost`.
  keys.sort((a, b) => b.length - a.length);

  const pathOf = (name: string, value: string): Path | undefined => {
    const [, year] = /^cost_index_(\d+)$/.exec(asKey(name)) ?? [];
    const place = year
      ? ["basis", "cost_index", year]
      : places.find((path) => asKey(String(path.at(-1))) === asKey(name));
    if (place || SETTINGS.includes(name)) return place;
    // A variable called `id` or `title` must not take the value of HTML's attribute; one called `on_time` may.
    if (isReserved(name) && !/^[a-z]+_/.test(name)) return undefined;
    // HTML lowers the case of names.
    const variable = variables.includes(name) ? name : variables.find((known) => asKey(known) === asKey(name));
    if (variable) return ["variables", variable];
    if (!isMeantForUs(engine, name, value, [...keys, ...ITEM_KEYS])) return undefined;
    const own = method ? method.inputs.map(({ key }) => key) : variables;
    const list = own.length > 0 ? ` The ${method ? "inputs" : "variables"} are ${own.join(", ")}.` : "";
    const near = engine.suggestion(asKey(name), keys).replace("page_url", "page-url");
    throw new Error(`"${name}" is not an attribute here.${near}${list}`);
  };
  for (const { name, value } of element.attributes) {
    const path = pathOf(name, value);
    if (path) plant = withValue(plant, path, valueFor(path, value, method));
  }
  if (!method) return plant;
  const item = plant.equipment[0] as Item;
  return withValue(plant, ["equipment", 0], {
    ...typicalItem(method),
    ...item,
    inputs: withTypicalInputs(method, item.inputs),
  });
}

/** The types to offer: a family's, if the attribute names one. */
export function offeredTypes(engine: Engine, id: string | null): Method[] {
  const types = engine.methods().filter(({ family }) => family === id);
  return types.length > 1 ? types : [];
}
