import { type Amount, streamsOf } from "aquacost";
import { variableLabel } from "../../components/design-form.js";
import { lowerFirst } from "../../components/words.js";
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

const IN_A_COUNT = [{ name: "needed", meaning: "The fewest units that stay on their cost curve" }];
const IN_AN_ITEM = [
  { name: "count", meaning: "This item's duty units" },
  { name: "flow_in", meaning: "One unit's design flow" },
];

/** The streams follow from these, which therefore cannot follow from a stream. */
const SHAPES_STREAMS = /^feeds|^equipment\[\d+\]\.(from|recovery|removal|solids|destroys|adds)/;

function streamNames(page: Page): Suggestion[] {
  const { plant, review } = page.workspace;
  const inlets = plant.equipment.flatMap((item) =>
    item.id && item.from !== undefined ? { name: `${item.id}.inlet`, label: `${itemName(page, item)}, inlet` } : [],
  );
  const solutes = soluteNames(page);
  return [...streamsOf(page.display.engine, plant), ...inlets].flatMap(({ name, label }) => {
    const stream = review.result?.streams[name];
    return [
      { name: `${name}.flow`, meaning: label, amount: stream && { value: stream.flow, unit: "m3/day" } },
      ...solutes.map((solute) => ({
        name: `${name}.${solute}`,
        meaning: `${label}: ${lowerFirst(soluteName(solute))}`,
        amount: stream && { value: stream.solutes[solute] ?? 0, unit: "mg/L" },
      })),
    ];
  });
}

function intermediates({ workspace: { plant, review } }: Page): Suggestion[] {
  return plant.equipment.flatMap(({ id }, index) => {
    const item = review.result?.equipment[index];
    return Object.entries((id && item?.intermediates) || {}).map(([key, amount]) => ({
      name: `${id}.${key}`,
      meaning: `${item?.name}: ${lowerFirst(amount.label)}`,
      amount,
    }));
  });
}

/** The names that the formula at `path` may use and that fit what has been typed of one, the likeliest first. */
export function namesFor(page: Page, path: string, typed: string): Suggestion[] {
  const { plant, review } = page.workspace;
  const variables = Object.keys(plant.variables ?? {})
    .filter((name) => path !== `variables.${name}`)
    .map((name) => ({ name, meaning: variableLabel(plant, name), amount: review.result?.variables[name] }));
  const isCount = path.endsWith("].count");
  const own = isCount ? IN_A_COUNT : IN_AN_ITEM;
  const all = [
    ...variables,
    ...(path.startsWith("equipment[") ? own : []),
    ...(SHAPES_STREAMS.test(path) ? [] : [...streamNames(page), ...intermediates(page)]),
    ...FUNCTIONS,
  ];
  const wanted = typed.toLowerCase();
  const starts = all.filter(({ name }) => name.toLowerCase().startsWith(wanted));
  const holds = all.filter(
    ({ name, meaning }) => wanted.length > 1 && `${name} ${meaning}`.toLowerCase().includes(wanted),
  );
  return [...new Set([...starts, ...holds])];
}
