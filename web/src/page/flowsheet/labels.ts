import type { Box, Placement, Point } from "./geometry.js";

/** Room for three figures such as 0.0459. It is the same for any flow, so that labels stay put while one types. */
const LABEL = { width: 42, height: 13 };
const STEP = 22;
const OFF_THE_PIPE = 3;

/** Which way its text runs from `x`, so that a short one still lies close to its pipe. */
export interface Label extends Point {
  anchor: "start" | "middle" | "end";
}

const overlap = (a: Box, b: Box): number =>
  Math.max(0, (a.width + b.width) / 2 - Math.abs(a.x - b.x)) *
  Math.max(0, (a.height + b.height) / 2 - Math.abs(a.y - b.y));

const segmentsOf = (points: Point[]): [Point, Point][] =>
  points.slice(1).map((point, at) => [points[at] as Point, point]);

function boxOf({ x, y, anchor }: Label): Box {
  return { x: x + { start: 0.5, middle: 0, end: -0.5 }[anchor] * LABEL.width, y, ...LABEL };
}

/** Places on both sides of a pipe, nearest to its source first. */
function placesAlong(points: Point[]): Label[] {
  return segmentsOf(points).flatMap(([from, to]) => {
    const isLevel = Math.abs(to.y - from.y) < 1;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const inset = Math.min(length / 2, isLevel ? LABEL.width : LABEL.height * 1.5);
    const count = length < LABEL.height * 2 ? 0 : Math.floor((length - 2 * inset) / STEP) + 1;
    return Array.from({ length: count }, (_, step): Label[] => {
      const part = (inset + step * STEP) / length;
      const [x, y] = [from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part];
      const lift = LABEL.height / 2 + OFF_THE_PIPE;
      return isLevel
        ? [
            { x, y: y - lift, anchor: "middle" },
            { x, y: y + lift, anchor: "middle" },
          ]
        : [
            { x: x + 2 * OFF_THE_PIPE, y, anchor: "start" },
            { x: x - 2 * OFF_THE_PIPE, y, anchor: "end" },
          ];
    }).flat();
  });
}

/** For each pipe, the first place for its flow that is clear of blocks, other pipes and other labels, or else the clearest. */
export function labelsOf({ width, boxes, lines }: Placement): Map<string, Label> {
  // Other pipes are kept at a distance, so that it is plain whose label this is.
  const runs = [...lines].flatMap(([key, points]) =>
    segmentsOf(points).map(([from, to]) => ({
      key,
      x: (from.x + to.x) / 2,
      y: (from.y + to.y) / 2,
      width: Math.abs(to.x - from.x) + 10,
      height: Math.abs(to.y - from.y) + 10,
    })),
  );
  const taken = [...boxes.values()];
  const labels = new Map<string, Label>();
  const choices = [...lines].map(([key, points]) => ({ key, points, places: placesAlong(points) }));
  for (const { key, points, places } of choices.sort((a, b) => a.places.length - b.places.length)) {
    let best = { label: { ...(points[0] as Point), anchor: "start" } as Label, covered: Infinity };
    for (const label of places) {
      const box = boxOf(label);
      const isOffSheet = Math.abs(box.x - width / 2) > (width - box.width) / 2 || box.y < box.height / 2;
      const covered =
        (isOffSheet ? box.width * box.height : 0) +
        taken.reduce((sum, other) => sum + 3 * overlap(box, other), 0) +
        runs.reduce((sum, run) => sum + (run.key === key ? 0 : overlap(box, run)), 0);
      if (covered < best.covered) best = { label, covered };
      if (covered === 0) break;
    }
    labels.set(key, best.label);
    taken.push(boxOf(best.label));
  }
  return labels;
}
