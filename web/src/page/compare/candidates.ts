import {
  type Item,
  type ItemResult,
  type Method,
  type Problem,
  retypeIn,
  typesToCompare,
  withoutNeedless,
} from "aquacost";
import { type Side, sideOf } from "../alternatives/sides.js";
import type { Page } from "../state/page.js";

/** The whole plant with one item as another type, since its size and its streams depend on the rest. */
export interface Candidate extends Side {
  method: Method;
  item: Item;
  /** Of the item, in this plant. */
  index: number;
  isCurrent: boolean;
  /** The name of an item that this type makes needless, and that is taken out. */
  without: string | undefined;
  figures: ItemResult | undefined;
  /** The present worth that choosing it adds to each other item, through its streams; largest first. */
  elsewhere: { name: string; change: number }[];
  /** Those that it has, or brings to the plant. */
  problems: Problem[];
}

export const changeElsewhere = ({ elsewhere }: Candidate): number =>
  elsewhere.reduce((sum, { change }) => sum + change, 0);

export const worthOf = (one: Candidate): number => (one.figures?.present_worth ?? Infinity) + changeElsewhere(one);

function candidate({ display, workspace }: Page, place: number, method: Method): Candidate {
  const { engine } = display;
  const before = workspace.review;
  const own = workspace.plant.equipment[place] as Item;
  const isCurrent = method === engine.method(own.method);
  const retyped = retypeIn(engine, workspace.plant, place, method);
  const { plant, removed = Infinity } = isCurrent ? { plant: retyped } : withoutNeedless(engine, retyped, place);
  const moved = (at: number): number => (at > removed ? at - 1 : at);
  const index = moved(place);
  const item = plant.equipment[index] as Item;
  const after = isCurrent ? before : engine.review(plant);
  const known = new Set(before.problems.map(({ path }) => path));
  const problems = after.problems.filter(({ path }) => path.startsWith(`equipment[${index}]`) || !known.has(path));
  const elsewhere = (before.result?.equipment ?? [])
    .flatMap((was, at) => {
      const worth = at === removed ? 0 : after.result?.equipment[moved(at)]?.present_worth;
      return at !== place && was && worth !== undefined ? { name: was.name, change: worth - was.present_worth } : [];
    })
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const figures = (problems.length === 0 && after.result?.equipment[index]) || undefined;
  const without = before.result?.equipment[removed]?.name;
  return {
    ...sideOf(display, method.title, plant, after),
    method,
    item,
    index,
    isCurrent,
    without,
    figures,
    elsewhere,
    problems,
  };
}

/** The item as each type that can do its job, cheapest over its life first. */
export function candidatesFor(page: Page, index: number): Candidate[] {
  const { engine } = page.display;
  const own = engine.method(page.workspace.plant.equipment[index]?.method) as Method;
  return typesToCompare(engine, own)
    .map((method) => candidate(page, index, method))
    .sort((a, b) => Math.sign(worthOf(a) - worthOf(b)) || 0);
}
