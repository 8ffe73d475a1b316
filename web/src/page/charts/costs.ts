import { type CostKind, formatUnit, type Review } from "aquacost";
import type { Display } from "../../components/display.js";
import { drawBars } from "./bars.js";
import type { Chart } from "./chart.js";

const MOST_BARS = 8;
const KINDS: Record<CostKind, string> = {
  capital: "Capital recovery",
  fixed: "Fixed operating",
  electricity: "Electricity",
  steam: "Steam",
  chemicals: "Chemicals and consumables",
  credits: "Recovered power and sales",
};

type Part = [label: string, cost: number];

/** The annualized cost, by item and by kind. */
export function costCharts(display: Display, { result, problems }: Review): Chart[] {
  const total = result?.totals.total_annualized_cost;
  if (!result || typeof total !== "number" || !result.equipment.some(Boolean)) return [];
  const unit = formatUnit(`${result.currency}/yr`);
  const chart = (title: string, column: string, all: Part[], drawn: Part[]): Chart => ({
    title,
    subtitle: `annualized, ${unit}${problems.length > 0 ? ", incomplete" : ""}`,
    draw: (width) =>
      drawBars(
        drawn.map(([label, value]) => ({ label, value, text: display.amount("total_annualized_cost", value) })),
        width,
      ),
    data: () => [
      [column, `Annualized cost, ${unit}`, "Share, %"],
      ...all.map(([label, cost]) => [label, cost, (100 * cost) / total]),
    ],
    format: (value) => display.number(value),
  });
  const items = result.equipment
    .flatMap((item): Part[] => (item ? [[item.name, item.total_annualized_cost]] : []))
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
  const rest = items.slice(MOST_BARS - 1);
  const others: Part = [`${display.count(rest.length)} others`, rest.reduce((sum, [, cost]) => sum + cost, 0)];
  const kinds = Object.entries(KINDS).map(
    ([kind, label]): Part => [label, result.totals.annual_costs[kind as CostKind]],
  );
  return [
    chart("Cost by item", "Item", items, rest.length > 1 ? [...items.slice(0, MOST_BARS - 1), others] : items),
    chart(
      "Cost by kind",
      "Kind",
      kinds,
      kinds.filter(([, cost]) => cost !== 0),
    ),
  ];
}
