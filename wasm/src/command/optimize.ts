import {
  type Engine,
  formatNumber,
  formatRange,
  type Optimum,
  type OutputName,
  type Plant,
  type Span,
  withUnit,
} from "../index.js";
import { type Call, numberFlag, UsageError } from "./arguments.js";
import { displayOf, plainNumber, systemOf } from "./figures.js";
import { pathIn, readInput } from "./input.js";
import { outputKind, writeOutput } from "./output.js";
import { requirementBlocks } from "./project.js";
import { paragraph, printBlocks, printJson, report, table, withProgress } from "./terminal.js";

function parseSpan(given: string): Record<keyof Span, string> {
  const [, path = "", range = ""] = /^([^=]*)=(.*)$/s.exec(given) ?? [];
  const [min, max, ...rest] = range.split("..").map((end) => end.trim());
  if (!path.trim() || !min || !max || rest.length > 0 || range.includes("..."))
    throw new UsageError(`--vary is "${given}"; write it as variables.recovery=50%..85%.`);
  return { path: path.trim(), min, max };
}

/** In `2..20 MGD` the unit is meant for both ends. */
function spanIn(engine: Engine, plant: Plant, { path, min, max }: Record<keyof Span, string>): Span {
  const [low, high] = [min, max].map((end) => engine.readQuantity(end));
  return { path: pathIn(plant, path), min: low?.unit === "" && high?.unit ? `${min} ${high.unit}` : min, max };
}

/** The design choices that the plant itself offers. */
function spansInForm({ form = {}, variables = {} }: Plant): Span[] {
  return Object.keys(variables).flatMap((name) => {
    const { min = "", max = "" } = form?.[name] ?? {};
    return min === "" || max === "" ? [] : [{ path: `variables.${name}`, min, max }];
  });
}

function objectiveText({ feasible, objective, start }: Optimum, heading: string, factor: number): string {
  const shown = (value: number | null): string => formatNumber(value === null ? null : value * factor, 4);
  const rows = [
    ["As given", shown(start)],
    [feasible ? "Best design" : "Nearest miss", shown(objective)],
  ];
  return `${heading}\n${table(rows)}`;
}

export async function optimize(engine: Engine, call: Call): Promise<void> {
  const { vary = [], figure = [], output, json } = call.flags;
  if (figure.length > 1) throw new UsageError("A search takes one --figure.");
  const given = vary.map(parseSpan);
  const minimize = (figure[0] ?? "present_worth") as OutputName;
  const system = systemOf(call);
  const seed = numberFlag(call.flags, "seed");
  await outputKind(call, [".json"]);
  const { plant } = await readInput(engine, call);
  const spans = given.length > 0 ? given.map((span) => spanIn(engine, plant, span)) : spansInForm(plant);
  if (spans.length === 0) throw new UsageError("Say what may change: --vary PATH=MIN..MAX.");
  const best = withProgress("Searching", (onProgress) =>
    engine.optimize(plant, { vary: spans, minimize, ...seed, onProgress }),
  );
  report("warning", best.warnings);
  if (output !== undefined) await writeOutput(output, `${JSON.stringify(engine.stamped(best.plant), null, 2)}\n`);
  if (json) return printJson(best);

  const { result } = engine.review(best.plant);
  const { heading, factor } = displayOf(engine, system, minimize, result?.currency ?? "USD");
  const values = spans.map(({ path, min, max }) => {
    const { value = null, unit = "" } = best.values[path] ?? {};
    return [path, withUnit(plainNumber(value), unit), formatRange(`${min}`, `${max}`, "")];
  });
  const binding = best.binding.join("; ");
  printBlocks([
    paragraph(
      best.feasible
        ? `The best of ${best.evaluations.toLocaleString("en-US")} designs tried.${binding && ` It is held back by: ${binding}.`}`
        : `No design that was tried in these ranges will do. The nearest miss fails on: ${binding}.`,
    ),
    table([["Value", best.feasible ? "Best" : "Nearest", "Searched"], ...values], 3),
    objectiveText(best, heading, factor),
    ...(result ? requirementBlocks(result) : []),
    ...(output === undefined ? ["To keep it as a plant file, add --output best.json."] : []),
  ]);
}
