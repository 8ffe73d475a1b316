import {
  type Compliance,
  type Engine,
  financingRows,
  formatNumber,
  formatRange,
  formatUnit,
  inCurrency,
  type Plant,
  type Result,
  rangeText,
  type UnitSystem,
  withUnit,
} from "../index.js";
import { plainNumber } from "./figures.js";
import { flowDisplay } from "./stream-table.js";
import { paragraph, table } from "./terminal.js";

// The parts of a result that are about the project, each as blocks of text. A part that the plant lacks has none.

const NEAREST_BUILT = 5;

const moneyOf = ({ currency }: Result, value: number, unit = "USD"): string =>
  withUnit(formatNumber(value), inCurrency(unit, currency));

function limitText({ min, max, unit }: Compliance): string {
  if (min !== null && max !== null) return formatRange(plainNumber(min), plainNumber(max), unit);
  return `${min === null ? "at most" : "at least"} ${withUnit(plainNumber(min ?? max), unit)}`;
}

/** To three digits, or to as many more as it takes to show that it is beyond its limit. */
function valueText({ value, min, max, met, unit }: Compliance): string {
  const looksMet = (digits: number): boolean => {
    const shown = Number(value?.toPrecision(digits));
    return shown >= (min ?? -Infinity) && shown <= (max ?? Infinity);
  };
  return withUnit(formatNumber(value, [3, 4, 5, 6].find((digits) => looksMet(digits) === met) ?? 3), unit);
}

export function requirementBlocks({ requirements }: Pick<Result, "requirements">): string[] {
  const rows = requirements.map((it) => [
    it.name,
    valueText(it),
    limitText(it),
    withUnit(formatNumber(it.margin), it.unit),
    it.met ? "met" : "NOT MET",
  ]);
  return rows.length > 0 ? [table([["Requirement", "Value", "Limit", "Margin", ""], ...rows], 5)] : [];
}

/** From installed cost to the project's, and its range. */
export function capitalBlocks(engine: Engine, plant: Plant, result: Result): string[] {
  const { capital_cost: installed, total_capital_cost: total, markups, capital_range: range, itemized } = result.totals;
  const other = markups.reduce((rest, { cost }) => rest - cost, total - installed);
  const parts: { name: string; cost: number }[] = [...markups];
  if (Math.abs(other) > 1e-9 * total)
    parts.unshift({
      name: "land_cost" in itemized ? "Land and working capital" : "By the total investment factor",
      cost: other,
    });
  const installedLabel = engine.schema().figures.find(({ key }) => key === "capital_cost")?.label ?? "";
  const rows = [
    ...(parts.length > 0 ? [[installedLabel, moneyOf(result, installed)]] : []),
    ...parts.map(({ name, cost }) => [`+ ${name}`, moneyOf(result, cost)]),
    [markups.length > 0 ? "Project cost (total capital)" : "Total capital", moneyOf(result, total)],
  ];
  const span = formatRange(formatNumber(range.low), formatNumber(range.high), inCurrency("USD", result.currency));
  return [`${table(rows)}\n${paragraph(`It may be ${span}. ${rangeText(engine, plant, result)}`)}`];
}

export function builtBlocks(engine: Engine, result: Result, system: UnitSystem): string[] {
  const { built, currency } = result;
  if (!built || built.plants.length === 0) return [];
  const { plants, typical, low, high, capacity } = built;
  const { unit, factor } = flowDisplay(engine, system);
  const money = inCurrency("USD", currency);
  const size = withUnit(plainNumber(capacity * factor, 3), unit);
  const opinion =
    typical === null
      ? built.line
        ? `The ${plants.length} built plants of this kind are too far from ${size} to give a typical cost.`
        : `Too few plants of this kind are known to give a typical cost.`
      : `Going by ${plants.length} built plants of this kind, one of ${size} typically costs ${moneyOf(result, typical)}, ` +
        `and eight in ten cost ${formatRange(formatNumber(low), formatNumber(high), money)}.`;
  const distance = (other: number): number => Math.abs(Math.log(other / capacity));
  const rows = plants
    .toSorted((a, b) => distance(a.capacity) - distance(b.capacity))
    .slice(0, NEAREST_BUILT)
    .toSorted((a, b) => a.capacity - b.capacity)
    .map((one) => [one.name, one.state, `${one.year}`, formatNumber(one.capacity * factor), formatNumber(one.cost)]);
  const header = [
    "Nearest in size",
    "State",
    "Year",
    formatUnit(unit),
    `Project cost, ${formatUnit(money)} of ${currency.slice(-4)}`,
  ];
  return [`${paragraph(opinion)}\n${table([header, ...rows], 2)}`];
}

export function exclusionBlocks({ excluded, totals }: Result): string[] {
  if (excluded.length === 0) return [];
  const flags = [
    ...(totals.markups.length === 0 ? ["--markups municipal"] : []),
    ...(excluded.some(({ key }) => key === "contingency") ? ["--contingency 30%"] : []),
  ];
  const advice = flags.length > 0 ? ` For a project cost, add ${flags.join(" ")}.` : "";
  return [paragraph(`Not included: ${excluded.map(({ label }) => label.toLowerCase()).join(", ")}.${advice}`)];
}

export function financingBlocks(engine: Engine, result: Result): string[] {
  const { financing, currency } = result;
  if (!financing) return [];
  const figures = financingRows(financing).map(({ label, value, unit }) => [label, moneyOf(result, value, unit)]);
  const columns = engine.schema().financing_columns.filter(({ key }) => financing.years.some((year) => year[key]));
  const sign = formatUnit(inCurrency("USD", currency));
  return [
    `Financing, in money of the day. Every figure above is in money of ${currency.slice(-4)}.\n${table(figures, 2)}`,
    table([
      ["Year", ...columns.map(({ label }) => label)],
      ["", ...columns.map(() => sign)],
      ...financing.years.map((year) => [`${year.year}`, ...columns.map(({ key }) => formatNumber(year[key]))]),
    ]),
  ];
}
