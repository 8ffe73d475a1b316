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

function partsChart(display: Display, review: Review, by: string, all: Part[], drawn: Part[]): Chart | undefined {
  const { result, problems } = review;
  const total = result?.totals.total_annualized_cost;
  if (!result || typeof total !== "number" || !result.equipment.some(Boolean)) return undefined;
  const unit = formatUnit(`${result.currency}/yr`);
  return {
    title: `Cost by ${by.toLowerCase()}`,
    subtitle: `annualized, ${unit}${problems.length > 0 ? ", incomplete" : ""}`,
    draw: (width) =>
      drawBars(
        drawn.map(([label, value]) => ({ label, value, text: display.money(value) })),
        width,
      ),
    data: () => [
      [by, `Annualized cost, ${unit}`, "Share, %"],
      ...all.map(([label, cost]) => [label, cost, (100 * cost) / total]),
    ],
    format: (value) => display.number(value),
  };
}

function itemChart(display: Display, review: Review): Chart | undefined {
  const items = (review.result?.equipment ?? [])
    .flatMap((item): Part[] => (item ? [[item.name, item.total_annualized_cost]] : []))
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
  const rest = items.slice(MOST_BARS - 1);
  const others: Part = [`${display.count(rest.length)} others`, rest.reduce((sum, [, cost]) => sum + cost, 0)];
  return partsChart(
    display,
    review,
    "Item",
    items,
    rest.length > 1 ? [...items.slice(0, MOST_BARS - 1), others] : items,
  );
}

export function kindChart(display: Display, review: Review): Chart | undefined {
  const costs = review.result?.totals.annual_costs;
  const kinds = Object.entries(KINDS).map(([kind, label]): Part => [label, costs?.[kind as CostKind] ?? 0]);
  return partsChart(
    display,
    review,
    "Kind",
    kinds,
    kinds.filter(([, cost]) => cost !== 0),
  );
}

/** The annualized cost, by item and by kind. */
export function costCharts(display: Display, review: Review): Chart[] {
  return [itemChart(display, review), kindChart(display, review)].filter((chart) => chart !== undefined);
}
