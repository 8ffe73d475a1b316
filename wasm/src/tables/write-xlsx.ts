import { writeXlsx as packWorkbook } from "hucre";
import type { Engine } from "../engine.js";
import { unsourcedText } from "../format.js";
import type { FigureInfo } from "../types/catalog.js";
import type { Plant, Problem } from "../types/plant.js";
import type { FormulaCell, FormulaCheck, Result } from "../types/result.js";
import { DEFAULT_OF } from "./defaults.js";
import { columnLetters } from "./grid.js";
import { type Entry, type ListLayout, layOutList } from "./layout.js";
import { numberStyle, SheetWriter, styles } from "./sheet.js";

/** Keeps each formula well under Excel's 8,192 characters. */
const CONDITIONS_A_CELL = 40;
const LITERAL_LENGTH = 120;
const BASIS_VALUE = 2;
const WORKING_VALUE = 3;
/** Every other figure follows from these, so these are the ones that turn to #N/A on a problem. */
const ROOT_FIGURES = new Set(["direct_capital_cost", "variable_operating_cost", "electricity_consumption"]);

const literal = (text: string): string => `"${text.slice(0, LITERAL_LENGTH).replaceAll('"', '""')}"`;

interface Conditions {
  bounds: string[];
  /** What the formulas cannot follow: methods, choices, the cost year, and cells or rows that were empty. */
  shape: string[];
  curves: FormulaCheck[];
}

class WorkbookWriter {
  readonly #summary: SheetWriter;
  readonly #equipment: SheetWriter;
  readonly #basis = new SheetWriter("Basis", [34, 36, 20, 18, 60], { rows: 1 });
  readonly #working = new SheetWriter("Working", [28, 40, 12, 20, 20], { rows: 1 });
  readonly #addresses = new Map<number, string>();
  readonly #conditions = new Map<number | null, Conditions>();
  readonly #figures: FigureInfo[];
  readonly #firstItemRow: number;

  constructor(
    private readonly engine: Engine,
    private readonly plant: Plant,
    private readonly result: Result,
  ) {
    const { cells, checks } = engine.formulas(plant);
    const layout = layOutList(engine, plant, result, cells, true);
    this.#figures = engine.schema().figures.filter(({ key }) => result.totals[key] !== null);
    this.#firstItemRow = this.#figures.length + 9;
    this.#summary = new SheetWriter("Summary", [30, ...this.#figures.map(() => 18), 40, 60], undefined);
    this.#equipment = new SheetWriter(
      "Equipment",
      layout.headers.map((header, at) =>
        at < 2 ? 30 : Math.max(9, header.indexOf(" ") + 3, header.includes(" ") ? 14 : header.length + 2),
      ),
      { rows: 1, columns: 1 },
    );
    this.#working.append(["Item", "Step", "Symbol", "Value", "Unit"], styles.header);
    this.#writeBasis(layout.plantEntries);
    this.#writeEquipment(layout);
    for (const check of checks) {
      const conditions = this.#conditionsOf(check.item);
      if (check.subject !== null) conditions.bounds.push(check.holds);
      else conditions.curves.push(check);
    }
    this.#writeSummaryLabels();
    for (const cell of cells) if (cell.path === undefined) this.#writeStep(cell);
    for (const item of [null, ...result.equipment.keys()]) this.#writeChecks(item);
  }

  sheets(): SheetWriter[] {
    return [this.#summary, this.#equipment, this.#basis, this.#working, this.#sources()];
  }

  #conditionsOf(item: number | null): Conditions {
    if (!this.#conditions.has(item)) this.#conditions.set(item, { bounds: [], shape: [], curves: [] });
    return this.#conditions.get(item) as Conditions;
  }

  #resolve(formula: string): string {
    return formula.replace(/\{(\d+)\}/g, (_, id: string) => this.#addresses.get(Number(id)) as string);
  }

  #addWorking(
    item: number | null,
    label: string,
    symbol: string,
    unit: string,
    value: number | boolean,
    formula: string,
  ): string {
    const row = this.#working.append([
      item === null ? "Plant" : (this.result.equipment[item]?.name ?? ""),
      label,
      symbol,
    ]);
    this.#working.put(row, WORKING_VALUE + 1, unit, styles.unit);
    this.#working.put(row, WORKING_VALUE, value, unit.startsWith("USD") ? numberStyle(unit) : undefined, formula);
    return this.#working.address(row, WORKING_VALUE);
  }

  #writeEntry(sheet: SheetWriter, row: number, column: number, { key, value, cell }: Entry, item: number | null): void {
    const address = sheet.address(row, column);
    const live = cell?.used === true;
    sheet.put(row, column, value, live ? styles.editable : undefined);
    if (!live) {
      if (!/name$|^source$/.test(key))
        this.#conditionsOf(item).shape.push(`${address}=${typeof value === "string" ? literal(value) : value}`);
      return;
    }
    const { factor = 1, offset = 0 } = cell.entered ?? {};
    const converted = `IF(ISNUMBER(${address}),${address}*${factor}${offset ? `+(${offset})` : ""},NA())`;
    this.#addresses.set(
      cell.id,
      factor === 1 && offset === 0
        ? address
        : this.#addWorking(item, cell.label, cell.symbol, cell.unit, cell.value, converted),
    );
  }

  /** A key or a unit is a label to the formulas, so a change to one must stop them. */
  #pin(address: string, text: string): void {
    this.#conditionsOf(null).shape.push(`EXACT(LEFT(${address},${LITERAL_LENGTH}),${literal(text)})`);
  }

  #writeBasis(entries: Entry[]): void {
    this.#basis.append(["Key", "Meaning", "Value", "Unit", "Source"], styles.header);
    const preset = entries.find(({ key }) => key === "preset")?.value;
    for (const entry of entries) {
      const source = entry.cell?.source?.citation ?? (entry.cell && !entry.cell.given ? `${DEFAULT_OF}${preset}` : "");
      const row = this.#basis.append([entry.key, entry.label, null, null, source]);
      this.#basis.put(row, BASIS_VALUE + 1, entry.unit || null, entry.unit ? styles.unit : undefined);
      this.#writeEntry(this.#basis, row, BASIS_VALUE, entry, null);
      this.#pin(this.#basis.address(row, 0), entry.key);
      this.#pin(this.#basis.address(row, BASIS_VALUE + 1), entry.unit);
    }
  }

  #writeEquipment({ headers, firstParameter, rows }: ListLayout): void {
    for (const [column, header] of headers.entries()) {
      this.#equipment.put(0, column, header, column < firstParameter ? styles.header : styles.minorHeader);
      this.#pin(this.#equipment.address(0, column), header);
    }
    this.#equipment.setLines(0, 2);
    for (const [item, entries] of rows.entries()) {
      for (const [column, entry] of entries) this.#writeEntry(this.#equipment, item + 1, column, entry, item);
      const numbers = [...entries.values()].filter(({ value }) => typeof value === "number").length;
      this.#conditionsOf(item).shape.push(
        `COUNT(Equipment!C${item + 2}:${columnLetters(headers.length - 1)}${item + 2})=${numbers}`,
      );
    }
    this.#conditionsOf(null).shape.push(`COUNTA(Equipment!B1:B${rows.length + 1000})=${rows.length + 1}`);
  }

  #unitOf({ unit }: FigureInfo): string {
    return unit.replace("USD", this.result.currency);
  }

  #writeSummaryLabels(): void {
    const summary = this.#summary;
    summary.append([this.plant.name || "Cost estimate"], styles.title);
    summary.append(
      [
        `Screening estimate in US dollars of ${this.result.currency.slice(-4)}, by aquacost ${AQUACOST_VERSION}. Change the shaded cells on Equipment and Basis, and these figures follow.`,
      ],
      styles.note,
    );
    summary.append([]);
    summary.append(["Plant", "Value", "Unit"], styles.header);
    for (const figure of this.#figures)
      summary.put(summary.append([figure.label]), 2, this.#unitOf(figure), styles.unit);
    summary.append(["Problems"]);
    summary.append(["Warnings"]);
    summary.append([]);
    summary.append([]);
    summary.append(
      ["Item", ...this.#figures.map((figure) => `${figure.label} (${this.#unitOf(figure)})`), "Problems", "Warnings"],
      styles.header,
    );
    summary.setLines(summary.height - 1, 3);
    for (const [item, { name }] of this.result.equipment.entries())
      summary.put(this.#firstItemRow + item, 0, name, undefined, `Equipment!A${item + 2}`);
  }

  /** Where an item's, or the plant's, figure or findings stand. Problems and warnings come after the figures. */
  #summaryPlace(item: number | null, position: number): [row: number, column: number] {
    return item === null ? [4 + position, 1] : [this.#firstItemRow + item, 1 + position];
  }

  #problemsAddress(item: number | null): string {
    return this.#summary.address(...this.#summaryPlace(item, this.#figures.length));
  }

  #writeStep(cell: FormulaCell): void {
    const position = this.#figures.findIndex(({ key }) => key === cell.key);
    let formula = this.#resolve(cell.formula ?? "");
    if (position < 0) {
      this.#addresses.set(
        cell.id,
        this.#addWorking(cell.item, cell.label, cell.symbol, cell.unit, cell.value, formula),
      );
      return;
    }
    const letters = columnLetters(position + 1);
    if (cell.sum_of_items)
      formula = `SUM(${letters}${this.#firstItemRow + 1}:${letters}${this.#firstItemRow + Math.max(1, this.result.equipment.length)})`;
    else if (ROOT_FIGURES.has(cell.key))
      formula = `IF(${this.#problemsAddress(cell.item)}&${this.#problemsAddress(null)}="",${formula},NA())`;
    const place = this.#summaryPlace(cell.item, position);
    this.#summary.put(...place, cell.value, numberStyle(cell.unit, cell.item === null), formula);
    this.#addresses.set(cell.id, this.#summary.address(...place));
  }

  #allHold(item: number | null, label: string, conditions: string[]): string {
    const parts: string[] = [];
    for (let at = 0; at < conditions.length; at += CONDITIONS_A_CELL) {
      parts.push(
        this.#addWorking(
          item,
          label,
          "",
          "",
          true,
          `IFERROR(AND(${this.#resolve(conditions.slice(at, at + CONDITIONS_A_CELL).join(","))}),FALSE)`,
        ),
      );
    }
    return `AND(${parts.join(",")})`;
  }

  #writeChecks(item: number | null): void {
    const { bounds, shape, curves } = this.#conditionsOf(item);
    const unless = (holds: string, message: string): string => `IF(${holds},"",${literal(message)})`;
    const curve = ({ holds, message }: FormulaCheck): string =>
      unless(`IFERROR(${this.#resolve(holds)},TRUE)`, `${message}. `);
    const problems = [
      unless(this.#allHold(item, "Values are within bounds", bounds), "A value is missing or out of bounds. "),
      unless(
        this.#allHold(item, "Only shaded cells are changed", shape),
        "Only shaded cells recalculate: open this file in aquacost. ",
      ),
      ...curves.filter(({ refuses }) => refuses).map(curve),
    ];
    this.#summary.put(...this.#summaryPlace(item, this.#figures.length), "", styles.alert, problems.join("&"));

    const live = curves.filter(({ refuses }) => !refuses);
    const ofBasis = (): Problem[] => this.result.warnings.filter(({ path }) => !path.startsWith("equipment"));
    const standing = (item === null ? ofBasis() : (this.result.equipment[item]?.warnings ?? []))
      .filter(({ code }) => code !== "outside_range")
      .map(({ message }) => `${message} `);
    const saved = [...live.filter(({ passed }) => !passed).map(({ message }) => `${message}. `), ...standing].join("");
    // Text in a formula may be no longer than 255 characters.
    const pieces = standing.flatMap((message) => message.match(/.{1,120}/gs) ?? []).map(literal);
    this.#summary.put(
      ...this.#summaryPlace(item, this.#figures.length + 1),
      saved,
      styles.alert,
      live.length > 0 ? [...live.map(curve), ...pieces].join("&") : undefined,
    );
  }

  #sources(): SheetWriter {
    const sheet = new SheetWriter("Sources", [36, 12, 110], { rows: 1 });
    sheet.append(["Applies to", "Kind", "Text"], styles.header);
    sheet.append(
      [
        "All",
        "credit",
        "The correlations and defaults are WaterTAP's, and the sources are as it cites them. aquacost is independent of WaterTAP. These are screening figures, not quotes.",
      ],
      styles.wrapped,
    );
    const used = new Set(this.result.equipment.map(({ method }) => method));
    for (const { id, title, sources, notes } of this.engine.methods().filter((method) => used.has(method.id))) {
      const citations = sources.map(({ citation, doi }) => (doi ? `${citation}. doi:${doi}` : citation));
      for (const citation of citations.length > 0 ? citations : [unsourcedText(id)])
        sheet.append([title, "source", citation], styles.wrapped);
      for (const { kind, text } of notes) sheet.append([title, kind, text], styles.wrapped);
    }
    return sheet;
  }
}

/** A workbook whose costs are live formulas, printed from the same expressions as the estimate. */
export async function writeXlsx(engine: Engine, plant: Plant): Promise<Uint8Array> {
  const sheets = new WorkbookWriter(engine, plant, engine.estimate(plant)).sheets();
  return packWorkbook({ sheets: sheets.map((sheet) => sheet.finish()), properties: { creator: "aquacost" } });
}
