import { isFormula } from "../../../editing/items.js";
import type { Item, PlainQuantity } from "../../../types/plant.js";

/** How a row of a sheet of prices differs from so many machines at a price. */
export interface RowPricing {
  /** For a quantity that is measured and not counted, its unit, which may be empty. The row is then one item. */
  measure?: string | undefined;
  /** The row is a running cost, paid once in this time, such as `yr` or `3 month`. */
  period?: string | undefined;
}

/** Of a quantity that the list reader has written, whose number comes first. */
function split(value: unknown): { number: number; unit: string } | undefined {
  const [, number, unit = ""] = /^(-?[\d.]+(?:e[+-]?\d+)?)(?: (.+))?$/.exec(String(value)) ?? [];
  return number === undefined ? undefined : { number: Number(number), unit };
}

function times(value: unknown, factor: number): PlainQuantity | undefined {
  const { number, unit } = split(value) ?? {};
  if (number === undefined) return undefined;
  const product = Number((number * factor).toPrecision(13));
  return unit ? `${product} ${unit}` : product;
}

/** Makes an item that was read as machines what its row says. `rounding` is the row's total over its quantity times its price. */
export function applyPricing(item: Item, { measure, period }: RowPricing, rounding: number): void {
  const { inputs, count } = item;
  const price = split(inputs.reference_cost);
  if (measure !== undefined && typeof count === "number" && count > 0) {
    if (price)
      inputs.source ??= `${count} ${measure} at ${Number(price.number.toPrecision(8))} ${price.unit}`
        .replace(/ +/g, " ")
        .trim();
    for (const [key, factor] of Object.entries({
      reference_cost: count * rounding,
      fixed_cost: count,
      electricity_consumption: count,
    })) {
      const value = inputs[key];
      // Text that is no number is left for the core to refuse.
      if (isFormula(value)) inputs[key] = `= ${factor} * (${value.trim().slice(1)})`;
      else if (value !== undefined) inputs[key] = times(value, factor) ?? value;
    }
    delete item.count;
  }
  const sum = split(inputs.reference_cost);
  if (!period || !sum) return;
  const paid = `${sum.number} ${sum.unit || "USD"}`;
  inputs.fixed_cost = period.includes(" ") ? `= ${paid} / (${period})` : `${paid}/${period}`;
  delete inputs.reference_cost;
  delete item.cost_factor;
}
