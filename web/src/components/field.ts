import {
  type Distribution,
  type Field,
  isFormula,
  isUncertain,
  type PlainQuantity,
  type Problem,
  type UncertainQuantity,
  withUnit,
} from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "./element.js";
import { percentUnit } from "./entry.js";
import type { Form } from "./form.js";
import { type Path, pathText } from "./paths.js";
import { lowerFirst } from "./words.js";
import "./quantity-input.js";
import { isBySpread, movedRange, startingRange } from "./range.js";
import { selectField } from "./select.js";

const DISTRIBUTION_NAMES: Record<Distribution, string> = {
  uniform: "Uniform",
  triangular: "Triangular",
  pert: "PERT",
  normal: "Normal",
  lognormal: "Lognormal",
};
/** A longer formula gets a whole row. */
const SHORT_FORMULA = 24;

const messages = (problems: Problem[]): string => problems.map(({ message }) => message).join(" ");

export interface FieldOptions {
  /** Say the default and its source, and offer to go back to it. */
  withDefault?: boolean;
  optional?: boolean;
  /** The unit to offer while it is empty, if not its own. */
  startUnit?: string | undefined;
  /** Emptied, it stays in the plant: it is there only while it has a value. */
  staysEmpty?: boolean;
  /** Something more for the line of its label, such as a way to remove it. */
  action?: unknown;
  /** What its formula comes to, to be shown in the formula's place. */
  standIn?: string | undefined;
}

function rangeFields(form: Form, field: Field, path: Path, range: UncertainQuantity): TemplateResult {
  const choose = (chosen: string): void => {
    const distribution = chosen as Distribution;
    form.set(
      path,
      isBySpread(distribution) === isBySpread(range.distribution)
        ? { ...range, distribution }
        : (startingRange(form, field, range.value, distribution) ?? { value: range.value, distribution }),
    );
  };
  const unit = form.display.engine.readQuantity(String(range.value))?.unit || field.unit;
  const parts = isBySpread(range.distribution) ? { sd: "Standard deviation" } : { min: "Minimum", max: "Maximum" };
  return html`<div class="range" role="group" aria-label="Range of ${lowerFirst(field.label)}">
    ${selectField("Distribution", Object.entries(DISTRIBUTION_NAMES), String(range.distribution ?? ""), choose)}
    ${Object.entries(parts).map(([key, title]) => {
      const part = [...path, key];
      return html`<div class="field"><label class="label" for=${pathText(part)}>${title}</label>
        <aquacost-quantity .display=${form.display} .field=${field} .value=${form.get(part)} .name=${pathText(part)} .label=${title}
          .error=${messages(form.take(part))} .startUnit=${unit} .isSpread=${key === "sd"}
          .change=${(value: unknown) => form.type(part, value)}></aquacost-quantity></div>`;
    })}
    <p class="hint wide">The range moves with the value.</p>
  </div>`;
}

function otherField(form: Form, field: Field, path: Path): TemplateResult {
  const value = form.get(path);
  const error = messages(form.take(path));
  let control: TemplateResult;
  if (field.kind === "choice") {
    control = selectField(
      field.label,
      field.choices.map((choice) => [choice, choice.replaceAll("_", " ")]),
      String(value ?? ""),
      (choice) => form.set(path, choice),
    );
  } else if (field.kind === "flag") {
    control = html`<label class="switch"><input type="checkbox" .checked=${live(value === undefined ? field.default === 1 : String(value).toLowerCase() === "true")}
      @change=${(event: Event) => form.set(path, (event.target as HTMLInputElement).checked)}>${field.label}</label>`;
  } else {
    control = html`<label class="field"><span class="label">${field.label}</span>
      <input .value=${live(String(value ?? ""))} @input=${(event: Event) => form.type(path, valueFrom(event) || undefined)}></label>`;
  }
  return html`<div class="field" data-place=${pathText(path)}>${control}${error && html`<p class="error">${error}</p>`}<p class="hint">${field.help}</p></div>`;
}

/** What a formula or a stream makes of a field, which opens to its working where the form can show one. */
export function workedOutView(form: Form, field: Field, path: Path, sign = ""): TemplateResult | typeof nothing {
  const { workedOut, explain } = form.extras;
  const amount = workedOut?.[pathText(path)];
  if (!amount) return nothing;
  const text = sign + form.display.workedOut(amount, percentUnit(field));
  return explain
    ? html`<button class="figure" title="${field.label}: show the working" @click=${() => explain(path, field.label)}>${text}</button>`
    : html`${text}`;
}

function defaultText({ display }: Form, field: Field): string {
  if (field.default === null) return "";
  const percent = percentUnit(field);
  const number = percent ? display.exact(field.default * 100, 4) : display.exact(field.default);
  return `Default ${withUnit(number, percent ?? field.unit)}${field.source ? `, from ${field.source.name}` : ""}.`;
}

/** The control for any field, from the core's description of it. */
export function fieldView(form: Form, field: Field, path: Path, options: FieldOptions = {}): TemplateResult {
  if (field.kind !== "quantity") return otherField(form, field, path);
  const { label } = field;
  const name = pathText(path);
  const stored = form.get(path);
  const range = isUncertain(stored) ? stored : undefined;
  const value = range ? range.value : stored;
  const problems = [...form.take(path), ...(range ? form.take([...path, "value"]) : [])];
  const remedy = problems.length > 0 && form.extras.remedy?.(value, path);
  const changed = options.withDefault && stored !== undefined;
  const change = (next: PlainQuantity | undefined): void =>
    form.type(
      path,
      range ? movedRange(form.display, field, range, next ?? "") : (next ?? (options.staysEmpty ? "" : undefined)),
    );
  const toggleRange = (): void =>
    form.set(path, range ? range.value : (startingRange(form, field, value, "triangular") ?? value));
  const canRange = range || (!isFormula(value) && (value !== undefined || field.default !== null));
  const showsFormula = isFormula(value) && !options.standIn;
  const wide = range || (showsFormula && value.length > SHORT_FORMULA);
  return html`<div class="field ${wide ? "wide" : ""} ${range ? "ranged" : ""}">
    <div class="field-head">
      <label class="label" for=${name}>${label}</label>
      ${options.optional ? html`<span class="hint">optional</span>` : nothing}
      ${
        changed
          ? html`<button class="link" aria-label="Reset ${lowerFirst(label)}" @click=${() => form.set(path, undefined)}>Reset</button>`
          : nothing
      }
      ${options.action}
      ${
        form.offersRanges && canRange
          ? html`<button class="link range-toggle" aria-pressed=${range !== undefined} aria-label="Range for ${lowerFirst(label)}" @click=${toggleRange}>± range</button>`
          : nothing
      }
    </div>
    <aquacost-quantity .display=${form.display} .field=${field} .value=${value} .standIn=${options.standIn} .name=${name} .label=${label}
      .error=${remedy ? remedy.message : messages(problems)} .startUnit=${options.startUnit} .change=${change}></aquacost-quantity>
    ${remedy ? remedy.view : nothing}
    <p id="${name}-help" class="hint">${showsFormula ? html`<b class="worked-out">${workedOutView(form, field, path, "= ")}</b> ` : nothing}${field.help}
      ${options.withDefault ? defaultText(form, field) : nothing}</p>
    ${range ? rangeFields(form, field, path, range) : nothing}
  </div>`;
}
