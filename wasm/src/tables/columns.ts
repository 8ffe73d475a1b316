import type { Engine } from "../engine.js";
import type { Field, Method } from "../types/catalog.js";
import type { FigureKey } from "../types/figures.js";
import { looseName, methodHeaderRank } from "./grid.js";

/** `computed` columns are an export's own results, which are worked out afresh. */
export type ColumnRole = "item" | "value" | "consumable" | "plant" | "computed";

export interface ColumnMeaning {
  key: string;
  label: string;
  role: ColumnRole;
}

/** The total `electricity_consumption` needs another name in a list, where an input has that one. */
export function figureColumn(key: FigureKey): string {
  return key === "electricity_consumption" ? "electricity_use" : key;
}

export const TEXT_COLUMNS = /^(name|method|plant_name|preset|consumable_\d+_name)$/;

/** `flow_in (gal/hr)` or `Flow [m3/(hr)]` as a name and a unit. */
export function splitHeader(header: string): { name: string; unit: string } {
  const close = header.at(-1);
  if (close === "%") return { name: header.slice(0, -1).trim(), unit: close };
  const open = close === ")" ? "(" : close === "]" ? "[" : undefined;
  for (let at = header.length - 1, depth = 0; open && at > 0; at--) {
    depth += header[at] === close ? 1 : header[at] === open ? -1 : 0;
    if (depth === 0)
      return {
        name: header.slice(0, at).trim(),
        unit: header
          .slice(at + 1, -1)
          .trim()
          .replace(/^[-–—]$/, ""),
      };
  }
  return { name: header, unit: "" };
}

/** What headers and method names can mean. */
export class Vocabulary {
  /** Every column that a list can have, but for the numbered ones. */
  readonly meanings: ColumnMeaning[] = [];
  readonly #byName = new Map<string, ColumnMeaning>();
  readonly #methods = new Map<string, Method>();
  readonly #fields = new Map<string, Field | undefined>();

  constructor(engine: Engine) {
    const { fields, presets, figures } = engine.schema();
    const methods = engine.methods();
    const add = (role: ColumnRole, entries: { key: string; label: string; alias?: string }[]): void => {
      for (const { key, label } of entries) {
        if (this.#byName.has(looseName(key))) continue;
        this.meanings.push({ key, label, role });
        this.#byName.set(looseName(key), { key, label, role });
      }
    };
    const values = methods.flatMap((method) => [...method.inputs, ...method.parameters]);
    add("item", [
      { key: "name", label: "Name" },
      { key: "method", label: "Method" },
      fields.count,
      fields.standby,
      fields.cost_factor,
    ]);
    add("value", values);
    add("plant", [
      { key: "plant_name", label: "Plant name" },
      { key: "preset", label: "Preset" },
      { key: "cost_year", label: "Cost year" },
      fields.product_flow,
    ]);
    add(
      "plant",
      presets.flatMap((preset) => preset.fields),
    );
    add("computed", [
      ...figures.map(({ key, label }) => ({ key: figureColumn(key), label })),
      { key: "warnings", label: "Warnings" },
    ]);
    // Titles come after all ids, so that none can hide one.
    for (const { key, label } of [...this.meanings, ...values]) {
      const meaning = this.#byName.get(looseName(key));
      if (meaning && !this.#byName.has(looseName(label))) this.#byName.set(looseName(label), meaning);
    }
    for (const nameOf of [
      (m: Method) => m.id,
      (m: Method) => m.title,
      (m: Method) => splitHeader(m.title).name,
      (m: Method) => m.family,
    ]) {
      for (const method of methods) {
        if (!this.#methods.has(looseName(nameOf(method)))) this.#methods.set(looseName(nameOf(method)), method);
      }
    }
  }

  column(name: string): ColumnMeaning | undefined {
    const loose = methodHeaderRank(name) >= 0 ? "method" : looseName(name);
    const [, number = "1", part] = /^consumable([1-9]\d?|100)?(name|rate|price)$/.exec(loose) ?? [];
    if (part) return { key: `consumable_${number}_${part}`, label: `Consumable ${number} ${part}`, role: "consumable" };
    const [, year] = /^costindex(\d{4})$/.exec(loose) ?? [];
    return year
      ? { key: `cost_index_${year}`, label: `Cost index for ${year}`, role: "plant" }
      : this.#byName.get(loose);
  }

  method(name: string): Method | undefined {
    return this.#methods.get(looseName(name));
  }

  /** Methods use one title for different keys, so the header is tried against this method's own fields first. */
  field(method: Method, header: string, key: string): Field | undefined {
    const asked = `${method.id} ${header} ${key}`;
    if (!this.#fields.has(asked)) {
      const all = [...method.inputs, ...method.parameters];
      const loose = looseName(header);
      this.#fields.set(
        asked,
        all.find((field) => [field.key, field.alias, field.label].some((name) => looseName(name) === loose)) ??
          all.find((field) => field.key === key),
      );
    }
    return this.#fields.get(asked);
  }
}
