import {
  type Compliance,
  type Connection,
  connectionsOf,
  type Engine,
  hasByproduct,
  isFormula,
  type Method,
  type Outlet,
  outletOf,
  type PartialResult,
  type Plant,
  streamsOf,
} from "aquacost";

import { inWords } from "../../components/words.js";

export interface Block {
  /** Stays the same while the piping does. */
  key: string;
  /** An `exit` is where a stream leaves the plant. */
  kind: "feed" | "item" | "exit";
  /** Among the plant's feeds or its items; -1 for an exit. */
  index: number;
  title: string;
  /** Of an item that ends the line: what it takes away, such as `cake`. */
  takes?: string;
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
  /** What a byproduct is called, such as `brine`; empty for any other stream. */
  byproduct: string;
  /** The plant is rated by it. */
  isProduct: boolean;
  /** The requirements on it that are not met. */
  fails: Compliance[];
}

export interface Flowsheet {
  /** Those on the train. */
  blocks: Block[];
  /** The main line first. */
  pipes: Pipe[];
  /** Machines that no stream feeds. Staff, buildings and the like are not drawn. */
  loose: Block[];
}

const NEGLIGIBLE_SHARE = 1e-9;

export function hasTrain({ feeds, equipment }: Plant): boolean {
  return (Array.isArray(feeds) && feeds.length > 0) || equipment.some(({ from }) => from !== undefined);
}

/** The streams by which the plant is rated. */
function productStreams(engine: Engine, plant: Plant): Set<string | undefined> {
  const formula = isFormula(plant.product_flow) ? plant.product_flow : "";
  const named = engine.formulaNames(formula).names.map(({ name }) => name.split(".").slice(0, -1).join("."));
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

/** What a stream that is no byproduct is called where it leaves. */
function waterName({ kind }: Plant, outlet: Outlet, isProduct: boolean, isMainLine: boolean): string {
  if (outlet.kind === "feed") return isProduct ? "product" : "untreated";
  if (kind === "wastewater" && isMainLine) return "effluent";
  return isProduct ? "product" : "treated";
}

/** The blocks and pipes, from the plant. The result, if there is one, settles whether shares add up to a whole, and what fails. */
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
  const products = productStreams(engine, plant);
  const unmet = result?.requirements.filter(({ met, margin }) => !met && margin !== null) ?? [];
  const methodOf = ({ kind, index }: Block): Method | undefined =>
    kind === "item" ? engine.method(plant.equipment[index]?.method) : undefined;
  const byproductOf = (outlet: Outlet): string =>
    outlet.kind === "byproduct" ? methodOf(sourceOf(outlet))?.byproduct || "byproduct" : "";
  const pipes = new Map<string, Pipe>();
  const connect = (outlet: Outlet, to: Block, drawer?: string, returns = false): void => {
    const from = sourceOf(outlet);
    const key = `${from.key} ${outlet.kind} ${to.key}`;
    const kind = returns ? "recycle" : outlet.kind !== "byproduct" && main.has(outlet.owner) ? "main" : "side";
    const fails = unmet.filter(({ stream }) => stream === outlet.name || (drawer && stream === `${drawer}.inlet`));
    pipes.set(key, {
      key,
      from,
      to,
      outlet,
      drawer,
      kind,
      byproduct: byproductOf(outlet),
      isProduct: products.has(outlet.name),
      fails,
    });
  };
  for (const { outlet, item, returns } of connections)
    connect(outlet, items[item] as Block, plant.equipment[item]?.id ?? "", returns);

  const exits = outlets.flatMap((outlet) => {
    const source = sourceOf(outlet);
    const item = source.kind === "item" ? plant.equipment[source.index] : undefined;
    const isDrawn = connections.some((connection) => connection.outlet.name === outlet.name);
    const isDry = result?.streams?.[outlet.name]?.flow === 0;
    const isEmpty = outlet.kind === "byproduct" && item !== undefined && (isDry || !hasByproduct(engine, item));
    if (isDrawn ? !((result?.streams?.[outlet.name]?.leaves ?? 0) > NEGLIGIBLE_SHARE) : isEmpty) return [];
    const title = inWords(
      byproductOf(outlet) || waterName(plant, outlet, products.has(outlet.name), main.has(outlet.owner)),
    );
    const exit: Block = { key: `exit ${source.key} ${outlet.kind}`, kind: "exit", index: -1, title };
    connect(outlet, exit);
    return [exit];
  });

  for (const item of items.filter((one) => methodOf(one)?.outlets === "none")) {
    const arriving = [...pipes.values()].filter(({ to }) => to === item);
    const names = arriving.map(
      (pipe) => pipe.byproduct || (pipe.kind === "main" ? waterName(plant, pipe.outlet, pipe.isProduct, true) : ""),
    );
    item.takes = [...new Set(names.filter(Boolean))].join(", ");
  }

  const isMachine = (item: Block): boolean =>
    methodOf(item)?.on_streams !== false && !plant.equipment[item.index]?.covers?.length;
  const piped = new Set([...pipes.values()].flatMap(({ from, to }) => [from, to]));
  const order = ["main", "side", "recycle"];
  return {
    blocks: [...feeds, ...items.filter((item) => piped.has(item)), ...exits],
    pipes: [...pipes.values()].sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind)),
    loose: items.filter((item) => !piped.has(item) && isMachine(item)),
  };
}

/** Equal for two flowsheets that can share one layout. */
export function topologyOf({ blocks, pipes, loose }: Flowsheet): string {
  return JSON.stringify(
    [blocks, loose].map((some) => some.map(({ key }) => key)).concat(pipes.map((pipe) => [pipe.key, pipe.kind])),
  );
}
