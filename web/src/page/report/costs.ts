import { type FigureKey, type Item, isUncertain, type PartialResult } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { dollarYear } from "../../components/display.js";
import { withValue } from "../../components/paths.js";
import { tableView } from "../../components/table.js";
import { lowerFirst } from "../../components/words.js";
import { additions, buildUpChart } from "../charts/build-up.js";
import { kindChart } from "../charts/costs.js";
import { inputFacts } from "../state/describe.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { IN_THE_FULL_REPORT, type Medium, paperChart } from "./paper.js";

const COLUMNS: FigureKey[] = ["capital_cost", "total_capital_cost", "total_operating_cost"];
const MOST_ITEMS = 24;
/** A method lists the inputs that size it first. */
const SIZES_SHOWN = 2;

function sizeText({ display, workspace: { plant } }: Page, index: number, result: PartialResult): string {
  const { count = 1, standby = 0 } = result.equipment[index] ?? {};
  const item = plant.equipment[index] as Item;
  const central = Object.entries(item.inputs ?? {}).map(([key, value]) => [
    key,
    isUncertain(value) ? value.value : value,
  ]);
  const withoutRanges = withValue(plant, ["equipment", index, "inputs"], Object.fromEntries(central));
  const sizes = inputFacts(display, withoutRanges, index, result.worked_out)
    .slice(0, SIZES_SHOWN)
    .map(([label, text]) => `${lowerFirst(label)} ${text}`)
    .join(", ");
  const units = count + standby > 1 ? `${count}${standby ? ` + ${standby} standby` : " units"}` : "";
  return [units, sizes].filter(Boolean).join("; each ");
}

/** In the plant's order. Where there are too many, the dearest over their lives, and any that has no figures. */
function listedItems({ equipment }: PartialResult, { isFull }: Medium): number[] {
  const all = [...equipment.keys()];
  if (isFull || all.length <= MOST_ITEMS) return all;
  const weight = (index: number): number => Math.abs(equipment[index]?.present_worth ?? Number.MAX_VALUE);
  return all
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MOST_ITEMS - 1)
    .sort((a, b) => a - b);
}

export function costs(page: Page, result: PartialResult, medium: Medium): TemplateResult {
  const { display } = page;
  const { plant, review } = page.workspace;
  const columns = COLUMNS.filter((key) => key !== "capital_cost" || additions(result.totals).length > 0);
  const listed = listedItems(result, medium);
  const rows = plant.equipment.flatMap((item, index): unknown[][] => {
    if (!listed.includes(index)) return [];
    const [name, title] = [itemName(page, item), display.engine.method(item.method)?.title];
    const about = [title !== name && title, sizeText(page, index, result)].filter(Boolean).join(" · ");
    return [
      [
        html`${name} <span class="hint">${about}</span>`,
        ...columns.map((key) => display.amount(key, result.equipment[index]?.[key])),
      ],
    ];
  });
  const others = result.equipment.filter((_, index) => !listed.includes(index));
  const sum = (key: FigureKey): number => others.reduce((total, item) => total + (item?.[key] ?? 0), 0);
  if (others.length > 0)
    rows.push([`${display.count(others.length)} other items`, ...columns.map((key) => display.amount(key, sum(key)))]);
  const total = [html`<b>Total</b>`, ...columns.map((key) => html`<b>${display.amount(key, result.totals[key])}</b>`)];
  return html`<div class="costs">${tableView("Costs", ["Item", ...columns.map((key) => display.figures[key].label + display.suffix(key))], [...rows, total])}</div>
    <p class="hint">In ${dollarYear(result.currency)}. Each figure is rounded by itself, so a column may not add up exactly. ${others.length > 0 ? IN_THE_FULL_REPORT : nothing}</p>
    <div class="pair">${paperChart(buildUpChart(display, review))}${paperChart(kindChart(display, review))}</div>`;
}
