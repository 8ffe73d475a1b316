import { type FormEntry, isFormula, isUncertain, type Plant, type Problem, type Span } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { variableField, variableLabel } from "../../components/design-form.js";
import type { Display } from "../../components/display.js";
import type { Form } from "../../components/form.js";
import { pathText } from "../../components/paths.js";
import "../../components/quantity-input.js";
import { selectField } from "../../components/select.js";
import { inAList, lowerFirst } from "../../components/words.js";
import { removeButton } from "../controls/fields.js";
import { describeValue } from "../state/describe.js";

// What the search may vary, and between what: the `min` and `max` of the plant's `form`.

const ENDS = { min: "From", max: "To" } as const;

/** A formula follows from other values, and the capacity is the question and no part of the answer. */
export function freeVariables({ variables = {} }: Plant): string[] {
  return Object.keys(variables).filter((name) => name !== "capacity" && !isFormula(variables[name]));
}

export function variedNames(plant: Plant): string[] {
  return freeVariables(plant).filter((name) => (plant.form?.[name]?.min ?? plant.form?.[name]?.max) !== undefined);
}

export function spansOf(plant: Plant): Span[] {
  return variedNames(plant).map((name) => {
    const { min = "", max = "" } = plant.form?.[name] ?? {};
    return { path: `variables.${name}`, min, max };
  });
}

/** `RO recovery (50% to 85%) and bypass (0% to 40%)` */
export function spansText(display: Display, plant: Plant): string {
  const { variable } = display.engine.schema().fields;
  return inAList(
    variedNames(plant).map((name) => {
      const { min, max } = plant.form?.[name] ?? {};
      return `${lowerFirst(variableLabel(plant, name))} (${describeValue(display, min, variable)} to ${describeValue(display, max, variable)})`;
    }),
  );
}

/** Half the value either way; for a share, no further than halfway to the whole. */
function startingSpan({ display, plant }: Form, name: string): Pick<FormEntry, "min" | "max"> {
  const given = plant.variables?.[name];
  const { number = 0, unit = "" } = display.engine.readQuantity(String(isUncertain(given) ? given.value : given)) ?? {};
  const whole = { "": 1, "%": 100 }[unit] ?? 0;
  const reach = Math.abs(number) / 2;
  const most = Math.min(number + reach, number < whole ? (number + whole) / 2 : Infinity);
  const written = (end: number): string => `${Number(end.toPrecision(3))} ${unit}`.trim();
  return { min: written(number - reach), max: written(number === 0 ? whole / 2 || 1 : most) };
}

function setSpan(form: Form, name: string, span: Pick<FormEntry, "min" | "max">): void {
  const { [name]: old, ...others } = form.plant.form ?? {};
  const { min: _min, max: _max, ...words } = old ?? {};
  const entry = { ...words, ...span };
  const next = Object.keys(entry).length > 0 ? { ...form.plant.form, [name]: entry } : others;
  form.set(["form"], Object.keys(next).length > 0 ? next : undefined);
}

/** The variable whose span a problem of the search is about, if it is about one. */
export function variableOf(plant: Plant, { path }: Problem): string | undefined {
  return variedNames(plant).find((_, at) => path.startsWith(`vary[${at}]`));
}

function spanFields(form: Form, name: string, problems: Problem[]): TemplateResult {
  const label = variableLabel(form.plant, name);
  const field = variableField(form, name);
  const own = problems.filter((problem) => variableOf(form.plant, problem) === name);
  const end = ([key, title]: [string, string]): TemplateResult => {
    const path = ["form", name, key];
    const error = own
      .filter((problem) => problem.path.endsWith(".max") === (key === "max"))
      .map(({ message }) => message);
    return html`<div class="field"><label class="hint" for=${pathText(path)}>${title}</label>
      <aquacost-quantity .display=${form.display} .field=${field} .value=${form.get(path)} .name=${pathText(path)} .label=${title}
        .error=${error.join(" ")} .change=${(value: unknown) => form.type(path, value ?? "")}></aquacost-quantity></div>`;
  };
  return html`<div class="span" role="group" aria-label="Range of ${lowerFirst(label)} to search">
    <div class="field-head wide"><span class="label">${label}</span>${removeButton(`${lowerFirst(label)} from the search`, () => setSpan(form, name, {}))}</div>
    ${Object.entries(ENDS).map(end)}</div>`;
}

/** `problems` are those of the last search. */
export function spansEditor(form: Form, problems: Problem[]): TemplateResult {
  const varied = variedNames(form.plant);
  const others = freeVariables(form.plant).filter((name) => !varied.includes(name));
  const options = others.map((name) => [name, variableLabel(form.plant, name)] as const);
  const add = (name: string): void => {
    if (name) setSpan(form, name, startingSpan(form, name));
  };
  return html`<div class="spans">${varied.map((name) => spanFields(form, name, problems))}
    ${others.length > 0 ? selectField(varied.length > 0 ? "Also vary" : "Vary", [["", "Choose a value…"], ...options], "", add) : nothing}</div>`;
}
