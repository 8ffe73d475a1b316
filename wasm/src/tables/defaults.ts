import type { Engine } from "../engine.js";
import { fieldOf } from "../items.js";
import type { Field } from "../types/catalog.js";
import type { Plant } from "../types/plant.js";

function withoutDefaults<Values extends Record<string, unknown>>(values: Values, fields: readonly Field[]): Values {
  const changed = Object.entries(values).filter(([key, value]) => {
    const field = fieldOf(fields, key);
    return !field || field.default === null || String(value) !== `${field.default} ${field.unit}`.trim();
  });
  return Object.fromEntries(changed) as Values;
}

/** A workbook spells out every default so that it can be edited. Read back, those left alone are defaults again. */
export function dropDefaults(engine: Engine, plant: Plant): void {
  const { presets, cost_index } = engine.schema();
  for (const item of plant.equipment) {
    if (!item.parameters) continue;
    item.parameters = withoutDefaults(item.parameters, engine.method(item.method)?.parameters ?? []);
    if (Object.keys(item.parameters).length === 0) delete item.parameters;
  }
  if (!plant.basis) return;
  const preset = presets.find(({ id }) => id === plant.basis?.preset) ?? presets[0];
  const { cost_index: index = {}, ...basis } = withoutDefaults(plant.basis, preset.fields);
  const own = Object.entries(index).filter(([year, value]) => cost_index[year] !== value);
  plant.basis = own.length > 0 ? { ...basis, cost_index: Object.fromEntries(own) } : basis;
}

/** With a preset's id after it, this is the source of a default on a workbook's Basis sheet. */
export const DEFAULT_OF = "Default of the preset ";

/** Whether a row of that sheet still holds the default that it was exported with, and so is no choice of the user's. */
export function isExportedDefault(engine: Engine, key: string, value: unknown, unit: string, source: string): boolean {
  const preset = engine.schema().presets.find(({ id }) => source === DEFAULT_OF + id);
  const field = preset?.fields.find((candidate) => candidate.key === key);
  const usual = field?.default ?? Number.NaN;
  return typeof value === "number" && unit === field?.unit && Math.abs(value - usual) <= 1e-13 * usual;
}
