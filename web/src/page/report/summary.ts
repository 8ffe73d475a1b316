import type { PartialResult, Totals } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { budgetRange, roughMoney } from "../../components/budget.js";
import { dollarYear, type ShownFigure } from "../../components/display.js";
import { financingAmount } from "../../components/figures.js";
import { achieved, limitText, verdictOf } from "../../components/requirements.js";
import { tableView } from "../../components/table.js";
import { runOf, type Spread, shareMetText } from "../runs/spread.js";
import { type Fact, lifeText } from "../state/describe.js";
import type { Page } from "../state/page.js";
import { asManyAs, factList, type Medium } from "./paper.js";

const MOST_REQUIREMENTS = 8;

function keyFacts({ display, workspace }: Page, { totals, basis, financing }: PartialResult): Fact[] {
  const figure = (key: ShownFigure & keyof Totals, label?: string): Fact[] =>
    totals[key] === null
      ? []
      : [[label ?? display.figures[key].label, display.amount(key, totals[key]) + display.suffix(key)]];
  const flow = (label: string, value: number | null): Fact[] =>
    value === null ? [] : [[label, display.workedOut({ value, unit: "m3/day" }, undefined, 3)]];
  const monthly = financing?.monthly_cost_per_connection ?? null;
  return [
    ...(basis.product_flow === basis.average_flow ? [] : flow("Design flow", basis.product_flow)),
    ...flow("Average flow", basis.average_flow),
    ...flow("Peak flow", basis.peak_flow),
    ...(basis.staff === null ? [] : [["Full-time staff", display.exact(basis.staff, 2)] satisfies Fact]),
    ...figure("total_operating_cost"),
    ...figure("electricity_consumption"),
    ...figure("lcow"),
    ...figure("present_worth", `Present worth, ${lifeText(display, workspace.plant)}`),
    ...figure("net_present_value"),
    ...figure("payback_time"),
    ...(monthly === null
      ? []
      : [
          [
            "For each connection, in money of the day",
            financingAmount(display, { value: monthly, unit: "USD/month" }),
          ] satisfies Fact,
        ]),
  ];
}

export function summary(page: Page, result: PartialResult): TemplateResult {
  const { display, workspace } = page;
  const range = budgetRange(display, workspace.plant, result);
  const unlikeBuilt = result.warnings.find(({ code }) => code === "unlike_built");
  return html`<div class="pair">
    <div class="headline"><p>Project cost, in ${dollarYear(result.currency)}</p><p class="amount">${roughMoney(display, result.totals.total_capital_cost)}</p>
      ${range && html`<p><b>${roughMoney(display, range.low)} to ${roughMoney(display, range.high)}</b></p>`}
      <p class="hint">${range?.text} This is a screening estimate, and not a quote.</p>
      ${unlikeBuilt && html`<p class="hint"><b>${unlikeBuilt.message}</b></p>`}</div>
    ${factList(keyFacts(page, result))}</div>`;
}

/** Those that fail come first. */
export function requirements({ display }: Page, result: PartialResult, spread: Spread, medium: Medium): unknown {
  if (result.requirements.length === 0) return nothing;
  const shares = runOf(spread)?.requirements.map(({ share_met }) => share_met) ?? [];
  // Where no range reaches a requirement, a chance of 100% would only repeat that it is met.
  const hasChances = shares.some((share) => share > 0 && share < 1);
  const ordered = [...result.requirements.entries()].sort(([, a], [, b]) => Number(a.met) - Number(b.met));
  const [shown, rest] = asManyAs(MOST_REQUIREMENTS, "requirement", ordered, medium);
  const rows = shown.map(([at, one]) => [
    one.name,
    limitText(display, one),
    achieved(display, one),
    html`<b class=${one.met ? "met" : "unmet"}>${verdictOf(one)}</b>`,
    ...(hasChances ? [shareMetText(display, shares[at])] : []),
  ]);
  const head = ["Requirement", "Limit", "This design", "Result", ...(hasChances ? ["Chance of meeting it"] : [])];
  return html`<h3>What it must meet</h3>${tableView("Requirements", head, rows)}${rest}`;
}
