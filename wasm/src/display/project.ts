import type { Engine } from "../engine/engine.js";
import type { Plant } from "../types/plant.js";
import type { Financing } from "../types/project.js";
import type { Result } from "../types/result.js";

/** What the range of total capital is. AACE gives its ranges for a total that includes contingency, and for no other. */
export function rangeText(engine: Engine, plant: Plant, { excluded }: Pick<Result, "excluded">): string {
  const estimateClass = plant.basis?.estimate_class ?? engine.schema().estimate_classes[0]?.class;
  return excluded?.some(({ key }) => key === "contingency")
    ? `The range is for a class ${estimateClass} estimate, but is on a total with no contingency, so the cost may well be higher.`
    : `The range is AACE's for a class ${estimateClass} estimate, after contingency.`;
}

export interface FinancingRow {
  key: keyof Financing;
  label: string;
  value: number;
  /** For `inCurrency`. It is money of the day, and not of the cost year. */
  unit: string;
}

const FINANCING_FIGURES = [
  ["capital_at_construction", "Capital when it is built", "USD"],
  ["interest_during_construction", "Interest during construction", "USD"],
  ["loan", "Loan", "USD"],
  ["debt_service", "Debt service", "USD/yr"],
  ["first_year_operating_cost", "Operating cost in the first year", "USD/yr"],
  ["replacement_reserve", "Replacement reserve in the first year", "USD/yr"],
  ["monthly_cost_per_connection", "Cost for each connection", "USD/month"],
] as const;

/** The figures that a result's financing has, in the order in which they follow from each other. */
export function financingRows(financing: Financing): FinancingRow[] {
  return FINANCING_FIGURES.flatMap(([key, label, unit]) => {
    const value = financing[key];
    return value === null ? [] : [{ key, label, value, unit }];
  });
}
