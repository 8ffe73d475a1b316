import type { Comparison, Plant, Review } from "aquacost";
import type { Display } from "../../components/display.js";
import type { Costed } from "../runs/curve-error.js";
import { comparedPlants } from "../state/compared.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

/** As many as the core compares. */
const MOST_SIDES = 50;

export interface Side extends Costed {
  name: string;
  /** For its own money. */
  display: Display;
  /** Undefined if it has a problem or no equipment: a part of a plant's cost must not pass for the whole. */
  result: NonNullable<Review["result"]> | undefined;
}

export interface SavedSide extends Side {
  id: string;
}

export function sideOf(display: Display, name: string, plant: Plant, review: Review): Side {
  const isWhole = review.problems.length === 0 && plant.equipment.length > 0;
  const result = (isWhole && review.result) || undefined;
  return { name, plant, review, result, display: display.forCurrency(review.result?.currency) };
}

/** The open plant and its alternatives, baseline first. */
export function sidesOf({ workspace, display }: Page): SavedSide[] {
  const compared = comparedPlants(workspace).slice(-MOST_SIDES);
  const names = compared.map(({ plant }) => plantName(plant));
  return compared.map(({ id, plant }, at) => {
    const review = id === workspace.id ? workspace.review : display.engine.review(plant);
    const isTwin = names.filter((name) => name === names[at]).length > 1;
    const name = isTwin ? `${names[at]} (${String.fromCharCode(65 + at)})` : plantName(plant);
    return { id, ...sideOf(display, name, plant, review) };
  });
}

/** Of two sides or more. */
export function comparisonOf({ engine }: Display, sides: Side[]): Comparison {
  return engine.compare(
    sides.map(({ plant }) => plant),
    { names: sides.map(({ name }) => name) },
  );
}

export const meetsAll = ({ result }: Side): boolean => result?.requirements.every(({ met }) => met) ?? false;
