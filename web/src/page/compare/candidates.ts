import { type Item, type ItemResult, type Method, type Problem, retypeIn, typesToCompare } from "aquacost";
import { type Side, sideOf } from "../alternatives/sides.js";
import type { Page } from "../state/page.js";

/** The whole plant with one item as another type, since its size and its streams depend on the rest. */
export interface Candidate extends Side {
  method: Method;
  item: Item;
  isCurrent: boolean;
  figures: ItemResult | undefined;
  /** The present worth that choosing it adds to each other item, through its streams; largest first. */
  elsewhere: { name: string; change: number }[];
  /** Those that it has, or brings to the plant. */
  problems: Problem[];
}

export const changeElsewhere = ({ elsewhere }: Candidate): number =>
  elsewhere.reduce((sum, { change }) => sum + change, 0);

export const worthOf = (one: Candidate): number => (one.figures?.present_worth ?? Infinity) + changeElsewhere(one);

function candidate({ display, workspace }: Page, index: number, method: Method): Candidate {
  const { engine } = display;
  const before = workspace.review;
  const own = workspace.plant.equipment[index] as Item;
  const isCurrent = method === engine.method(own.method);
  const plant = retypeIn(engine, workspace.plant, index, method);
  const item = plant.equipment[index] as Item;
  const after = isCurrent ? before : engine.review(plant);
  const known = new Set(before.problems.map(({ path }) => path));
  const problems = after.problems.filter(({ path }) => path.startsWith(`equipment[${index}]`) || !known.has(path));
  const elsewhere = (after.result?.equipment ?? [])
    .flatMap((other, at) => {
      const was = before.result?.equipment[at];
      return at !== index && other && was ? { name: other.name, change: other.present_worth - was.present_worth } : [];
    })
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const figures = (problems.length === 0 && after.result?.equipment[index]) || undefined;
  return { ...sideOf(display, method.title, plant, after), method, item, isCurrent, figures, elsewhere, problems };
}

/** The item as each type that can do its job, cheapest over its life first. */
export function candidatesFor(page: Page, index: number): Candidate[] {
  const { engine } = page.display;
  const own = engine.method(page.workspace.plant.equipment[index]?.method) as Method;
  return typesToCompare(engine, own)
    .map((method) => candidate(page, index, method))
    .sort((a, b) => Math.sign(worthOf(a) - worthOf(b)) || 0);
}
