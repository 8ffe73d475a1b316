import {
  type Connection,
  connectionsOf,
  type Engine,
  isFormula,
  type Outlet,
  outletOf,
  type PartialResult,
  type Plant,
  separates,
  streamsOf,
} from "aquacost";

export interface Block {
  /** Stays the same while the piping does. */
  key: string;
  /** An `exit` is where a stream leaves the plant. */
  kind: "feed" | "item" | "exit";
  /** Among the plant's feeds or its items; -1 for an exit. */
  index: number;
  title: string;
}

export interface Pipe {
  key: string;
  from: Block;
  to: Block;
  outlet: Outlet;
  /** The id of the item that draws it; undefined if it leaves the plant. */
  drawer: string | undefined;
  /** `side` is a byproduct, or anything made from byproducts alone. */
  kind: "main" | "side" | "recycle";
}

export interface Flowsheet {
  /** Those on the train. */
  blocks: Block[];
  /** The main line first. */
  pipes: Pipe[];
  /** Items that no stream feeds. */
  loose: Block[];
}

const NEGLIGIBLE_SHARE = 1e-9;

export function hasTrain({ feeds, equipment }: Plant): boolean {
  return (Array.isArray(feeds) && feeds.length > 0) || equipment.some(({ from }) => from !== undefined);
}

/** The streams by which the plant is rated. */
function productStreams(plant: Plant): Set<string | undefined> {
  const formula = isFormula(plant.product_flow) ? plant.product_flow : "";
  const named = [...formula.matchAll(/([\w.]+)\.flow\b/g)].map(([, stream]) => stream);
  const delivered = [plant.feeds ?? []].flat().map((feed) => feed?.delivers?.stream);
  return new Set([...named, ...delivered].map((stream) => outletOf(plant, stream)?.name));
}

/** The ids that a feed reaches with no byproduct on the way. */
function mainLine(connections: Connection[], plant: Plant): Set<string | undefined> {
  const reached = new Set<string | undefined>([plant.feeds ?? []].flat().map((feed) => feed?.id));
  for (const id of reached)
    for (const { outlet, item } of connections)
      if (outlet.owner === id && outlet.kind !== "byproduct") reached.add(plant.equipment[item]?.id);
  return reached;
}

/** The blocks and pipes, from the plant. The result, if there is one, only settles whether shares add up to a whole. */
export function flowsheetOf(engine: Engine, plant: Plant, result: PartialResult | null): Flowsheet {
  const connections = connectionsOf(plant);
  const outlets = streamsOf(engine, plant);
  const feeds = [plant.feeds ?? []].flat().map(
    (feed, index): Block => ({
      key: `feed ${index}`,
      kind: "feed",
      index,
      title: String(feed?.name ?? "").trim() || "Feed",
    }),
  );
  const items = plant.equipment.map(
    (item, index): Block => ({
      key: `item ${index}`,
      kind: "item",
      index,
      title: item.name?.trim() || engine.method(item.method)?.title || "Unnamed item",
    }),
  );
  const sourceOf = ({ kind, owner }: Outlet): Block =>
    (kind === "feed"
      ? feeds[[plant.feeds ?? []].flat().findIndex((feed) => feed?.id === owner)]
      : items[plant.equipment.findIndex(({ id }) => id === owner)]) as Block;
  const main = mainLine(connections, plant);
  const pipes = new Map<string, Pipe>();
  const connect = (outlet: Outlet, to: Block, drawer?: string, returns = false): void => {
    const from = sourceOf(outlet);
    const key = `${from.key} ${outlet.kind} ${to.key}`;
    const kind = returns ? "recycle" : outlet.kind !== "byproduct" && main.has(outlet.owner) ? "main" : "side";
    pipes.set(key, { key, from, to, outlet, drawer, kind });
  };
  for (const { outlet, item, returns } of connections)
    connect(outlet, items[item] as Block, plant.equipment[item]?.id ?? "", returns);

  const products = productStreams(plant);
  const exits = outlets.flatMap((outlet) => {
    const source = sourceOf(outlet);
    const item = source.kind === "item" ? plant.equipment[source.index] : undefined;
    const isDrawn = connections.some((connection) => connection.outlet.name === outlet.name);
    const isEmpty = outlet.kind === "byproduct" && item !== undefined && !separates(engine, item);
    if (isDrawn ? !((result?.streams?.[outlet.name]?.leaves ?? 0) > NEGLIGIBLE_SHARE) : isEmpty) return [];
    const words = { feed: "Untreated", treated: "Treated", byproduct: "Byproduct" };
    const title = products.has(outlet.name) ? "Product" : words[outlet.kind];
    const exit: Block = { key: `exit ${source.key} ${outlet.kind}`, kind: "exit", index: -1, title };
    connect(outlet, exit);
    return [exit];
  });

  const piped = new Set([...pipes.values()].flatMap(({ from, to }) => [from, to]));
  const order = ["main", "side", "recycle"];
  return {
    blocks: [...feeds, ...items.filter((item) => piped.has(item)), ...exits],
    pipes: [...pipes.values()].sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind)),
    loose: items.filter((item) => !piped.has(item)),
  };
}

/** Equal for two flowsheets that can share one layout. */
export function topologyOf({ blocks, pipes, loose }: Flowsheet): string {
  return JSON.stringify(
    [blocks, loose].map((some) => some.map(({ key }) => key)).concat(pipes.map((pipe) => [pipe.key, pipe.kind])),
  );
}
