import { isFormula, isUncertain } from "../../../editing/items.js";
import type { Engine } from "../../../engine/engine.js";
import type { Plant } from "../../../types/plant.js";
import type { ItemResult, Result } from "../../../types/result.js";
import { listText } from "../../lists/cells/word-lists.js";
import { GROUPS, type ItemSlot, type Slot, statedIn } from "./slots.js";

export type Plain = string | number | boolean | null;

/** What a table shows for a slot. */
export interface ShownValue {
  value: Plain;
  unit: string;
}

/** A result without its items' figures, which are most of its memory. */
export interface ResultOutline extends Omit<Result, "equipment"> {
  equipment: Pick<ItemResult, "name" | "method" | "count" | "standby" | "total_annualized_cost" | "warnings">[];
}

export function outlineOf(result: Result): ResultOutline {
  const equipment = result.equipment.map(({ name, method, count, standby, total_annualized_cost, warnings }) => ({
    name,
    method,
    count,
    standby,
    total_annualized_cost,
    warnings,
  }));
  return { ...result, equipment };
}

export function headerOf(key: string, unit: string): string {
  return unit ? `${key} (${unit})` : key;
}

/** Cuts what the user gave into a number and its unit, so that they find the number that they typed. */
export class StatedValues {
  readonly #readings = new Map<string, ShownValue>();
  readonly #implied: Map<string, Plain>;

  constructor(
    private readonly engine: Engine,
    plant: Plant,
    private readonly result: ResultOutline,
  ) {
    this.#implied = new Map<string, Plain>([
      ["basis.preset", plant.basis?.preset ?? engine.schema().presets[0].id],
      ["basis.cost_year", Number(result.currency.slice(-4))],
    ]);
  }

  /** Undefined if it is left out, and goes without saying. */
  of(slot: Slot): ShownValue | undefined {
    const stated = this.#implied.get(slot.path) ?? statedIn(slot);
    if (stated === undefined) return undefined;
    if (slot.kind === "list") return { value: listText(stated as string[]), unit: "" };
    const plain = (isUncertain(stated) ? stated.value : stated) as Plain;
    if (slot.kind !== "quantity") return { value: plain, unit: "" };
    if (isFormula(plain)) return { value: plain.trim().replace(/\s+/g, " "), unit: "" };
    const { value, unit } = typeof plain === "string" ? this.#read(plain) : { value: plain, unit: "" };
    return { value, unit: unit || this.#dated(slot.unit) };
  }

  /** As `of`, and every item has its name, its method's full id and its counts. */
  ofItem(slot: ItemSlot, index: number): ShownValue | undefined {
    if (slot.group !== "name" && (slot.group !== "count" || statedIn(slot) !== undefined)) return this.of(slot);
    return {
      value: this.result.equipment[index]?.[slot.key as "name" | "method" | "count" | "standby"] ?? null,
      unit: "",
    };
  }

  #read(text: string): ShownValue {
    if (!this.#readings.has(text)) {
      const reading = this.engine.readQuantity(text);
      this.#readings.set(text, { value: reading?.number ?? text, unit: reading?.unit ?? "" });
    }
    return this.#readings.get(text) as ShownValue;
  }

  /** Bare money is US dollars of the cost year, whatever the plant's currency. */
  #dated(unit: string): string {
    return unit.replace(/USD(?!_)/, `USD_${this.result.currency.slice(-4)}`);
  }
}

export interface ListColumn {
  header: string;
  group: ItemSlot["group"];
}

/** The columns of an equipment list: one for each key in each unit that it comes in. */
export class ListColumns {
  readonly #found = new Map<string, { slot: ItemSlot; units: Set<string>; hasFormula?: true }>();
  readonly #positions = new Map<string, number>();

  add(slot: ItemSlot, { value, unit }: ShownValue): void {
    const entry = this.#found.get(slot.key) ?? { slot, units: new Set<string>() };
    if (isFormula(value)) entry.hasFormula = true;
    else entry.units.add(unit);
    this.#found.set(slot.key, entry);
  }

  /** Once all are added. */
  arrange(): ListColumn[] {
    const rank = ({ group, order }: ItemSlot): number => GROUPS.indexOf(group) * 1e6 + order;
    if (this.#found.size === 0) return ["name", "method"].map((header) => ({ header, group: "name" }));
    const columns: ListColumn[] = [];
    for (const { slot, units, hasFormula } of [...this.#found.values()].sort((a, b) => rank(a.slot) - rank(b.slot))) {
      this.#positions.set(slot.key, columns.length);
      // A formula has its own units, so it shares its key's first column, unless that would give its money a year.
      const [first] = units;
      if (first === undefined || (hasFormula && /_\d{4}/.test(first))) units.add("");
      for (const unit of units) {
        const header = headerOf(slot.key, unit);
        this.#positions.set(header, columns.push({ header, group: slot.group }) - 1);
      }
    }
    return columns;
  }

  positionOf({ key }: Slot, { unit }: ShownValue): number {
    return this.#positions.get(headerOf(key, unit)) as number;
  }
}
