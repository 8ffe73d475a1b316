import type { Block, Flowsheet } from "./flowsheet.js";
import { clamp, HEIGHTS, MARGIN, mapValues, type Placement, type Point, WIDTHS } from "./geometry.js";
import { layersOf, type Stop } from "./layers.js";
import { routesOf, type Spot } from "./routes.js";

const BOX_WIDTH = 104;
const STRETCH = { least: 0.9, most: 1.45 };
const GAP = 34;
const LABEL_ROOM = 50;

/** The plant from the top of the sheet to the bottom. */
export function runningDown(flowsheet: Flowsheet, width: number): Placement {
  const breadthOf = ({ kind }: Block): number => BOX_WIDTH * WIDTHS[kind];
  const blocks = new Map(flowsheet.blocks.map((block) => [block.key, block]));
  const usual = layersOf(flowsheet, breadthOf);
  const edges = [...usual.blocks.values(), ...[...usual.pipes.values()].flat()].flatMap(({ across, block }) => {
    const half = (block ? breadthOf(blocks.get(block) as Block) : LABEL_ROOM) / 2;
    return [across - half, across + half];
  });
  const [left, right] = [Math.min(...edges), Math.max(...edges)];
  const stretch = clamp((width - 2 * MARGIN) / (right - left), STRETCH.least, STRETCH.most);
  const sheetWidth = Math.max(width, (right - left) * stretch + 2 * MARGIN);
  const centered = (stop: Stop): Stop => ({
    ...stop,
    across: (stop.across - (left + right) / 2) * stretch + sheetWidth / 2,
  });
  const layers = {
    blocks: mapValues(usual.blocks, centered),
    pipes: mapValues(usual.pipes, (stops) => stops.map(centered)),
  };
  const sizeOf = (key: string): Spot => {
    const block = blocks.get(key) as Block;
    return { along: HEIGHTS[block.kind], across: breadthOf(block) * stretch };
  };
  const place = ({ along, across }: Spot): Point => ({ x: across, y: along + MARGIN });
  const boxes = mapValues(layers.blocks, ({ layer, across }, key) => ({
    ...place({ along: layer * (HEIGHTS.item + GAP) + HEIGHTS.item / 2, across }),
    width: sizeOf(key).across,
    height: sizeOf(key).along,
  }));
  const routes = routesOf(layers, { length: HEIGHTS.item, gap: GAP, sizeOf });
  const lines = mapValues(routes, (corners) => corners.map(place));
  const height = Math.max(...[...boxes.values()].map((box) => box.y + box.height / 2)) + MARGIN;
  return { width: sheetWidth, height, boxes, lines };
}
