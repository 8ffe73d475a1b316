import {
  currencyName,
  type Engine,
  type FigureKey,
  type Figures,
  figureDisplays,
  formatNumber,
  formatRange,
  formatUnit,
  type Plant,
  type Result,
  type UnitSystem,
  withUnit,
} from "../index.js";
import { type Call, oneOf } from "./arguments.js";
import { readInput } from "./input.js";
import { outputKind, writeOutput } from "./output.js";
import { streamTable } from "./stream-table.js";
import { print, printable, printJson, report, table } from "./terminal.js";

type Displays = ReturnType<typeof figureDisplays>;

export const systemOf = ({ flags }: Call): UnitSystem => oneOf("units", flags.units, ["si", "us"]) ?? "si";

function itemTable({ equipment, totals }: Result, displays: Displays): string {
  const wanted: FigureKey[] = ["direct_capital_cost", "capital_cost", "total_operating_cost", "lcow"];
  const columns = wanted.filter((key) => totals[key] !== null);
  const figures = (of: Figures): string[] =>
    columns.map((key) => formatNumber((of[key] ?? Number.NaN) * displays[key].factor));
  return table(
    [
      ["Item", "Method", "Units", ...columns.map((key) => (key === "lcow" ? "LCOW" : displays[key].label))],
      ["", "", "", ...columns.map((key) => formatUnit(displays[key].unit))],
      ...equipment.map((item) => [
        item.name,
        item.method,
        item.standby ? `${item.count}+${item.standby}` : `${item.count}`,
        ...figures(item),
      ]),
      ["Total", "", "", ...figures(totals)],
    ],
    2,
  );
}

/** From installed cost to the project's, and its range. */
function capitalLines(
  { totals }: Result,
  plant: Plant,
  displays: Displays,
  defaultClass: number | undefined,
): string[] {
  const { unit } = displays.total_capital_cost;
  const { capital_cost: installed, total_capital_cost: total, markups, capital_range: range } = totals;
  const other = markups.reduce((rest, { cost }) => rest - cost, total - installed);
  const parts: { name: string; cost: number }[] = [...markups];
  if (Math.abs(other) > 1e-9 * total)
    parts.unshift({
      name: "land_cost" in totals.itemized ? "Land and working capital" : "By the total investment factor",
      cost: other,
    });
  const row = (label: string, cost: number): string[] => [label, withUnit(formatNumber(cost), unit)];
  return [
    table([
      ...(parts.length > 0 ? [row(displays.capital_cost.label, installed)] : []),
      ...parts.map(({ name, cost }) => row(`+ ${name}`, cost)),
      row(markups.length > 0 ? "Project cost (total capital)" : "Total capital", total),
    ]),
    `Its range as a class ${plant.basis?.estimate_class ?? defaultClass} estimate: ${formatRange(formatNumber(range.low), formatNumber(range.high), unit)}`,
    ...(markups.length > 0
      ? []
      : [
          "This leaves out yard piping, sitework, electrical, engineering and contingency: for a project cost, add --markups municipal.",
        ]),
  ];
}

function runningTable({ totals }: Result, displays: Displays): string {
  const keys = [
    "lcow",
    "total_operating_cost",
    "total_annualized_cost",
    "present_worth",
    "net_present_value",
    "payback_time",
    "electricity_consumption",
    "specific_energy_consumption",
    "specific_electrical_carbon_intensity",
  ] as const;
  const rows = keys.flatMap((key) => {
    const { label, unit, factor } = displays[key];
    const value = totals[key];
    if (value !== null) return [[label, withUnit(formatNumber(value * factor), unit)]];
    return key === "payback_time" && totals.net_present_value !== null
      ? [[label, "never: sales do not cover the operating cost"]]
      : [];
  });
  return table(rows, 2);
}

/** Spelt out, since rates are as often quoted the other way up. */
function exchangeLine(engine: Engine, plant: Plant, { currency }: Result): string {
  const { values, steps } = engine.explain(plant, { item: -1 }).plant;
  const rate = [...values, ...steps].find(({ key }) => key === "exchange_rate")?.value;
  return `At 1 USD = ${formatNumber(rate, 6, "en-US", false)} ${currency.slice(0, 3)}.`;
}

async function writeFile(engine: Engine, plant: Plant, result: Result, path: string, kind: string): Promise<void> {
  if (kind === ".json") return writeOutput(path, `${JSON.stringify(result, null, 2)}\n`);
  const { csvNotice, writeCsv, writeXlsx } = await import("../tables/index.js");
  await writeOutput(path, await (kind === ".csv" ? writeCsv : writeXlsx)(engine, plant));
  const message = kind === ".csv" && csvNotice(plant);
  if (message) report("note", [{ code: "not_included", path: "", message }]);
}

export async function estimate(engine: Engine, call: Call): Promise<void> {
  const system = systemOf(call);
  const kind = await outputKind(call, [".xlsx", ".csv", ".json"]);
  const { plant, warnings } = await readInput(engine, call);
  const result = engine.estimate(plant);
  report("warning", warnings ?? result.warnings);
  if (kind) await writeFile(engine, plant, result, call.flags.output ?? "", kind);
  if (call.flags.json) return printJson(result);

  const displays = figureDisplays(engine, system, result.currency);
  const place = plant.basis?.location === undefined ? "" : `, for ${plant.basis.location}`;
  print(printable(`${plant.name || "Estimate"}${place}, in ${currencyName(result.currency)} (${result.currency})`), "");
  if (!result.currency.startsWith("USD")) print(exchangeLine(engine, plant, result), "");
  if (Object.keys(result.streams).length > 0) print(streamTable(engine, result, system), "");
  print(itemTable(result, displays), "");
  print(...capitalLines(result, plant, displays, engine.schema().estimate_classes[0]?.class), "");
  print(runningTable(result, displays));
  if (result.totals.lcow === null) print("", 'For the levelized cost, give the product flow: --product-flow "5 MGD".');
}
