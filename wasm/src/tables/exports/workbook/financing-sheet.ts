import type { FinancingYear } from "../../../types/project.js";
import type { FormulaCell } from "../../../types/result.js";
import { literal } from "./formula-text.js";
import type { Job } from "./job.js";
import { type Content, FIGURE_HEADERS, overNumbers } from "./sheet.js";
import type { StepSheets } from "./step-sheets.js";

/** The loan's figures and its table by year, if the plant has one. `isSound` is true while the plant has no problem. */
export function writeFinancing(job: Job, cells: FormulaCell[], steps: StepSheets, isSound: string): void {
  const { engine, book, result } = job;
  const { financing } = result;
  if (!financing) return;
  const { financing_figures, financing_columns } = engine.schema();
  const ofPlant = cells.filter(
    ({ item, section }) => item === null && section !== "variables" && section !== "streams",
  );
  const figures = new Map(ofPlant.flatMap((cell) => (cell.path === undefined ? [[cell.key, cell]] : [])));
  const term = (key: string): string =>
    steps.addressOf(ofPlant.find(({ path, works_out }) => (path ?? works_out) === `financing.${key}`) as FormulaCell);
  const columns = financing_columns.filter(({ key }) => financing.years[0]?.[key as keyof FinancingYear] !== null);
  const currency = result.currency.slice(0, 3);

  const sheet = book.sheet("Financing", { widths: [34, ...columns.map(() => 20)] });
  sheet.append(["Financing, in money of the day"], "title");
  sheet.append(
    ["Unlike all other figures, these include inflation up to the year that they fall in. The terms are on Basis."],
    "note",
  );
  sheet.append([]);
  sheet.append(["Figure", ...FIGURE_HEADERS], "header");
  for (const { key, label, unit } of financing_figures) {
    const cell = figures.get(key);
    if (!cell) continue;
    const formula = `IF(${isSound},${steps.addressOf(cell)},NA())`;
    const style = unit.endsWith("/month") ? "twoPlacesBold" : "wholeBold";
    sheet.append([
      label,
      { value: cell.value, formula, style },
      { value: unit.replace("USD", currency), style: "unit" },
    ]);
  }
  sheet.append([]);

  // The figures above follow every term, but no formula can add a row for another year.
  const { construction_time, loan_term, start_year } = financing;
  const fits = `AND(ROUND(${term("construction_time")},6)=${construction_time},ROUND(${term("loan_term")},6)=${loan_term})`;
  const isLaidOut = steps.addRow(null, "The table by year has the right rows", true, `AND(${isSound},${fits})`);
  const advice = `This table has rows for ${construction_time} + ${loan_term} years. For another construction time or term, open this file in aquacost.`;
  sheet.append([{ value: "", formula: `IF(${fits},"",${literal(advice)})`, style: "alert" }]);
  sheet.append(["Year", ...columns.map(({ label }) => overNumbers(`${label} (${currency} of the day)`))], "header", 2);
  for (const { year } of financing.years) {
    const amount = ({ key }: { key: string }): Content => {
      const cell = figures.get(`year_${year}_${key}`);
      if (!cell) return null;
      return {
        value: cell.value,
        formula: `IF(${isLaidOut},${steps.resolve(cell.formula ?? "")},NA())`,
        style: "whole",
      };
    };
    sheet.append([
      { value: year, formula: `${term("start_year")}+${year - start_year}`, style: "unit" },
      ...columns.map(amount),
    ]);
  }
}
