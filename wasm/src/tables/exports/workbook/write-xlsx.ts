import type { Engine } from "../../../engine/engine.js";
import type { Plant, Problem } from "../../../types/plant.js";
import type { FormulaCheck } from "../../../types/result.js";
import { outlineOf, type ResultOutline, StatedValues } from "../layout/entries.js";
import type { ValueSheetName } from "../layout/names.js";
import { Book } from "./book.js";
import { EquipmentSheet } from "./equipment-sheet.js";
import { writeFinancing } from "./financing-sheet.js";
import { findingCells } from "./finding-cells.js";
import { InputCells, leavesByPath } from "./inputs.js";
import { type Job, slicesOf } from "./job.js";
import { writeSources } from "./sources-sheet.js";
import { type StepSheetName, StepSheets } from "./step-sheets.js";
import { writeStreams } from "./streams-sheet.js";
import { SummarySheet } from "./summary-sheet.js";
import { ValueSheet, valueSheetsFor } from "./value-sheets.js";

function warningsOfPlant({ warnings, equipment }: ResultOutline): Problem[] {
  const identity = ({ code, path }: Problem): string => `${code} ${path}`;
  const ofItems = new Set(equipment.flatMap((item) => item.warnings.map(identity)));
  return warnings.filter((warning) => !ofItems.has(identity(warning)));
}

class WorkbookWriter {
  readonly #job: Job;
  readonly #valueSheets: ValueSheetName[];
  readonly #hasStreams: boolean;
  readonly #steps: StepSheets;
  readonly #equipment: EquipmentSheet;
  #summary: SummarySheet | undefined;

  constructor(engine: Engine, plant: Plant) {
    const result = outlineOf(engine.estimate(plant));
    const hasSizes = Object.keys(result.worked_out).some((path) => path.startsWith("equipment"));
    this.#hasStreams = Object.keys(result.streams).length > 0;
    this.#valueSheets = valueSheetsFor(plant, result.totals.markups.length);
    const stepSheets: StepSheetName[] = ["Working"];
    if (hasSizes) stepSheets.push("Sizes");
    if (this.#hasStreams) stepSheets.push("Balance");
    const streams = this.#hasStreams ? (["Streams"] as const) : [];
    const financing = result.financing ? (["Financing"] as const) : [];
    const book = new Book([
      ...financing,
      "Summary",
      "Equipment",
      "Sources",
      ...this.#valueSheets,
      ...stepSheets,
      ...streams,
    ]);
    this.#job = {
      engine,
      plant,
      result,
      book,
      stated: new StatedValues(engine, plant, result),
      inputs: new InputCells(),
    };
    this.#steps = new StepSheets(this.#job, stepSheets);
    this.#equipment = new EquipmentSheet(this.#job);
  }

  write(): Promise<Uint8Array> {
    const { engine, plant, book } = this.#job;
    for (const [from, to] of slicesOf(plant)) this.#writeSlice(from, to);
    writeSources(this.#job);
    return book.finish(engine.schema().limits.file_bytes);
  }

  #writeSlice(from: number, to: number): void {
    const job = this.#job;
    const steps = this.#steps;
    const formulas = job.engine.formulas(job.plant, { items: [from, to] });
    const leaves = leavesByPath(formulas.cells);
    const valueSheets = from === 0 ? this.#valueSheets.map((name) => new ValueSheet(job, name, leaves)) : [];
    for (let item = from; item < to; item++) this.#equipment.write(item, leaves);
    this.#summary ??= new SummarySheet(job, steps, formulas);
    const summary = this.#summary;
    for (const cell of formulas.cells) {
      // What belongs to the plant comes with every slice.
      if (steps.has(cell) || cell.text !== undefined || cell.section === "years") continue;
      if (cell.path !== undefined) steps.addLeaf(cell);
      else if (!summary.takes(cell)) steps.addStep(cell);
    }
    const checks = new Map<number | null, FormulaCheck[]>();
    for (const check of formulas.checks) {
      if (!checks.has(check.item)) checks.set(check.item, []);
      checks.get(check.item)?.push(check);
    }
    const findingsOf = (item: number | null, warnings: Problem[]): ReturnType<typeof findingCells> =>
      findingCells(steps, item, checks.get(item) ?? [], job.inputs.takePins(item), warnings);
    if (from === 0) summary.writePlant(findingsOf(null, warningsOfPlant(job.result)));
    for (const sheet of valueSheets) sheet.write((path) => steps.workedOut(path));
    if (from === 0) writeFinancing(job, formulas.cells, steps, summary.isSound);
    if (from === 0 && this.#hasStreams) writeStreams(job, formulas.streams, steps, summary.isSound);
    for (let item = from; item < to; item++)
      summary.writeItem(
        item,
        this.#equipment.nameAddress(item),
        findingsOf(item, job.result.equipment[item]?.warnings ?? []),
      );
  }
}

/** A workbook whose costs are live formulas, printed from the same expressions as the estimate. */
export async function writeXlsx(engine: Engine, plant: Plant): Promise<Uint8Array> {
  return new WorkbookWriter(engine, plant).write();
}
