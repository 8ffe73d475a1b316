// Tells a misspelt attribute of ours, which would leave a wrong figure, from one that HTML or a framework put there.
import { type Engine, isFormula } from "aquacost";

const RESERVED =
  /^(class|part|slot|role|is|exportparts|markdown|name|xmlns|key|ref|i18n|width|height|autocorrect|writingsuggestions)$|^(data-|aria-|item|on|js|_)|[^\w-]/;
const PATH_IN_A_PLANT = /^(basis|inputs|parameters|variables)\./;
/** Such as `hx-`, `v-` and `phx-`. */
const NAMESPACE = /^[a-z]{1,3}-/;

export const asKey = (name: string): string => name.toLowerCase().replaceAll("-", "_");

/** HTML's own, and marks that no key of ours could be taken for. */
export function isReserved(name: string): boolean {
  for (const property in HTMLElement.prototype) if (property.toLowerCase() === name) return true;
  return RESERVED.test(name) && !PATH_IN_A_PLANT.test(name);
}

function isValueOfOurs(engine: Engine, value: string): boolean {
  const { locations, currencies, markup_sets, presets } = engine.schema();
  const words = [
    ...locations.flatMap(({ name, code }) => [name, code]),
    ...currencies,
    ...Object.keys(markup_sets),
    ...presets.map(({ id }) => id),
  ];
  return isFormula(value) || words.includes(value) || engine.readQuantity(value) !== undefined;
}

/** Whether an attribute that is none of `keys` was meant for one of them, or for another method's. */
export function isMeantForUs(engine: Engine, name: string, value: string, keys: string[]): boolean {
  const key = asKey(name);
  const others = engine.methods().flatMap(({ inputs, parameters }) => [...inputs, ...parameters]);
  if (others.some((field) => asKey(field.key) === key)) return true;
  const [first = "", ...rest] = key.split("_");
  const parted = keys.map((known) => known.split("_"));
  if (parted.some(([head]) => head === first)) return true;
  // `cst-year` is a slip, though it looks like `hx-boost`.
  if (NAMESPACE.test(name))
    return parted.some(([head = "", ...tail]) => `${tail}` === `${rest}` && engine.suggestion(first, [head]));
  if (engine.suggestion(key, keys)) return true;
  const sharesAWord = [first, ...rest].some((word) => parted.flat().includes(word));
  return value !== "" && (name.includes("_") || sharesAWord || isValueOfOurs(engine, value));
}
