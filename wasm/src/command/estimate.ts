import {
  currencyName,
  type Engine,
  type FigureKey,
  type Figures,
  figureDisplays,
  formatNumber,
  formatUnit,
  type Plant,
  type Result,
  withUnit,
} from "../index.js";
import type { Call } from "./arguments.js";
import { plainNumber, systemOf } from "./figures.js";
import { readInput } from "./input.js";
import { outputKind, writeOutput } from "./output.js";
import { builtBlocks, capitalBlocks, exclusionBlocks, financingBlocks, requirementBlocks } from "./project.js";
import { streamTable } from "./stream-table.js";
import { printable, printBlocks, printJson, report, reportWarnings, table } from "./terminal.js";

type Displays = ReturnType<typeof figureDisplays>;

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

function basisLine({ basis: { wacc, plant_lifetime, utilization_factor } }: Result): string {
  const percent = (share: number | null): string => `${plainNumber(share === null ? null : 100 * share, 3)}%`;
  const money = `a cost of capital of ${percent(wacc)} over ${plainNumber(plant_lifetime, 3)} years`;
  return `These are at ${percent(utilization_factor)} of capacity, and ${money}.`;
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
  reportWarnings(plant, warnings ?? result.warnings);
  if (kind) await writeFile(engine, plant, result, call.flags.output ?? "", kind);
  if (call.flags.json) return printJson(result);

  const displays = figureDisplays(engine, system, result.currency);
  const place = plant.basis?.location === undefined ? "" : `, for ${plant.basis.location}`;
  printBlocks([
    printable(`${plant.name || "Estimate"}${place}, in ${currencyName(result.currency)} (${result.currency})`),
    ...(result.currency.startsWith("USD") ? [] : [exchangeLine(engine, plant, result)]),
    ...(Object.keys(result.streams).length > 0 ? [streamTable(engine, result, system)] : []),
    ...requirementBlocks(result),
    itemTable(result, displays),
    ...capitalBlocks(engine, plant, result),
    ...builtBlocks(engine, result, system),
    ...exclusionBlocks(result),
    `${runningTable(result, displays)}\n${basisLine(result)}`,
    ...financingBlocks(engine, result),
    ...(result.totals.lcow === null ? ['For the levelized cost, give the product flow: --product-flow "5 MGD".'] : []),
  ]);
}
