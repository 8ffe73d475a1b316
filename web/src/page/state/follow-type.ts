import { type Engine, type Item, isFormula, type Plant } from "aquacost";
import { lowerFirst } from "../../components/words.js";

function retitled(name: string, from: string, to: string): string {
  const title = new RegExp(`(?<!\\p{L})${from.replace(/[^\w\s,-]/g, "\\$&")}(e?s)?(?!\\p{L})`, "iu");
  return name.replace(title, (found, plural) => {
    const word = plural ? to.replace(/(s|x|ch|sh)?$/, (end) => (end ? `${end}es` : "s")) : to;
    return found === lowerFirst(found) && name !== found && !name.startsWith(found) ? lowerFirst(word) : word;
  });
}

/** After an item has changed type: names that spoke of the old type, its own and a one-machine plant's, speak of the new. */
export function withNamesFollowingType(engine: Engine, plant: Plant, index: number, before: Item): Plant {
  const item = plant.equipment[index] as Item;
  const [from, to] = [before, item].map(({ method }) => engine.method(method)?.title);
  if (!from || !to || from === to) return plant;
  const renamed = <Named extends { name?: string }>(named: Named): Named =>
    typeof named.name === "string" ? { ...named, name: retitled(named.name, from, to) } : named;
  return {
    ...(plant.equipment.length === 1 ? renamed(plant) : plant),
    equipment: plant.equipment.with(index, renamed(item)),
  };
}

/** A formula for the count keeps each unit on the old type's curve, and the new type's may run much further. */
export function keptCountNote({ count }: Item, units = 1): string {
  return isFormula(count) && units > 1
    ? `It keeps the ${units} duty units that the old type's formula gives; fewer and larger ones may cost less.`
    : "";
}
