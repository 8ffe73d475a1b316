import { rangeText } from "../../../display/project.js";
import type { Scope } from "../../../types/plant.js";
import type { Built } from "../../../types/project.js";
import type { FormulaCell, Formulas } from "../../../types/result.js";
import { DASH, literal, unchanged } from "./formula-text.js";
import type { Job } from "./job.js";
import { type Content, FIGURE_HEADERS, overNumbers, type Sheet, type Styled } from "./sheet.js";
import type { StepSheets } from "./step-sheets.js";
import { stepStyle } from "./styles.js";

/** With more amounts than this behind one exclusion, it stays as it was exported. */
const MOST_AMOUNTS = 100;
const BUILT_ROWS = [
  ["typical", "Typical cost at this capacity"],
  ["low", "Low end of eight plants in ten"],
  ["high", "High end of eight plants in ten"],
] as const;

/** What Summary says of the project as a whole: what is left out, what such plants have cost, and the requirements. */
export class ProjectRows {
  readonly #cells: Map<string, FormulaCell>;

  constructor(
    private readonly job: Job,
    private readonly steps: StepSheets,
    private readonly formulas: Formulas,
  ) {
    const ofPlant = formulas.cells.filter(
      ({ item, section, path }) => item === null && section === "costs" && path === undefined,
    );
    this.#cells = new Map(ofPlant.map((cell) => [cell.key, cell]));
  }

  /** Known before the rows are, as the items' figures below them need their addresses first. */
  get height(): number {
    const { built, requirements } = this.job.result;
    const ofBuilt = built ? 3 + (built.typical === null ? 0 : BUILT_ROWS.length) : 0;
    return 4 + ofBuilt + (requirements.length > 0 ? requirements.length + 2 : 0);
  }

  /** `isSound` is true while the plant has no problem, and `costOfItem` gives the cell of an item's annualized cost. */
  write(sheet: Sheet, isSound: string, costOfItem: (item: number) => string): void {
    const { built, requirements } = this.job.result;
    this.#writeScope(sheet, costOfItem);
    if (built) this.#writeBuilt(sheet, built, isSound);
    if (requirements.length > 0) this.#writeRequirements(sheet, isSound);
  }

  #address(key: string): string {
    return this.steps.addressOf(this.#cells.get(key) as FormulaCell);
  }

  /** A formula that is true while no mark-up or item that covers this has an amount. */
  #isExcluded(scope: Scope, costOfItem: (item: number) => string): string {
    const { engine, plant, result } = this.job;
    const amounts = [
      ...result.totals.markups.flatMap(({ covers, cost }, at) =>
        covers.includes(scope) ? { address: this.#address(`markup_${at + 1}`), cost } : [],
      ),
      ...result.equipment.flatMap(({ method, total_annualized_cost: cost }, at) =>
        (plant.equipment[at]?.covers ?? engine.method(method)?.covers)?.includes(scope)
          ? { address: costOfItem(at), cost }
          : [],
      ),
    ];
    const isExcluded = result.excluded.some(({ key }) => key === scope);
    const isOfPreset = !isExcluded && !amounts.some(({ cost }) => cost > 0);
    if (amounts.length === 0 || amounts.length > MOST_AMOUNTS || isOfPreset) return String(isExcluded).toUpperCase();
    return this.steps.addRow(
      null,
      `Nothing covers ${scope}`,
      isExcluded,
      `MAX(${amounts.map(({ address }) => address).join(",")})<=0`,
    );
  }

  #writeScope(sheet: Sheet, costOfItem: (item: number) => string): void {
    const { engine, plant, result } = this.job;
    const scopes = engine
      .schema()
      .exclusions.map((scope) => ({ ...scope, test: this.#isExcluded(scope.key, costOfItem) }));
    const labels = scopes
      .filter(({ test }) => test !== "FALSE")
      .map(({ label, test }) => `IF(${test},${literal(`; ${label}`)},"")`);
    const contingency = scopes.filter(({ key }) => key === "contingency");
    const [without, after] = [contingency, []].map((excluded) => literal(rangeText(engine, plant, { excluded })));
    sheet.merge(sheet.append(["Scope"], "header"), 0, 2);
    sheet.append([
      "Not included",
      {
        value: result.excluded.map(({ label }) => label).join("; "),
        formula: `MID(${labels.join("&") || '""'},3,1000)`,
      },
    ]);
    sheet.append([
      "Range of total capital",
      { value: rangeText(engine, plant, result), formula: `IF(${contingency[0]?.test},${without},${after})` },
    ]);
    sheet.append([]);
  }

  #writeBuilt(sheet: Sheet, built: Built, isSound: string): void {
    const { engine, result } = this.job;
    const kind = engine.schema().kinds.find(({ key }) => key === built.kind)?.label;
    sheet.append([`Built plants: ${kind}`, ...FIGURE_HEADERS], "header");
    if (built.typical === null) {
      sheet.append(
        [`The ${built.count} that are known are too few, or too unlike this one in size, to give a typical cost.`],
        "note",
      );
    } else {
      const capacity = this.#address("built_capacity");
      const unit = this.#cells.get("built_capacity")?.unit ?? "";
      const [least, most] = (built.line?.ends ?? []).map((end) =>
        engine.convert(end.capacity, "m3/day", unit).toPrecision(10),
      );
      // The line was fitted to costs that the index had moved, and no cell fits it again.
      const indices = this.formulas.cells
        .filter(({ path }) => path?.startsWith("basis.cost_index"))
        .map((cell) => unchanged(this.steps.addressOf(cell), cell.value));
      const conditions = [`ROUND(${capacity},9)>=${least}`, `ROUND(${capacity},9)<=${most}`, ...indices];
      const applies = this.steps.addRow(null, "The built plants' line applies", true, `AND(${conditions.join(",")})`);
      for (const [key, label] of BUILT_ROWS) {
        const formula = `IF(${isSound},IF(${applies},${this.#address(`built_${key}`)},"${DASH}"),NA())`;
        sheet.append([
          label,
          { value: built[key], formula, style: "wholeBold" },
          { value: result.currency, style: "unit" },
        ]);
      }
      sheet.append(
        [
          `From the reported costs of ${built.count} whole projects, and not from the cost curves. There is none far from their sizes, or once a cost index is changed.`,
        ],
        "note",
      );
    }
    sheet.append([]);
  }

  #writeRequirements(sheet: Sheet, isSound: string): void {
    sheet.append(
      [
        "Requirement",
        ...FIGURE_HEADERS,
        ...["At least", "At most", "Margin"].map(overNumbers),
        { value: "Verdict", style: "unitHeader" },
      ],
      "header",
    );
    const terms = new Map(this.formulas.cells.map((cell) => [cell.path ?? cell.works_out, cell]));
    for (const [at, requirement] of this.job.result.requirements.entries()) {
      const { name, value, unit, margin, met } = requirement;
      const figure = (number: number | null, formula: string): Styled => ({
        value: number ?? DASH,
        formula: `IF(${isSound},${formula},NA())`,
        style: (number !== null && stepStyle(number, unit)) || "number",
      });
      const limit = (key: "min" | "max"): Content => {
        const cell = terms.get(`requirements[${at}].${key}`);
        if (!cell) return null;
        // With two limits, the figures are in the unit of the upper.
        const [zero = 0, one = 1] =
          cell.unit === unit ? [] : [0, 1].map((number) => this.job.engine.convert(number, cell.unit, unit));
        const address = this.steps.addressOf(cell);
        return figure(requirement[key], cell.unit === unit ? address : `${address}*${one - zero}+(${zero})`);
      };
      const holds = this.formulas.checks.find((check) => check.requirement === at)?.holds ?? "";
      const verdict = `IF(${isSound},IF(${this.steps.resolve(holds)},"Met","NOT MET"),NA())`;
      sheet.append([
        name,
        figure(value, this.#address(`requirement_${at + 1}`)),
        { value: unit, style: "unit" },
        limit("min"),
        limit("max"),
        figure(margin, this.#address(`requirement_${at + 1}_margin`)),
        { value: met ? "Met" : "NOT MET", formula: verdict, style: "verdict" },
      ]);
    }
    sheet.append([]);
  }
}
