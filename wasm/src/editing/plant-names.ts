import type { Engine } from "../engine/engine.js";
import { refusal } from "../engine/error.js";
import type { Plant } from "../types/plant.js";
import { isFormula } from "./items.js";
import { feedsOf } from "./train.js";

// Variables, feeds and items share one space of names, which formulas and stream references use.

type Place = (string | number)[];

const RESERVED = ["min", "max", "sqrt", "exp", "ln", "ceil", "pi", "count"];
const WORD = /[A-Za-z_]\w*/g;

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
  return (place.at(-1) === "name" || place.at(-1) === "description") && typeof place.at(-2) !== "string";
}

function namesStream([section, , key, ...rest]: Place): boolean {
  const isPiping = (section === "equipment" && key === "from") || (section === "feeds" && key === "delivers");
  return isPiping && (typeof rest.at(-1) !== "string" || rest.at(-1) === "stream");
}

/** The longest start of `text` that reads as the unit of the number before it. */
function unitAtStart(engine: Engine, text: string): string {
  const stretch = /^ *[^\s,+]*/.exec(text)?.[0] ?? "";
  const ends = [...stretch.matchAll(/[\p{L}\p{N}_.]+|\)/gu)].map(({ index, 0: word }) => index + word.length);
  const reads = (end: number): boolean => engine.readQuantity(`1 ${stretch.slice(0, end).trim()}`)?.known_unit === true;
  return stretch.slice(0, ends.findLast(reads) ?? 0);
}

/** A formula in which each name, such as `ro.treated.flow`, is as `change` returns it. Units are left alone. */
export function withNames(engine: Engine, formula: string, change: (name: string) => string): string {
  const tokens = /([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
  let changed = "";
  let copied = 0;
  for (let token = tokens.exec(formula); token; token = tokens.exec(formula)) {
    if (token[1] === undefined) {
      tokens.lastIndex += unitAtStart(engine, formula.slice(tokens.lastIndex)).length;
      continue;
    }
    changed += formula.slice(copied, token.index) + change(token[1]);
    copied = tokens.lastIndex;
  }
  return changed + formula.slice(copied);
}

const headOf = (name: string): string => name.split(".")[0]?.trim() ?? "";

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

function wordsInFormulas(plant: Plant): string[] {
  const words: string[] = [];
  withTexts(plant, (text, place) => {
    if (isFormula(text) && !isProse(place)) words.push(...(text.match(WORD) ?? []));
    return text;
  });
  return words;
}

/** A name made from `text` that nothing in the plant has, and that no formula holds, even as a unit. */
export function freshId(plant: Plant, text: string): string {
  const words = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ["item"];
  const stem = words.slice(0, 3).join("_").replace(/^\d/, "_$&").slice(0, 30);
  const taken = new Set([...RESERVED, ...namesIn(plant), ...wordsInFormulas(plant)]);
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
  return id;
}

/** Renames a variable, a feed's id or an item's id, with every formula and stream reference that uses it. */
export function rename(engine: Engine, plant: Plant, from: string, to: string): Plant {
  const names = namesIn(plant);
  if (!names.includes(from))
    throw refusal("unknown_name", `Nothing is named "${from}".${engine.suggestion(from, names)}`);
  if (to === from) return plant;
  if (!/^[A-Za-z_]\w*$/.test(to))
    throw refusal("bad_formula", "A name starts with a letter, and has only letters, digits and underscores.");
  if (RESERVED.includes(to)) throw refusal("conflict", `"${to}" already has a meaning in formulas.`);
  if (names.includes(to)) throw refusal("conflict", `The name "${to}" is already taken.`);

  const renamed = withTexts(
    withUses(engine, plant, from, (name) => to + name.slice(from.length)),
    (text, place) => (text === from && place.length === 3 && place[2] === "id" ? to : text),
  );
  withTexts(renamed, (text, place) => {
    const holdsName = isFormula(text) && text.includes(to) && !isProse(place);
    const besideNames = holdsName ? withNames(engine, text, () => " ") : "";
    if (besideNames.match(WORD)?.includes(to))
      throw refusal("ambiguous", `"${to}" would be taken for a unit in ${text.trim()}. Choose another name.`);
    return text;
  });
  const variables = Object.entries(renamed.variables ?? {});
  return variables.some(([name]) => name === from)
    ? {
        ...renamed,
        variables: Object.fromEntries(variables.map(([name, value]) => [name === from ? to : name, value])),
      }
    : renamed;
}
