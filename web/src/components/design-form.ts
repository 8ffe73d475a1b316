import { type Field, type FormEntry, isFormula, isUncertain, type Plant } from "aquacost";
import { html, type TemplateResult } from "lit";
import { type FieldOptions, fieldView } from "./field.js";
import type { Form } from "./form.js";
import { valueAt } from "./paths.js";
import { inWords } from "./words.js";

// A plant's variables as a form, in the words and the order that its `form` gives them.

export interface DesignGroup {
  title: string;
  names: string[];
  startsOpen: boolean;
}

export function formEntry(plant: Plant, name: string): FormEntry {
  return valueAt(plant, ["form", name]) ?? {};
}

export function variableLabel(plant: Plant, name: string): string {
  return formEntry(plant, name).label?.trim() || inWords(name);
}

export function groupOf(plant: Plant, name: string): string {
  return formEntry(plant, name).group?.trim() || (name === "capacity" ? "Flows" : "Design values");
}

/** A formula that a plant's form does not list is a step in its working, and nothing to fill in. */
function namesOnForm({ variables = {}, form }: Plant): string[] {
  const others = Object.keys(variables).filter((name) => !form || !isFormula(variables[name]));
  const first = Object.hasOwn(form ?? {}, "capacity") ? [] : ["capacity"];
  return [...new Set([...first, ...Object.keys(form ?? {}), ...others])].filter((name) =>
    Object.hasOwn(variables, name),
  );
}

/** The first group starts open, and so do those after it while no more than `mostOpen` fields show. */
export function designGroups(plant: Plant, mostOpen: number): DesignGroup[] {
  const names = namesOnForm(plant);
  let shown = 0;
  return [...new Set(names.map((name) => groupOf(plant, name)))].map((title, at) => {
    const own = names.filter((name) => groupOf(plant, name) === title);
    shown += own.length;
    return { title, names: own, startsOpen: at === 0 || shown <= mostOpen };
  });
}

const listsOfUnits = new Map<string, string[]>();

/** A variable takes any unit; those offered are of the kind that it now has. */
function unitsLike({ display: { engine } }: Form, unit: string): string[] {
  if (!listsOfUnits.has(unit)) listsOfUnits.set(unit, unit === "" || unit === "%" ? [unit] : engine.unitsLike(unit));
  return listsOfUnits.get(unit) as string[];
}

/** What a variable is, where it is simply a feed's flow. */
function flowHelp({ feeds }: Plant, name: string): string {
  const isIt = (value: unknown): boolean => isFormula(value) && value.trim().slice(1).trim() === name;
  if (feeds?.some((feed) => isIt(feed.delivers?.flow))) return "The water that the plant delivers.";
  return feeds?.some((feed) => isIt(feed.flow)) ? "The water that the plant takes in." : "";
}

export function variableField(form: Form, name: string, standIn?: string): Field {
  const { display, plant } = form;
  const { fields } = display.engine.schema();
  const stored = standIn ?? plant.variables?.[name];
  const reading = display.engine.readQuantity(String(isUncertain(stored) ? stored.value : stored));
  const asFlow = flowHelp(plant, name);
  return {
    ...fields.variable,
    label: variableLabel(plant, name),
    help: formEntry(plant, name).help ?? asFlow,
    any_unit: !asFlow,
    units: asFlow ? fields.flow.units : unitsLike(form, reading?.known_unit ? reading.unit : ""),
  };
}

export function variableView(form: Form, name: string, options: FieldOptions = {}): TemplateResult {
  const startUnit = (flowHelp(form.plant, name) && form.display.flowUnit) || undefined;
  const field = variableField(form, name, options.standIn);
  return fieldView(form, field, ["variables", name], { staysEmpty: true, startUnit, ...options });
}

/** A formula that the plant's `form` lists shows as its value, to be typed over. */
export function formField(form: Form, name: string): TemplateResult {
  const { display, plant, extras } = form;
  const amount = plant.form?.[name] && extras.workedOut?.[`variables.${name}`];
  if (!amount) return variableView(form, name);
  const unit = display.unitOf(amount);
  const number = Number(display.convert(amount.value, amount.unit, unit).toPrecision(4));
  const action = html`<span class="hint">by a formula</span>`;
  return variableView(form, name, { standIn: `${number} ${unit}`.trim(), action });
}
