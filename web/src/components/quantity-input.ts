import { type Field, formatUnit, type PlainQuantity, type Reading } from "aquacost";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Display, undated } from "./display.js";
import { define, OpenElement, valueFrom } from "./element.js";
import { optionList } from "./select.js";

interface Shown {
  text: string;
  unit: string;
}

/** "$0.12" beside a list that says $/kWh, or $ of some year, is in the list's unit. A typed USD means the cost year. */
function priceUnit(text: string, reading: Reading | undefined, listed: string): string {
  if (!/^(USD|\$)$/.test(reading?.unit ?? "") || !/^(USD|\$)/.test(listed)) return "";
  return text.includes("$") ? listed : undated(listed);
}

/** A number and its unit. What is typed is passed on as it is, readable or not, so that nothing is ever lost. */
export class QuantityInput extends OpenElement {
  static override properties = {
    display: {},
    field: {},
    value: {},
    name: {},
    label: {},
    error: {},
    startUnit: {},
    isSpread: {},
    typed: { state: true },
  };
  declare display: Display;
  declare field: Field;
  declare value: unknown;
  /** The id of the text box. */
  declare name: string;
  declare label: string;
  declare error: string;
  /** The unit to offer while it is empty, if not the field's own. */
  declare startUnit: string | undefined;
  /** A width, such as a standard deviation, to which a unit's zero does not apply. */
  declare isSpread: boolean | undefined;
  declare change: (value: PlainQuantity | undefined) => void;
  /** What the user has typed, for as long as `value` is what it came to. */
  declare typed: (Shown & { value: PlainQuantity | undefined }) | undefined;

  /** The list keeps this while the text has a unit that cannot be read. */
  #lastListed: string | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("name")) this.#lastListed = undefined;
    if (changed.has("display") || changed.has("name") || (changed.has("value") && this.value !== this.typed?.value))
      this.typed = undefined;
  }

  #emptyUnit(): string {
    const { display, field } = this;
    const typical = field.any_unit ? "" : display.engine.readQuantity(field.typical)?.unit;
    return display.unitFor(this.startUnit ?? (typical || field.unit), field.unit);
  }

  #units(): string[] {
    const units = [...this.field.units, this.#emptyUnit()];
    return [...new Set([...units, ...units.map(undated)])];
  }

  /** Whether a typed unit belongs in the list. One of the wrong kind stays in the text, where it can be typed over. */
  #fits(reading: Reading | undefined): reading is Reading {
    if (!reading?.known_unit) return false;
    const suits = (unit: string): boolean =>
      !Number.isNaN(this.display.convert(1, undated(reading.unit), undated(unit)));
    return reading.unit === "" || this.field.any_unit || this.field.units.some(suits);
  }

  #stored(): Shown & { hint: string } {
    const { display, field, value } = this;
    if (value === undefined || value === "") return { text: "", unit: this.#emptyUnit(), hint: "" };
    const written = typeof value === "string" ? value : JSON.stringify(value);
    const reading = display.engine.readQuantity(written);
    if (!this.#fits(reading)) {
      const unit = this.#units().find((candidate) => candidate && written.endsWith(` ${candidate}`));
      return {
        text: unit ? written.slice(0, -unit.length - 1) : written,
        unit: unit ?? this.#lastListed ?? this.#emptyUnit(),
        hint: "",
      };
    }
    const unit = reading.unit || field.unit;
    const shown = display.unitFor(unit, field.unit);
    if (shown !== unit) {
      const converted = this.#convert(reading.number, unit, shown);
      if (Number.isFinite(converted))
        return {
          text: display.typable(converted, 6),
          unit: shown,
          hint: `Entered as ${display.typable(reading.number)} ${formatUnit(unit)}`,
        };
    }
    const digits = written.endsWith(reading.unit) ? written.slice(0, written.length - reading.unit.length).trim() : "";
    return { text: display.decimal === "." && digits ? digits : display.typable(reading.number), unit, hint: "" };
  }

  #enter(text: string, listedUnit: string): void {
    const { engine, decimal } = this.display;
    const reading = engine.readQuantity(text, decimal);
    // A plant file always has a decimal point, whatever the reader's language.
    const plain = reading && decimal === "," ? `${reading.number} ${reading.unit}`.trim() : text.trim();
    const price = priceUnit(text, reading, listedUnit);
    const whole = price
      ? `${reading?.number} ${price}`
      : reading?.unit || !listedUnit
        ? plain
        : `${plain} ${listedUnit}`;
    const nothingYet = this.value === "" ? "" : undefined;
    const value = plain === "" ? nothingYet : whole === String(reading?.number) ? Number(whole) : whole;
    this.typed = { text, unit: listedUnit, value };
    this.#lastListed = listedUnit;
    if (value !== this.value) this.change(value);
  }

  /** Moves a typed unit out of the text and into the list. */
  #settle(unit?: string): void {
    const { text, unit: listed } = this.typed ?? this.#stored();
    const reading = this.display.engine.readQuantity(text, this.display.decimal);
    const typedUnit = this.#typedUnit(text, reading, listed);
    if (reading && typedUnit) this.#enter(this.display.typable(reading.number), unit ?? typedUnit);
    else if (unit !== undefined) this.#enter(text, unit);
  }

  #typedUnit(text: string, reading: Reading | undefined, listed: string): string {
    return priceUnit(text, reading, listed) || (this.#fits(reading) ? reading.unit : "");
  }

  /** A number that the user typed is kept. One that the units switch made is no number of theirs, and is converted. */
  #chooseUnit(unit: string): void {
    const { display } = this;
    const entered = !this.typed && this.#stored().hint ? display.engine.readQuantity(String(this.value)) : undefined;
    const converted = entered ? this.#convert(entered.number, entered.unit || this.field.unit, unit) : Number.NaN;
    if (Number.isFinite(converted)) this.#enter(display.typable(converted, 10), unit);
    else this.#settle(unit);
  }

  #convert(number: number, from: string, to: string): number {
    return this.display.convert(number, from, to) - (this.isSpread ? this.display.convert(0, from, to) : 0);
  }

  protected override render(): TemplateResult {
    const { display, field, name, error } = this;
    const { text, unit: listed, hint } = this.typed ? { ...this.typed, hint: "" } : this.#stored();
    const reading = display.engine.readQuantity(text, display.decimal);
    const unit = this.#typedUnit(text, reading, listed) || listed;
    const doubtful =
      reading &&
      (reading.needs_decimal || /\d[ '’]\d/.test(text) || text.includes(display.decimal === "." ? "," : "."));
    const mark = reading?.needs_decimal
      ? `; the ${display.decimal === "," ? "comma" : "point"} is the decimal mark`
      : "";
    const note =
      hint || (doubtful ? `Read as ${`${display.typable(reading.number)} ${formatUnit(unit)}`.trim()}${mark}` : "");
    const units = [...new Set([...this.#units(), unit])];
    const fallback =
      field.default === null || this.startUnit !== undefined
        ? Number.NaN
        : display.convert(field.default, field.unit, unit);
    const placeholder = Number.isFinite(fallback) ? display.typable(fallback, 6) : "";
    const unitName = (option: string): string =>
      option === "" ? "–" : formatUnit(option) + (/USD(?!_)/.test(option) ? " (cost year)" : "");
    return html`<div class="quantity">
        <input id=${name} autocomplete="off" autocapitalize="off" spellcheck="false" aria-label=${this.label} placeholder=${placeholder}
          aria-invalid=${error ? "true" : nothing} aria-describedby=${error || note ? `${name}-note` : nothing} .value=${live(text)}
          @input=${(event: Event) => this.#enter(valueFrom(event), listed)} @blur=${() => this.typed && this.#settle()}>
        ${
          units.length > 1
            ? html`<select aria-label=${`Unit of ${this.label.toLowerCase()}`} @change=${(event: Event) => this.#chooseUnit(valueFrom(event))}>
              ${optionList(
                units.map((option) => [option, unitName(option)]),
                unit,
              )}</select>`
            : unit && html`<span class="unit">${formatUnit(unit)}</span>`
        }
      </div>
      ${error || note ? html`<p id="${name}-note" class=${error ? "error" : "hint"}>${[error, note].filter(Boolean).join(" ")}</p>` : nothing}`;
  }
}

define("aquacost-quantity", QuantityInput);
