import { type Field, formatUnit, isFormula, type PlainQuantity, type Reading, withUnit } from "aquacost";
import { workOut } from "./arithmetic.js";
import type { Display } from "./display.js";
import { currencyOf, pricedIn, readPrice } from "./money.js";

/** What the text in a field means, beside the unit in its list. */
export interface Entry {
  /** As a plant holds it; empty for no text. */
  value: PlainQuantity;
  /** Absent for a formula, and for what cannot be read. */
  reading?: Reading | undefined;
  /** How it was read, where that could surprise. */
  note: string;
}

/** `%` or `%/yr`, for a field that holds a share. */
export function percentUnit({ units, any_unit }: Field): string | undefined {
  const isShare = !any_unit && units.every((unit) => /^(%|1\/|$)/.test(unit));
  return isShare ? units.find((unit) => unit.startsWith("%")) : undefined;
}

/** "$0.12" beside a list that says $/kWh, or $ of some year, is in the list's unit. A typed code means the cost year. */
function priceUnit({ engine, currencyCode }: Display, { unit, bare_dollar }: Reading, listed: string): string {
  if (unit !== currencyOf(engine, unit) || !unit || !currencyOf(engine, listed)) return "";
  return bare_dollar && currencyCode === "USD" && listed.startsWith("USD") ? listed : pricedIn(engine, listed, unit);
}

function doubtAbout(display: Display, field: Field, text: string, reading: Reading, unit: string): string {
  const { decimal } = display;
  const read = (number: number): string => withUnit(display.typable(number, 12), unit);
  if (reading.needs_decimal || /\d[ '’]\d/.test(text) || text.includes(decimal === "." ? "," : ".")) {
    const mark = reading.needs_decimal ? `; the ${decimal === "," ? "comma" : "point"} is the decimal mark` : "";
    return `Read as ${`${display.typable(reading.number)} ${formatUnit(unit)}`.trim()}${mark}`;
  }
  const isFraction = unit.startsWith("%") && !reading.unit && reading.number > 0 && reading.number < 1;
  return isFraction && (field.default || 1) >= 0.01
    ? `Read as ${read(reading.number)}. For ${read(reading.number * 100)}, type ${display.typable(reading.number * 100, 12)}.`
    : "";
}

export function readEntry(display: Display, field: Field, typed: string, listed: string): Entry {
  const { engine, decimal } = display;
  const text = typed.trim();
  const beside = (number: string | number, unit: string): string => `${number} ${unit}`.trim();
  if (text === "") return { value: "", note: "" };
  if (isFormula(text)) {
    // A spreadsheet's "=5*1.2" has no unit, so it could be no formula for this field.
    const sum = field.unit && !field.any_unit && !percentUnit(field) ? workOut(display, text.slice(1)) : undefined;
    return sum && !sum.unit ? readEntry(display, field, `(${text.slice(1)})`, listed) : { value: text, note: "" };
  }
  const direct = readPrice(engine, text, decimal);
  const sum = direct?.known_unit ? undefined : workOut(display, text);
  const reading = sum ? engine.readQuantity(beside(sum.number, sum.unit)) : direct;
  if (!reading)
    return { value: beside(text, listed), note: /^[a-z_]\w+/i.test(text) ? "A formula starts with =." : "" };
  const price = priceUnit(display, reading, listed);
  const unit = price || reading.unit || listed;
  // A plant file always has a decimal point, whatever the reader's language.
  let value = sum || price || decimal === "," ? beside(reading.number, unit) : beside(text, reading.unit ? "" : listed);
  // Whose dollar it is, is for the core to say.
  if (reading.bare_dollar && display.currencyCode !== "USD") value = value.replace("USD", "$");
  return {
    value: value === String(reading.number) ? reading.number : value,
    reading: { ...reading, unit },
    note: sum
      ? `= ${withUnit(display.typable(reading.number, 7), unit)}`
      : doubtAbout(display, field, text, reading, unit),
  };
}
