import type { Block } from "./flowsheet.js";

export interface Point {
  x: number;
  y: number;
}

/** By its center. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** By the keys of the blocks and the pipes. */
export interface Placement {
  width: number;
  height: number;
  boxes: Map<string, Box>;
  /** The corners of each pipe. */
  lines: Map<string, Point[]>;
}

export const MARGIN = 12;
export const HEIGHTS: Record<Block["kind"], number> = { item: 58, feed: 42, exit: 42 };
/** As parts of an item's. */
export const WIDTHS: Record<Block["kind"], number> = { item: 1, feed: 1, exit: 0.84 };

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export function mapValues<From, To>(map: Map<string, From>, change: (value: From, key: string) => To): Map<string, To> {
  return new Map([...map].map(([key, value]) => [key, change(value, key)]));
}
