// How a workbook shows percentages and ranges, and how they are read back.
import { isUncertain } from "../../../editing/items.js";
import type { Distribution, PlainQuantity, UncertainQuantity } from "../../../types/plant.js";
import type { Cell } from "../../files/grid.js";
import type { ShownValue } from "./entries.js";

/** `90 %` as 0.9, and `3 %/yr` as 0.03 `1/yr`. Typing `85%` into a cell gives 0.85, so a cell must hold a fraction. */
export function asFraction({ value, unit }: ShownValue): ShownValue | undefined {
  const percent = /^(?:%|percent)\s*(?:(?:\/|per\b)\s*(.+))?$/i.exec(unit);
  if (!percent || typeof value !== "number") return undefined;
  return { value: Number((value / 100).toPrecision(15)), unit: percent[1] ? `1/${percent[1]}` : "" };
}

/** A cell that shows a percentage beside the unit `1/yr` is in `%/yr`. */
export function withRate(cell: Cell, unit: string): Cell {
  return typeof cell === "string" && /\d\s*%$/.test(cell) && unit.startsWith("1/") ? cell + unit.slice(1) : cell;
}

export const RANGE_FORMS = '"pert, 40 gpm to 75 gpm" or "normal, sd 5 gpm"';

/** Empty for a plain value. */
export function distributionText(stated: unknown): string {
  if (!isUncertain(stated)) return "";
  const { distribution, min, max, sd } = stated;
  return `${distribution}, ${sd === undefined ? `${min} to ${max}` : `sd ${sd}`}`;
}

export function readRange(text: string): Omit<UncertainQuantity, "value"> | undefined {
  const [, name, sd, min = "", max = ""] = /^(\w+),? (?:sd (.+)|(.+?) to (.+))$/i.exec(text.replace(/\s+/g, " ")) ?? [];
  if (!name) return undefined;
  const plain = (part: string): PlainQuantity => (String(Number(part)) === part ? Number(part) : part);
  return { distribution: name as Distribution, ...(sd ? { sd: plain(sd) } : { min: plain(min), max: plain(max) }) };
}
