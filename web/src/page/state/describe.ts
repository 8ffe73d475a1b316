import {
  type Amount,
  currencySign,
  drawsOf,
  type Feed,
  type Field,
  fieldOf,
  formatUnit,
  type Item,
  isFormula,
  isUncertain,
  type Method,
  markupsOf,
  outletOf,
  type Plant,
  streamsOf,
  typicalItem,
} from "aquacost";
import { variableLabel } from "../../components/design-form.js";
import type { Display } from "../../components/display.js";
import { percentUnit } from "../../components/entry.js";
import { inWords } from "../../components/words.js";

// A plant's values in words, for Compare and the report.

export type Fact = [label: string, text: string];
/** A result's `worked_out`. */
export type WorkedOut = Record<string, Amount>;

/** Defaults stay in US dollars, which in a plant of other money must be said. */
export function namingDollars({ currencyCode }: Display, text: string): string {
  const sign = currencySign("USD");
  return currencyCode === "USD" ? text : text.replace(sign, () => `US${sign}`);
}

function describeNumber(display: Display, number: number, unit: string, field: Field, digits: number): string {
  const percent = percentUnit(field);
  if (percent) return display.quantity(display.convert(number, unit, percent), percent, 4);
  return namingDollars(display, display.quantity(number, unit, digits));
}

/** A value as the user gave it, in the chosen units, with its range if it has one. A formula is given as `workedOut`, if that is known. */
export function describeValue(display: Display, value: unknown, field?: Field, workedOut?: Amount): string {
  if (isUncertain(value)) {
    const part = (quantity: unknown): string => describeValue(display, quantity, field);
    return `${part(value.value)} (${value.distribution}, ${value.sd === undefined ? `${part(value.min)} to ${part(value.max)}` : `sd ${value.sd}`})`;
  }
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (workedOut) return display.workedOut(workedOut, field && percentUnit(field));
  if (isFormula(value)) return value.trim();
  if (field?.kind === "choice") return String(value).replaceAll("_", " ");
  const reading = field?.kind === "quantity" ? display.engine.readQuantity(String(value)) : undefined;
  return field && reading?.known_unit
    ? describeNumber(display, reading.number, reading.unit || field.unit, field, 7)
    : formatUnit(String(value ?? ""));
}

function sources(display: Display, plant: Plant, item: Item, amountAt: (path: string) => Amount | undefined): string {
  const streams = streamsOf(display.engine, plant);
  const named = drawsOf(item).map(({ stream, fraction }, at) => {
    const label = streams.find(({ name }) => name === outletOf(plant, stream)?.name)?.label ?? String(stream);
    const amount = amountAt(Array.isArray(item.from) ? `from[${at}].fraction` : "from.fraction");
    const share =
      fraction === undefined ? "" : describeValue(display, fraction, display.engine.schema().fields.fraction, amount);
    return share ? `${label} (${share})` : label;
  });
  return named.join("; ");
}

/** An item's inputs. Given a result's `worked_out`, formulas show what they come to, and what its inlet supplies is listed too. */
export function inputFacts(display: Display, plant: Plant, index: number, workedOut: WorkedOut = {}): Fact[] {
  const { method, inputs = {} } = plant.equipment[index] as Item;
  const fields = display.engine.method(method)?.inputs ?? [];
  const amountOf = (key: string): Amount | undefined => workedOut[`equipment[${index}].inputs.${key}`];
  const keys = new Set([...fields.map(({ key }) => key).filter(amountOf), ...Object.keys(inputs)]);
  return [...keys].map((key) => [
    fieldOf(fields, key)?.label ?? inWords(key),
    describeValue(display, inputs[key], fieldOf(fields, key), amountOf(key)),
  ]);
}

/** Everything that the user has said of an item. `workedOut` is as for `inputFacts`. */
export function itemFacts(display: Display, plant: Plant, index: number, workedOut: WorkedOut = {}): Fact[] {
  const item = plant.equipment[index] as Item;
  const method = display.engine.method(item.method);
  const { fields, exclusions } = display.engine.schema();
  const amountAt = (path: string): Amount | undefined => workedOut[`equipment[${index}].${path}`];
  const text = (value: unknown, field: Field | undefined, path: string): string =>
    describeValue(display, value, field, amountAt(path));
  const counted: Item = { count: fields.count.default ?? 1, standby: fields.standby.default ?? 0, ...item };
  const own = ["count", "standby", "cost_factor", "recovery", "solids", "peak_factor", "lifetime", "run_time"] as const;
  const bySolute = { removal: "removal", destroys: "destroyed", adds: "added" } as const;
  const covered = exclusions.filter(({ key }) => item.covers?.includes(key)).map(({ label }) => label);
  return [
    ["Type", method?.title ?? String(item.method)],
    ...(item.from === undefined ? [] : [["Fed from", sources(display, plant, item, amountAt)] satisfies Fact]),
    ...inputFacts(display, plant, index, workedOut),
    ...own
      .filter((key) => counted[key] !== undefined)
      .map((key): Fact => [fields[key].label, text(counted[key], fields[key], key)]),
    ...(Object.keys(bySolute) as (keyof typeof bySolute)[]).flatMap((key) =>
      Object.entries(item[key] ?? {}).map(
        ([solute, value]): Fact => [
          `${inWords(solute)} ${bySolute[key]}`,
          text(value, fields[key], `${key}.${solute}`),
        ],
      ),
    ),
    ...Object.entries(item.parameters ?? {}).map(([key, value]): Fact => {
      const field = fieldOf(method?.parameters ?? [], key);
      return [field?.label ?? inWords(key), text(value, field, `parameters.${key}`)];
    }),
    ...(item.consumables ?? []).map(
      ({ name, rate, price }, at): Fact => [
        `Consumable ${at + 1}`,
        `${name ?? ""} ${text(rate, fields.rate, `consumables[${at}].rate`)} at ${text(price, fields.price, `consumables[${at}].price`)}`.trim(),
      ],
    ),
    ...(covered.length > 0 ? [["Covers", covered.join("; ")] satisfies Fact] : []),
  ];
}

function feedFacts(display: Display, feed: Feed, at: number, workedOut: WorkedOut): Fact[] {
  const { flow, concentration } = display.engine.schema().fields;
  const fact = (label: string, key: string, value: unknown, field: Field): Fact => [
    `${feed.name?.trim() || "Feed"}: ${label}`,
    describeValue(display, value, field, workedOut[`feeds[${at}].${key}`]),
  ];
  return [
    feed.delivers
      ? fact("enough to deliver", "delivers.flow", feed.delivers.flow, flow)
      : fact("flow", "flow", feed.flow, flow),
    ...Object.entries(feed.solutes ?? {}).map(([name, value]) =>
      fact(inWords(name), `solutes.${name}`, value, concentration),
    ),
  ];
}

export function variableFact(display: Display, plant: Plant, name: string, workedOut: WorkedOut = {}): Fact {
  const { variable } = display.engine.schema().fields;
  const text = describeValue(display, plant.variables?.[name], variable, workedOut[`variables.${name}`]);
  return [variableLabel(plant, name), text];
}

/** The variables, the feeds and the product flow. */
export function designFacts(display: Display, plant: Plant, workedOut: WorkedOut = {}): Fact[] {
  const { product_flow } = display.engine.schema().fields;
  return [
    ...Object.keys(plant.variables ?? {}).map((name) => variableFact(display, plant, name, workedOut)),
    ...[plant.feeds ?? []].flat().flatMap((feed, at) => (feed ? feedFacts(display, feed, at, workedOut) : [])),
    [
      product_flow.label,
      describeValue(display, plant.product_flow ?? "not given", product_flow, workedOut.product_flow),
    ],
  ];
}

/** The limits, and not how the plant stands against them. */
export function requirementFacts(display: Display, plant: Plant, workedOut: WorkedOut = {}): Fact[] {
  const { limit } = display.engine.schema().fields;
  const ends = { min: "at least", max: "at most" } as const;
  return [plant.requirements ?? []]
    .flat()
    .flatMap((requirement, at) =>
      (["min", "max"] as const)
        .filter((end) => requirement?.[end] !== undefined)
        .map(
          (end): Fact => [
            `${requirement.name?.trim() || `Requirement ${at + 1}`}, ${ends[end]}`,
            describeValue(display, requirement[end], limit, workedOut[`requirements[${at}].${end}`]),
          ],
        ),
    );
}

/** The terms of the loan, defaults included. */
export function financingFacts(display: Display, { financing }: Plant, workedOut: WorkedOut = {}): Fact[] {
  if (!financing) return [];
  return display.engine.schema().financing.flatMap((field): Fact[] => {
    const value = financing[field.key] ?? field.default;
    if (value === null) return [];
    // A year is no amount, and takes no separator.
    const isYear = field.key === "start_year" && !isFormula(value) && !isUncertain(value);
    return [
      [field.label, isYear ? String(value) : describeValue(display, value, field, workedOut[`financing.${field.key}`])],
    ];
  });
}

function markupFacts(display: Display, { basis }: Plant, workedOut: WorkedOut): Fact[] {
  const { fields } = display.engine.schema();
  return markupsOf(display.engine, { basis }).map((markup, at) => [
    markup?.name?.trim() || `Mark-up ${at + 1}`,
    `${describeValue(display, markup?.share, fields.share, workedOut[`basis.markups[${at}].share`])} of ${markup?.of === "subtotal" ? "the subtotal" : "installed cost"}`,
  ]);
}

/** The values of the basis that count, by key, defaults included. */
function basisInForce({ engine }: Display, { basis = {}, variables = {} }: Plant): Map<string, Amount> {
  // A machine for each installation factor is enough to learn which they are.
  const equipment = ["TIC", "TPEC"].map((key) =>
    typicalItem(engine.methods().find(({ cost_factor_key }) => cost_factor_key === key) as Method),
  );
  const { plant } = engine.explain({ basis, variables, product_flow: 1, equipment }, { item: -1, partial: true });
  return new Map([...plant.steps, ...plant.values].map((term) => [term.key, term]));
}

/** `over 30 years at 9.31%`, or the factor that stands for that. */
export function lifeText(display: Display, plant: Plant): string {
  const inForce = basisInForce(display, plant);
  const [life, rate, factor] = ["plant_lifetime", "wacc", "capital_recovery_factor"].map(
    (key) => inForce.get(key)?.value,
  );
  if (life !== undefined && rate !== undefined)
    return `over ${display.exact(life, 3)} years at ${display.exact(rate * 100, 3)}%`;
  return factor === undefined
    ? "over its life"
    : `at a capital recovery factor of ${display.exact(factor * 100, 3)}% a year`;
}

/** Both ways, since a rate that was typed upside down looks right in one of them. */
function ratesText(display: Display, currency: string, rate: number, inverse: number): string {
  return `1 USD = ${display.exact(rate)} ${currency}; 1 ${currency} = ${display.exact(inverse, 4)} USD`;
}

/** The basis in full, defaults included. */
export function basisFacts(display: Display, plant: Plant, workedOut: WorkedOut = {}): Fact[] {
  const { presets, fields, budget, locations, default_cost_year, estimate_classes } = display.engine.schema();
  const basis = plant.basis ?? {};
  const preset = presets.find(({ id }) => id === (basis.preset ?? presets[0].id));
  const inForce = basisInForce(display, plant);
  const currency = String(basis.currency ?? "USD").toUpperCase();
  const isPlace = (text: string): boolean => text.toLowerCase() === String(basis.location).trim().toLowerCase();
  const place = locations.find(({ name, code }) => isPlace(name) || isPlace(code));
  const stated = (field: Field): Fact[] => {
    const amount = inForce.get(field.key);
    const given = basis[field.key] ?? (place && field.key === "electricity_cost" ? place.electricity_cost : undefined);
    const inverse = field.key === "exchange_rate" ? inForce.get("inverse_exchange_rate") : undefined;
    if (amount && inverse) return [[field.label, ratesText(display, currency, amount.value, inverse.value)]];
    if (given !== undefined)
      return [[field.label, describeValue(display, given, field, workedOut[`basis.${field.key}`])]];
    const isDerived = field.default === null || field.key === "capital_recovery_factor";
    return amount && !isDerived ? [[field.label, describeNumber(display, amount.value, amount.unit, field, 4)]] : [];
  };
  return [
    ["Cost year", String(basis.cost_year ?? default_cost_year)],
    ["Currency", currency],
    ["Location", place?.name ?? String(basis.location ?? "US average")],
    ["Estimate class", String(basis.estimate_class ?? estimate_classes[0]?.class)],
    ["Economic defaults", preset?.title ?? String(basis.preset)],
    ...Object.entries(basis.cost_index ?? {}).map(
      ([year, value]): Fact => [`Cost index for ${year}`, describeValue(display, value, fields.cost_index)],
    ),
    ...(preset?.fields ?? []).flatMap(stated),
    ...budget
      .filter(({ key }) => key in basis || (place && key === "location_factor"))
      // That changes no cost: it only switches the error off for Monte Carlo.
      .filter(({ key }) => key !== "curve_error" || Number(basis.curve_error) !== 1)
      .flatMap(stated),
    ...markupFacts(display, plant, workedOut),
  ];
}
