import { type Amount, streamsOf } from "aquacost";
import { itemName, soluteName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { soluteNames } from "../state/piping.js";

export interface Suggestion {
  /** What goes into the formula. */
  name: string;
  meaning: string;
  amount?: Amount | undefined;
}

const FUNCTIONS: Suggestion[] = Object.entries({
  "min(": "The smallest of several",
  "max(": "The largest of several",
  "sqrt(": "Square root",
  "exp(": "Exponential",
  "ln(": "Natural logarithm",
  "ceil(": "Rounded up",
  pi: "3.14159…",
}).map(([name, meaning]) => ({ name, meaning }));

/** The streams follow from these, which therefore cannot follow from a stream. */
const SHAPES_STREAMS = /^feeds|^equipment\[\d+\]\.(from|recovery|removal|solids)/;

function streamNames(page: Page): Suggestion[] {
  const { plant, review } = page.workspace;
  const inlets = plant.equipment.flatMap((item) =>
    item.id && item.from !== undefined ? { name: `${item.id}.inlet`, label: `${itemName(page, item)}, inlet` } : [],
  );
  const solutes = soluteNames(plant);
  return [...streamsOf(page.display.engine, plant), ...inlets].flatMap(({ name, label }) => {
    const stream = review.result?.streams[name];
    return [
      { name: `${name}.flow`, meaning: label, amount: stream && { value: stream.flow, unit: "m3/day" } },
      ...solutes.map((solute) => ({
        name: `${name}.${solute}`,
        meaning: `${label}: ${soluteName(solute).toLowerCase()}`,
        amount: stream && { value: stream.solutes[solute] ?? 0, unit: "mg/L" },
      })),
    ];
  });
}

/** The names that the formula at `path` may use and that fit what has been typed of one, the likeliest first. */
export function namesFor(page: Page, path: string, typed: string): Suggestion[] {
  const { plant, review } = page.workspace;
  const variables = Object.keys(plant.variables ?? {})
    .filter((name) => path !== `variables.${name}`)
    .map((name) => ({ name, meaning: "Variable", amount: review.result?.variables[name] }));
  const isInItem = path.startsWith("equipment[") && !path.endsWith("].count");
  const all = [
    ...variables,
    ...(isInItem ? [{ name: "count", meaning: "This item's duty units" }] : []),
    ...(SHAPES_STREAMS.test(path) ? [] : streamNames(page)),
    ...FUNCTIONS,
  ];
  const wanted = typed.toLowerCase();
  const starts = all.filter(({ name }) => name.toLowerCase().startsWith(wanted));
  const holds = all.filter(
    ({ name, meaning }) => wanted.length > 1 && `${name} ${meaning}`.toLowerCase().includes(wanted),
  );
  return [...new Set([...starts, ...holds])];
}
