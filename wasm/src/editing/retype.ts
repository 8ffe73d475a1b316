import type { Engine } from "../engine/engine.js";
import type { Method } from "../types/catalog.js";
import type { Item, PlainQuantity, Plant, Quantity } from "../types/plant.js";
import { isUncertain } from "./items.js";
import {
  filledWith,
  isShare,
  isTypical,
  labelOf,
  type Setting,
  settingsOf,
  typicalSettings,
  valueIn,
  withoutSetting,
  withSetting,
} from "./performance.js";
import { solutesOf } from "./train.js";

/** The methods that can do the same job, this one among them. */
export function typesToCompare(engine: Engine, method: Method): Method[] {
  return engine.methods().filter(({ duty }) => duty === method.duty);
}

/** An input or a parameter as the other method takes it, if it means the same there. */
function carriedField(engine: Engine, from: Method | undefined, to: Method, setting: Setting): Setting | undefined {
  const { key = "", value } = setting;
  const section = setting.section as "inputs" | "parameters";
  const restated = (plain: PlainQuantity | boolean) =>
    engine.equivalent({ ...(from && { from: from.id }), to: to.id, section, key, value: plain ?? "" });
  if (!isUncertain(value)) {
    const found = restated(value);
    return found && { section, ...found };
  }
  const parts = Object.entries(value).map(([part, plain]) => [
    part,
    part === "distribution" ? plain : restated(plain)?.value,
  ]);
  const found = restated(value.value);
  const isWhole = found && parts.every(([, plain]) => plain !== undefined);
  return isWhole ? { section, key: found.key, value: Object.fromEntries(parts) as Quantity } : undefined;
}

function takesShare(method: Method, { section, key = "" }: Setting): boolean {
  if (section === "removal") return !(method.parts_itself && method.own_solutes.includes(key));
  if (section === "recovery") return !method.parts_itself || method.needs_recovery;
  return section !== "solids" || !method.parts_itself;
}

/** The user's own value as the other method takes it. The old type's typical value is not carried. */
function carried(engine: Engine, from: Method | undefined, to: Method, setting: Setting): Setting | undefined {
  if (from?.id !== to.id && isTypical(engine, from, setting)) return undefined;
  if (isShare(setting)) return takesShare(to, setting) ? setting : undefined;
  return carriedField(engine, from, to, setting);
}

/** The solutes that an item shows its stream to have, for want of its plant. */
function solutesShownBy(item: Item, method: Method | undefined): Set<string> {
  const needed = method?.inputs.filter(({ from_stream, need }) => from_stream && need === "required") ?? [];
  return new Set([
    ...Object.keys({ ...item.removal, ...item.destroys }),
    ...(item.solids === undefined ? [] : ["tss"]),
    ...needed.map(({ key }) => key),
  ]);
}

/**
 * The item as another type, with the user's values that mean the same there. Where it had the old type's typical
 * performance, it gets the new type's. Give its `plant`, and it gets that wherever it states nothing, too.
 */
export function retype(engine: Engine, item: Item, method: Method, plant?: Plant): Item {
  const before = engine.method(item.method);
  const settings = settingsOf(item);
  const { parameters: _, ...bare } = settings.reduce(withoutSetting, { ...item, method: method.id, inputs: {} });
  const retyped = settings
    .flatMap((setting) => carried(engine, before, method, setting) ?? [])
    .reduce(withSetting, bare);
  if (method.parts_itself) delete retyped.run_time;
  if (!method.is_quote) delete retyped.covers;
  if (before?.id === method.id) return retyped;

  const hadTypical = settings.some((setting) => isTypical(engine, before, setting));
  if (!plant && !hadTypical) return retyped;
  const solutes = item.from === undefined ? undefined : plant ? solutesOf(plant) : solutesShownBy(item, before);
  // A cost that the user left out of the old type, such as polymer, would make the new one look dearer.
  const wasLeftOut = (setting: Setting): boolean =>
    !isShare(setting) && valueIn(before?.typical, setting) !== undefined && valueIn(item, setting) === undefined;
  return filledWith(
    retyped,
    typicalSettings(method, retyped, solutes).filter((setting) => !wasLeftOut(setting)),
  );
}

/** The labels of the user's own values that an item has, but loses as `retyped`. */
export function leftBehind(engine: Engine, item: Item, retyped: Item): string[] {
  const [before, method] = [item, retyped].map((one) => engine.method(one.method));
  const isLost = (setting: Setting): boolean => {
    const kept = method ? carried(engine, before, method, setting) : setting;
    return !isTypical(engine, before, setting) && (!kept || valueIn(retyped, kept) === undefined);
  };
  return [
    ...settingsOf(item)
      .filter(isLost)
      .map((setting) => labelOf(engine, before, setting)),
    ...(item.run_time !== undefined && retyped.run_time === undefined ? [engine.schema().fields.run_time.label] : []),
    ...(item.covers?.length && !retyped.covers ? ["What it covers"] : []),
  ];
}

/** The labels of the user's own values of performance that stay as `method`, though it may not achieve them. */
export function keptPerformance(engine: Engine, item: Item, method: Method): string[] {
  const before = engine.method(item.method);
  if (before?.id === method.id) return [];
  return settingsOf(item)
    .flatMap((setting) => carried(engine, before, method, setting) ?? [])
    .filter(
      (kept) => (isShare(kept) || valueIn(method.typical, kept) !== undefined) && !isTypical(engine, method, kept),
    )
    .map((kept) => labelOf(engine, method, kept));
}
