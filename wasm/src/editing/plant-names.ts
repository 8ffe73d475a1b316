import type { Engine } from "../engine/engine.js";
import { AquacostError, refusal } from "../engine/error.js";
import { RESERVED_NAMES } from "../engine/schema-copies.js";
import type { Plant } from "../types/plant.js";
import { isFormula } from "./items.js";
import { feedsOf } from "./train.js";

// Variables, feeds and items share one space of names, which formulas and stream references use.

type Place = (string | number)[];

/** A copy in which each text is as `change` returns it. Whatever holds no change is shared. */
function withTexts<Value>(value: Value, change: (text: string, place: Place) => string, place: Place = []): Value {
  if (typeof value === "string") return change(value, place) as Value;
  if (typeof value !== "object" || value === null) return value;
  const isList = Array.isArray(value);
  const before = Object.entries(value);
  const after = before.map(([key, member]) => [key, withTexts(member, change, [...place, isList ? Number(key) : key])]);
  if (after.every(([, member], at) => Object.is(member, before[at]?.[1]))) return value;
  return (isList ? after.map(([, member]) => member) : Object.fromEntries(after)) as Value;
}

/** A title may begin with "=" too. A variable or a solute may be called `name`. */
function isProse(place: Place): boolean {
  if (place[0] === "form") return true;
  return (place.at(-1) === "name" || place.at(-1) === "description") && typeof place.at(-2) !== "string";
}

function namesStream([section, , key, ...rest]: Place): boolean {
  const isPiping = (section === "equipment" && key === "from") || (section === "feeds" && key === "delivers");
  return isPiping && (typeof rest.at(-1) !== "string" || rest.at(-1) === "stream");
}

/** A formula in which each name, such as `ro.treated.flow`, is as `change` returns it. Units are left alone. */
export function withNames(engine: Engine, formula: string, change: (name: string) => string): string {
  let changed = "";
  let copied = 0;
  for (const { name, start, end } of engine.formulaNames(formula).names) {
    changed += formula.slice(copied, start) + change(name);
    copied = end;
  }
  return changed + formula.slice(copied);
}

export const headOf = (name: string): string => name.split(".")[0]?.trim() ?? "";

/** The plant with each name in its formulas that begins with `head` as `change` returns it. */
export function withFormulaNames(
  engine: Engine,
  plant: Plant,
  head: string,
  change: (name: string, place: Place) => string,
): Plant {
  return withTexts(plant, (text, place) =>
    isFormula(text) && text.includes(head) && !isProse(place)
      ? withNames(engine, text, (name) => (headOf(name) === head ? change(name, place) : name))
      : text,
  );
}

/** The same, for the streams in `from` and `delivers` as well. */
function withUses(engine: Engine, plant: Plant, head: string, change: (name: string, place: Place) => string): Plant {
  return withTexts(withFormulaNames(engine, plant, head, change), (text, place) =>
    namesStream(place) && headOf(text) === head ? change(text.trim(), place) : text,
  );
}

/** The names of the variables, the feeds and the items. */
export function namesIn(plant: Plant): string[] {
  const ids = [...feedsOf(plant), ...plant.equipment].flatMap((one) => (typeof one?.id === "string" ? one.id : []));
  return [...Object.keys(plant.variables ?? {}), ...ids];
}

/** The paths of the formulas and stream references that use a name. */
export function usesOf(engine: Engine, plant: Plant, name: string): string[] {
  const paths = new Set<string>();
  withUses(engine, plant, name, (use, place) => {
    paths.add(place.map((part, at) => (typeof part === "number" ? `[${part}]` : at ? `.${part}` : part)).join(""));
    return use;
  });
  return [...paths];
}

function formulasIn(plant: Plant): string[] {
  const formulas: string[] = [];
  withTexts(plant, (text, place) => {
    if (isFormula(text) && !isProse(place)) formulas.push(text);
    return text;
  });
  return formulas;
}

/** A name made from `text` that nothing in the plant has, and that no formula holds, even as a unit. */
export function freshId(plant: Plant, text: string): string {
  const words = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ["item"];
  const stem = words.slice(0, 3).join("_").replace(/^\d/, "_$&").slice(0, 30);
  const taken = new Set([...RESERVED_NAMES, ...namesIn(plant), ...formulasIn(plant).join(" ").split(/\W+/)]);
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
  return id;
}

/** A formula may use a name that the plant does not declare, such as `needed`. To declare it would change that formula. */
function refuseIfInUse(engine: Engine, plant: Plant, name: string): void {
  const uses = usesOf(engine, plant, name);
  if (uses.length === 0) return;
  const { result, problems } = engine.review(plant);
  const sound = uses.find((use) => !problems.some(({ path }) => use.startsWith(path)));
  if (result && sound) throw refusal("conflict", `"${name}" already has a meaning here. Choose another name.`, sound);
}

function withKeyRenamed<Value>(record: Record<string, Value>, from: string, to: string): Record<string, Value> {
  // A key that had no variable gives way.
  const entries = Object.entries(record).filter(([key]) => key !== to);
  return Object.fromEntries(entries.map(([key, value]) => [key === from ? to : key, value]));
}

/** Renames a variable, a feed's id or an item's id, with every formula, stream reference and form entry that uses it. */
export function rename(engine: Engine, plant: Plant, from: string, to: string): Plant {
  const names = namesIn(plant);
  if (!names.includes(from))
    throw refusal("unknown_name", `Nothing is named "${from}".${engine.suggestion(from, names)}`);
  if (to === from) return plant;
  const unfit = engine.checkName(to);
  if (unfit) throw new AquacostError([unfit]);
  if (names.includes(to)) throw refusal("conflict", `The name "${to}" is already taken.`);
  refuseIfInUse(engine, plant, to);

  let renamed = withTexts(
    withUses(engine, plant, from, (name) => to + name.slice(from.length)),
    (text, place) => (text === from && place.length === 3 && place[2] === "id" ? to : text),
  );
  const misread = formulasIn(renamed).find(
    (formula) => formula.includes(to) && engine.formulaNames(formula).unit_words.includes(to),
  );
  if (misread)
    throw refusal("ambiguous", `"${to}" would be taken for a unit in ${misread.trim()}. Choose another name.`);
  for (const section of ["variables", "form"] as const) {
    const record = renamed[section] ?? {};
    if (Object.hasOwn(record, from)) renamed = { ...renamed, [section]: withKeyRenamed<unknown>(record, from, to) };
  }
  return renamed;
}
