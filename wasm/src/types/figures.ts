/** Money is in the result's `currency`. */
export interface Figures {
  direct_capital_cost: number;
  capital_cost: number;
  total_capital_cost: number;
  /** A year, as are the next three. */
  fixed_operating_cost: number;
  variable_operating_cost: number;
  total_operating_cost: number;
  total_annualized_cost: number;
  /** kW */
  electricity_consumption: number;
  /** Per m³ of product. This and the next two are null without `product_flow`. */
  lcow: number | null;
  /** kWh/m³ */
  specific_energy_consumption: number | null;
  /** kg CO₂e/m³ */
  specific_electrical_carbon_intensity: number | null;
  /** The annualized cost over the plant's capital recovery factor. Alternatives are compared by it. */
  present_worth: number;
}

export type FigureKey = keyof Figures;

/** Figures that only the whole plant has, by their names as outputs of an analysis. */
export type PlantFigureKey = "capital_range.low" | "capital_range.high" | "net_present_value" | "payback_time";
