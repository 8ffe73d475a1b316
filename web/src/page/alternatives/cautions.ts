import type { Plant, Problem, Review } from "aquacost";
import { type Display, dollarYear } from "../../components/display.js";
import { type Spread, spreadTrouble } from "../runs/spread.js";
import { matchItems } from "./differences.js";

export interface Side {
  id: string;
  name: string;
  plant: Plant;
  review: Review;
  /** For its own money. */
  display: Display;
  spread: Spread;
}

export interface Caution {
  text: string;
  /** With this, no side can be called the cheaper. */
  bars?: boolean;
}

const differ = (values: unknown[]): boolean => new Set(values).size > 1;
const roughly = (value: number | null | undefined): string | undefined => value?.toPrecision(3);

export const inOneMoney = (sides: Side[]): boolean =>
  !differ(sides.map(({ review, plant }) => review.result?.currency + JSON.stringify(plant.basis?.exchange_rate ?? 1)));

/** A plant's warnings, by what each says apart from its figures and its item, and in full. */
function warningsOf({ review: { result } }: Side, wanted: (warning: Problem) => boolean): Map<string, string> {
  const said = new Map<string, { names: string[]; message: string }>();
  for (const { path, message } of result?.warnings.filter(wanted) ?? []) {
    const name = result?.equipment[Number(/^equipment\[(\d+)/.exec(path)?.[1])]?.name;
    const key = name ? message : path + message.split(" ", 2);
    said.set(key, { names: [...(said.get(key)?.names ?? []), ...(name ? [name] : [])], message });
  }
  return new Map(
    [...said].map(([key, { names, message }]) => [key, names.length > 0 ? `${names.join(", ")}: ${message}` : message]),
  );
}

/** The warnings that bear on the choice: those that not every side has. The graver kinds are among the cautions. */
export const unevenWarnings = (sides: Side[]): string[] =>
  uneven(sides, ({ code }) => code !== "not_included" && code !== "implausible");

function uneven(sides: Side[], wanted: (warning: Problem) => boolean): string[] {
  const all = sides.map((side) => warningsOf(side, wanted));
  return sides.flatMap(({ name }, at) =>
    [...(all[at] ?? [])].flatMap(([key, text]) => (all.every((other) => other.has(key)) ? [] : `In ${name}, ${text}`)),
  );
}

/** One duty done by types whose curves are multiplied by different factors. */
function unevenFactors(sides: Side[]): Caution[] {
  return matchItems(sides.map(({ plant }) => plant)).flatMap((match) => {
    const items = sides.flatMap(({ review }, side) => review.result?.equipment[match[side] ?? -1] ?? []);
    const factors = items.map(({ cost_factor }) => sides[0]?.display.exact(cost_factor, 3));
    const text = `${items[0]?.name}: the types have different factors for installation (${factors.join(" and ")}), which is part of the difference.`;
    return differ(factors) && differ(items.map(({ method }) => method)) ? { text } : [];
  });
}

/** The product of a year, from the figures that rest on it. */
function yearlyProduct({ review: { result } }: Side): number | undefined {
  return result?.totals.lcow ? result.totals.total_annualized_cost / result.totals.lcow : undefined;
}

/** Why the figures side by side may not be like for like. */
export function cautionsOf(sides: Side[]): Caution[] {
  const cautions: Caution[] = [];
  const bar = (text: string): number => cautions.push({ text, bars: true });
  const each = (say: (side: Side) => string): string => sides.map((side) => `${side.name} ${say(side)}`).join("; ");
  for (const { name, review, plant } of sides) {
    if (review.problems.length > 0) bar(`${name} has a problem, so its figures are incomplete.`);
    else if (plant.equipment.length === 0) bar(`${name} has no equipment.`);
  }
  const currencies = sides.map(({ review }) => review.result?.currency ?? "");
  if (differ(currencies))
    bar(
      `They are in different money: ${each(({ review }) => `is in ${dollarYear(review.result?.currency ?? "")}`)}. Give them one cost year and currency.`,
    );
  else if (!inOneMoney(sides)) bar("They are in different money: their exchange rates differ.");
  if (differ(sides.flatMap((side) => roughly(yearlyProduct(side)) ?? [])))
    bar("They make different amounts of water, so compare the cost per volume and not the present worth.");
  if (differ(sides.flatMap(({ review }) => roughly(review.result?.totals.capital_recovery_factor) ?? [])))
    bar("Their lives or costs of capital differ, so compare the annualized cost and not the present worth.");
  const hasMarkups = ({ review }: Side): boolean => Boolean(review.result?.totals.markups.length);
  if (differ(sides.map(hasMarkups)))
    bar(`Only some include mark-ups such as engineering: ${each((side) => (hasMarkups(side) ? "does" : "does not"))}.`);
  for (const text of uneven(sides, ({ code }) => code === "implausible")) bar(`A value looks wrong. ${text}`);

  const left = sides.map((side) => warningsOf(side, ({ code }) => code === "not_included"));
  for (const [at, { name, spread }] of sides.entries()) {
    for (const [key, text] of left[at] ?? []) {
      if (!left.every((other) => other.has(key)))
        bar(`${name} leaves out a cost, so it looks cheaper than it is. ${text}`);
      else if (at === 0 || ![...left.slice(0, at)].some((other) => other.get(key) === text))
        cautions.push({
          text: `${left.every((other) => other.get(key) === text) ? "Each" : name} leaves out a cost. ${text}`,
        });
    }
    const isMended = sides[at]?.review.problems.length === 0;
    if (isMended) cautions.push(...spreadTrouble(spread).map((text) => ({ text: `${name}: ${text}` })));
  }
  return [...cautions, ...unevenFactors(sides)];
}
