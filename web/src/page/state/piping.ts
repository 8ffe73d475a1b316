import { type Draw, fieldOf, freshId, type Item, type Plant, solutesOf, withTypicalPerformance } from "aquacost";

import { withValue } from "../../components/paths.js";
import type { Page } from "./page.js";

// The edits to a plant's piping that the editors of items and feeds make.

/** The item on its own, at the size that its stream gave it. */
export function disconnected({ display, workspace }: Page, index: number): Item {
  const { plant, review } = workspace;
  const {
    from: _from,
    recovery,
    peak_factor,
    removal: _removal,
    solids: _solids,
    destroys: _destroys,
    adds: _adds,
    ...item
  } = plant.equipment[index] as Item;
  const method = display.engine.method(item.method);
  const inputs = { ...item.inputs };
  for (const field of method?.inputs ?? []) {
    const amount = review.result?.worked_out[`equipment[${index}].inputs.${field.key}`];
    if (!amount || field.key in inputs) continue;
    const unit = field.key === "flow_in" ? display.flowUnit : amount.unit;
    inputs[field.key] = `${Number(display.convert(amount.value, amount.unit, unit).toPrecision(6))} ${unit}`;
  }
  const needed = method?.needs_recovery && recovery !== undefined && { recovery };
  return { ...item, inputs, ...needed, ...(method?.parts_itself && peak_factor !== undefined && { peak_factor }) };
}

/** The plant with the item drawing on these streams. What they supply is no longer typed in. */
export function withDraws(page: Page, index: number, draws: Draw[]): Plant {
  const { plant } = page.workspace;
  const path = ["equipment", index];
  const [first, second] = draws;
  if (first === undefined) return withValue(plant, path, disconnected(page, index));
  const item = plant.equipment[index] as Item;
  const method = page.display.engine.method(item.method);
  const id = item.id ?? freshId(plant, item.name ?? method?.title ?? "item");
  const piped = withValue(plant, path, { ...item, id, from: second === undefined ? first : draws });
  const supplied = method ? page.display.engine.suppliedInputs(piped, method) : [];
  const kept = Object.entries(item.inputs ?? {}).filter(
    ([name]) => !supplied.includes(fieldOf(method?.inputs ?? [], name)?.key ?? ""),
  );
  if (item.from !== undefined || !method) return piped;
  const fed = { ...(piped.equipment[index] as Item), inputs: Object.fromEntries(kept) };
  return withValue(piped, path, withTypicalPerformance(fed, method, piped));
}

/** Those that the feeds bring, and those that processes add or make. */
export function soluteNames({ workspace: { plant, review } }: Page): string[] {
  const [stream] = Object.values(review.result?.streams ?? {});
  return [...new Set([...solutesOf(plant), ...Object.keys(stream?.solutes ?? {})])];
}

/** Without the shares of the solutes that the plant had `before`, and no longer has. */
export function withoutLostSolutes(before: Plant, plant: Plant): Plant {
  const left = solutesOf(plant);
  let next = plant;
  for (const solute of [...solutesOf(before)].filter((name) => !left.has(name)))
    for (const [index, item] of plant.equipment.entries())
      for (const section of ["removal", "destroys"] as const)
        if (item[section]?.[solute] !== undefined)
          next = withValue(next, ["equipment", index, section, solute], undefined);
  return next;
}
