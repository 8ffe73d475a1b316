import type { Engine } from "../../../engine/engine.js";
import type { Field, Method } from "../../../types/catalog.js";
import type { FigureKey } from "../../../types/figures.js";
import { methodHeaderRank } from "../../files/find-header.js";
import { looseName, type Row } from "../../files/grid.js";
import type { HeaderNote } from "../cells/header-note.js";

/** `computed` columns are an export's own results, which are worked out afresh. */
export type ColumnRole = "item" | "value" | "consumable" | "plant" | "computed";

export interface ColumnMeaning {
  key: string;
  label: string;
  role: ColumnRole;
  /** Whether its cells are quantities, as against words, counts and results. */
  takes_unit: boolean;
}

/** The total `electricity_consumption` needs another name in a list, where an input has that one. */
export function figureColumn(key: FigureKey): string {
  return key === "electricity_consumption" ? "electricity_use" : key;
}

export const TEXT_COLUMNS =
  /^(name|method|unit|unit_of_measure|markup_share|covers|plant_name|plant_kind|preset|location|currency|markups|(consumable|markup)_\d+_(name|of|covers|set))$/;
export const COUNT_COLUMNS = /^(count|standby|total_count|arrangement)$/;

export interface Column {
  /** From 0. */
  index: number;
  letter: string;
  header: string;
  /** The header without its unit. */
  name: string;
  /** All that stands in the header's brackets, or under it. */
  unit: string;
  /** What that says. */
  note: HeaderNote;
  /** Null if it is not understood, or is to be ignored. */
  meaning: ColumnMeaning | null;
  ignored: boolean;
  /** It holds nothing that a cost depends on. */
  remarks: boolean;
  /** The user has said what it is. */
  corrected: boolean;
  /** Its first few cells. */
  samples: string[];
}

export function columnPlace({ letter, header }: Column): string {
  return header ? `column ${letter} (${header.slice(0, 60)})` : `column ${letter}`;
}

export function cellPlace(row: Row, column: Column): string {
  return `row ${row.number}, ${columnPlace(column)}`;
}

export function columnOf(columns: Column[], key: string): Column | undefined {
  return columns.find(({ meaning }) => meaning?.key === key);
}

export function isRead(column: Column): column is Column & { meaning: ColumnMeaning } {
  return column.meaning !== null && column.meaning.role !== "computed";
}

/** Whether its cells are sizes, prices or other quantities, as against words and counts. */
export function holdsQuantities(column: Column): boolean {
  return (
    isRead(column) &&
    !TEXT_COLUMNS.test(column.meaning.key) &&
    !COUNT_COLUMNS.test(column.meaning.key) &&
    column.meaning.key !== "source"
  );
}

/** Titles that several keys have, and the key that lists have always meant by each. */
const SHARED_TITLES = [
  { key: "efficiency", label: "Pump efficiency" },
  { key: "electricity_a_parameter", label: "Energy coefficient" },
  { key: "electricity_b_parameter", label: "Energy exponent" },
  { key: "volume_cost", label: "Cost coefficient" },
];

/** Other headers that people give these columns. */
const SYNONYMS: [key: string, headers: RegExp][] = [
  [
    "count",
    /^(no|nos|noof|number|qty|quantity|units)?(duty|working|operating|running|inservice)(no|nos|qty|quantity|units|count)?$/,
  ],
  ["standby", /^(no|nos|noof|number|qty|quantity|units)?standby(no|nos|qty|quantity|units|count)?$/],
  ["arrangement", /^((duty|working)standby|ws|configuration|redundancy)$/],
  ["total_count", /^total(qty|quantity|no|nos|units)$/],
  ["cost_year", /^(price|quote|dollar|base)year$/],
  ["unit", /^(units|uom|um)$/],
  ["diameter", /^dia$/],
  ["flow_in", /^(inlet|influent|feed)?flow(rate)?$/],
  ["pressure_rise", /^(tdh|(pump|total|totaldynamic)?head)$/],
];

const DESIGNED = /^(design|rated|nominal|required)[ _]+(?!size$)/i;

function meaningOf(key: string, label: string, role: ColumnRole): ColumnMeaning {
  const isBare = role === "computed" || key === "cost_year" || TEXT_COLUMNS.test(key) || COUNT_COLUMNS.test(key);
  return { key, label, role, takes_unit: !isBare };
}

/** What headers can mean. */
export class Vocabulary {
  /** Every column that a list can have, but for the numbered ones. */
  readonly meanings: ColumnMeaning[] = [];
  readonly #byName = new Map<string, ColumnMeaning>();
  readonly #fields = new Map<string, Field | undefined>();

  constructor(engine: Engine) {
    const { fields, presets, figures, budget, financing } = engine.schema();
    const methods = engine.methods();
    const add = (role: ColumnRole, entries: { key: string; label: string; alias?: string }[]): void => {
      for (const { key, label } of entries) {
        if (this.#byName.has(looseName(key))) continue;
        this.meanings.push(meaningOf(key, label, role));
        this.#byName.set(looseName(key), meaningOf(key, label, role));
      }
    };
    const values = methods.flatMap((method) => [...method.inputs, ...method.parameters]);
    add("item", [
      { key: "name", label: "Name" },
      { key: "method", label: "Method" },
      fields.count,
      fields.standby,
      { key: "total_count", label: "Units in all, with standby" },
      { key: "arrangement", label: "Duty and standby, as 2+1" },
      fields.cost_factor,
      fields.lifetime,
      fields.run_time,
      fields.recovery,
      { key: "peak_factor", label: "Peak factor" },
      { key: "covers", label: "What a quote covers" },
      { key: "total_price", label: "Price of all the row's units" },
      { key: "unit", label: "Unit of the column to its left" },
      { key: "unit_of_measure", label: "Unit of a priced quantity, such as LS or CY" },
      { key: "markup_share", label: "Percentage of a mark-up row" },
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
    add("plant", [
      ...budget,
      { key: "location", label: "US state" },
      { key: "markups", label: "Mark-ups" },
      { key: "estimate_class", label: "Estimate class" },
      { key: "currency", label: "Currency" },
      { key: "plant_kind", label: "Kind of plant" },
      ...financing.map(({ key, label }) => ({ key: `financing.${key}`, label: `Financing: ${label}` })),
    ]);
    add("computed", [
      ...figures.map(({ key, label }) => ({ key: figureColumn(key), label })),
      { key: "warnings", label: "Warnings" },
    ]);
    // Titles come after all ids, so that none can hide one.
    for (const { key, label } of [...SHARED_TITLES, ...this.meanings, ...values]) {
      const meaning = this.#byName.get(looseName(key));
      if (meaning && !this.#byName.has(looseName(label))) this.#byName.set(looseName(label), meaning);
    }
  }

  column(name: string): ColumnMeaning | undefined {
    const loose = methodHeaderRank(name) >= 0 ? "method" : looseName(name);
    const [, number = "1", part] = /^consumable([1-9]\d?|100)?(name|rate|price)$/.exec(loose) ?? [];
    if (part) return meaningOf(`consumable_${number}_${part}`, `Consumable ${number} ${part}`, "consumable");
    const [, markup, detail] = /^markup([1-9]\d?|100)(name|share|of|covers|set)$/.exec(loose) ?? [];
    if (detail) return meaningOf(`markup_${markup}_${detail}`, `Mark-up ${markup} ${detail}`, "plant");
    const [, year] = /^costindex(\d{4})$/.exec(loose) ?? [];
    if (year) return meaningOf(`cost_index_${year}`, `Cost index for ${year}`, "plant");
    const synonym = (): string => SYNONYMS.find(([, headers]) => headers.test(loose))?.[0] ?? "";
    return this.#byName.get(loose) ?? this.#byName.get(looseName(synonym())) ?? this.#designed(name);
  }

  /** "Design flow" is the flow. An average flow is not: no machine is sized by that. */
  #designed(name: string): ColumnMeaning | undefined {
    const meaning = DESIGNED.test(name) ? this.column(name.replace(DESIGNED, "")) : undefined;
    return meaning?.role === "value" ? meaning : undefined;
  }

  /** Methods use one title for different keys, so the header is tried against this method's own fields first. */
  field(method: Method, header: string, key: string): Field | undefined {
    const asked = `${method.id} ${header} ${key}`;
    if (!this.#fields.has(asked)) {
      const all = [...method.inputs, ...method.parameters];
      const loose = looseName(this.#byName.has(looseName(header)) ? header : header.replace(DESIGNED, ""));
      this.#fields.set(
        asked,
        all.find((field) => [field.key, field.alias, field.label].some((name) => looseName(name) === loose)) ??
          all.find((field) => field.key === key) ??
          // A column of heads serves pumps and pumping stations alike.
          all.find((field) => field.key === "lift_height" && key === "pressure_rise" && /head|tdh/.test(loose)),
      );
    }
    return this.#fields.get(asked);
  }
}
