import type { Block, Flowsheet } from "./flowsheet.js";
import { clamp, HEIGHTS, MARGIN, mapValues, type Placement, type Point, WIDTHS } from "./geometry.js";
import { type Layers, layersOf } from "./layers.js";
import { routesOf, type Spot } from "./routes.js";

const BOX_WIDTH = { least: 92, most: 136 };
const GAP = { least: 46, most: 66 };
/** A sheet may come out this much too wide, and be shown smaller, if that spares a row. */
const OVERSIZE = 1.1;
/** Room for an arrow before the first block of a row, and for a label above a pipe. */
const STUB = 16;
/** A row ends this far short of the next one's first block. */
const CUT = 2;
const WIRE_SPACING = 9;
const ROW_SPACING = 18;

/** The first layer of each row, and then the number of layers. Rows break where the fewest pipes go on. */
function rowStarts({ blocks, pipes }: Layers, width: number): number[] {
  const count = Math.max(...[...blocks.values()].map(({ layer }) => layer)) + 1;
  const pitch = BOX_WIDTH.least + GAP.least;
  if (count * pitch - GAP.least <= width * OVERSIZE) return [0, count];
  const most = Math.floor((width * OVERSIZE - STUB - 2 * MARGIN) / pitch);
  const goingOn = (start: number): number =>
    [...pipes.values()].filter((stops) => stops.slice(1).some(({ layer }) => layer === start)).length;
  const starts = [0];
  for (let rowsLeft = Math.ceil(count / most), last = 0; rowsLeft > 1; rowsLeft--) {
    const even = last + (count - last) / rowsLeft;
    const cost = (start: number): number => 3 * goingOn(start) + Math.abs(start - even - 0.1);
    const possible = Array.from({ length: most }, (_, at) => last + at + 1);
    const fitting = possible.filter((start) => start < count && count - start <= (rowsLeft - 1) * most);
    last = fitting.reduce((best, start) => (cost(start) < cost(best) ? start : best));
    starts.push(last);
  }
  return [...starts, count];
}

/** The routes that pass this point of the strip, the lowest first. */
function passing(routes: Map<string, Spot[]>, along: number): { route: Spot[]; across: number }[] {
  const found = [...routes.values()].flatMap((route) => {
    const before = route.find((corner, at) => corner.along < along && (route[at + 1]?.along ?? -Infinity) >= along);
    return before ? [{ route, across: before.across }] : [];
  });
  return found.sort((a, b) => b.across - a.across);
}

/** The plant from left to right, in as many rows as it takes. */
export function runningAcross(flowsheet: Flowsheet, width: number): Placement {
  const blocks = new Map(flowsheet.blocks.map((block) => [block.key, block]));
  const layers = layersOf(flowsheet, ({ kind }) => HEIGHTS[kind]);
  const starts = rowStarts(layers, width);
  const longest = Math.max(...starts.slice(1).map((end, row) => end - (starts[row] as number)));
  const isFolded = starts.length > 2;
  const pitch = (isFolded ? width - 2 * MARGIN - STUB - 4 * WIRE_SPACING : width + GAP.least - 2 * MARGIN) / longest;
  const length = clamp(pitch - GAP.least - 4, BOX_WIDTH.least, BOX_WIDTH.most);
  const gap = clamp(pitch - length, GAP.least, GAP.most);
  const sizeOf = (key: string): Spot => {
    const { kind } = blocks.get(key) as Block;
    return { along: length * WIDTHS[kind], across: HEIGHTS[kind] };
  };
  const routes = routesOf(layers, { length, gap, sizeOf });
  const stops = [...layers.blocks.values(), ...[...layers.pipes.values()].flat()];

  let height = MARGIN;
  const rows = starts.slice(1).map((next, row) => {
    const first = starts[row] as number;
    const [start, end] = [first, next].map((layer) => layer * (length + gap) - CUT) as [number, number];
    const going = passing(routes, end);
    const own = stops.filter(({ layer }) => layer >= first && layer < next);
    const edges = [...own, ...going, ...passing(routes, start)].flatMap((stop) => {
      const half = "block" in stop && stop.block ? sizeOf(stop.block).across / 2 : undefined;
      return [stop.across - (half ?? STUB), stop.across + (half ?? 0)];
    });
    const shift = height - Math.min(...edges);
    const bottom = Math.max(...edges) + shift;
    height = bottom + (going.length > 0 ? 2 * ROW_SPACING + (going.length - 1) * WIRE_SPACING : MARGIN);
    return { start, end, shift, bottom, going };
  });
  type Row = (typeof rows)[number];
  const wires = Math.max(0, ...rows.map(({ going }) => going.length - 1)) * WIRE_SPACING;
  const used = longest * (length + gap) + (isFolded ? STUB + 2 * wires : -gap);
  const sheetWidth = Math.max(width, used + 2 * MARGIN);
  const left = (sheetWidth - used) / 2 + (isFolded ? STUB + wires : 0);
  const rowAt = (along: number): Row => rows.findLast(({ start }) => start <= along) as Row;
  const place = ({ along, across }: Spot, row = rowAt(along)): Point => ({
    x: left + along - row.start - CUT,
    y: across + row.shift,
  });

  /** Pipes that go on in the next row run back under this one, side by side and without crossing. */
  const turn = (route: Spot[], row: Row): Point[] => {
    const inward = row.going.findIndex((one) => one.route === route);
    const cut = { along: row.end, across: row.going[inward]?.across ?? 0 };
    const [last, first] = [place(cut, row), place(cut)];
    const y = row.bottom + ROW_SPACING + inward * WIRE_SPACING;
    const right = last.x + inward * WIRE_SPACING;
    const back = left - STUB - (row.going.length - 1 - inward) * WIRE_SPACING;
    return [
      { x: right, y: last.y },
      { x: right, y },
      { x: back, y },
      { x: back, y: first.y },
    ];
  };
  const lines = mapValues(routes, (route) =>
    route.flatMap((corner, at) => {
      const before = rowAt((route[at - 1] ?? corner).along);
      return [...(before === rowAt(corner.along) ? [] : turn(route, before)), place(corner)];
    }),
  );
  const boxes = mapValues(layers.blocks, ({ layer, across }, key) => ({
    ...place({ along: layer * (length + gap) + length / 2, across }),
    width: sizeOf(key).along,
    height: sizeOf(key).across,
  }));
  return { width: sheetWidth, height, boxes, lines };
}
