import {
  type Distribution,
  type Field,
  isUncertain,
  type PlainQuantity,
  type Problem,
  type UncertainQuantity,
  withUnit,
} from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "./element.js";
import type { Form } from "./form.js";
import { type Path, pathText } from "./paths.js";
import "./quantity-input.js";
import { selectField } from "./select.js";

const DISTRIBUTION_NAMES: Record<Distribution, string> = {
  uniform: "Uniform",
  triangular: "Triangular",
  pert: "PERT",
  normal: "Normal",
  lognormal: "Lognormal",
};

const messages = (problems: Problem[]): string => problems.map(({ message }) => message).join(" ");

function quantityInput(
  form: Form,
  field: Field,
  path: Path,
  label: string,
  name: string,
  startUnit?: string,
  more: Problem[] = [],
): TemplateResult {
  return html`<aquacost-quantity .display=${form.display} .field=${field} .value=${form.get(path)} .name=${name} .label=${label}
    .error=${messages([...more, ...form.take(path)])} .startUnit=${startUnit} .isSpread=${path.at(-1) === "sd"}
    .change=${(value: unknown) => form.set(path, value)}></aquacost-quantity>`;
}

/** A first range for a value: a fifth either way, as far as its bounds allow. Undefined if the value cannot be read. */
export function startingRange(
  form: Form,
  field: Field,
  value: unknown,
  distribution: Distribution,
): UncertainQuantity | undefined {
  const { display } = form;
  const centre = (value ?? `${field.default} ${field.unit}`.trim()) as PlainQuantity;
  const reading = display.engine.readQuantity(String(centre));
  if (!reading?.known_unit) return undefined;
  const { number, unit } = reading;
  const written = (x: number): PlainQuantity =>
    unit ? `${Number(x.toPrecision(12))} ${unit}` : Number(x.toPrecision(12));
  const reach = field.bounds.whole ? 1 : Math.abs(number) / 5;
  if (distribution === "normal" || distribution === "lognormal")
    return { value: centre, distribution, sd: written(reach / 2) };
  const end = (wanted: number, bound: number | null, excluded: boolean): PlainQuantity => {
    const limit = bound === null ? Number.NaN : display.convert(bound, field.unit, unit || field.unit);
    const crosses =
      (wanted - limit) * (number - limit) <= 0 &&
      (number !== limit || wanted < number === (bound === field.bounds.min));
    return written(crosses ? (excluded ? (number + limit) / 2 : limit) : wanted);
  };
  const { min, max, min_excluded, max_excluded } = field.bounds;
  return {
    value: centre,
    distribution,
    min: end(number - reach, min, min_excluded),
    max: end(number + reach, max, max_excluded),
  };
}

function rangeFields(form: Form, field: Field, path: Path, label: string, range: UncertainQuantity): TemplateResult {
  const bySpread = (distribution: string): boolean => distribution.endsWith("normal");
  const choose = (chosen: string): void => {
    const distribution = chosen as Distribution;
    const sameParts = bySpread(distribution) === bySpread(String(range.distribution));
    form.set(
      path,
      sameParts
        ? { ...range, distribution }
        : (startingRange(form, field, range.value, distribution) ?? { value: range.value, distribution }),
    );
  };
  const unit = form.display.engine.readQuantity(String(range.value))?.unit || field.unit;
  const parts = bySpread(String(range.distribution))
    ? [["sd", "Standard deviation"]]
    : [
        ["min", "Minimum"],
        ["max", "Maximum"],
      ];
  return html`<div class="range" role="group" aria-label="Range of ${label.toLowerCase()}">
    ${selectField("Distribution", Object.entries(DISTRIBUTION_NAMES), String(range.distribution ?? ""), choose)}
    ${parts.map(([key = "", title = ""]) => {
      const name = pathText([...path, key]);
      return html`<div class="field"><label class="label" for=${name}>${title}</label>${quantityInput(form, field, [...path, key], title, name, unit)}</div>`;
    })}
  </div>`;
}

function otherField(form: Form, field: Field, path: Path): TemplateResult {
  const value = form.get(path);
  const error = messages(form.take(path));
  let control: TemplateResult;
  if (field.kind === "choice") {
    control = selectField(
      field.label,
      field.choices.map((choice) => [choice, choice.replace("_", " ")]),
      String(value ?? ""),
      (choice) => form.set(path, choice),
    );
  } else if (field.kind === "flag") {
    control = html`<label class="switch"><input type="checkbox" .checked=${live(String(value).toLowerCase() === "true")}
      @change=${(event: Event) => form.set(path, (event.target as HTMLInputElement).checked)}>${field.label}</label>`;
  } else {
    control = html`<label class="field"><span class="label">${field.label}</span>
      <input .value=${live(String(value ?? ""))} @input=${(event: Event) => form.set(path, valueFrom(event) || undefined)}></label>`;
  }
  return html`<div class="field">${control}${error && html`<p class="error">${error}</p>`}</div>`;
}

export interface FieldOptions {
  /** Say the default and its source, and offer to go back to it. */
  withDefault?: boolean;
  optional?: boolean;
  /** The unit to offer while it is empty, if not its own. */
  startUnit?: string | undefined;
}

/** The control for any field, from the core's description of it. */
export function fieldView(
  form: Form,
  field: Field,
  path: Path,
  { withDefault = false, optional = false, startUnit }: FieldOptions = {},
): TemplateResult {
  if (field.kind !== "quantity") return otherField(form, field, path);
  const { label } = field;
  const name = pathText(path);
  const value = form.get(path);
  const range = isUncertain(value) ? value : undefined;
  const changed = withDefault && value !== undefined;
  const toggleRange = (): void =>
    form.set(path, range ? range.value : (startingRange(form, field, value, "triangular") ?? value));
  const usual =
    withDefault && field.default !== null ? `Default ${withUnit(form.display.exact(field.default), field.unit)}` : "";
  return html`<div class="field ${range ? "wide" : ""} ${changed ? "changed" : ""}">
    <div class="field-head">
      <label class="label" for=${name}>${label}</label>
      ${optional ? html`<span class="hint">optional</span>` : nothing}
      ${
        changed
          ? html`<span class="tag">changed</span>
        <button class="link" aria-label="Reset ${label.toLowerCase()}" @click=${() => form.set(path, undefined)}>Reset</button>`
          : nothing
      }
      ${
        form.offersRanges && (value !== undefined || field.default !== null)
          ? html`<button class="link range-toggle" aria-pressed=${range !== undefined} aria-label="Range for ${label.toLowerCase()}" @click=${toggleRange}>± range</button>`
          : nothing
      }
    </div>
    ${quantityInput(form, field, range ? [...path, "value"] : path, label, name, startUnit, range ? form.take(path) : [])}
    <p class="hint"><code title="Its name in WaterTAP and in plant files">${field.key}</code>
      ${[field.help, usual && `${usual}, from ${field.source?.name ?? "WaterTAP"}.`].filter(Boolean).join(" ")}</p>
    ${range ? rangeFields(form, field, path, label, range) : nothing}
  </div>`;
}
