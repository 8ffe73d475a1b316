import type { Engine } from "../engine/engine.js";
import { refusal } from "../engine/error.js";
import type { Method } from "../types/catalog.js";
import type { Feed, Item, Plant, Quantity } from "../types/plant.js";
import { fieldOf, isFormula, isUncertain } from "./items.js";
import { withTypicalPerformance } from "./performance.js";
import { freshId, headOf, namesIn, withFormulaNames } from "./plant-names.js";
import {
  connectionsOf,
  drawsOf,
  feedsOf,
  hasByproduct,
  type Outlet,
  outletOf,
  type StreamDraw,
  solutesOf,
} from "./train.js";

// Each edit returns a new plant, which shares with the old one whatever did not change.

/** A stream on its way to the item with the id `to`; without `to`, the part of it that leaves the plant. */
export interface StreamPlace {
  stream: string;
  to?: string;
}

/** Writes quantities into formulas. One with a range becomes a variable, so that it is still drawn only once. */
class Operands {
  readonly #named = new Map<Quantity, string>();

  constructor(private readonly plant: Plant) {}

  of(value: Quantity, meaning = "share"): string {
    if (!isUncertain(value)) {
      const text = String(value).replace(/^\s*=/, "").trim();
      return /^[\w.]+$/.test(text) ? text : `(${text})`;
    }
    if (!this.#named.has(value)) this.#named.set(value, freshId(this.declaredIn(this.plant), meaning));
    return this.#named.get(value) as string;
  }

  /** The plant with those variables, and with their names where the ranges stood. */
  declaredIn(plant: Plant): Plant {
    if (this.#named.size === 0) return plant;
    const named = (draw: StreamDraw): StreamDraw => {
      const name = this.#named.get(draw.fraction ?? "");
      return name ? { ...draw, fraction: `= ${name}` } : draw;
    };
    const added = Object.fromEntries([...this.#named].map(([value, name]) => [name, value]));
    const equipment = plant.equipment.map((item) => withDraws(item, (draw) => [named(draw)]));
    return { ...plant, variables: { ...plant.variables, ...added }, equipment };
  }
}

function fromOf(draws: StreamDraw[]): Pick<Item, "from"> {
  const [first, ...rest] = draws.map((draw) => (draw.fraction === undefined ? draw.stream : draw));
  return first === undefined ? {} : { from: rest.length > 0 ? [first, ...rest] : first };
}

function withDraws(item: Item, change: (draw: StreamDraw, entry: number) => StreamDraw[]): Item {
  const before = drawsOf(item);
  const after = before.flatMap(change);
  if (after.length === before.length && after.every((draw, entry) => draw === before[entry])) return item;
  const { from: _, ...unconnected } = item;
  return after.length > 0 ? { ...item, ...fromOf(after) } : unconnected;
}

const withFeeds = (plant: Plant, change: (feed: Feed) => Feed): Plant =>
  feedsOf(plant).length > 0 ? { ...plant, feeds: feedsOf(plant).map((feed) => feed && change(feed)) } : plant;

/** `ro.treated.flow` as its stream and what is asked of it. */
function splitName(name: string): [stream: string, property: string] {
  const dot = name.lastIndexOf(".");
  return dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot + 1)];
}

/** An item to put on a stream, sized by its flow where it can be, with what such a machine typically achieves. Its other
 * design values are left to give, since a typical one would pass for the user's own. */
export function itemForStream(plant: Plant, method: Method): Item {
  const byFlow = method.alternatives.find(({ from }) => from.includes("flow_in"));
  const blanks = (byFlow?.from ?? []).filter((key) => !fieldOf(method.inputs, key)?.from_stream);
  const item = { method: method.id, inputs: Object.fromEntries(blanks.map((key) => [key, ""])) };
  return withTypicalPerformance(item, method, plant);
}

function withoutSupplied(engine: Engine, plant: Plant, method: Method | undefined, item: Item): Item["inputs"] {
  const supplied = method ? engine.suppliedInputs(plant, method) : [];
  const isSupplied = (key: string): boolean => supplied.includes(fieldOf(method?.inputs ?? [], key)?.key ?? key);
  return Object.fromEntries(Object.entries(item.inputs ?? {}).filter(([key]) => !isSupplied(key)));
}

/** Tells `ro.tds` from `ro.feed_pressure`, which is of the machine and not of its water. */
function intermediateTest(engine: Engine, plant: Plant): (name: string) => boolean {
  const made = plant.equipment.flatMap((item) => engine.method(item.method)?.own_solutes ?? []);
  const ofStreams = new Set(["flow", ...solutesOf(plant), ...made]);
  return (name) => name.split(".").length === 2 && !ofStreams.has(splitName(name)[1]);
}

/** The names that each requirement's value holds. */
function namesInRequirements(engine: Engine, { requirements }: Plant): string[][] {
  return (Array.isArray(requirements) ? requirements : []).map((requirement) =>
    isFormula(requirement?.value) ? engine.formulaNames(requirement.value).names.map(({ name }) => name) : [],
  );
}

/** The plant, rated and held to its requirements by the item `id`, where it was by the stream that this item now takes. */
function withProductAfter(engine: Engine, plant: Plant, outlet: Outlet, id: string): Plant {
  const isIntermediate = intermediateTest(engine, plant);
  const isOutlet = (stream: unknown): boolean => outletOf(plant, stream)?.name === outlet.name;
  const isOfOutlet = (name: string): boolean => !isIntermediate(name) && isOutlet(splitName(name)[0]);
  // One that also names the item's inlet or its workings is about that item, and stays with it.
  const follows = namesInRequirements(engine, plant).map(
    (names) => outlet.kind !== "byproduct" && names.every((name) => headOf(name) !== outlet.owner || isOfOutlet(name)),
  );
  const renamed = withFormulaNames(engine, plant, outlet.owner, (name, [key, at]) => {
    const moves = key === "product_flow" || (key === "requirements" && follows[Number(at)]);
    return moves && isOfOutlet(name) ? `${id}.${splitName(name)[1]}` : name;
  });
  return withFeeds(renamed, (feed) =>
    feed.delivers && isOutlet(feed.delivers.stream) ? { ...feed, delivers: { ...feed.delivers, stream: id } } : feed,
  );
}

/** Puts an item on a stream. After the last process of a line, it takes over `delivers`, `product_flow` and the
 * requirements on what left. */
export function insertOnStream(
  engine: Engine,
  plant: Plant,
  item: Item,
  { stream, to }: StreamPlace,
): { plant: Plant; index: number } {
  const outlet = outletOf(plant, stream);
  if (!outlet) throw refusal("unknown_name", `The plant has no stream "${stream}".`);
  const method = engine.method(item.method);
  const title = item.name ?? method?.title ?? "item";
  if (method?.on_streams === false) throw refusal("conflict", `${title} cannot stand on a stream.`);
  const id = item.id !== undefined && !namesIn(plant).includes(item.id) ? item.id : freshId(plant, title);
  const source = plant.equipment.findIndex((other) => other.id === outlet.owner);
  const drawn = connectionsOf(plant).filter((connection) => connection.outlet.name === outlet.name);
  const place = (rest: Plant, draws: StreamDraw[], index: number): { plant: Plant; index: number } => {
    const inputs = withoutSupplied(engine, plant, method, item);
    const inserted = { ...item, id, ...fromOf(draws), inputs };
    return { plant: { ...rest, equipment: rest.equipment.toSpliced(index, 0, inserted) }, index };
  };

  if (to !== undefined) {
    const taken = drawn.filter((connection) => plant.equipment[connection.item]?.id === to);
    const [first] = taken;
    if (!first) throw refusal("unknown_name", `"${to}" does not draw on "${stream}".`);
    if (method?.outlets === "none")
      throw refusal("conflict", `${title} is the end of a line, so it can only take a stream that leaves the plant.`);
    const drawer = plant.equipment[first.item] as Item;
    const isTaken = (entry: number): boolean => taken.some((connection) => connection.entry === entry);
    const rewired = withDraws(drawer, (draw, entry) =>
      entry === first.entry ? [{ stream: id }] : isTaken(entry) ? [] : [draw],
    );
    const draws = drawsOf(drawer).filter((_, entry) => isTaken(entry));
    const rest = { ...plant, equipment: plant.equipment.with(first.item, rewired) };
    return place(rest, draws, Math.max(first.item, source + 1));
  }

  const index = outlet.kind === "treated" ? source + 1 : plant.equipment.length;
  if (drawn.length === 0)
    return place(method?.outlets === "none" ? plant : withProductAfter(engine, plant, outlet, id), [{ stream }], index);
  if (drawn.some(({ fraction }) => fraction === undefined))
    throw refusal("conflict", `None of "${stream}" leaves the plant.`);
  const operands = new Operands(plant);
  const fraction = `= ${[1, ...drawn.map((other) => operands.of(other.fraction ?? 1))].join(" - ")}`;
  return place(operands.declaredIn(plant), [{ stream, fraction }], index);
}

/** The outlet by which the line goes on. A process on a sludge line passes on its sludge, not its returned water. */
function onwardOutlet(engine: Engine, plant: Plant, item: Item): "treated" | "byproduct" {
  const connections = connectionsOf(plant);
  const treated = connections.filter(({ outlet }) => outlet.name === `${item.id}.treated`);
  const onSideStream = drawsOf(item).every(({ stream }) => outletOf(plant, stream)?.kind === "byproduct");
  const goesOn = treated.some(({ returns }) => !returns);
  return hasByproduct(engine, item) && !goesOn && (treated.length > 0 || onSideStream) ? "byproduct" : "treated";
}

/** A formula for the flow, or for a solute, of these streams mixed. */
function mixed(draws: StreamDraw[], property: string, operands: Operands): string {
  const [first, second] = draws;
  if (!first) return property === "flow" ? "(0 m3/day)" : "(0 mg/L)";
  if (!second && (property !== "flow" || first.fraction === undefined)) return `${first.stream}.${property}`;
  const flows = draws.map(
    ({ stream, fraction }) => `${fraction === undefined ? "" : `${operands.of(fraction)} * `}${stream}.flow`,
  );
  const loads = draws.map(({ stream }, at) => `${flows[at]} * ${stream}.${property}`);
  return property === "flow" ? `(${flows.join(" + ")})` : `((${loads.join(" + ")}) / (${flows.join(" + ")}))`;
}

/** The feed, where the stream that it was to deliver has given way to `draws`. */
function redirected(engine: Engine, plant: Plant, feed: Feed, draws: StreamDraw[], operands: Operands): Feed {
  const { delivers, ...rest } = feed as Feed & Required<Pick<Feed, "delivers">>;
  const [first, second] = draws;
  const isWhole = first && !second && first.fraction === undefined;
  if (isWhole && outletOf(plant, first.stream)?.kind !== "feed")
    return { ...feed, delivers: { ...delivers, stream: first.stream } };
  if (isWhole) return { ...rest, flow: delivers.flow };
  // No one stream is the product any more, so the feed keeps its present ratio to what is delivered.
  const streams = engine.review(plant).result?.streams;
  const inlet = `${outletOf(plant, delivers.stream)?.owner}.inlet`;
  const ratio = (streams?.[feed.id]?.flow ?? Number.NaN) / (streams?.[inlet]?.flow ?? Number.NaN);
  if (!first || !Number.isFinite(ratio)) return feed;
  const { unit } = engine.schema().fields.flow;
  const isBare = !isFormula(delivers.flow) && engine.readQuantity(String(delivers.flow))?.unit === "";
  const flow = operands.of(isBare ? `${delivers.flow} ${unit}` : delivers.flow, "delivered flow");
  return { ...rest, flow: `= ${Number(ratio.toPrecision(12))} * ${flow}` };
}

/** An item that is left with nothing to treat stays in the plant, but the train no longer draws on it. */
function withoutDrawsOnIdle(before: Item[], after: Item[]): Item[] {
  const idle = after.filter((item, at) => item.from === undefined && before[at]?.from !== undefined);
  if (idle.length === 0) return after;
  const isIdle = ({ stream }: StreamDraw): boolean => idle.some(({ id }) => id === String(stream).split(".")[0]);
  const next = after.map((item) => withDraws(item, (draw) => (isIdle(draw) ? [] : [draw])));
  return withoutDrawsOnIdle(after, next);
}

/** Removes an item and joins its neighbors. What named its outlet now names its inlet; its other outlet is empty.
 * A requirement on nothing but its own workings, such as its pressure, goes with it. */
export function removeItem(engine: Engine, plant: Plant, index: number): Plant {
  const item = plant.equipment[index];
  if (!item) throw refusal("missing", `The plant has no item ${index}.`, "equipment");
  const others = plant.equipment.toSpliced(index, 1);
  const { id } = item;
  if (typeof id !== "string" || others.some((other) => other.id === id)) return { ...plant, equipment: others };

  const inlet = drawsOf(item).filter(({ stream }) => outletOf(plant, stream)?.owner !== id);
  const onward = `${id}.${onwardOutlet(engine, plant, item)}`;
  const inPlaceOf = (stream: string): StreamDraw[] =>
    stream === `${id}.inlet` || outletOf(plant, stream)?.name === onward ? inlet : [];
  const operands = new Operands(plant);
  const share = (whole: StreamDraw, { fraction }: StreamDraw): StreamDraw => {
    if (fraction === undefined) return whole;
    if (whole.fraction === undefined && inlet.length === 1) return { ...whole, fraction };
    const factors = [whole.fraction, fraction].flatMap((one) => (one === undefined ? [] : operands.of(one)));
    return { ...whole, fraction: `= ${factors.join(" * ")}` };
  };
  const joined = others.map((other) =>
    withDraws(other, (draw) =>
      outletOf(plant, draw.stream)?.owner === id ? inPlaceOf(draw.stream).map((whole) => share(whole, draw)) : [draw],
    ),
  );
  const piped = withFeeds({ ...plant, equipment: withoutDrawsOnIdle(others, joined) }, (feed) =>
    feed.delivers && outletOf(plant, feed.delivers.stream)?.owner === id
      ? redirected(engine, plant, feed, inPlaceOf(feed.delivers.stream), operands)
      : feed,
  );
  const isIntermediate = intermediateTest(engine, plant);
  const goes = namesInRequirements(engine, plant).map(
    (names) => names.length > 0 && names.every((name) => headOf(name) === id && isIntermediate(name)),
  );
  const held = goes.includes(true)
    ? { ...piped, requirements: piped.requirements?.filter((_, at) => !goes[at]) }
    : piped;
  // Any other use of its workings is left to show as a problem: a neighbor's would be another machine's figure.
  const renamed = withFormulaNames(engine, held, id, (name) => {
    const [stream, property] = splitName(name);
    return property && inlet.length > 0 && !isIntermediate(name) ? mixed(inPlaceOf(stream), property, operands) : name;
  });
  return operands.declaredIn(renamed);
}
