import {
  AquacostError,
  type Engine,
  formatNumber,
  type OptimizeOptions,
  type Optimum,
  type OutputName,
  type Plant,
  type Span,
  withUnit,
} from "../index.js";
import { type Call, numberFlag, UsageError } from "./arguments.js";
import { displayOf, plainNumber, systemOf } from "./figures.js";
import { fullPath, readInput } from "./input.js";
import { outputKind, writeOutput } from "./output.js";
import { requirementBlocks } from "./project.js";
import { paragraph, printBlocks, printJson, reportWarnings, table, withProgress } from "./terminal.js";

function parseSpan(given: string): Record<keyof Span, string> {
  const [, path = "", range = ""] = /^([^=]*)=(.*)$/s.exec(given) ?? [];
  const [min, max, ...rest] = range.split("..").map((end) => end.trim());
  if (!path.trim() || !min || !max || rest.length > 0 || range.includes("..."))
    throw new UsageError(`--vary is "${given}"; write it as variables.recovery=50%..85%.`);
  return { path: path.trim(), min, max };
}

/** In `2..20 MGD` the unit is meant for both ends. */
function spanIn(engine: Engine, { path, min, max }: Record<keyof Span, string>): Span {
  const [low, high] = [min, max].map((end) => engine.readQuantity(end));
  return {
    path: fullPath(path),
    min: low?.unit === "" && high?.unit ? `${min}${high.unit === "%" ? "" : " "}${high.unit}` : min,
    max,
  };
}

/** The design choices that the plant itself offers. */
function spansInForm({ form = {}, variables = {} }: Plant): Span[] {
  return Object.keys(variables).flatMap((name) => {
    const { min = "", max = "" } = form?.[name] ?? {};
    return min === "" || max === "" ? [] : [{ path: `variables.${name}`, min, max }];
  });
}

/** A problem with a span is told by what it varies, and not by its place in a list that the user never wrote. */
function search(engine: Engine, plant: Plant, options: OptimizeOptions): Optimum {
  try {
    return withProgress("Searching", (onProgress) => engine.optimize(plant, { ...options, onProgress }));
  } catch (error) {
    if (!(error instanceof AquacostError)) throw error;
    const placed = (path: string): string => {
      const span = options.vary.find((_, at) => path.startsWith(`vary[${at}]`));
      return span ? `--vary ${span.path}` : path;
    };
    throw new AquacostError(error.problems.map((problem) => ({ ...problem, path: placed(problem.path) })));
  }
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
  const spans = given.length > 0 ? given.map((span) => spanIn(engine, span)) : spansInForm(plant);
  if (spans.length === 0) throw new UsageError("Say what may change: --vary PATH=MIN..MAX.");
  const best = search(engine, plant, { vary: spans, minimize, ...seed });
  reportWarnings(plant, best.warnings);
  if (output !== undefined) await writeOutput(output, `${JSON.stringify(engine.stamped(best.plant), null, 2)}\n`);
  if (json) return printJson(best);

  const { heading, factor } = displayOf(engine, system, minimize, best.currency);
  const values = spans.map(({ path, min, max }) => {
    const { value = null, unit = "" } = best.values[path] ?? {};
    return [path, withUnit(plainNumber(value), unit), `${min} to ${max}`];
  });
  const tried = `${best.evaluations.toLocaleString("en-US")} designs`;
  const reasons = best.held_by.map(({ message }) => paragraph(message, "- "));
  const verdict = best.feasible
    ? `This is the best of ${tried} tried.${reasons.length > 0 ? " What holds it back:" : ""}`
    : `No design in these ranges will do, of ${tried} tried. This is the nearest miss:`;
  printBlocks([
    [verdict, ...reasons].join("\n"),
    table([["Value", best.feasible ? "Best" : "Nearest", "Searched"], ...values], 3),
    objectiveText(best, heading, factor),
    ...requirementBlocks(best),
    ...(output === undefined ? ["To keep it as a plant file, add --output best.json."] : []),
  ]);
}
