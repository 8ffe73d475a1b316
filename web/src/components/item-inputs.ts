import {
  type Field,
  formatRange,
  type Item,
  keptPerformance,
  leftBehind,
  type Method,
  retypeIn,
  usesAlternative,
} from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { fieldView, workedOutView } from "./field.js";
import type { Form } from "./form.js";
import { type Path, pathText } from "./paths.js";
import { selectField } from "./select.js";
import { lowerFirst } from "./words.js";

type Alternative = Method["alternatives"][number];
/** Hears the labels of the values that a change leaves behind, if any. */
type TellOfLoss = (labels: string[]) => void;

function inputsOf(form: Form, index: number): Item["inputs"] {
  return form.plant.equipment[index]?.inputs ?? {};
}

/** The keys of the inputs that an item takes from its inlet. */
function suppliedTo({ display, plant }: Form, index: number, method: Method): string[] {
  return plant.equipment[index]?.from === undefined ? [] : display.engine.suppliedInputs(plant, method);
}

function suppliedView(form: Form, index: number, fields: Field[]): unknown {
  const values = fields.map((field) => {
    const path = ["equipment", index, "inputs", field.key];
    const value = workedOutView(form, field, path);
    return html`<div data-place=${pathText(path)}><dt>${field.label}</dt><dd>${value === nothing ? "–" : value}</dd></div>`;
  });
  return values.length > 0
    ? html`<div class="supplied wide"><p class="label">From its inlet, for one unit</p><dl>${values}</dl></div>`
    : nothing;
}

/** Its own help, with the span that the curve was fitted on. */
function withHelp({ display, plant }: Form, method: Method, field: Field, path: Path): Field {
  const fitted = method.fitted_ranges.find(({ key }) => key === field.key);
  if (!fitted) return field;
  const unit = display.unitFor(display.typedUnit(plant, { path: pathText(path), unit: fitted.unit }), field.unit);
  const [low = "", high = ""] = [fitted.min, fitted.max].map((end) =>
    display.exact(display.convert(end, fitted.unit, unit), 3),
  );
  return { ...field, help: `${field.help} The cost curve covers ${formatRange(low, high, unit)}.` };
}

function alternativeSwitch(
  form: Form,
  index: number,
  method: Method,
  way: Alternative,
  tellOfLoss?: TellOfLoss,
): TemplateResult {
  const inputs = inputsOf(form, index);
  const fieldNamed = (key: string): Field => method.inputs.find((field) => field.key === key) as Field;
  const [target, from] = [fieldNamed(way.input), way.from.map(fieldNamed)];
  const active = usesAlternative(way, inputs);
  const flip = (): void => {
    const others = active ? [way] : method.alternatives.filter((other) => other !== way && other.input === way.input);
    const theirs = others
      .flatMap((other) => other.from.map(fieldNamed))
      .filter(({ key, need }) => need === "alternative" || inputs[key] === "");
    const leaving = active ? theirs : [target, ...theirs.filter((field) => !from.includes(field))];
    const next = Object.fromEntries(
      Object.entries(inputs).filter(([key]) => !leaving.some((field) => field.key === key)),
    );
    // Going back keeps the figure that was worked out, so that the cost does not jump.
    const workedOut = active
      ? form.display.engine.review(form.plant).result?.equipment[index]?.intermediates[way.input]
      : undefined;
    if (workedOut) {
      const unit = form.display.engine.readQuantity(target.typical)?.unit ?? workedOut.unit;
      next[way.input] = `${Number(form.display.convert(workedOut.value, workedOut.unit, unit).toPrecision(6))} ${unit}`;
    }
    // Empty, not typical: a made-up size would pass for the user's own.
    const supplied = suppliedTo(form, index, method);
    for (const field of active ? [] : from) if (!supplied.includes(field.key)) next[field.key] ??= "";
    form.set(["equipment", index, "inputs"], next);
    const lost = leaving.filter(({ key }) => (inputs[key] ?? "") !== "");
    tellOfLoss?.(lost.map(({ label }) => label));
  };
  const names = new Intl.ListFormat("en").format(from.map(({ label }) => lowerFirst(label)));
  return html`<button class="link wide" @click=${flip}>
    ${active ? `Give the ${lowerFirst(target.label)} directly` : `Work out the ${lowerFirst(target.label)} from ${names}`}</button>`;
}

/** The inputs that apply to an item as it now stands. One that holds a value is never hidden. */
export function itemInputs(form: Form, index: number, method: Method, tellOfLoss?: TellOfLoss): TemplateResult {
  const inputs = inputsOf(form, index);
  const active = method.alternatives.filter((way) => usesAlternative(way, inputs));
  const applies = ({ key, need, unless }: Field): boolean => {
    if (active.some((way) => way.input === key) || (unless && inputs[unless.key] === unless.choice)) return false;
    return need !== "alternative" || active.some((way) => way.from.includes(key));
  };
  const isOptional = ({ key, need, default: usual }: Field): boolean =>
    need === "optional" && usual === null && !active.some((way) => way.from.includes(key));
  const offered = suppliedTo(form, index, method);
  const supplied = method.inputs.filter((one) => !(one.key in inputs) && applies(one) && offered.includes(one.key));
  const view = (field: Field): unknown => {
    const path = ["equipment", index, "inputs", field.key];
    if (!(field.key in inputs) && (!applies(field) || supplied.includes(field))) return nothing;
    return fieldView(form, withHelp(form, method, field, path), path, { optional: isOptional(field) });
  };
  const { recovery, peak_factor } = form.display.engine.schema().fields;
  // To a method that designs itself, these are design values like any other.
  const own = [
    method.needs_recovery ? fieldView(form, { ...recovery, default: null }, ["equipment", index, "recovery"]) : nothing,
    method.parts_itself
      ? fieldView(form, peak_factor, ["equipment", index, "peak_factor"], { optional: true })
      : nothing,
  ];
  return html`${suppliedView(form, index, supplied)}${method.inputs.map(view)}${own}${method.alternatives.map((way) => alternativeSwitch(form, index, method, way, tellOfLoss))}`;
}

/** A size that the new type needs is left for the user to give. */
export function typeSelect(
  form: Form,
  index: number,
  types: readonly Method[],
  tell?: (lost: string[], kept: string[]) => void,
): TemplateResult {
  const { engine } = form.display;
  const item = form.plant.equipment[index] as Item;
  const choose = (id: string): void => {
    const method = engine.method(id) as Method;
    const plant = retypeIn(engine, form.plant, index, method);
    form.set([], plant);
    tell?.(leftBehind(engine, item, plant.equipment[index] as Item), keptPerformance(engine, item, method));
  };
  return selectField(
    "Type",
    types.map(({ id, title }) => [id, title]),
    engine.method(item.method)?.id ?? String(item.method ?? ""),
    choose,
  );
}
