import { Graph, layout } from "@dagrejs/dagre";
import type { Block, Flowsheet, Pipe } from "./flowsheet.js";

/** Where a block stands, or where a pipe passes, in the order of the process. */
export interface Stop {
  /** How many steps downstream. */
  layer: number;
  /** Across the flow, in pixels. */
  across: number;
  /** The key of the block; undefined where a pipe only passes. */
  block?: string;
}

export interface Layers {
  blocks: Map<string, Stop>;
  /** A stop in every layer from end to end, upstream first: a recycle's are in reverse. */
  pipes: Map<string, Stop[]>;
}

const SPACE_BETWEEN_BLOCKS = 18;
const SPACE_BETWEEN_PIPES = 24;

/** The longest run of main pipes, which is kept straight. */
function spine({ blocks, pipes }: Flowsheet): string[] {
  const runs = new Map<Block, string[]>();
  const longest = (from: Block[]): string[] => from.map(runFrom).reduce((a, b) => (b.length > a.length ? b : a), []);
  const runFrom = (block: Block): string[] => {
    const onward = pipes.filter(({ from, kind }) => from === block && kind === "main").map(({ to }) => to);
    if (!runs.has(block)) runs.set(block, [block.key, ...longest(onward)]);
    return runs.get(block) as string[];
  };
  return longest(blocks);
}

type Breadth = (block: Block) => number;

function layOut(flowsheet: Flowsheet, breadthOf: Breadth, straightens: boolean): Layers {
  const corePath = spine(flowsheet);
  const onSpine = ({ from, to, kind }: Pipe): boolean =>
    kind === "main" && corePath[corePath.indexOf(from.key) + 1] === to.key && corePath.includes(from.key);
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: SPACE_BETWEEN_BLOCKS, edgesep: SPACE_BETWEEN_PIPES, ranksep: 20, align: "UL" });
  for (const block of flowsheet.blocks) graph.setNode(block.key, { width: breadthOf(block), height: 10 });
  const pipes = flowsheet.pipes.filter(({ from, to }) => from !== to);
  const ends = ({ from, to, kind }: Pipe): [string, string] =>
    kind === "recycle" ? [to.key, from.key] : [from.key, to.key];
  // A heavier pipe is kept shorter, so that a side process stands next to its source.
  const weightOf = (pipe: Pipe): number => (onSpine(pipe) ? 8 : pipe.outlet.kind === "byproduct" ? 2 : 1);
  for (const pipe of [...pipes.filter(onSpine), ...pipes.filter((pipe) => !onSpine(pipe))])
    graph.setEdge(...ends(pipe), { weight: weightOf(pipe) }, pipe.key);
  layout(graph, straightens ? { corePath } : {});

  // Side streams belong below the main line, or to its right.
  const axis: number = graph.node(corePath[0] as string).x;
  const side = flowsheet.blocks.reduce((sum, { key }) => sum + graph.node(key).x - axis, 0) < 0 ? -1 : 1;
  // Dagre keeps every other rank for labels.
  const stopAt = (block: string): Stop => ({
    layer: graph.node(block).rank / 2,
    across: side * graph.node(block).x,
    block,
  });
  const stopsOf = (pipe: Pipe): Stop[] => {
    const [first, last] = ends(pipe).map(stopAt) as [Stop, Stop];
    const points: { x: number }[] = graph.edge(...ends(pipe), pipe.key).points;
    const passed = points.slice(1, -1).filter((_, at) => at % 2 === 1);
    return [first, ...passed.map(({ x }, at) => ({ layer: first.layer + at + 1, across: side * x })), last];
  };
  return {
    blocks: new Map(flowsheet.blocks.map(({ key }) => [key, stopAt(key)])),
    pipes: new Map(pipes.map((pipe) => [pipe.key, stopsOf(pipe)])),
  };
}

function isCrowded({ blocks, pipes }: Layers, flowsheet: Flowsheet, breadthOf: Breadth): boolean {
  const stops = [...blocks.values(), ...[...pipes.values()].flatMap((own) => own.slice(1, -1))];
  const halves = new Map<string | undefined, number>(
    flowsheet.blocks.map((block) => [block.key, breadthOf(block) / 2]),
  );
  const half = ({ block }: Stop): number => halves.get(block) ?? 1;
  stops.sort((a, b) => a.layer - b.layer || a.across - b.across);
  return stops.some((stop, at) => {
    const before = stops[at - 1];
    return before?.layer === stop.layer && stop.across - before.across < half(stop) + half(before);
  });
}

/** Dagre settles the layers, the order within each, and the distances across the flow. */
export function layersOf(flowsheet: Flowsheet, breadthOf: Breadth): Layers {
  const straight = layOut(flowsheet, breadthOf, true);
  // Held to a straight main line, it sometimes puts two things in one place.
  return isCrowded(straight, flowsheet, breadthOf) ? layOut(flowsheet, breadthOf, false) : straight;
}
