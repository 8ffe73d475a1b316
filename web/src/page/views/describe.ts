import {
  type Field,
  fieldOf,
  formatUnit,
  type Item,
  isUncertain,
  type Method,
  type Plant,
  typicalItem,
} from "aquacost";
import type { Display } from "../../components/display.js";

export type Fact = [label: string, text: string];

/** A value as the user gave it, in the chosen units, with its range if it has one. */
export function describeValue(display: Display, value: unknown, field?: Field): string {
  if (isUncertain(value)) {
    const part = (quantity: unknown): string => describeValue(display, quantity, field);
    return `${part(value.value)} (${value.distribution}, ${value.sd === undefined ? `${part(value.min)} to ${part(value.max)}` : `sd ${value.sd}`})`;
  }
  if (typeof value === "boolean") return value ? "yes" : "no";
  const reading = field?.kind === "quantity" ? display.engine.readQuantity(String(value)) : undefined;
  return reading?.known_unit
    ? display.quantity(reading.number, reading.unit || (field?.unit ?? ""), 7)
    : formatUnit(String(value ?? ""));
}

/** Everything that the user has said of an item. */
export function itemFacts(display: Display, item: Item): Fact[] {
  const method = display.engine.method(item.method);
  const { count, standby, cost_factor, rate, price } = display.engine.schema().fields;
  const given = (values: object | undefined, fields: Field[] = []): Fact[] =>
    Object.entries(values ?? {}).map(([key, value]) => [
      fieldOf(fields, key)?.label ?? key,
      describeValue(display, value, fieldOf(fields, key)),
    ]);
  return [
    ["Type", method?.title ?? String(item.method)],
    ...given(
      {
        count: item.count ?? count.default,
        standby: item.standby ?? standby.default,
        ...(item.cost_factor !== undefined && { cost_factor: item.cost_factor }),
      },
      [count, standby, cost_factor],
    ),
    ...given(item.inputs, method?.inputs),
    ...given(item.parameters, method?.parameters),
    ...(item.consumables ?? []).map(
      (one, at): Fact => [
        `Consumable ${at + 1}`,
        `${one.name ?? ""} ${describeValue(display, one.rate, rate)} at ${describeValue(display, one.price, price)}`.trim(),
      ],
    ),
  ];
}

/** The basis in full, defaults included. */
export function basisFacts(display: Display, plant: Plant): Fact[] {
  const { presets, fields, default_cost_year } = display.engine.schema();
  const basis = plant.basis ?? {};
  const preset = presets.find(({ id }) => id === (basis.preset ?? presets[0].id));
  // One machine is enough to learn which of the basis values count.
  const working = display.engine.explain(
    { basis, product_flow: 1, equipment: [typicalItem(display.engine.methods()[0] as Method)] },
    { item: -1, partial: true },
  );
  const inUse = new Set(working.plant.values.map(({ key }) => key));
  return [
    [
      fields.product_flow.label,
      plant.product_flow === undefined ? "not given" : describeValue(display, plant.product_flow, fields.product_flow),
    ],
    ["Preset", preset?.title ?? String(basis.preset)],
    ["Cost year", String(basis.cost_year ?? default_cost_year)],
    ...Object.entries(basis.cost_index ?? {}).map(
      ([year, value]): Fact => [`Cost index for ${year}`, describeValue(display, value, fields.cost_index)],
    ),
    ...(preset?.fields ?? [])
      .filter(({ key }) => inUse.has(key))
      .map((field): Fact => [field.label, describeValue(display, basis[field.key] ?? field.default, field)]),
  ];
}
