import { AquacostError, type Engine, type Item, namesIn, type Plant, rename, usesOf } from "aquacost";
import type { TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { tableView } from "../../components/table.js";
import { lowerFirst } from "../../components/words.js";
import {
  basisFacts,
  designFacts,
  type Fact,
  financingFacts,
  inputFacts,
  itemFacts,
  requirementFacts,
  type WorkedOut,
} from "../state/describe.js";
import { itemName } from "../state/names.js";
import type { Page } from "../state/page.js";
import type { Side } from "./sides.js";

/** One item as it stands in each plant: its index there, or undefined. */
type Match = (number | undefined)[];
export type Difference = [label: string, ...texts: string[]];

const ABSENT = "–";

/** Items are the same by their id, failing that by their name, and failing that by their place in the list. */
export function matchItems(plants: Plant[]): Match[] {
  const matches: Match[] = [];
  for (const [side, { equipment }] of plants.entries()) {
    const unmatched = new Set(equipment.keys());
    const pairBy = (keyOf: (item: Item, index: number, side: number) => unknown): void => {
      const open = new Map<unknown, Match[]>();
      for (const match of matches.filter((one) => one[side] === undefined)) {
        const first = match.findIndex((index) => index !== undefined);
        const index = match[first] as number;
        const key = keyOf(plants[first]?.equipment[index] as Item, index, first);
        if (key !== undefined) open.set(key, [...(open.get(key) ?? []), match]);
      }
      for (const index of unmatched) {
        const match = open.get(keyOf(equipment[index] as Item, index, side))?.shift();
        if (!match) continue;
        match[side] = index;
        unmatched.delete(index);
      }
    };
    pairBy(({ id }) => id);
    pairBy(({ name }) => name?.trim().toLowerCase() || undefined);
    pairBy((item) => JSON.stringify(item));
    // A place is counted from the last item that is already paired, so that an insertion shifts nothing.
    const anchors = plants.map((_, of) => matches.map((match) => (match[side] === undefined ? undefined : match[of])));
    pairBy((_, index, of) => {
      const before = Math.max(-1, ...(anchors[of] ?? []).filter((at): at is number => at !== undefined && at < index));
      return `${anchors[of]?.indexOf(before)} ${index - before}`;
    });
    for (const index of unmatched) matches.push(plants.map((_, of) => (of === side ? index : undefined)));
  }
  return matches;
}

function differing(sides: Fact[][], prefix = ""): Difference[] {
  // A label that stands twice on one side, as two mark-ups of one name do, loses nothing.
  const textOf = (facts: Fact[], label: string): string =>
    facts.flatMap(([own, text]) => (own === label ? text : [])).join("; ") || ABSENT;
  return [...new Set(sides.flat().map(([label]) => label))]
    .map((label): Difference => [prefix + label, ...sides.map((facts) => textOf(facts, label))])
    .filter(([, ...texts]) => new Set(texts).size > 1);
}

/** The plant with the baseline's names for variables that were only renamed: in the same place, with the same value or uses. */
function withNamesOf(engine: Engine, baseline: Plant, plant: Plant): Plant {
  const originals = Object.entries(baseline.variables ?? {});
  let aligned = plant;
  for (const [at, [name, value]] of Object.entries(plant.variables ?? {}).entries()) {
    const [original, was] = originals[at] ?? [];
    if (!original || namesIn(baseline).includes(name) || namesIn(plant).includes(original)) continue;
    const uses = String(usesOf(engine, plant, name));
    const sameUses = uses !== "" && uses === String(usesOf(engine, baseline, original));
    if (!sameUses && JSON.stringify(value) !== JSON.stringify(was)) continue;
    try {
      aligned = rename(engine, aligned, name, original);
    } catch (error) {
      if (!(error instanceof AquacostError)) throw error;
    }
  }
  return aligned;
}

/** The labels of the assumptions that these plants do not share. */
export function differingAssumptions(display: Display, plants: Plant[]): string[] {
  if (new Set(plants.map(({ basis }) => JSON.stringify(basis))).size === 1) return [];
  return differing(plants.map((plant) => basisFacts(display, plant))).map(([label]) => label);
}

/** The rows that differ as they were typed, with each formula given as what it comes to. */
function typedDifferently(
  factsOf: (side: number, workedOut: WorkedOut) => Fact[],
  sides: Side[],
  prefix = "",
): Difference[] {
  const typed = new Set(
    differing(
      sides.map((_, at) => factsOf(at, {})),
      prefix,
    ).map(([label]) => label),
  );
  const worked = sides.map(({ review }, at) => factsOf(at, review.result?.worked_out ?? {}));
  return differing(worked, prefix).filter(([label]) => typed.has(label));
}

/** What the user has said differently in these plants. All are worded for one currency, so that equal values read alike. */
export function differences(page: Page, given: Side[]): Difference[] {
  const { engine } = page.display;
  const display = page.display.forCurrency(given.find((side) => side.display.currencyCode !== "USD")?.display.currency);
  const sides = given.map((side) => {
    const plant = withNamesOf(engine, given[0]?.plant as Plant, side.plant);
    return plant === side.plant ? side : { ...side, plant, review: engine.review(plant) };
  });
  const plants = sides.map(({ plant }) => plant);
  const ofItem = (match: Match): Difference[] => {
    const items = plants.map(({ equipment }, side) => equipment[match[side] ?? -1]);
    const name = itemName(page, items.find(Boolean) as Item);
    const factsOf = (side: number, workedOut: WorkedOut): Fact[] =>
      items[side] ? itemFacts(display, plants[side] as Plant, match[side] as number, workedOut) : [];
    const rows = typedDifferently(factsOf, sides, `${name}: `);
    if (items.every(Boolean)) return rows;
    const summary = ({ plant, review }: Side, side: number): string => {
      if (!items[side]) return "Not in this plant";
      const inputs = inputFacts(display, plant, match[side] as number, review.result?.worked_out);
      return [factsOf(side, {})[0]?.[1], ...inputs.map(([label, text]) => `${lowerFirst(label)} ${text}`)].join(", ");
    };
    const differsAmongOwners = ([, ...texts]: Difference): boolean =>
      new Set(texts.filter((_, at) => items[at])).size > 1;
    return [[name, ...sides.map(summary)], ...rows.filter(differsAmongOwners)];
  };
  const ofPlant = (side: number, workedOut: WorkedOut): Fact[] =>
    [designFacts, requirementFacts, basisFacts, financingFacts].flatMap((facts) =>
      facts(display, plants[side] as Plant, workedOut),
    );
  return [...typedDifferently(ofPlant, sides), ...matchItems(plants).flatMap(ofItem)];
}

export function differencesTable(sides: Side[], rows: Difference[]): TemplateResult {
  return tableView("Inputs that differ", ["Input", ...sides.map(({ name }) => name)], rows, Infinity);
}
