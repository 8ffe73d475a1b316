import type { Layers, Stop } from "./layers.js";

// Pipes are drawn with square corners, on one long strip that runs with the flow.

export interface Spot {
  along: number;
  across: number;
}

export interface Strip {
  /** The room for a layer's blocks, and that between two layers. */
  length: number;
  gap: number;
  /** A block's own extent. */
  sizeOf(block: string): Spot;
}

/** A pipe between one layer and the next. It may leave or enter a block by the side, or else steps across in the gap. */
interface Hop {
  from: Stop;
  to: Stop;
  way: "straight" | "leaves by side" | "enters by side" | "steps";
}

const CLEARANCE = 8;
const PORT_SPACING = 12;

function wayOf(from: Stop, to: Stop, { blocks, pipes }: Layers, strip: Strip): Hop["way"] {
  const distance = Math.abs(to.across - from.across);
  if (distance < 1) return "straight";
  const reach = ({ block }: Stop): number => (block ? strip.sizeOf(block).across / 2 : 0) + CLEARANCE;
  const hasFreeSide = (own: Stop, far?: Stop): boolean => {
    if (own.block === undefined || distance <= reach(own) + CLEARANCE) return false;
    // A pipe that runs straight to the same block is not in the way: the two take ports side by side.
    const isCompanion = (stop: Stop, stops: Stop[]): boolean =>
      far?.block !== undefined &&
      stop.across === far.across &&
      stops.some(({ block, layer }) => block === far.block && layer === far.layer);
    const passing = [...pipes.values()].flatMap((stops) =>
      stops.filter((stop) => stop.layer === own.layer && !stop.block && !isCompanion(stop, stops)),
    );
    return ![...blocks.values(), ...passing].some(
      (other) =>
        other.layer === own.layer &&
        other.block !== own.block &&
        other.across + reach(other) > Math.min(from.across, to.across) &&
        other.across - reach(other) < Math.max(from.across, to.across),
    );
  };
  if (hasFreeSide(from)) return "leaves by side";
  if (hasFreeSide(to)) return "enters by side";
  return hasFreeSide(from, to) ? "leaves by side" : hasFreeSide(to, from) ? "enters by side" : "steps";
}

/** The corners of each pipe, upstream first. */
export function routesOf(layers: Layers, strip: Strip): Map<string, Spot[]> {
  const hopsByPipe = [...layers.pipes].map(([key, stops]): [string, Hop[]] => [
    key,
    stops.slice(1).map((to, at) => {
      const from = stops[at] as Stop;
      return { from, to, way: wayOf(from, to, layers, strip) };
    }),
  ]);
  const hops = hopsByPipe.flatMap(([, some]) => some);
  const middleOf = ({ layer }: Stop): number => layer * (strip.length + strip.gap) + strip.length / 2;

  /** Where a hop meets the block at one of its ends. No two pipes share a port, so each can be followed. */
  const port = (hop: Hop, end: "from" | "to"): Spot => {
    const stop = hop[end];
    if (!stop.block) return { along: middleOf(stop), across: stop.across };
    const size = strip.sizeOf(stop.block);
    const facing = end === "from" ? 1 : -1;
    const offset = (one: Hop): number => one[end === "from" ? "to" : "from"].across - stop.across;
    const bySide = (one: Hop): boolean => one.way === (end === "from" ? "leaves by side" : "enters by side");
    const side = (one: Hop): number => (bySide(one) ? Math.sign(offset(one)) : 0);
    const sharing = hops.filter((other) => other[end].block === stop.block && side(other) === side(hop));
    if (bySide(hop)) {
      // The one that goes farthest lies outermost, so that they do not cross.
      const place = sharing.sort((a, b) => Math.abs(offset(b)) - Math.abs(offset(a))).indexOf(hop);
      const step = Math.min(PORT_SPACING * 1.5, (size.along / 2 - 4) / sharing.length);
      return {
        along: middleOf(stop) + facing * step * (place + 0.5),
        across: stop.across + (side(hop) * size.across) / 2,
      };
    }
    sharing.sort((a, b) => offset(a) - offset(b));
    const straight = sharing.findIndex(({ way }) => way === "straight");
    const centered = straight < 0 ? (sharing.length - 1) / 2 : straight;
    const step = Math.min(PORT_SPACING, (size.across / 2 - 5) / Math.max(centered, sharing.length - 1 - centered));
    return {
      along: middleOf(stop) + (facing * size.along) / 2,
      across: stop.across + step * (sharing.indexOf(hop) - centered),
    };
  };

  /** Hops that step across in one gap each have a channel of their own. */
  const channelOf = (hop: Hop): number => {
    const direction = ({ from, to }: Hop): number => Math.sign(to.across - from.across);
    const order = (one: Hop): number => -direction(one) * (one.from.across + one.to.across);
    const stepping = hops.filter(
      (other) => other === hop || (other.way === "steps" && other.from.layer === hop.from.layer),
    );
    const place = stepping.sort((a, b) => order(a) - order(b)).indexOf(hop);
    return middleOf(hop.from) + strip.length / 2 + ((strip.gap - CLEARANCE) * (place + 1)) / (stepping.length + 1);
  };

  const cornersOf = (hop: Hop): Spot[] => {
    const [start, end] = [port(hop, "from"), port(hop, "to")];
    if (hop.way === "leaves by side") return [start, { along: start.along, across: end.across }, end];
    if (hop.way === "enters by side") return [start, { along: end.along, across: start.across }, end];
    if (Math.abs(start.across - end.across) < 1) return [start, { ...end, across: start.across }];
    const along = channelOf(hop);
    return [start, { along, across: start.across }, { along, across: end.across }, end];
  };

  return new Map(hopsByPipe.map(([key, own]) => [key, own.flatMap(cornersOf)]));
}
