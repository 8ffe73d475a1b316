import type { Item } from "../../../types/plant.js";
import type { FormulaCell } from "../../../types/result.js";
import { columnLetters } from "../../files/grid.js";
import { ListColumns } from "../layout/entries.js";
import { DEFAULTS_OF } from "../layout/names.js";
import { distributionText } from "../layout/notation.js";
import { type ItemSlot, itemSlots, statedIn } from "../layout/slots.js";
import { unchanged } from "./formula-text.js";
import { type Input, inputOf, leavesByPath } from "./inputs.js";
import { type Job, slicesOf } from "./job.js";
import type { Content, Sheet } from "./sheet.js";

/** How far to the right of the list a new column of numbers is looked for. */
const SPARE_COLUMNS = 30;

/** One row an item, with all that the plant says of it, so that rows can be added, moved and deleted. */
export class EquipmentSheet {
  readonly #sheet: Sheet;
  readonly #columns = new ListColumns();
  readonly #rangeColumns = new Map<string, number>();
  /** How many columns hold values. The ranges come after them, and last the method that the defaults are of. */
  readonly #valueColumns: number;

  constructor(private readonly job: Job) {
    const { book, inputs, plant } = job;
    const widths = new Map<string, number>();
    const ranged = new Set<string>();
    for (const [slot, input] of this.#everyInput()) {
      this.#columns.add(slot, input);
      if (distributionText(statedIn(slot))) ranged.add(slot.key);
      if (typeof input.value === "string")
        widths.set(slot.key, Math.max(widths.get(slot.key) ?? 0, input.value.length));
    }
    const columns = this.#columns.arrange();
    for (const key of ranged) this.#rangeColumns.set(key, columns.length + this.#rangeColumns.size);
    const widthOf = (header: string): number => {
      const [key = "", unit = ""] = header.split(" ");
      return Math.max(9, key.length + 3, unit.length + 2, Math.min(45, (widths.get(key) ?? 0) + 2));
    };
    const sheet = book.sheet("Equipment", {
      widths: [...columns.map(({ header }) => widthOf(header)), ...[...ranged].map(() => 36), 30],
      frozen: { columns: 1 },
    });
    const headers = columns.map(
      ({ header, group }): Content => (group === "parameter" ? { value: header, style: "minorHeader" } : header),
    );
    sheet.append(
      [...headers, ...[...ranged].map((key) => `${key} range`), { value: DEFAULTS_OF, style: "minorHeader" }],
      "header",
      2,
    );
    for (const [column, { header }] of columns.entries()) inputs.pin(null, unchanged(sheet.address(0, column), header));
    const rows = plant.equipment.length + 1;
    const spare = `${columnLetters(sheet.width)}1:${columnLetters(sheet.width + SPARE_COLUMNS)}${rows}`;
    inputs.pin(null, `COUNTA(${sheet.reference("B:B")})=${rows}`);
    inputs.pin(null, `COUNT(${sheet.reference(spare)})=0`);
    this.#sheet = sheet;
    this.#valueColumns = columns.length;
  }

  nameAddress(index: number): string {
    return this.#sheet.address(index + 1, 0);
  }

  /** Items come in their order. */
  write(index: number, leaves: Map<string, FormulaCell>): void {
    const { inputs, result } = this.job;
    const cells: Content[] = [];
    let filled = 0;
    for (const [slot, input] of this.#inputsOf(index, leaves)) {
      const column = this.#columns.positionOf(slot, input);
      cells[column] = inputs.place(slot, input, this.#sheet.address(index + 1, column), index);
      if (column > 0 && input.value !== "") filled++;
      const range = distributionText(statedIn(slot));
      if (input.leaf?.given === false) cells[this.#sheet.width - 1] = result.equipment[index]?.method ?? null;
      if (range) cells[this.#rangeColumns.get(slot.key) as number] = range;
    }
    const row = this.#sheet.append(cells) + 1;
    inputs.pin(
      index,
      `COUNTA(${this.#sheet.reference(`B${row}:${columnLetters(this.#valueColumns - 1)}${row}`)})=${filled}`,
    );
  }

  /** A pass of its own, as the header must be written before any row. */
  *#everyInput(): Generator<[ItemSlot, Input]> {
    const { engine, plant } = this.job;
    for (const [from, to] of slicesOf(plant)) {
      const leaves = leavesByPath(engine.formulas(plant, { items: [from, to], values_only: true }).cells);
      for (let index = from; index < to; index++) yield* this.#inputsOf(index, leaves);
    }
  }

  #inputsOf(index: number, leaves: Map<string, FormulaCell>): [ItemSlot, Input][] {
    const { engine, plant, result, stated } = this.job;
    const method = engine.method(result.equipment[index]?.method);
    return itemSlots(engine, plant.equipment[index] as Item, index, method).flatMap((slot) => {
      const input = inputOf(stated.ofItem(slot, index), leaves.get(slot.path));
      return input ? [[slot, input]] : [];
    });
  }
}
