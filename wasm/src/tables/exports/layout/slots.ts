import type { Engine } from "../../../engine/engine.js";
import type { Field, Method } from "../../../types/catalog.js";
import type { Feed, Item, Markup, Plant, Requirement } from "../../../types/plant.js";

/** The order of a list's columns. */
export const GROUPS = ["name", "connection", "count", "input", "use", "share", "consumable", "parameter"] as const;

/** With a solute's name after it, the key of its removal. */
export const REMOVAL = "removal.";
/** The keys of an item that hold a value for each solute. */
export const BY_SOLUTE = ["destroys", "adds", "removal"] as const;

/** A place in a plant that can hold a value, and what a table calls it. */
export interface Slot {
  /** A column's header, or a row's key. */
  key: string;
  label: string;
  path: string;
  /** The value is `holder[member]`, if the user gave one. */
  holder: Record<string, unknown>;
  member: string;
  /** A `remark` has no bearing on the figures. */
  kind: "quantity" | "word" | "list" | "remark";
  /** Of a bare number. */
  unit: string;
}

export interface ItemSlot extends Slot {
  group: (typeof GROUPS)[number];
  /** Among the numbered columns of its group. */
  order: number;
}

type About = Pick<Slot, "kind" | "unit" | "label">;

const quantity = (unit = "", label = ""): About => ({ kind: "quantity", unit, label });
const word = (label = ""): About => ({ kind: "word", unit: "", label });
const list = (): About => ({ kind: "list", unit: "", label: "" });
const remark = (label = ""): About => ({ kind: "remark", unit: "", label });
const aboutField = ({ kind, unit, label }: Field): About =>
  kind === "quantity" ? quantity(unit, label) : kind === "text" ? remark(label) : word(label);

function slot(holder: object | undefined, base: string, member: string, about: About, key = member): Slot {
  return { key, path: base ? `${base}.${member}` : member, holder: (holder ?? {}) as Slot["holder"], member, ...about };
}

export function statedIn({ holder, member }: Slot): unknown {
  return Object.hasOwn(holder, member) ? holder[member] : undefined;
}

function drawSlots({ from }: Item, base: string): Slot[] {
  return (from === undefined ? [] : [from].flat()).flatMap((draw, at) => {
    const holder = typeof draw === "string" ? { stream: draw } : draw;
    const path = Array.isArray(from) ? `${base}.from[${at}]` : `${base}.from`;
    const key = at > 0 ? `from_${at + 1}` : "from";
    return [slot(holder, path, "stream", word(), key), slot(holder, path, "fraction", quantity(), `${key}_fraction`)];
  });
}

export function itemSlots(engine: Engine, item: Item, index: number, method: Method | undefined): ItemSlot[] {
  const { fields } = engine.schema();
  const base = `equipment[${index}]`;
  const own = (member: string, about: About): Slot => slot(item, base, member, about);
  const section = (name: "inputs" | "parameters"): Slot[] =>
    (method?.[name] ?? []).map((field) => {
      const member = field.alias && field.alias in (item[name] ?? {}) ? field.alias : field.key;
      return slot(item[name], `${base}.${name}`, member, aboutField(field), field.key);
    });
  const bySolute = (name: (typeof BY_SOLUTE)[number]): Slot[] =>
    Object.keys({ ...(name === "removal" && method?.removal), ...item[name] }).map((solute) =>
      slot(
        item[name],
        `${base}.${name}`,
        solute,
        quantity(name === "adds" ? fields.concentration.unit : ""),
        `${name}.${solute}`,
      ),
    );
  const groups: Record<ItemSlot["group"], Slot[]> = {
    name: [own("name", remark()), own("method", word())],
    connection: [own("id", word()), ...drawSlots(item, base)],
    count: [own("count", quantity()), own("standby", quantity())],
    input: section("inputs"),
    use: [
      ...(["cost_factor", "lifetime", "run_time"] as const).map((key) => own(key, quantity(fields[key].unit))),
      own("peak_factor", quantity()),
      own("covers", list()),
    ],
    share: [own("recovery", quantity()), own("solids", quantity()), ...BY_SOLUTE.flatMap(bySolute)],
    consumable: (item.consumables ?? []).flatMap((consumable, at) =>
      Object.entries({ name: remark(), rate: aboutField(fields.rate), price: aboutField(fields.price) }).map(
        ([part, about]) => slot(consumable, `${base}.consumables[${at}]`, part, about, `consumable_${at + 1}_${part}`),
      ),
    ),
    parameter: section("parameters"),
  };
  // Inputs and parameters differ from one method to the next, and stand as they first come.
  return GROUPS.flatMap((group) =>
    groups[group].map((one, at) => Object.assign(one, { group, order: /input|parameter/.test(group) ? 0 : at })),
  );
}

/** Everything that is said once for the whole plant, but for its variables, feeds and list of mark-ups. */
export function basisSlots(engine: Engine, plant: Plant, indexYears: string[] = []): Slot[] {
  const { presets, budget, fields, financing } = engine.schema();
  const { basis } = plant;
  const preset = presets.find(({ id }) => id === basis?.preset) ?? presets[0];
  const words = {
    preset: "Preset",
    cost_year: "Cost year",
    location: "Location",
    currency: "Currency",
    estimate_class: "Estimate class",
  };
  const quantities = new Map([...preset.fields, ...budget].map((field) => [field.key, field]));
  const years = [...new Set([...Object.keys(basis?.cost_index ?? {}), ...indexYears])].sort();
  return [
    slot(plant, "", "name", remark("Plant name"), "plant_name"),
    slot(plant, "", "description", remark("Description")),
    slot(plant, "", "kind", word("Kind of plant"), "plant_kind"),
    ...Object.entries(words).map(([key, label]) => slot(basis, "basis", key, word(label))),
    slot(plant, "", "product_flow", aboutField(fields.product_flow)),
    ...[...quantities].map(([key, field]) => slot(basis, "basis", key, aboutField(field))),
    ...years.map((year) =>
      slot(basis?.cost_index, "basis.cost_index", year, quantity("", `Cost index for ${year}`), `cost_index_${year}`),
    ),
    ...(plant.financing ? financing : []).map((field) =>
      slot(plant.financing, "financing", field.key, aboutField(field), `financing.${field.key}`),
    ),
  ];
}

/** `path` is the mark-up's own, and `index` its place among a table's. */
export function markupSlots(
  markup: Partial<Markup>,
  index: number,
  path = `basis.markups[${index}]`,
): [name: Slot, share: Slot, of: Slot, covers: Slot] {
  const part = (member: string, about: About): Slot =>
    slot(markup, path, member, about, `markup_${index + 1}_${member}`);
  return [part("name", remark()), part("share", quantity()), part("of", word()), part("covers", list())];
}

export function requirementSlots(requirement: Partial<Requirement>, index: number): Slot[] {
  return ["value", "min", "max"].map((member) => slot(requirement, `requirements[${index}]`, member, quantity()));
}

export function variableSlots({ variables }: Plant): Slot[] {
  return Object.keys(variables ?? {}).map((name) => slot(variables, "variables", name, quantity()));
}

export function feedSlots(engine: Engine, feed: Feed, index: number): Slot[] {
  const { flow, concentration } = engine.schema().fields;
  const base = `feeds[${index}]`;
  const part = (name: "delivers" | "solutes", member: string, about: About): Slot =>
    slot(feed[name], `${base}.${name}`, member, about, `${name}.${member}`);
  return [
    slot(feed, base, "name", remark()),
    slot(feed, base, "flow", quantity(flow.unit)),
    part("delivers", "stream", word()),
    part("delivers", "flow", quantity(flow.unit)),
    ...Object.keys(feed.solutes ?? {}).map((solute) => part("solutes", solute, quantity(concentration.unit))),
  ];
}
