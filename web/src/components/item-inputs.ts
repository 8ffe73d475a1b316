import { type Field, type Item, leftBehind, type Method, retype, usesAlternative } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { fieldView } from "./field.js";
import type { Form } from "./form.js";
import { selectField } from "./select.js";

type Alternative = Method["alternatives"][number];
/** Hears the labels of the values that a change leaves behind. */
type TellOfLoss = (labels: string[]) => void;

function inputsOf(form: Form, index: number): Item["inputs"] {
  return form.plant.equipment[index]?.inputs ?? {};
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
    const leaving = active ? from.filter(({ need }) => need === "alternative") : [target];
    const next = Object.fromEntries(
      Object.entries(inputs).filter(([key]) => !leaving.some((field) => field.key === key)),
    );
    // Going back keeps the figure that was worked out, so that the cost does not jump.
    const workedOut = active
      ? form.display.engine.review({ equipment: [{ method: method.id, inputs }] }).result?.equipment[0]?.intermediates[
          way.input
        ]
      : undefined;
    if (workedOut) {
      const unit = form.display.engine.readQuantity(target.typical)?.unit ?? workedOut.unit;
      next[way.input] = `${Number(form.display.convert(workedOut.value, workedOut.unit, unit).toPrecision(6))} ${unit}`;
    }
    // Empty, not typical: a made-up size would pass for the user's own.
    for (const field of active ? [] : from) next[field.key] ??= "";
    form.set(["equipment", index, "inputs"], next);
    const lost = leaving.filter(({ key }) => (inputs[key] ?? "") !== "");
    if (lost.length > 0) tellOfLoss?.(lost.map(({ label }) => label));
  };
  const names = new Intl.ListFormat("en").format(from.map(({ label }) => label.toLowerCase()));
  return html`<button class="link wide" @click=${flip}>
    ${active ? `Give the ${target.label.toLowerCase()} directly` : `Work out the ${target.label.toLowerCase()} from ${names}`}</button>`;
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
  return html`${method.inputs.map((field) =>
    field.key in inputs || applies(field)
      ? fieldView(form, field, ["equipment", index, "inputs", field.key], { optional: isOptional(field) })
      : nothing,
  )}${method.alternatives.map((way) => alternativeSwitch(form, index, method, way, tellOfLoss))}`;
}

/** A size that the new type needs is left for the user to give. */
export function typeSelect(
  form: Form,
  index: number,
  types: readonly Method[],
  tellOfLoss?: TellOfLoss,
): TemplateResult {
  const { engine } = form.display;
  const item = form.plant.equipment[index] as Item;
  const choose = (id: string): void => {
    const changed = retype(engine, item, engine.method(id) as Method);
    form.set(["equipment", index], changed);
    const lost = leftBehind(engine, item, changed);
    if (lost.length > 0) tellOfLoss?.(lost);
  };
  return selectField(
    "Type",
    types.map(({ id, title }) => [id, title]),
    engine.method(item.method)?.id ?? String(item.method ?? ""),
    choose,
  );
}
