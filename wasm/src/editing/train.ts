import type { Engine } from "../engine/engine.js";
import type { Item, Plant, Quantity } from "../types/plant.js";

// How a plant is piped, read from the plant alone, so that it can be drawn and edited while it has problems.

export interface StreamDraw {
  stream: string;
  /** Left out for the whole stream. */
  fraction?: Quantity;
}

export interface Outlet {
  /** As a key of a result's `streams`. */
  name: string;
  /** The id of its feed or item. */
  owner: string;
  kind: "feed" | "treated" | "byproduct";
}

/** One entry of an item's `from`. */
export interface Connection {
  outlet: Outlet;
  /** The index of the item that draws, and the place of this entry in its `from`. */
  item: number;
  entry: number;
  fraction: Quantity | undefined;
  /** It closes a loop: a recycle. */
  returns: boolean;
}

/** An item's `from` as a list, whichever way it is written. */
export function drawsOf({ from }: Pick<Item, "from">): StreamDraw[] {
  return [from ?? []]
    .flat()
    .map((draw) => (typeof draw?.valueOf() === "object" ? draw : { stream: draw }) as StreamDraw);
}

export function feedsOf({ feeds }: Plant): NonNullable<Plant["feeds"]> {
  return Array.isArray(feeds) ? feeds : [];
}

/** The solutes that the feeds bring or the items add. */
export function solutesOf(plant: Plant): Set<string> {
  const lists = [...feedsOf(plant).map((feed) => feed?.solutes), ...plant.equipment.map((item) => item?.adds)];
  return new Set(lists.flatMap((list) => Object.keys(list ?? {})));
}

/** The outlet that a stream's name stands for; undefined if the plant has no such feed or item. */
export function outletOf(plant: Plant, stream: unknown): Outlet | undefined {
  if (typeof stream !== "string") return undefined;
  const [owner = "", kind = "treated", ...rest] = stream.trim().split(".");
  if (feedsOf(plant).some((feed) => feed?.id === stream.trim())) return { name: owner, owner, kind: "feed" };
  const known = (kind === "treated" || kind === "byproduct") && rest.length === 0;
  return known && plant.equipment.some(({ id }) => id === owner)
    ? { name: `${owner}.${kind}`, owner, kind }
    : undefined;
}

/** Every draw on a stream that exists, in the order of the items. */
export function connectionsOf(plant: Plant): Connection[] {
  const connections = plant.equipment.flatMap((drawer, item) =>
    drawsOf(drawer).flatMap(({ stream, fraction }, entry) => {
      const outlet = outletOf(plant, stream);
      return outlet ? [{ outlet, item, entry, fraction, returns: false }] : [];
    }),
  );
  // Following the treated water first makes that the main line, and what comes back to it the recycle.
  const leaving = new Map<string | undefined, Connection[]>();
  const isByproduct = ({ outlet }: Connection): number => Number(outlet.kind === "byproduct");
  for (const connection of connections.toSorted((a, b) => isByproduct(a) - isByproduct(b)))
    leaving.set(connection.outlet.owner, [...(leaving.get(connection.outlet.owner) ?? []), connection]);
  const upstream = new Set<string | undefined>();
  const reached = new Set<string | undefined>();
  const follow = (id: string | undefined): void => {
    if (reached.has(id)) return;
    reached.add(id);
    upstream.add(id);
    for (const connection of leaving.get(id) ?? []) {
      const next = plant.equipment[connection.item]?.id;
      connection.returns = upstream.has(next);
      follow(next);
    }
    upstream.delete(id);
  };
  for (const start of [...feedsOf(plant), ...plant.equipment]) follow(start?.id);
  return connections;
}

/** Whether an item sends anything to its byproduct. */
export function hasByproduct(engine: Engine, item: Item): boolean {
  const method = engine.method(item.method);
  if (method?.outlets === "destroys" || method?.outlets === "none") return false;
  if (method?.parts_itself) return method.byproduct !== "" || method.needs_recovery;
  const removes = Object.values({ ...method?.removal, ...item.removal }).some((share) => share !== 0);
  return removes || item.solids !== undefined || (item.recovery ?? method?.recovery ?? 1) !== 1;
}

/** @deprecated The released name of `hasByproduct`. */
export const separates = hasByproduct;

/** Every stream that an item can draw on, with words for it. */
export function streamsOf(engine: Engine, plant: Plant): (Outlet & { label: string })[] {
  const feeds = feedsOf(plant).flatMap((feed) =>
    typeof feed?.id === "string"
      ? [{ name: feed.id, owner: feed.id, kind: "feed" as const, label: String(feed.name ?? "").trim() || "Feed" }]
      : [],
  );
  const outlets = plant.equipment.flatMap((item) => {
    const { id: owner } = item;
    const method = engine.method(item.method);
    if (typeof owner !== "string" || item.from === undefined || method?.outlets === "none") return [];
    const title = item.name?.trim() || method?.title || "Unnamed item";
    const kinds = method?.outlets === "destroys" ? (["treated"] as const) : (["treated", "byproduct"] as const);
    const word = hasByproduct(engine, item) ? "treated" : "outlet";
    return kinds.map((kind) => ({
      name: `${owner}.${kind}`,
      owner,
      kind,
      label: `${title}, ${kind === "treated" ? word : kind}`,
    }));
  });
  return [...feeds, ...outlets];
}
