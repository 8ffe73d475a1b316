import { type Engine, formatNumber, type Section, type Step, unsourcedText } from "../index.js";
import type { Call } from "./arguments.js";
import { readInput } from "./input.js";
import { print, printable, printJson, reportWarnings, table } from "./terminal.js";

const amount = (value: number, unit: string): string => `${formatNumber(value, 7, "en-US", false)} ${unit}`.trim();

function stepLines({ label, equation, substituted, symbol, value, unit }: Step): string[] {
  const numbers = substituted.text.slice(symbol.length + 1);
  const head = printable(`  ${label === symbol ? "" : `${label}: `}${equation.text}`);
  // A step that only renames a number has no arithmetic to show.
  if (/^= −?[\d.,e-]+$/.test(numbers)) return ["", `${head} = ${amount(value, unit)}`];
  return ["", head, `    ${numbers} = ${amount(value, unit)}`];
}

function sectionLines({ values, steps }: Section): string[] {
  const rows = values.map(({ symbol, value, unit, label, given, source }) => [
    `  ${symbol}`,
    amount(value, unit),
    label === symbol ? "" : label,
    given ? "given" : (source?.name ?? "default"),
  ]);
  return [...(rows.length > 0 ? [table(rows, 4)] : []), ...steps.flatMap(stepLines)];
}

/** A large balance has more lines than a call can take as arguments. */
function printSection(title: string, section: Section): void {
  if (section.values.length + section.steps.length > 0) print([title, ...sectionLines(section), ""].join("\n"));
}

export async function explain(engine: Engine, call: Call): Promise<void> {
  const { plant, warnings } = await readInput(engine, call);
  const working = engine.explain(plant);
  reportWarnings(plant, warnings ?? engine.estimate(plant).warnings);
  if (call.flags.json) return printJson(working);
  printSection("Variables", working.variables);
  const perFeed = plant.feeds?.[0]?.delivers ? ", by mass for each m³ of feed, which is then sized" : ", by mass";
  printSection(`Streams${perFeed}`, working.streams);
  for (const item of working.equipment) {
    const sources =
      item.sources.length > 0
        ? item.sources.map(({ citation }) => citation)
        : [unsourcedText(engine.method(item.method) ?? item.method)];
    printSection(`${printable(item.name)} (${item.method})`, item);
    print(
      ...sources.map((source) => `  Source: ${source}`),
      ...item.notes.map(({ kind, text }) => `  ${kind === "erratum" ? "Erratum" : "Caveat"}: ${text}`),
      "",
    );
  }
  printSection("Plant", working.plant);
  const cited = new Set(working.plant.values.map(({ source }) => source?.citation).filter(Boolean));
  for (const citation of cited) print(`  Source: ${citation}`);
}
