import { basename } from "node:path";
import { refusal } from "../engine/error.js";
import {
  AquacostError,
  type Comparison,
  currencyName,
  type Engine,
  figureDisplays,
  formatNumber,
  type Item,
  inCurrency,
  keptPerformance,
  leftBehind,
  type Plant,
  type Problem,
  retypeIn,
  typesToCompare,
  type UnitSystem,
  withoutNeedless,
  withUnit,
} from "../index.js";
import { type Call, numberFlag, UsageError } from "./arguments.js";
import { chance, systemOf } from "./figures.js";
import { readInput } from "./input.js";
import { paragraph, printBlocks, printJson, report, table } from "./terminal.js";

interface Alternative {
  name: string;
  plant: Plant;
}

/** Enough to give a chance to about half a point. */
const PAIRED_SAMPLES = 10_000;

const within = (source: string, problems: Problem[]): Problem[] =>
  problems.map((problem) => ({ ...problem, path: [source, problem.path].filter(Boolean).join(": ") }));

/** Each file and example. All their problems are reported at once. */
async function readAlternatives(engine: Engine, call: Call): Promise<Alternative[]> {
  const sources = [
    ...call.subjects.map((file) => ({ label: file, subjects: [file], example: undefined })),
    ...(call.flags.example ?? []).map((name) => ({ label: name, subjects: [], example: [name] })),
  ];
  if (sources.length < 2)
    throw new UsageError("Give two or more files or examples to compare, or one with --types ITEM.");
  const problems: Problem[] = [];
  const read: { label: string; plant: Plant }[] = [];
  for (const { label, subjects, example } of sources) {
    try {
      const { plant } = await readInput(engine, { ...call, subjects, flags: { ...call.flags, example } });
      engine.estimate(plant);
      read.push({ label, plant });
    } catch (error) {
      if (!(error instanceof AquacostError)) throw error;
      problems.push(...within(label, error.problems));
    }
  }
  if (problems.length > 0) throw new AquacostError(problems);
  // Alternatives are often copies of one file, and so have its name.
  const areDistinct = (names: (string | undefined)[]): boolean => new Set(names.filter(Boolean)).size === names.length;
  const choices = [read.map(({ plant }) => plant.name), read.map(({ label }) => basename(label))];
  const names = choices.find(areDistinct);
  return read.map(({ label, plant }, at) => ({ name: names?.[at] ?? label, plant }));
}

/** The plant with one item as each type that can do its job, but for those that need more or are installed otherwise. */
async function typeAlternatives(engine: Engine, call: Call, wanted: string): Promise<Alternative[]> {
  const { plant } = await readInput(engine, call);
  const before = engine.estimate(plant).equipment;
  const known = before.map(({ name }, at) => [plant.equipment[at]?.id ?? name, name]);
  const byName = known.findIndex((names) => names.some((name) => name.toLowerCase() === wanted.toLowerCase()));
  const index = byName < 0 && /^\d+$/.test(wanted) ? Number(wanted) : byName;
  const item = plant.equipment[index];
  const own = engine.method(item?.method);
  if (!item || !own)
    throw refusal("unknown_name", `"${wanted}" is not an item: use ${known.map(([id]) => id).join(", ")}.`);
  const note = (code: Problem["code"], path: string, message: string): void =>
    report("note", [{ code, path, message }]);
  const others = typesToCompare(engine, own).flatMap((method) => {
    if (method.id === own.id) return [];
    const changed = retypeIn(engine, plant, index, method);
    const retyped = changed.equipment[index] as Item;
    const {
      result,
      problems: [problem],
    } = engine.review(changed);
    if (problem) {
      note(problem.code, method.title, `It is left out. ${problem.message}`);
      return [];
    }
    const [factor, usual] = [result?.equipment[index], before[index]].map((one) => one?.cost_factor);
    if (factor !== usual) {
      note("assumed", method.title, `It is left out: its installation factor is ${factor}, against ${usual}.`);
      return [];
    }
    const { plant: whole, removed = -1 } = withoutNeedless(engine, changed, index);
    if (before[removed])
      note("assumed", method.title, `It is costed without ${before[removed].name}, which it makes needless.`);
    const [lost, kept] = [leftBehind(engine, item, retyped), keptPerformance(engine, item, method)];
    if (lost.length > 0) note("unused", method.title, `These do not apply to it: ${lost.join(", ")}.`);
    if (kept.length > 0) note("assumed", method.title, `It keeps your own values of: ${kept.join(", ")}.`);
    return [{ name: method.title, plant: whole }];
  });
  if (others.length === 0) throw refusal("missing", `No other type can be costed in place of ${own.title}.`);
  return [{ name: own.title, plant }, ...others];
}

function sideTable(engine: Engine, { sides, one_money }: Comparison, system: UnitSystem): string {
  const wanted = [
    "total_capital_cost",
    "total_operating_cost",
    "total_annualized_cost",
    "lcow",
    "present_worth",
  ] as const;
  const keys = wanted.filter((key) => sides.some((side) => side[key] !== null));
  const labels = figureDisplays(engine, system);
  const rows = sides.map((side) => {
    const displays = figureDisplays(engine, system, side.currency);
    const figures = keys.map((key) => {
      const value = side[key];
      return value === null ? "–" : withUnit(formatNumber(value * displays[key].factor), displays[key].unit);
    });
    return [side.name, ...figures, one_money ? "" : side.currency];
  });
  return table([["", ...keys.map((key) => (key === "lcow" ? "LCOW" : labels[key].label))], ...rows]);
}

function verdictText({ sides, verdict, winner, runner_up, saving, saving_share }: Comparison): string {
  if (verdict === "barred") return "No winner is named, since they are not like for like.";
  const [first, second] = [sides[winner ?? -1], sides[runner_up ?? -1]];
  if (!first || !second) return "The cheapest two cost the same.";
  const amount = withUnit(formatNumber(saving), inCurrency("USD", first.currency));
  const share = formatNumber(100 * (saving_share ?? 0), 2);
  const lead = `${first.name} is the cheapest: its present worth is ${amount} (${share}%) under that of ${second.name}.`;
  return verdict === "close" ? `${lead} That is too close for screening costs to decide.` : lead;
}

const hasRange = (value: unknown): boolean =>
  typeof value === "object" && value !== null && ("distribution" in value || Object.values(value).some(hasRange));

export async function compare(engine: Engine, call: Call): Promise<void> {
  const system = systemOf(call);
  const counts = { samples: PAIRED_SAMPLES, ...numberFlag(call.flags, "samples"), ...numberFlag(call.flags, "seed") };
  const { types, json } = call.flags;
  const alternatives = await (types === undefined
    ? readAlternatives(engine, call)
    : typeAlternatives(engine, call, types));
  const plants = alternatives.map(({ plant }) => plant);
  const comparison = engine.compare(plants, { names: alternatives.map(({ name }) => name) });
  if (json) return printJson(comparison);

  const { sides, one_money, cautions, winner } = comparison;
  const odds = winner !== null && hasRange(plants) ? engine.paired(plants, counts).share_cheapest[winner] : undefined;
  const oddsText =
    odds === undefined ? "" : ` Over the ranges given, it is the cheapest in ${chance(odds)} of samples.`;
  printBlocks([
    one_money ? `In ${currencyName(sides[0]?.currency ?? "")}` : "Each in its own money",
    sideTable(engine, comparison, system),
    paragraph(verdictText(comparison) + oddsText),
    ...cautions.toSorted((a, b) => Number(b.bars) - Number(a.bars)).map(({ message }) => paragraph(message, "- ")),
  ]);
}
