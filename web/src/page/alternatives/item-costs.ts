import type { ItemResult } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { tableView } from "../../components/table.js";
import { matchItems } from "./differences.js";
import type { Side } from "./sides.js";

type Costs = Pick<ItemResult, "total_capital_cost" | "total_operating_cost">;
/** One item as each side has it. */
type Row = (ItemResult | undefined)[];

/** A smaller difference, as a share of the plant's present worth, gets no row of its own. */
const NEGLIGIBLE_SHARE = 1e-3;

function sum(items: (Costs | undefined)[]): Costs {
  const of = (key: keyof Costs): number => items.reduce((total, item) => total + (item?.[key] ?? 0), 0);
  return { total_capital_cost: of("total_capital_cost"), total_operating_cost: of("total_operating_cost") };
}

function difference(row: Row): number {
  const worths = row.map((item) => item?.present_worth ?? 0);
  return Math.max(...worths) - Math.min(...worths);
}

const differsInType = (row: Row): boolean => new Set(row.map((item) => item?.method)).size > 1;

function cell({ display }: Side, costs: Costs | undefined, type = ""): unknown {
  if (!costs) return "–";
  return html`${type && html`<span class="change type">${type}</span>`}${display.money(costs.total_capital_cost)}
    <span class="hint change">${display.money(costs.total_operating_cost)}${display.suffix("total_operating_cost")}</span>`;
}

/** What each side's items cost to build and to run: the `most` that differ most, then the rest as one, and the total. */
export function itemCostsTable(all: Side[], most: number): TemplateResult | typeof nothing {
  const sides = all.filter(({ result }) => result);
  const rows = matchItems(sides.map(({ plant }) => plant)).map(
    (match): Row => sides.map(({ result }, at) => result?.equipment[match[at] ?? -1] ?? undefined),
  );
  if (sides.length < 2 || rows.length < 2) return nothing;
  const least = NEGLIGIBLE_SHARE * Math.abs(sides[0]?.result?.totals.present_worth ?? 0);
  const listed = rows
    .filter((row) => differsInType(row) || difference(row) > least)
    .sort((a, b) => difference(b) - difference(a))
    .slice(0, most);
  if (listed.length === 0) return nothing;
  const rest = rows.filter((row) => !listed.includes(row));
  const own = (row: Row): unknown[] => [
    row.find(Boolean)?.name,
    ...sides.map((side, at) => {
      const isRetyped = differsInType(row.filter(Boolean));
      return cell(side, row[at], isRetyped ? side.display.engine.method(row[at]?.method)?.title : "");
    }),
  ];
  const together = (label: unknown, some: Row[]): unknown[] => [
    label,
    ...sides.map((side, at) => cell(side, sum(some.map((row) => row[at])))),
  ];
  return html`<div class="item-costs"><h3>Where the costs differ</h3>${tableView(
    "Costs by item",
    ["Project cost, and operating cost", ...sides.map(({ name }) => name)],
    [...listed.map(own), ...(rest.length > 0 ? [together("All other items", rest)] : []), together("Total", rows)],
  )}</div>`;
}
