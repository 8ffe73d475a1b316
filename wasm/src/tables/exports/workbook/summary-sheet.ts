import { currencyName } from "../../../display/format.js";
import type { FigureInfo } from "../../../types/catalog.js";
import type { FormulaCell, Formulas } from "../../../types/result.js";
import { columnLetters } from "../../files/grid.js";
import { DASH, literal, orDash } from "./formula-text.js";
import type { Job } from "./job.js";
import { ProjectRows } from "./project-rows.js";
import { type Content, FIGURE_HEADERS, overNumbers, type Sheet, type Styled } from "./sheet.js";
import type { StepSheets } from "./step-sheets.js";
import { figureStyle } from "./styles.js";

const FIRST_PLANT_ROW = 4;
const COLUMN_WIDTH = 17;
const MOST_LINES = 20;
/** Every other figure follows from these, so these are the ones that turn to #N/A on a problem. */
const ROOT_FIGURES = new Set(["direct_capital_cost", "variable_operating_cost", "electricity_consumption"]);
/** What lies between installed cost and total capital. */
const ADDITIONS = /^(land_cost|working_capital|markup_\d+)$/;

type Line = Pick<FigureInfo<string>, "key" | "label" | "unit">;

const isCostStep = ({ section, path, works_out }: FormulaCell): boolean =>
  section === "costs" && path === undefined && works_out === undefined;

/** The plant's figures in the order in which a budget is built up. */
function plantLines({ engine, result }: Job, figures: Line[], cells: FormulaCell[]): Line[] {
  const steps = cells.filter((cell) => cell.item === null && isCostStep(cell));
  const ofPlant = engine.schema().plant_figures.filter(({ key }) => steps.some((step) => step.key === key));
  const isRange = ({ key }: Line): boolean => key.startsWith("capital_range");
  const additions = steps
    .filter(({ key }) => ADDITIONS.test(key))
    .map(({ key, label }) => {
      const markup = result.totals.markups[Number(key.slice("markup_".length)) - 1];
      return { key, label: `+ ${markup?.name ?? label}`, unit: "USD" };
    });
  return [
    ...figures.flatMap((line) =>
      line.key === "total_capital_cost" ? [...additions, line, ...ofPlant.filter(isRange)] : line,
    ),
    ...ofPlant.filter((line) => !isRange(line)),
  ];
}

/** The plant's figures, and below them each item's. */
export class SummarySheet {
  readonly #sheet: Sheet;
  readonly #figures: Line[];
  readonly #lines: Line[];
  readonly #firstItemRow: number;
  readonly #project: ProjectRows;
  /** The figures of the rows that are not yet written, by their position. */
  readonly #waiting = new Map<number | null, Styled[]>();

  constructor(
    private readonly job: Job,
    private readonly steps: StepSheets,
    formulas: Formulas,
  ) {
    this.#figures = job.engine.schema().figures.filter(({ key }) => job.result.totals[key] !== null);
    this.#lines = plantLines(job, this.#figures, formulas.cells);
    this.#project = new ProjectRows(job, steps, formulas);
    this.#firstItemRow = FIRST_PLANT_ROW + this.#lines.length + this.#project.height + 5;
    this.#sheet = job.book.sheet("Summary", { widths: [52, ...this.#figures.map(() => COLUMN_WIDTH), 56, 120] });
  }

  /** A formula that is true while neither the plant nor any item has a problem. */
  get isSound(): string {
    const position = this.#lines.findIndex(({ key }) => key === "total_annualized_cost");
    return `ISNUMBER(${this.#address(null, position)})`;
  }

  /** Whether this step is one of the figures, in which case it stands here. */
  takes(cell: FormulaCell): boolean {
    const { item, key, unit, value } = cell;
    const position = isCostStep(cell) ? this.#linesOf(item).findIndex((line) => line.key === key) : -1;
    if (position < 0) return false;
    let formula = cell.sum_of_items ? this.#sumOfItems(key) : this.steps.resolve(cell.formula ?? "");
    if (item !== null && ROOT_FIGURES.has(key))
      formula = `IF(${this.#problems(item)}&${this.#problems(null)}="",${formula},NA())`;
    if (key === "payback_time") formula = orDash(formula, this.isSound);
    if (!this.#waiting.has(item)) this.#waiting.set(item, []);
    const figures = this.#waiting.get(item) as Styled[];
    figures[position] = {
      value: value ?? DASH,
      formula,
      style: figureStyle(unit, item === null && !ADDITIONS.test(key)),
    };
    this.steps.locate(cell, this.#address(item, position));
    return true;
  }

  writePlant([problems, warnings]: [Styled, Styled]): void {
    const { plant, result } = this.job;
    const sheet = this.#sheet;
    const unitOf = ({ unit }: Line): string => unit.replace("USD", result.currency);
    const figures = this.#take(null);
    sheet.append([plant.name || "Cost estimate"], "title");
    const note = `Screening estimate in ${currencyName(result.currency)}, by aquacost ${AQUACOST_VERSION}. Change the shaded cells on the other sheets, and these figures follow.`;
    sheet.append([note], "note");
    sheet.append([]);
    sheet.append(["Plant", ...FIGURE_HEADERS], "header");
    for (const [at, line] of this.#lines.entries())
      sheet.append([line.label, figures[at] ?? null, { value: unitOf(line), style: "unit" }]);
    sheet.append(["Problems", problems]);
    // With room for one more warning than it has now.
    const lines = Math.min(
      MOST_LINES,
      1 + Math.ceil(String(warnings.value).length / (COLUMN_WIDTH * this.#figures.length)),
    );
    sheet.merge(
      sheet.append(["Warnings", { ...warnings, style: "wrappedAlert" }], "wrapped", lines),
      1,
      this.#figures.length,
    );
    const pointer = literal("An item has a problem: see the end of its row below.");
    const ofItems = `IF(OR(${this.isSound},${this.#problems(null)}<>""),"",${pointer})`;
    sheet.append([null, { value: "", formula: ofItems, style: "alert" }]);
    sheet.append([]);
    const annualized = this.#figures.findIndex(({ key }) => key === "total_annualized_cost");
    this.#project.write(sheet, this.isSound, (item) => this.#address(item, annualized));
    const headers = this.#figures.map((figure) => `${figure.label} (${unitOf(figure)})`);
    sheet.append(["Item", ...headers.map(overNumbers), "Problems", "Warnings"], "header", 3);
  }

  /** After the plant, and in their order. */
  writeItem(item: number, nameAddress: string, [problems, warnings]: [Styled, Styled]): void {
    const figures = this.#take(item);
    const name: Content = { value: this.job.result.equipment[item]?.name ?? "", formula: nameAddress };
    this.#sheet.append([
      name,
      ...this.#figures.map((_, at) => figures[at] ?? null),
      problems,
      { ...warnings, style: "wrappedAlert" },
    ]);
  }

  #take(item: number | null): Styled[] {
    const figures = this.#waiting.get(item) ?? [];
    this.#waiting.delete(item);
    return figures;
  }

  #linesOf(item: number | null): Line[] {
    return item === null ? this.#lines : this.#figures;
  }

  #address(item: number | null, position: number): string {
    if (item === null) return this.#sheet.address(FIRST_PLANT_ROW + position, 1);
    return this.#sheet.address(this.#firstItemRow + item, 1 + position);
  }

  #problems(item: number | null): string {
    return this.#address(item, this.#linesOf(item).length);
  }

  #sumOfItems(key: string): string {
    const letters = columnLetters(1 + this.#figures.findIndex((figure) => figure.key === key));
    const last = this.#firstItemRow + Math.max(1, this.job.plant.equipment.length);
    return `SUM(${letters}${this.#firstItemRow + 1}:${letters}${last})`;
  }
}
