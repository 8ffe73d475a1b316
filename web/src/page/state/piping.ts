import { type Draw, drawsOf, fieldOf, freshId, type Item, type Plant } from "aquacost";

import { withValue } from "../../components/paths.js";
import type { Page } from "./page.js";

// The edits to a plant's piping that the editors of items and feeds make.

/** The item on its own, at the size that its stream gave it. */
export function disconnected({ display, workspace }: Page, index: number): Item {
  const { plant, review } = workspace;
  const {
    from: _from,
    recovery: _recovery,
    removal: _removal,
    solids: _solids,
    ...item
  } = plant.equipment[index] as Item;
  const inputs = { ...item.inputs };
  for (const field of display.engine.method(item.method)?.inputs ?? []) {
    const amount = review.result?.worked_out[`equipment[${index}].inputs.${field.key}`];
    if (!amount || field.key in inputs) continue;
    const unit = field.key === "flow_in" ? display.flowUnit : amount.unit;
    inputs[field.key] = `${Number(display.convert(amount.value, amount.unit, unit).toPrecision(6))} ${unit}`;
  }
  return { ...item, inputs };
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
  return item.from === undefined ? withValue(piped, [...path, "inputs"], Object.fromEntries(kept)) : piped;
}

export function soluteNames({ feeds }: Plant): string[] {
  return [...new Set((feeds ?? []).flatMap(({ solutes }) => Object.keys(solutes ?? {})))];
}

/** Without the removals of the solutes that the plant had `before`, and no longer has. */
export function withoutLostSolutes(before: Plant, plant: Plant): Plant {
  const left = soluteNames(plant);
  let next = plant;
  for (const solute of soluteNames(before).filter((name) => !left.includes(name)))
    for (const [index, { removal }] of plant.equipment.entries())
      if (removal?.[solute] !== undefined) next = withValue(next, ["equipment", index, "removal", solute], undefined);
  return next;
}

export function drawsOn(plant: Plant, stream: string): Item[] {
  return plant.equipment.filter((item) => drawsOf(item).some((draw) => draw.stream === stream));
}
