import type { Engine } from "../engine.js";
import type { DecimalMark, Field, Method } from "../types/catalog.js";
import type { Consumable, Item, Plant, Problem, Quantity } from "../types/plant.js";
import { isPlaceholder, NumberReader, readSwitch } from "./cell-values.js";
import { type ColumnMeaning, TEXT_COLUMNS, type Vocabulary } from "./columns.js";
import { type Cell, cellText, looseName, type Row } from "./grid.js";

export interface Column {
  /** From 0. */
  index: number;
  letter: string;
  header: string;
  /** The header without its unit. */
  name: string;
  unit: string;
  /** Null if it is not understood, or is to be ignored. */
  meaning: ColumnMeaning | null;
  ignored: boolean;
  /** Its first few cells. */
  samples: string[];
}

type Value = Quantity | boolean;

/** Turns the rows under a header into a plant, and remembers which cell each path came from. */
export class ListReader {
  readonly plant: Plant;
  readonly problems: Problem[] = [];
  readonly notices: Problem[] = [];
  readonly #places = new Map<string, string>();
  readonly #plantValues = new Map<string, Value>();
  readonly #unitless = new Map<Column, Set<string>>();
  /** Paths whose cell was reported here, so that the core's word that they are missing is not needed. */
  readonly #reported = new Set<string>();
  readonly #families = new Set<string>();
  readonly #numbers: NumberReader;
  readonly #rows: Row[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly vocabulary: Vocabulary,
    private readonly columns: Column[],
    rows: Row[],
    settings: { delimiter: string | undefined; decimal: DecimalMark | undefined },
  ) {
    this.plant = { format: engine.schema().format, equipment: [] };
    const numeric = columns.filter(
      ({ meaning }) => meaning && !TEXT_COLUMNS.test(meaning.key) && meaning.key !== "source",
    );
    const cells = rows.flatMap((row) => numeric.map(({ index }) => row.cells[index]));
    this.#numbers = new NumberReader(engine, cells, settings.delimiter, settings.decimal);
    for (const row of rows) this.#readRow(row);
    for (const [column, units] of this.#unitless) {
      const message = `No unit is given, so bare numbers are read in each method's default unit: ${[...units].join(", ")}.`;
      this.notices.push({ code: "assumed", path: columnPlace(column), message });
    }
  }

  /** A value for the whole plant, from a column that repeats it or from a sheet of its own. */
  setPlantValue(key: string, cell: Cell, unit: string, place: string): void {
    const [, year] = /^cost_index_(\d+)$/.exec(key) ?? [];
    const path =
      key === "plant_name" ? "name" : key === "product_flow" ? key : year ? `basis.cost_index.${year}` : `basis.${key}`;
    const { value, hasUnit } = this.#value(cell, TEXT_COLUMNS.test(key) ? "text" : "quantity", unit, place, path) ?? {};
    const earlier = this.#plantValues.get(key);
    if (value === undefined || value === earlier) return;
    if (earlier !== undefined) {
      this.problems.push({
        code: "conflict",
        path: place,
        message: `${key} is for the whole plant, but is ${value} here and ${earlier} at ${this.#places.get(path)}.`,
      });
      return;
    }
    this.#plantValues.set(key, value);
    this.#places.set(path, place);
    if (key === "product_flow" && !hasUnit) {
      const message = `No unit is given, so the product flow is read in ${this.engine.schema().fields.product_flow.unit}.`;
      this.notices.push({ code: "assumed", path: place, message });
    }
    if (key === "plant_name") this.plant.name = String(value);
    else if (key === "product_flow") this.plant.product_flow = value as Quantity;
    else if (year)
      this.plant.basis = {
        ...this.plant.basis,
        cost_index: { ...this.plant.basis?.cost_index, [year]: value as Quantity },
      };
    else
      this.plant.basis = {
        ...this.plant.basis,
        [key]: key === "preset" ? String(value).toLowerCase() : (value as Quantity),
      };
  }

  /** Of each item, as the spreadsheet numbers them. */
  get rowNumbers(): number[] {
    return this.#rows.map(({ number }) => number);
  }

  /** Has the core's problems at this path of the plant reported at that place in the file. */
  place(path: string, place: string): void {
    this.#places.set(path, place);
  }

  /** The core's problems and warnings, each at its row and column. */
  located(problems: Problem[]): Problem[] {
    return problems
      .filter(({ code, path }) => code !== "missing" || !this.#reported.has(path))
      .map((problem) => ({ ...problem, path: this.#places.get(problem.path) ?? this.#placeOfAbsent(problem.path) }));
  }

  #placeOfAbsent(path: string): string {
    const [, index, key] = /^equipment\[(\d+)\](?:.*\.(\w+))?/.exec(path) ?? [];
    const row = this.#rows[Number(index)];
    if (!row) return path;
    const column = this.columns.find(({ meaning }) => meaning !== null && meaning.key === key);
    return column ? cellPlace(row, column) : `row ${row.number}`;
  }

  #value(
    cell: Cell,
    kind: Field["kind"],
    unit: string,
    place: string,
    path: string,
  ): { value: Value; hasUnit: boolean } | undefined {
    const refuse = (code: Problem["code"], message: string): undefined => {
      this.problems.push({ code, path: place, message });
      this.#reported.add(path);
    };
    if (typeof cell === "object") return cell ? refuse("bad_number", cell.broken) : undefined;
    if (kind !== "quantity") return { value: kind === "flag" ? readSwitch(String(cell)) : String(cell), hasUnit: true };
    const read = this.#numbers.read(typeof cell === "boolean" ? String(cell) : cell, unit);
    return "ambiguous" in read ? refuse("ambiguous", read.ambiguous) : read;
  }

  /** Says, once for each family, which type its bare name stands for. */
  #noteDefaultType({ family, id, title }: Method, row: Row, column: Column): void {
    const written = cellText(row.cells[column.index]);
    if (looseName(written) !== looseName(family) || this.#families.has(family)) return;
    this.#families.add(family);
    const others = this.engine.methods().filter((other) => other.family === family && other.id !== id);
    if (others.length === 0) return;
    const message = `Here and below, "${written}" is read as ${title}. You may mean ${others.map((other) => other.title).join(" or ")}.`;
    this.notices.push({ code: "assumed", path: cellPlace(row, column), message });
  }

  #readRow(row: Row): void {
    const filled = this.columns.filter(({ index, meaning }) => {
      const cell = row.cells[index];
      return (
        meaning &&
        meaning.role !== "computed" &&
        (TEXT_COLUMNS.test(meaning.key) ? (cell ?? null) !== null : !isPlaceholder(cell))
      );
    });
    const methodColumn = filled.find(({ meaning }) => meaning?.key === "method");
    const method = methodColumn && this.vocabulary.method(cellText(row.cells[methodColumn.index]));
    if (method) this.#noteDefaultType(method, row, methodColumn);
    const item = { inputs: {} } as Item;
    const base = `equipment[${this.plant.equipment.length}]`;
    const consumables = new Map<string, Partial<Consumable>>();

    for (const column of filled) {
      const { key, role } = column.meaning as ColumnMeaning;
      const cell = row.cells[column.index] as Cell;
      const place = cellPlace(row, column);
      const put = (holder: object, name: string, path: string, field?: Field): void => {
        if (this.#places.has(path)) {
          this.problems.push({
            code: "conflict",
            path: place,
            message: `${name} is also given at ${this.#places.get(path)}; keep one.`,
          });
          return;
        }
        this.#places.set(path, place);
        const read = this.#value(
          cell,
          field?.kind ?? (TEXT_COLUMNS.test(key) ? "text" : "quantity"),
          column.unit,
          place,
          path,
        );
        if (!read) return;
        Object.assign(holder, { [name]: read.value });
        if (!read.hasUnit && field?.unit)
          this.#unitless.set(column, (this.#unitless.get(column) ?? new Set()).add(field.unit));
      };
      if (role === "plant") this.setPlantValue(key, cell, column.unit, place);
      else if (role === "item") put(item, key, `${base}.${key}`);
      else if (role === "consumable") {
        const [, number = "", part = ""] = key.split("_");
        if (!consumables.has(number)) consumables.set(number, {});
        const path = `${base}.consumables[${[...consumables.keys()].indexOf(number)}].${part}`;
        put(
          consumables.get(number) as object,
          part,
          path,
          part === "rate" || part === "price" ? this.engine.schema().fields[part] : undefined,
        );
      } else if (method) {
        const field = this.vocabulary.field(method, column.name, key);
        if (!field) this.problems.push({ code: "unknown_key", path: place, message: notApplicable(method, key) });
        else if (method.inputs.includes(field)) put(item.inputs, field.key, `${base}.inputs.${field.key}`, field);
        else {
          item.parameters ??= {};
          put(item.parameters, field.key, `${base}.parameters.${field.key}`, field);
        }
      }
    }
    if (method) item.method = method.id;
    if (consumables.size > 0) item.consumables = [...consumables.values()] as Consumable[];
    const { inputs, parameters, consumables: listed, ...rest } = item;
    this.plant.equipment.push({
      ...rest,
      inputs,
      ...(parameters && { parameters }),
      ...(listed && { consumables: listed }),
    });
    this.#rows.push(row);
  }
}

function notApplicable(method: Method, key: string): string {
  return `${method.title} takes ${method.inputs.map((field) => field.key).join(", ")}, but not ${key}. Move this value to such a column, or leave it out.`;
}

export function columnPlace({ letter, header }: Column): string {
  return header ? `column ${letter} (${header.slice(0, 60)})` : `column ${letter}`;
}

function cellPlace(row: Row, column: Column): string {
  return `row ${row.number}, ${columnPlace(column)}`;
}
