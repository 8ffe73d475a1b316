import type { Engine } from "../../engine/engine.js";
import type { DecimalMark, Field, Method } from "../../types/catalog.js";
import type { Basis, Consumable, Item, PlainQuantity, Plant, Problem, Scope } from "../../types/plant.js";
import { type Cell, cellText, isPlaceholder, type Row } from "../files/grid.js";
import { type CellContext, type CellQuantity, QuantityReader, readSwitch } from "./cells/cell-values.js";
import { type HeaderNote, readNote } from "./cells/header-note.js";
import type { MethodNames } from "./cells/method-names.js";

import { NumberReader } from "./cells/numbers.js";
import { readList } from "./cells/word-lists.js";
import {
  COUNT_COLUMNS,
  type Column,
  cellPlace,
  columnOf,
  columnPlace,
  holdsQuantities,
  isRead,
  TEXT_COLUMNS,
  type Vocabulary,
} from "./columns/columns.js";
import { type Findings, quoted } from "./findings.js";
import { Places } from "./places.js";
import { PlantValues } from "./plant-values.js";
import type { PriceSheet } from "./prices/price-sheet.js";
import { applyPricing, type RowPricing } from "./prices/row-pricing.js";
import { readRowCounts } from "./rows/row-counts.js";
import { currencyOfRow, yearOfRow } from "./rows/row-money.js";

export interface ListSettings {
  delimiter: string | undefined;
  decimal: DecimalMark | undefined;
  /** What replaces the file's own. */
  basis: Basis | undefined;
  /** Every row is this, where no column names a method. */
  template: Partial<Item> | undefined;
  prices: PriceSheet | undefined;
}

type Read = Omit<CellQuantity, "value"> & { value: PlainQuantity | boolean };

/** An item under construction, and what its row says of all its cells. */
interface Draft extends Pick<CellContext, "year" | "currency"> {
  row: Row;
  base: string;
  item: Item;
  consumables: Map<string, Partial<Consumable>>;
  /** The number of its reference cost. */
  price?: number;
  /** The number that its total gives for that, which may differ by rounding. */
  priceByTotal?: number;
}

/** Turns the rows under a header into a plant, and remembers which cell each path came from. */
export class ListReader {
  readonly plant: Plant;
  readonly problems: Problem[];
  readonly notices: Problem[];
  /** The sheet's row of each item. */
  readonly rowNumbers: number[];
  readonly #places: Places;
  readonly #unitless = new Map<Column, Set<string>>();

  readonly #notes = new Map<string, HeaderNote>();
  readonly #quantities: QuantityReader;
  readonly #plantValues: PlantValues;
  readonly #years: number[];
  readonly #isExport: boolean;

  constructor(
    private readonly engine: Engine,
    private readonly vocabulary: Vocabulary,
    private readonly methods: MethodNames,
    private readonly findings: Findings,
    private readonly columns: Column[],
    private readonly rows: Row[],
    private readonly settings: ListSettings,
  ) {
    this.plant = { equipment: [] };
    this.#places = new Places(columns, rows);
    this.problems = findings.problems;
    this.notices = findings.notices;
    this.rowNumbers = rows.map(({ number }) => number);
    const filledKeys = columns.flatMap(({ meaning, index }) =>
      meaning && rows.some(({ cells }) => !isPlaceholder(cells[index])) ? meaning.key : [],
    );
    this.#plantValues = new PlantValues(engine, this.plant, findings, filledKeys);
    this.#isExport = columnOf(columns, "warnings") !== undefined;
    this.#years = [...new Set(rows.flatMap((row) => yearOfRow(row, this.columns) ?? []))].sort();
    const numeric = columns.filter(
      (column) => column.meaning && !TEXT_COLUMNS.test(column.meaning.key) && column.meaning.key !== "source",
    );
    const cells = rows.flatMap((row) => numeric.map(({ index }) => row.cells[index]));
    const currency =
      settings.basis?.currency ??
      rows.map((row) => currencyOfRow(this.engine, row, this.columns)).find((code) => code && code !== "USD");
    const numbers = new NumberReader(engine, findings, cells, settings.delimiter, settings.decimal);
    this.#quantities = new QuantityReader(engine, numbers, findings, {
      currency: currency?.toUpperCase() ?? "USD",
      year: this.#costYear,
    });
    for (const row of rows) this.#readRow(row);
    for (const [at, { line, markup }] of (settings.prices?.markups ?? []).entries()) {
      for (const [part, value] of Object.entries(markup)) {
        const [key, place] = [`markup_${at + 1}_${part}`, `row ${line.row.number}`];
        this.place(this.#plantValues.path(key), place);
        this.#plantValues.set(key, value, place);
      }
    }
    for (const [column, units] of this.#unitless) {
      const message = `No unit is given, so bare numbers are read in each method's default unit: ${[...units].join(", ")}.`;
      findings.notice(columnPlace(column), message);
    }
  }

  /** A value for the whole plant, from a sheet of its own. */
  setPlantValue(key: string, cell: Cell, unit: string, place: string): void {
    const isRemark = (words: string): boolean => this.#isRemark(key, place, words);
    this.#setPlantValue(key, cell, { place, note: this.#noteOf(unit), isRemark });
  }

  /** Has the core's problems at this path of the plant reported at that place in the file. */
  place(path: string, place: string): void {
    this.#places.set(path, place);
  }

  /** Gives the plant its rows' cost year, unless it has one by now. */
  settleCostYear(): void {
    const column = columnOf(this.columns, "cost_year");
    const latest = this.#years.at(-1);
    if (!column || latest === undefined || this.plant.basis?.cost_year !== undefined) return;
    this.#plantValues.set("cost_year", latest, columnPlace(column));
    this.place(
      "basis.cost_year",
      cellPlace(this.rows.find((row) => yearOfRow(row, this.columns) === latest) as Row, column),
    );
    if (this.#years.length > 1 && this.settings.basis?.cost_year === undefined)
      this.findings.notice(
        columnPlace(column),
        `Each row's money is of its own year, and the estimate is in money of the latest, ${latest}.`,
      );
  }

  /** The core's problems and warnings, each at its row and column. */
  located(problems: Problem[]): Problem[] {
    return this.#places.located(problems);
  }

  get #costYear(): number | undefined {
    return Number(this.settings.basis?.cost_year) || this.#years.at(-1);
  }

  #noteOf(text: string): HeaderNote {
    if (!this.#notes.has(text)) this.#notes.set(text, readNote(this.engine, text));
    return this.#notes.get(text) as HeaderNote;
  }

  #isRemark(subject: string, path: string, words: string): boolean {
    const answer = this.findings.ask({
      id: `header:${subject}`,
      label: `${quoted(words)} in the header of ${path.replace(/ \(.*/, "")}`,
      choices: { remark: "Is a remark, and changes no number" },
      path,
      message: `The header says ${quoted(words)}, which is not understood. Correct it, or say that it is a remark.`,
    });
    return answer === "remark";
  }

  /** How many machines share a number that the header gives as a total; undefined until that is answered. */
  #sharers(column: Column, { count = 1, standby = 0 }: Item): number | undefined {
    if (column.note.covers !== "total" || Number(count) + Number(standby) === 1) return 1;
    const answer = this.findings.ask({
      id: `total:${column.letter}`,
      label: `A number in column ${column.letter} is for`,
      choices: { each: "One machine", duty: "The duty machines together", all: "Duty and standby together" },
      path: columnPlace(column),
      message:
        "Sizes and prices are for one machine, but these may be for several. Say which machines a number covers.",
    });
    return (
      (answer &&
        ({ each: 1, duty: Number(count) || Number(standby), all: Number(count) + Number(standby) }[answer] ?? 1)) ||
      undefined
    );
  }

  #context(row: Row, column: Column): CellContext {
    const beside = this.columns.find(({ index, meaning }) => index === column.index + 1 && meaning?.key === "unit");
    const unit = beside && holdsQuantities(column) ? cellText(row.cells[beside.index]) : "";
    return {
      place: cellPlace(row, column),
      note: unit ? this.#noteOf([column.unit, unit].filter(Boolean).join(", ")) : column.note,
      isRemark: (words) => this.#isRemark(column.letter, columnPlace(column), words),
    };
  }

  #value(cell: Cell, kind: Field["kind"], context: CellContext, path: string): Read | undefined {
    let read: Read | undefined;
    if (typeof cell === "object") {
      if (cell?.broken) this.findings.problem("bad_number", context.place, cell.broken);
    } else if (kind === "quantity")
      read = this.#quantities.read(typeof cell === "boolean" ? String(cell) : cell, context);
    else read = { value: kind === "flag" ? readSwitch(String(cell)) : String(cell), number: Number.NaN, hasUnit: true };
    if (!read && cell !== null) this.#places.reported.add(path);
    return read;
  }

  #setPlantValue(key: string, cell: Cell, context: CellContext): void {
    const path = this.#plantValues.path(key);
    const field = this.#plantValues.field(key);
    if (context.note.covers === "each" && !context.isRemark("each")) return;
    const read = this.#value(cell, TEXT_COLUMNS.test(key) ? "text" : "quantity", { ...context, field }, path);
    if (!read || !this.#plantValues.set(key, read.value as PlainQuantity, context.place)) return;
    this.place(path, context.place);
    if (key === "product_flow" && !read.hasUnit)
      this.findings.notice(context.place, `No unit is given, so the product flow is read in ${field?.unit}.`);
  }

  #put(draft: Draft, column: Column, holder: object, name: string, path: string, field?: Field): Read | undefined {
    const { row, item, year, currency } = draft;
    const context = this.#context(row, column);
    if (this.#places.has(path)) {
      this.findings.problem("conflict", context.place, `${name} is also given at ${this.#places.get(path)}; keep one.`);
      return undefined;
    }
    this.place(path, context.place);
    const among = this.#sharers(column, item);
    const kind = field?.kind ?? (TEXT_COLUMNS.test(column.meaning?.key ?? "") ? "text" : "quantity");
    const read = this.#value(row.cells[column.index] as Cell, kind, { ...context, field, year, currency, among }, path);
    if (read) Object.assign(holder, { [name]: read.value });
    if (read && !read.hasUnit && field?.unit)
      this.#unitless.set(column, (this.#unitless.get(column) ?? new Set()).add(field.unit));
    return read;
  }

  #readPlantCell({ row, currency }: Draft, column: Column, key: string): void {
    if (key === "cost_year" && yearOfRow(row, this.columns)) return;
    const code = key === "currency" ? currencyOfRow(this.engine, row, this.columns) : undefined;
    // A row in US dollars may stand in a plant of any currency.
    if (key === "currency" && typeof row.cells[column.index] === "string" && (code ?? "USD") === "USD") return;
    const [year] = this.#years.length === 1 && this.#years[0] !== this.#costYear ? this.#years : [];
    this.#setPlantValue(key, code ?? (row.cells[column.index] as Cell), {
      ...this.#context(row, column),
      year,
      currency,
    });
  }

  #readConsumable(draft: Draft, column: Column, key: string): void {
    const { consumables, base } = draft;
    const [, number = "", part = ""] = key.split("_");
    if (!consumables.has(number)) consumables.set(number, {});
    const path = `${base}.consumables[${[...consumables.keys()].indexOf(number)}].${part}`;
    // A consumable may be counted by mass in one row and by volume in the next.
    const field =
      part === "rate" || part === "price" ? { ...this.engine.schema().fields[part], any_unit: true } : undefined;
    this.#put(draft, column, consumables.get(number) as object, part, path, field);
  }

  #readField(draft: Draft, column: Column, key: string, method: Method): void {
    const field = this.vocabulary.field(method, column.name, key);
    if (!field) {
      const message = `${method.title} takes ${method.inputs.map((input) => input.key).join(", ")}, but not ${key}. Move this value to such a column, or leave it out.`;
      this.findings.problem("unknown_key", cellPlace(draft.row, column), message);
      return;
    }
    const part = method.inputs.includes(field) ? "inputs" : "parameters";
    draft.item[part] ??= {};
    const read = this.#put(
      draft,
      column,
      draft.item[part] as object,
      field.key,
      `${draft.base}.${part}.${field.key}`,
      field,
    );
    if (read && field.key === "reference_cost") draft.price = read.number;
  }

  /** A row's total gives its price where it has no other, and otherwise must agree with that. */
  #readTotalPrice(draft: Draft, column: Column, method: Method): void {
    const { row, item, base, price, year, currency } = draft;
    const path = `${base}.inputs.reference_cost`;
    const units = Number(item.count ?? 1) + Number(item.standby ?? 0);
    const field = this.vocabulary.field(method, "", "reference_cost");
    const context = { ...this.#context(row, column), field, year, currency, among: units || 1 };
    const read = this.#value(row.cells[column.index] as Cell, "quantity", context, path);
    if (!read) return;
    draft.priceByTotal = read.number;
    if (!this.#places.has(path)) {
      this.place(path, context.place);
      item.inputs.reference_cost = read.value;
    } else if (price !== undefined && units >= 0 && Math.abs(read.number - price) > 0.005 * price) {
      const shown = (sum: number): string => sum.toLocaleString("en-US");
      const message = `This total is ${shown(read.number * (units || 1))}, but ${units} at ${shown(price)} make ${shown(units * price)}.`;
      this.findings.problem("conflict", context.place, message);
    }
  }

  #applyPricing({ row, item, base, price, priceByTotal }: Draft, pricing: RowPricing): void {
    const [sum, yearly] = [`${base}.inputs.reference_cost`, `${base}.inputs.fixed_cost`];
    const place = this.#places.get(sum) ?? `row ${row.number}`;
    if (pricing.period && this.#places.has(sum) && this.#places.has(yearly))
      this.findings.problem("conflict", place, `A yearly cost is also given at ${this.#places.get(yearly)}; keep one.`);
    else if (pricing.period) this.place(yearly, place);
    applyPricing(item, pricing, (priceByTotal ?? Number.NaN) / (price ?? Number.NaN) || 1);
  }

  #methodOf(row: Row, base: string): Method | undefined {
    const column = columnOf(this.columns, "method");
    const cell = column ? (row.cells[column.index] ?? null) : null;
    if (!column || cell === null) return this.engine.method(this.settings.template?.method);
    const path = `${base}.method`;
    const read = this.#value(cell, "text", this.#context(row, column), path);
    this.#places.reported.add(path);
    const given = this.columns
      .filter(isRead)
      .filter(({ meaning, index }) => meaning.role === "value" && !isPlaceholder(row.cells[index]));
    const sizes = {
      columns: given.map(({ letter }) => letter).join(),
      fieldsOf: (method: Method) => given.map(({ name, meaning }) => this.vocabulary.field(method, name, meaning.key)),
    };
    return read && this.methods.resolve(String(read.value), sizes, cellPlace(row, column), this.findings);
  }

  #readRow(row: Row): void {
    const base = `equipment[${this.plant.equipment.length}]`;
    const method = this.#methodOf(row, base);
    const read = this.columns.filter(isRead);
    const counting = read.filter(({ meaning }) => COUNT_COLUMNS.test(meaning.key));
    const counts = readRowCounts(row, counting, this.findings, (cell, column) => {
      return this.#value(cell, "quantity", this.#context(row, column), `${base}.count`)?.value as
        | PlainQuantity
        | undefined;
    });
    const item = { ...this.settings.template, ...(method && { method: method.id }), ...counts, inputs: {} } as Item;
    // An export's headers name their currencies, and its undated money stays free to follow the cost year.
    const year =
      this.#isExport && yearOfRow(row, this.columns) === this.#costYear ? undefined : yearOfRow(row, this.columns);
    const currency = this.#isExport ? undefined : currencyOfRow(this.engine, row, this.columns);
    const draft: Draft = { row, base, item, consumables: new Map(), year, currency };
    const { fields } = this.engine.schema();

    let total: Column | undefined;
    for (const column of read) {
      const { key, role } = column.meaning;
      const cell = row.cells[column.index] ?? null;
      if (cell === null || (!/name$|^preset$/.test(key) && isPlaceholder(cell))) continue;
      if (role === "plant") this.#readPlantCell(draft, column, key);
      else if (role === "consumable") this.#readConsumable(draft, column, key);
      else if (role === "value") method && this.#readField(draft, column, key, method);
      else if (key === "total_price") total = column;
      else if (!/^(method|unit|unit_of_measure|markup_share)$/.test(key) && !counting.includes(column))
        this.#put(draft, column, item, key, `${base}.${key}`, fields[key as keyof typeof fields]);
    }
    if (total && method?.is_quote) this.#readTotalPrice(draft, total, method);
    else if (total && method) this.#readField(draft, total, "reference_cost", method);
    if (method?.is_quote && (columnOf(read, "reference_cost") ?? total)?.note.installed) item.cost_factor ??= 1;
    if (item.covers) item.covers = readList(String(item.covers)) as Scope[];
    const pricing = this.settings.prices?.pricing.get(row.number);
    if (pricing) this.#applyPricing(draft, pricing);

    const { name, inputs, parameters, ...rest } = item;
    this.plant.equipment.push({
      ...(name !== undefined && { name }),
      ...rest,
      inputs,
      ...(parameters && { parameters }),
      ...(draft.consumables.size > 0 && { consumables: [...draft.consumables.values()] as Consumable[] }),
    });
  }
}
