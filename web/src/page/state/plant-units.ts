import { type Brief, type Engine, isUncertain, type Plant, type UnitSystem } from "aquacost";
import { Display, type UnitChoice } from "../../components/display.js";

/** The sizes that say most about a plant come first. */
function* sizesOf({ variables, product_flow, feeds, equipment }: Plant): Generator<unknown> {
  yield* [variables?.capacity, product_flow];
  for (const feed of feeds ?? []) yield feed.flow ?? feed.delivers?.flow;
  yield* Object.values(variables ?? {});
  for (const item of equipment) yield* Object.values(item.inputs ?? {});
}

/** The first unit in the plant that belongs to one system only. */
function leadingUnit(engine: Engine, plant: Plant): { unit: string; system: UnitSystem } | undefined {
  for (const size of sizesOf(plant)) {
    const text = isUncertain(size) ? size.value : size;
    const reading = typeof text === "string" && /^[^=]/.test(text) ? engine.readQuantity(text) : undefined;
    if (!reading?.known_unit) continue;
    const { unit } = reading;
    const [si, us] = (["si", "us"] as const).map((system) => engine.customaryUnit(unit, system) === unit);
    if (si !== us) return { unit, system: us ? "us" : "si" };
  }
  return undefined;
}

/** The display for a plant: in its money and, unless the reader has chosen a system, in its units. `last` if that is it. */
export function displayFor(last: Display, units: UnitChoice, plant: Plant, { result, problems }: Brief): Display {
  const { engine } = last;
  const leading = leadingUnit(engine, plant);
  const system = units === "typed" ? (leading?.system ?? "si") : units;
  const isFlow = leading && !Number.isNaN(last.convert(1, leading.unit, "m3/day"));
  const flowUnit = engine.customaryUnit(isFlow ? leading.unit : "m3/day", system);
  const currency = result?.currency ?? last.currency;
  // A size that is half typed has no unit, and the figures must not jump to another system meanwhile.
  const keepsUnits = problems.length > 0 && units === last.units && last.flowUnit !== "";
  const wanted = keepsUnits
    ? ([currency, last.system, last.flowUnit] as const)
    : ([currency, system, flowUnit] as const);
  const isSame = [last.units, last.currency, last.system, last.flowUnit].join() === [units, ...wanted].join();
  return isSame ? last : new Display(engine, units, ...wanted);
}
