import { lowerFirst } from "../display/format.js";
import type { Engine } from "../engine/engine.js";
import type { Method } from "../types/catalog.js";
import type { Item, Plant, Quantity } from "../types/plant.js";
import { fieldOf, isFormula } from "./items.js";
import { usesOf } from "./plant-names.js";
import { retype } from "./retype.js";
import { connectionsOf } from "./train.js";
import { removeItem } from "./train-edits.js";

function retitled(name: string, from: string, to: string): string {
  const title = new RegExp(`(?<!\\p{L})${from.replace(/[^\w\s,-]/g, "\\$&")}(e?s)?(?!\\p{L})`, "iu");
  return name.replace(title, (found, plural) => {
    const word = plural ? to.replace(/(s|x|ch|sh)?$/, (end) => (end ? `${end}es` : "s")) : to;
    return found === lowerFirst(found) && name !== found && !name.startsWith(found) ? lowerFirst(word) : word;
  });
}

/** Names that spoke of the old type, the item's own and a one-machine plant's, speak of the new. */
function withNamesOfType(plant: Plant, index: number, from: string | undefined, to: string): Plant {
  const renamed = <Named extends { name?: string }>(named: Named): Named =>
    from && typeof named.name === "string" ? { ...named, name: retitled(named.name, from, to) } : named;
  return {
    ...(plant.equipment.length === 1 ? renamed(plant) : plant),
    equipment: plant.equipment.with(index, renamed(plant.equipment[index] as Item)),
  };
}

function usualInput(item: Item, method: Method, key: string): Item["inputs"][string] | undefined {
  const field = fieldOf(method.inputs, key);
  if (!field || field.default === null) return item.inputs[key];
  return item.inputs[key] ?? (field.unit ? `${field.default} ${field.unit}` : field.default);
}

/**
 * A variable that served only an input of the old type, such as carbon's bed life, would stay in the form and move
 * nothing. It serves the new type's input instead, with that type's value.
 */
function withVariableRebound(engine: Engine, plant: Plant, index: number, key: string, formula: string): Plant {
  const item = plant.equipment[index] as Item;
  const name = formula.trim().slice(1).trim();
  const usual = usualInput(item, engine.method(item.method) as Method, key);
  if (usual === undefined || !Object.hasOwn(plant.variables ?? {}, name) || usesOf(engine, plant, name).length > 0)
    return plant;
  // The span to search was the old type's too.
  const { min: _min, max: _max, ...entry } = plant.form?.[name] ?? {};
  return {
    ...plant,
    variables: { ...plant.variables, [name]: usual as Quantity },
    ...(plant.form?.[name] && { form: { ...plant.form, [name]: entry } }),
    equipment: plant.equipment.with(index, { ...item, inputs: { ...item.inputs, [key]: formula } }),
  };
}

/** The plant with one item as another type, as `retype` makes it. Names and variables follow the type. */
export function retypeIn(engine: Engine, plant: Plant, index: number, method: Method): Plant {
  const before = plant.equipment[index] as Item;
  const old = engine.method(before.method);
  if (old?.id === method.id) return plant;
  const retyped = { ...plant, equipment: plant.equipment.with(index, retype(engine, before, method, plant)) };
  return Object.entries(before.inputs ?? {}).reduce(
    (changed, [key, value]) => (isFormula(value) ? withVariableRebound(engine, changed, index, key, value) : changed),
    withNamesOfType(retyped, index, old?.title, method.title),
  );
}

/** Takes out what one item leaves with nothing to do, such as the filters after an MBR. `removed` is where that stood. */
export function withoutNeedless(engine: Engine, plant: Plant, index: number): { plant: Plant; removed?: number } {
  const { id, method } = plant.equipment[index] as Item;
  const duty = engine.method(method)?.makes_needless;
  const connections = connectionsOf(plant);
  const isFedByIt = ({ outlet }: (typeof connections)[number]): boolean =>
    outlet.owner === id && outlet.kind === "treated";
  const removed = plant.equipment.findIndex((other, at) => {
    const draws = connections.filter(({ item }) => item === at);
    return duty && engine.method(other.method)?.duty === duty && draws.length > 0 && draws.every(isFedByIt);
  });
  return removed < 0 ? { plant } : { plant: removeItem(engine, plant, removed), removed };
}
