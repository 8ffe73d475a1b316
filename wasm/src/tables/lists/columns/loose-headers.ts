import type { Engine } from "../../../engine/engine.js";
import { AquacostError } from "../../../engine/error.js";
import type { Field, Method } from "../../../types/catalog.js";
import { NAME_HEADERS } from "../../files/find-header.js";
import { cellText, isPlaceholder, looseName, type Row, rowText } from "../../files/grid.js";
import { PAIRED_TAG, STANDBY_WORDS } from "../cells/counts.js";
import { isKnownUnit } from "../cells/header-note.js";
import type { MethodNames } from "../cells/method-names.js";
import { QUANTITY_HEADERS } from "./column-rivals.js";
import { COUNT_COLUMNS, type Column, columnOf, type Vocabulary } from "./columns.js";

const SIZE_HEADERS = /^(design|rated|unit)?(capacity|size|rating|throughput)$/;
/** What a machine's capacity can be without more being said. A power may be the shaft's or the motor's. */
const PLAIN_SIZES = /^(flow_in|area|surface_area|volume)$/;
/** Such flows are of air, not of the water that sizes a method. */
const AIR_FLOW = /cfm|^Nm/i;

const isOpen = ({ meaning, ignored }: Column): boolean => !meaning && !ignored;

/** Works out from a list's cells what its everyday headers, such as Description, Qty and Capacity, stand for. */
export class LooseHeaders {
  readonly #fitting = new Map<string, boolean>();

  constructor(
    private readonly engine: Engine,
    private readonly vocabulary: Vocabulary,
    private readonly methods: MethodNames,
    private readonly columns: Column[],
    private readonly rows: Row[],
  ) {}

  /** Gives a meaning to those that can have only one, and returns what to tell of each. `sheet` has titles and notes too. */
  settle(sheet: Row[]): Map<Column, string> {
    const told = new Map<Column, string>();
    const mean = (column: Column | undefined, key: string, message?: string): void => {
      if (!column) return;
      column.meaning = this.vocabulary.column(key) ?? null;
      if (message) told.set(column, message);
    };
    const { columns } = this;
    const describes = (column: Column): boolean => NAME_HEADERS.includes(looseName(column.name));
    if (!columnOf(columns, "method")) {
      const column = this.columnOfMethods((one) => !one.corrected && describes(one));
      mean(column, "method", "No column is headed method, so this one is read as the methods.");
      if (column && !columnOf(columns, "name"))
        mean(
          columns.find((one) => isOpen(one) && describes(one)),
          "name",
        );
    }
    const open = (headers: RegExp): Column[] =>
      columns.filter((column) => isOpen(column) && headers.test(looseName(column.name)));
    const [quantity] = open(QUANTITY_HEADERS);
    if (quantity && !this.#speaksOfStandby(sheet))
      mean(quantity, "count", "No standby is mentioned, so this is read as count: every unit runs.");
    // "Size" is also an input of custom equipment, but only beside a reference size.
    const size = columnOf(columns, "reference_size") ? undefined : columnOf(columns, "size");
    for (const column of [...open(SIZE_HEADERS), ...(size && !size.corrected ? [size] : [])]) {
      const key = this.#plainSize(column);
      if (key && !columnOf(columns, key)) mean(column, key, `By its units, this is read as one machine's ${key}.`);
    }
    return told;
  }

  /** The column that names the most methods, if any does. */
  columnOfMethods(may: (column: Column) => boolean = () => true): Column | undefined {
    const known = ({ index }: Column): number =>
      this.rows.filter(({ cells }) => this.methods.knows(cellText(cells[index]))).length;
    const scored = this.columns.filter((one) => !one.ignored && may(one)).map((one) => ({ one, score: known(one) }));
    return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.one;
  }

  /** What an unknown column may be: only something that its units fit, and that the list's methods take. */
  hint(column: Column): string {
    const listed = [...new Set(this.rows.flatMap((row) => this.#methodsOf(row)))];
    const methods = listed.length > 0 ? listed : this.engine.methods();
    const inputs = methods.flatMap((method) => method.inputs);
    const fields = [...inputs, ...methods.flatMap((method) => method.parameters)];
    const headed = this.#unitInName(column);
    const units = [...new Set(this.rows.slice(0, 50).map((row) => this.#unitAt(row, column) || headed))].filter(
      Boolean,
    );
    const fits = (field: Field): boolean => units.some((unit) => this.#fits(unit, field));
    const keysOf = (some: { key: string }[]): string[] => [...new Set(some.map(({ key }) => key))];
    const isSize = SIZE_HEADERS.test(looseName(column.name));
    const general = this.vocabulary.meanings.filter(({ role }) => role === "item" || role === "plant");
    const keys = keysOf([...general, ...(units.length > 0 ? fields.filter(fits) : fields)]);
    // Two or three letters are near to anything.
    const spelling = isSize || headed || column.name.length <= 3 ? "" : this.engine.suggestion(column.name, keys);
    if (spelling || (units.length === 0 && !isSize)) return spelling;
    if (units.length === 0) return " Head it with the size that it gives and its unit, such as flow_in (gpm).";
    const fitting = keysOf(inputs.filter(fits)).map((key) => (headed ? `${key} (${headed})` : key));
    const said = `Its values are in ${units.slice(0, 4).join(", ")}`;
    if (fitting.length === 0) return ` ${said}, and no method of this list takes such an input.`;
    const isMixed = !inputs.some((field) => units.every((unit) => this.#fits(unit, field)));
    return ` ${said}, and so may be ${fitting.slice(0, 5).join(" or ")}.${isMixed ? " Each kind of size needs a column of its own." : ""}`;
  }

  #speaksOfStandby(sheet: Row[]): boolean {
    return (
      this.columns.some(
        ({ meaning, header }) => COUNT_COLUMNS.test(meaning?.key ?? "") || STANDBY_WORDS.test(header),
      ) ||
      [...sheet, ...this.rows]
        .map(rowText)
        .some((text) => STANDBY_WORDS.test(text) || PAIRED_TAG.test(text) || /\d ?[WD]? ?\+ ?\d/i.test(text))
    );
  }

  #methodsOf({ cells }: Row): Method[] {
    return this.methods.candidates(cellText(cells[columnOf(this.columns, "method")?.index ?? -1]));
  }

  /** The one input that every cell of the column fits, if there is one. */
  #plainSize(column: Column): string | undefined {
    const keys = new Set<string>();
    for (const row of this.rows) {
      const methods = this.#methodsOf(row);
      if (isPlaceholder(row.cells[column.index]) || methods.length === 0) continue;
      const unit = this.#unitAt(row, column);
      for (const { inputs } of methods) {
        const fitting = inputs.filter((field) => this.#fits(unit, field));
        // A chemical feed's capacity is of the chemical, but it is costed by the water's flow.
        if (fitting.length !== 1 || inputs.some(({ key }) => /^(chemical_dosage|dosing_rate)$/.test(key)))
          return undefined;
        keys.add((fitting[0] as Field).key);
      }
    }
    const [key = ""] = keys;
    return keys.size === 1 && PLAIN_SIZES.test(key) ? key : undefined;
  }

  #unitAt({ cells }: Row, { index, note }: Column): string {
    const cell = cells[index];
    if (isPlaceholder(cell)) return "";
    const own = typeof cell === "string" ? /^[\d.,\s]+(\D.{0,30})$/.exec(cell)?.[1] : undefined;
    return own && isKnownUnit(this.engine, own) ? own : note.knownUnit ? note.unit : "";
  }

  /** As in "HP" and "Motor kW". */
  #unitInName({ name }: Column): string {
    const last = name.split(/\s+/).at(-1) ?? "";
    if (!/^\p{L}.{1,5}$/u.test(last)) return "";
    return (last === "HP" ? ["hp"] : [last, last.toLowerCase()]).find((unit) => isKnownUnit(this.engine, unit)) ?? "";
  }

  #fits(unit: string, field: Field): boolean {
    if (!unit || !field.unit || AIR_FLOW.test(unit)) return false;
    const pair = `${unit} to ${field.unit}`;
    if (!this.#fitting.has(pair)) {
      try {
        this.#fitting.set(pair, Number.isFinite(this.engine.convert(1, unit, field.unit)));
      } catch (error) {
        if (!(error instanceof AquacostError)) throw error;
        this.#fitting.set(pair, false);
      }
    }
    return this.#fitting.get(pair) as boolean;
  }
}
