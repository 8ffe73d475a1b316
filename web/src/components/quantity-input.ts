import { type Field, formatUnit, isFormula, type PlainQuantity, type Reading, withUnit } from "aquacost";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Display } from "./display.js";
import { define, OpenElement, valueFrom } from "./element.js";
import { type Entry, percentUnit, readEntry } from "./entry.js";
import { pricedIn, readPrice, undated } from "./money.js";
import { optionList } from "./select.js";
import { lowerFirst } from "./words.js";

interface Shown {
  text: string;
  unit: string;
  note: string;
}

/** A number and its unit, or a formula. What is typed is passed on, readable or not, so that nothing is ever lost. */
export class QuantityInput extends OpenElement {
  static override properties = {
    display: {},
    // Views describe a field anew each time, and most keystrokes are in another.
    field: {
      hasChanged: (now: Field, before?: Field) =>
        now.key !== before?.key || now.units !== before.units || now.default !== before.default,
    },
    value: {},
    standIn: {},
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
  /** What a formula comes to, shown in its place to be typed over. */
  declare standIn: string | undefined;
  /** The id of the text box. */
  declare name: string;
  declare label: string;
  declare error: string;
  /** The unit to offer while it is empty, if not the field's own. */
  declare startUnit: string | undefined;
  /** A width, such as a standard deviation, to which a unit's zero does not apply. */
  declare isSpread: boolean | undefined;
  declare change: (value: PlainQuantity | undefined) => void;
  /** What the user has typed, for as long as `value` is what it came to. `origin` is what it was converted from. */
  declare typed: (Shown & { value: unknown; entry?: Entry; origin?: Pick<Reading, "number" | "unit"> }) | undefined;

  /** The list keeps this while the text has a unit that cannot be read. */
  #lastListed: string | undefined;
  /** A number that has just been typed is waiting for its unit; any other is converted to a new one. */
  #justTyped = false;
  #listUsedBy: "key" | "pointer" | undefined;
  #offered: string[] | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (["field", "display", "startUnit"].some((name) => changed.has(name))) this.#offered = undefined;
    if (changed.has("name")) this.#lastListed = undefined;
    const otherUnits = changed.has("display") && changed.get("display")?.units !== this.display.units;
    if (otherUnits || changed.has("name") || (changed.has("value") && this.value !== this.typed?.value)) {
      this.typed = undefined;
      this.#justTyped = false;
    }
  }

  #emptyUnit(): string {
    const { display, field } = this;
    const typical = field.any_unit ? "" : display.engine.readQuantity(field.typical)?.unit;
    // A price that someone types is today's, and in the plant's money, whatever the typical one's is.
    const own =
      field.default === null
        ? pricedIn(display.engine, typical || field.unit, display.currencyCode)
        : typical || field.unit;
    return percentUnit(field) ?? display.unitFor(this.startUnit ?? own, field.unit);
  }

  #units(): string[] {
    this.#offered ??= this.#unitsToOffer();
    return this.#offered;
  }

  #unitsToOffer(): string[] {
    const { engine, currencyCode } = this.display;
    const percent = percentUnit(this.field);
    const units = percent ? [percent] : [...this.field.units, this.#emptyUnit()];
    return [
      ...new Set([...units.map((unit) => pricedIn(engine, unit, currencyCode)), ...units.map(undated), ...units]),
    ];
  }

  /** Whether a typed unit belongs in the list. One of the wrong kind stays in the text, where it can be typed over. */
  #fits(reading: Reading | undefined): reading is Reading {
    if (!reading?.known_unit || (reading.bare_dollar && this.error && this.display.currencyCode !== "USD"))
      return false;
    const suits = (unit: string): boolean => !Number.isNaN(this.#convert(1, reading.unit, unit));
    const { units, any_unit } = this.field;
    return reading.unit === "" || any_unit || units.includes(reading.unit) || units.some(suits);
  }

  /** The sizes alone: one money, or one year's, counts as another. */
  #convert(number: number, from: string, to: string): number {
    const { display } = this;
    const convert = (x: number): number =>
      display.convert(x, pricedIn(display.engine, from, "USD"), pricedIn(display.engine, to, "USD"));
    return convert(number) - (this.isSpread ? convert(0) : 0);
  }

  #stored(): Shown {
    const { display, field } = this;
    const value = this.standIn ?? this.value;
    if (value === undefined || value === "") return { text: "", unit: this.#emptyUnit(), note: "" };
    const written = typeof value === "string" ? value : JSON.stringify(value);
    const reading = readPrice(display.engine, written);
    if (!this.#fits(reading)) {
      const unit = !isFormula(written) && this.#units().find((one) => one && written.endsWith(` ${one}`));
      return {
        text: unit ? written.slice(0, -unit.length - 1) : written,
        unit: unit || (this.#lastListed ?? this.#emptyUnit()),
        note: "",
      };
    }
    const unit = reading.unit || field.unit;
    const percent = percentUnit(field);
    const shown = percent ?? display.unitFor(unit, field.unit);
    const converted = shown === unit ? Number.NaN : this.#convert(reading.number, unit, shown);
    if (Number.isFinite(converted))
      return {
        text: display.typable(converted, percent ? 12 : 6),
        unit: shown,
        note: percent ? "" : `Entered as ${display.typable(reading.number)} ${formatUnit(unit)}`,
      };
    const digits = written.endsWith(reading.unit) ? written.slice(0, written.length - reading.unit.length).trim() : "";
    const text = display.decimal === "." && digits ? digits : display.typable(reading.number);
    return { text, unit, note: "" };
  }

  #enter(text: string, unit: string, more: Partial<QuantityInput["typed"]> = {}): void {
    const entry = readEntry(this.display, this.field, text, unit);
    const value = entry.value === "" && this.value !== "" ? undefined : entry.value;
    this.typed = { text, unit, note: entry.note, value, entry, ...more };
    this.#lastListed = unit;
    if (value !== this.value) this.change(value);
  }

  #reading({ text, unit }: Shown): Reading | undefined {
    const { reading } = this.typed?.entry ?? readEntry(this.display, this.field, text, unit);
    return this.#fits(reading) ? reading : undefined;
  }

  /**
   * Moves a typed unit out of the text and into the list, and puts the answer in the place of a sum. The note stays,
   * or the page would shift under the click that left the field.
   */
  #settle(): void {
    const { typed, display } = this;
    const reading = typed && this.#justTyped && this.#reading(typed);
    if (reading && display.engine.readQuantity(typed.text, display.decimal)?.unit !== "")
      this.#enter(display.typable(reading.number), reading.unit, { note: typed.note });
  }

  #chooseUnit(unit: string): void {
    const { display, typed } = this;
    const shown = typed ?? this.#stored();
    const reading = this.#reading(shown);
    const keepsNumber = this.#justTyped;
    // The arrow keys pass through other units on their way to the wanted one.
    this.#justTyped &&= this.#listUsedBy === "key";
    this.#listUsedBy = undefined;
    if (reading && !keepsNumber) this.#convertTo(unit, reading, shown.text);
    else this.#enter(reading ? display.typable(reading.number) : shown.text, unit);
  }

  #convertTo(unit: string, reading: Reading, text: string): void {
    const { display, typed } = this;
    const exact = readPrice(display.engine, String(this.value)) ?? reading;
    const origin = typed?.origin ?? { number: exact.number, unit: exact.unit || this.field.unit };
    const was = withUnit(display.typable(origin.number), origin.unit);
    const converted = this.#convert(origin.number, origin.unit, unit);
    const sameMoney = Number.isFinite(display.convert(1, origin.unit, unit));
    if (unit === origin.unit) this.#enter(display.typable(origin.number), unit);
    else if (Number.isNaN(converted))
      this.#enter(text, unit, { origin, note: `Check the number: ${was} cannot be converted to this unit.` });
    else
      this.#enter(display.typable(converted, 7), unit, {
        origin,
        note: sameMoney ? `Converted from ${was}.` : `Check the number: it was ${was}, and the money is not converted.`,
      });
  }

  /** A text box would run 60 and 120 together. */
  #refuseCells(event: Event, text: string | null | undefined): void {
    const cells = (text ?? "").split(/[\t\r\n]/).filter((cell) => cell.trim());
    // A number and its unit may well stand in two cells.
    if (cells.length < 2 || (cells.length === 2 && /^\s*[a-z%]/i.test(cells[1] ?? ""))) return;
    event.preventDefault();
    const note = `Nothing was pasted: that was ${cells.length} cells, and a field takes one value.`;
    this.typed = { ...(this.typed ?? this.#stored()), value: this.value, note };
  }

  #left({ relatedTarget }: FocusEvent): void {
    this.#settle();
    // Some browsers give a list no focus when it is touched.
    if (!this.contains(relatedTarget as Node | null) && this.#listUsedBy !== "pointer") this.#justTyped = false;
    this.#listUsedBy = undefined;
  }

  #unitList(unit: string): unknown {
    const units = [...new Set([...this.#units(), unit])];
    const name = (one: string): string =>
      one === "" ? "no unit" : formatUnit(one).replace(/^\$/, this.display.currencyCode === "USD" ? "$" : "US$");
    const usedBy = (means: "key" | "pointer") => (): void => {
      this.#listUsedBy = means;
    };
    if (units.length === 1) return unit && html`<span class="unit">${name(unit)}</span>`;
    return html`<select aria-label=${`Unit of ${lowerFirst(this.label)}`} @keydown=${usedBy("key")} @pointerdown=${usedBy("pointer")}
      @change=${(event: Event) => this.#chooseUnit(valueFrom(event))}>${optionList(
        units.map((one) => [one, name(one)]),
        unit,
      )}</select>`;
  }

  /** The default, which is used; or a typical value, which is not. */
  #placeholder(unit: string): string {
    const { display, field } = this;
    if (this.startUnit !== undefined) return "";
    const typical = field.default === null ? display.engine.readQuantity(field.typical) : undefined;
    const given = typical?.number ?? field.default;
    const number = given === null ? Number.NaN : display.convert(given, typical?.unit || field.unit, unit);
    if (!Number.isFinite(number)) return "";
    return typical ? `e.g. ${display.typable(number, 3)}` : display.typable(number, 6);
  }

  protected override render(): TemplateResult {
    const { field, name, error } = this;
    const shown = this.typed ?? this.#stored();
    const { text, note } = shown;
    const unit = this.#reading(shown)?.unit ?? shown.unit;
    const type = (event: Event): void => {
      this.#justTyped = true;
      this.#enter(valueFrom(event), shown.unit);
    };
    return html`<div class="quantity" @focusout=${this.#left}>
        <input id=${name} class=${isFormula(text) ? "formula" : ""} autocomplete="off" autocapitalize="off" spellcheck="false" aria-label=${this.label}
          placeholder=${text ? "" : this.#placeholder(unit)}
          aria-invalid=${error ? "true" : nothing} aria-describedby="${name}-note ${name}-help" .value=${live(text)} @input=${type}
          @paste=${(event: ClipboardEvent) => this.#refuseCells(event, event.clipboardData?.getData("text/plain"))}
          @drop=${(event: DragEvent) => this.#refuseCells(event, event.dataTransfer?.getData("text/plain"))}>
        ${isFormula(text) || (percentUnit(field) && text.includes("%/")) ? nothing : this.#unitList(unit)}
      </div>
      <p id="${name}-note" class=${error ? "error" : "reading"} aria-live="polite">${[error, note].filter(Boolean).join(" ")}</p>`;
  }
}

define("aquacost-quantity", QuantityInput);
