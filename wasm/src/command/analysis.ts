import {
  type Engine,
  formatNumber,
  formatRange,
  type OutputName,
  type Plant,
  type Sweep,
  type VariedValue,
} from "../index.js";
import { type Call, numberFlag, oneOf, UsageError } from "./arguments.js";
import { chance, displayOf, systemOf } from "./figures.js";
import { fullPath, readInput } from "./input.js";
import { outputKind, writeOutput } from "./output.js";
import { print, printJson, reportWarnings, table } from "./terminal.js";

function figuresOf({ flags }: Call, plant: Plant): [OutputName, ...OutputName[]] {
  return (flags.figure ?? [plant.product_flow === undefined ? "total_annualized_cost" : "lcow"]) as [OutputName];
}

const nameOf = ({ item, label }: VariedValue): string => (item === null ? label : `${item}: ${label}`);

/** What is wrong at a point of a sweep that was not refused. */
function marksAt({ unmet, implausible, extrapolated }: Sweep<OutputName>, at: number): string {
  const marks = [
    unmet[at] && "requirement not met",
    implausible[at] && "implausible",
    extrapolated[at] && "extrapolated",
  ];
  return marks.filter(Boolean).join(", ");
}

export async function sweep(engine: Engine, call: Call): Promise<void> {
  const { path, from, to, unit, figure, output, json } = call.flags;
  if (path === undefined || from === undefined || to === undefined)
    throw new UsageError("A sweep needs --path, --from and --to.");
  const system = systemOf(call);
  const kind = await outputKind(call, [".csv"]);
  const scale = oneOf("scale", call.flags.scale, ["linear", "log"]) ?? "linear";
  const { plant } = await readInput(engine, call);
  // People read the axis in the unit that they typed; programs get the library's defaults.
  const axis = unit ?? (json ? "" : engine.readQuantity(from)?.unit);
  const ends = path === "basis.cost_year" ? { from: Number(from), to: Number(to) } : { from, to };
  const swept = engine.sweep<OutputName>(plant, {
    path: fullPath(path),
    ...ends,
    scale,
    ...(json || kind ? {} : { points: 21 }),
    ...numberFlag(call.flags, "points"),
    ...(axis && { unit: axis }),
    ...((figure || !json) && { outputs: figuresOf(call, plant) }),
  });
  reportWarnings(plant, [...swept.rejections, ...swept.warnings]);
  const curves = Object.entries(swept.outputs).map(([name, values]) => ({
    values,
    ...displayOf(engine, system, name, swept.currency),
  }));
  const header = [
    [swept.label, swept.unit].filter(Boolean).join(", "),
    ...curves.map(({ heading }) => heading),
    "Note",
  ];
  const rows = Array.from(json && !kind ? [] : swept.x, (x, at) => {
    const values = curves.map(({ values, factor }) => (values[at] as number) * factor);
    return { x, values, note: Number.isNaN(values[0]) ? "refused" : marksAt(swept, at) };
  });
  if (output !== undefined) {
    const { toCsv } = await import("../tables/index.js");
    await writeOutput(output, toCsv([header, ...rows.map(({ x, values, note }) => [x, ...values, note])]));
  }
  if (json) printJson(swept);
  else if (!kind)
    print(
      table(
        [
          header,
          ...rows.map(({ x, values, note }) => [
            formatNumber(x, 6, "en-US", false),
            ...values.map((value) => formatNumber(value, 4)),
            note,
          ]),
        ],
        0,
      ),
    );
}

export async function sensitivity(engine: Engine, call: Call): Promise<void> {
  const system = systemOf(call);
  const { plant, warnings } = await readInput(engine, call);
  const [output, second] = figuresOf(call, plant);
  if (second) throw new UsageError("A sensitivity study takes one --figure.");
  const swings = engine.sensitivity(plant, { output });
  const result = engine.estimate(plant);
  reportWarnings(plant, warnings ?? result.warnings);
  if (call.flags.json) return printJson(swings);
  const { heading, factor } = displayOf(engine, system, output, result.currency);
  const rows = swings.map((swing) => [
    nameOf(swing),
    formatRange(formatNumber(swing.low_value), formatNumber(swing.high_value), swing.unit) +
      (swing.limited ? " (limited)" : ""),
    ...[swing.low, swing.high, swing.swing].map((value) => formatNumber(value * factor)),
  ]);
  print(heading, "", table([["Value", "Range", "At low", "At high", "Swing"], ...rows], 2));
}

export async function simulate(engine: Engine, call: Call): Promise<void> {
  const system = systemOf(call);
  const counts = { ...numberFlag(call.flags, "samples"), ...numberFlag(call.flags, "seed") };
  const { plant } = await readInput(engine, call);
  const run = engine.simulate<OutputName>(plant, { ...counts, outputs: figuresOf(call, plant) });
  reportWarnings(plant, [...run.rejections, ...run.warnings]);
  if (call.flags.json) return printJson(run);
  print(
    `${run.samples.toLocaleString("en-US")} samples, seed ${run.seed}, ${run.rejected.toLocaleString("en-US")} refused`,
  );
  if (run.uncertain_values === 0) print('No value has a "distribution", so every sample is the same.');
  for (const [name, statistics] of Object.entries(run.outputs)) {
    const { heading, factor } = displayOf(engine, system, name, run.currency);
    const keys = ["mean", "sd", "p5", "p10", "p50", "p90", "p95"] as const;
    print(
      "",
      heading,
      table([keys.map((key) => key.replace("p", "P")), keys.map((key) => formatNumber(statistics[key] * factor))], 0),
    );
    const drivers = statistics.drivers
      .filter(({ share }) => share >= 0.005)
      .map((driver) => [nameOf(driver), `${Math.round(driver.share * 100)}%`]);
    if (drivers.length > 0) print("", table([["Driver", "Share of spread"], ...drivers]));
  }
  const chances = run.requirements.map(({ name, share_met }) => [name, chance(share_met)]);
  if (chances.length > 0) print("", table([["Requirement", "Chance that it is met"], ...chances]));
}
