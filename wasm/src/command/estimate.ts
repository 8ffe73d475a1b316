import {
  type Engine,
  type FigureDisplay,
  type FigureKey,
  type Figures,
  figureDisplays,
  formatNumber,
  formatUnit,
  type Section,
  unsourcedText,
  withUnit,
} from "../index.js";
import { type Call, oneOf } from "./arguments.js";
import { readInput } from "./input.js";
import { outputKind, writeOutput } from "./output.js";
import { print, printable, printJson, report, table } from "./terminal.js";

export function displaysFor(engine: Engine, { flags }: Call): Record<FigureKey, FigureDisplay> {
  return figureDisplays(engine, oneOf("units", flags.units, ["si", "us"]) ?? "si");
}

export async function estimate(engine: Engine, call: Call): Promise<void> {
  const displays = displaysFor(engine, call);
  const kind = await outputKind(call, [".xlsx", ".csv", ".json"]);
  const { plant, warnings } = await readInput(engine, call);
  const result = engine.estimate(plant);
  report("warning", warnings ?? result.warnings);
  if (kind === ".json") await writeOutput(call.flags.output ?? "", `${JSON.stringify(result, null, 2)}\n`);
  else if (kind) {
    const { writeCsv, writeXlsx } = await import("../tables/index.js");
    await writeOutput(call.flags.output ?? "", await (kind === ".csv" ? writeCsv : writeXlsx)(engine, plant));
  }
  if (call.flags.json) return printJson(result);

  const shown = (figures: Figures, key: FigureKey): string =>
    formatNumber((figures[key] ?? Number.NaN) * displays[key].factor);
  const known = (keys: FigureKey[]): FigureKey[] => keys.filter((key) => result.totals[key] !== null);
  const columns = known(["direct_capital_cost", "capital_cost", "total_operating_cost", "lcow"]);
  const items = result.equipment.map((item) => [
    item.name,
    item.method,
    item.standby ? `${item.count}+${item.standby}` : `${item.count}`,
    ...columns.map((key) => shown(item, key)),
  ]);
  const totals = known([
    "lcow",
    "total_capital_cost",
    "total_operating_cost",
    "total_annualized_cost",
    "electricity_consumption",
    "specific_energy_consumption",
    "specific_electrical_carbon_intensity",
  ]);
  print(
    `${printable(plant.name || "Estimate")}, in US dollars of ${result.currency.slice(-4)} (${result.currency})`,
    "",
    table(
      [
        ["Item", "Method", "Units", ...columns.map((key) => (key === "lcow" ? "LCOW" : displays[key].label))],
        ["", "", "", ...columns.map((key) => formatUnit(displays[key].unit))],
        ...items,
        ["Total", "", "", ...columns.map((key) => shown(result.totals, key))],
      ],
      2,
    ),
    "",
    table(
      totals.map((key) => [displays[key].label, withUnit(shown(result.totals, key), displays[key].unit)]),
      2,
    ),
  );
  if (result.totals.lcow === null) print("", 'For the levelized cost, give the product flow: --product-flow "5 MGD".');
}

function workingLines({ values, steps }: Section): string[] {
  const amount = (value: number, unit: string): string => `${formatNumber(value, 7, "en-US", false)} ${unit}`.trim();
  return [
    table(
      values.map(({ symbol, value, unit, label, given, source }) => [
        `  ${symbol}`,
        amount(value, unit),
        label,
        given ? "given" : (source?.name ?? "default"),
      ]),
      4,
    ),
    ...steps.flatMap(({ label, equation, substituted, symbol, value, unit }) => [
      "",
      `  ${printable(label)}: ${equation.text}`,
      `    ${substituted.text.slice(symbol.length + 1)} = ${amount(value, unit)}`,
    ]),
  ];
}

export async function explain(engine: Engine, call: Call): Promise<void> {
  const { plant, warnings } = await readInput(engine, call);
  const working = engine.explain(plant);
  report("warning", warnings ?? engine.estimate(plant).warnings);
  if (call.flags.json) return printJson(working);
  for (const item of working.equipment) {
    const sources =
      item.sources.length > 0 ? item.sources.map(({ citation }) => citation) : [unsourcedText(item.method)];
    print(`${printable(item.name)} (${item.method})`, ...workingLines(item), "");
    print(
      ...sources.map((source) => `  Source: ${source}`),
      ...item.notes.map(({ kind, text }) => `  ${kind === "erratum" ? "Erratum" : "Caveat"}: ${text}`),
      "",
    );
  }
  print("Plant", ...workingLines(working.plant));
}
