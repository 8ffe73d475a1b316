import type { Engine } from "../engine.js";
import { fieldOf } from "../items.js";
import type { Plant } from "../types/plant.js";
import type { FormulaCell, Result } from "../types/result.js";

export type Plain = string | number | boolean | null;

export interface Entry {
  key: string;
  label: string;
  unit: string;
  value: Plain;
  /** The term that it feeds, if it is a number in an equation. */
  cell?: FormulaCell;
}

/** An equipment list: what CSV and xlsx exports have in common. */
export interface ListLayout {
  headers: string[];
  /** The position of the first column that holds a parameter. */
  firstParameter: number;
  /** For each item, its entries by column. */
  rows: Map<number, Entry>[];
  plantEntries: Entry[];
}

export function headerOf({ key, unit }: Pick<Entry, "key" | "unit">): string {
  return unit ? `${key} (${unit})` : key;
}

function entryOf(cell: FormulaCell): Entry {
  const path = cell.path ?? "";
  const consumable = /consumables\[(\d+)\]/.exec(path)?.[1];
  const year = /cost_index\.(\d+)$/.exec(path)?.[1];
  const key = consumable ? `consumable_${Number(consumable) + 1}_${cell.key}` : year ? `cost_index_${year}` : cell.key;
  // In the user's own unit, so that they find the number that they typed.
  return {
    key,
    label: cell.label,
    unit: cell.entered?.unit ?? cell.unit,
    value: cell.text ?? cell.entered?.value ?? cell.value,
    cell,
  };
}

/** `withDefaults` also spells out the values that the user left alone. */
export function layOutList(
  engine: Engine,
  plant: Plant,
  result: Result,
  cells: FormulaCell[],
  withDefaults: boolean,
): ListLayout {
  const text = (key: string, label: string, value: Plain): Entry => ({ key, label, unit: "", value });
  const plantEntries = [
    ...(plant.name ? [text("plant_name", "Plant name", plant.name)] : []),
    text("preset", "Preset", plant.basis?.preset ?? engine.schema().presets[0].id),
    text("cost_year", "Cost year", Number(result.currency.slice(-4))),
  ];
  const items = result.equipment.map(({ name, method }, index) => [
    text("name", "Name", name),
    text("method", "Method", method),
    ...(plant.equipment[index]?.consumables ?? []).map((consumable, at) =>
      text(`consumable_${at + 1}_name`, "", consumable.name ?? null),
    ),
  ]);
  for (const cell of cells) {
    const always = cell.key === "count" || cell.key === "standby";
    if (cell.path !== undefined && (cell.given || withDefaults || always))
      (items[cell.item ?? -1] ?? plantEntries).push(entryOf(cell));
  }

  const leading = ["name", "method", "count", "standby"];
  const parameterRank = 1e6;
  const ranks = new Map(leading.map((key, rank) => [key, rank]));
  for (const [index, entries] of items.entries()) {
    const parameters = engine.method(result.equipment[index]?.method)?.parameters ?? [];
    for (const entry of entries) {
      const [, number, part = ""] = /^consumable_(\d+)_(\w+)/.exec(entry.key) ?? [];
      const rank = number
        ? 3 * Number(number) + 10 + ["name", "rate", "price"].indexOf(part)
        : fieldOf(parameters, entry.key)
          ? parameterRank
          : leading.length;
      if (!ranks.has(headerOf(entry))) ranks.set(headerOf(entry), rank);
    }
  }
  const headers = [...ranks].sort(([, a], [, b]) => a - b).map(([header]) => header);
  const positions = new Map(headers.map((header, position) => [header, position]));
  return {
    headers,
    firstParameter: [...ranks.values()].filter((rank) => rank < parameterRank).length,
    rows: items.map((entries) => new Map(entries.map((entry) => [positions.get(headerOf(entry)) as number, entry]))),
    plantEntries,
  };
}
