import type { Cell, Mark } from "./grid.js";
import { MAGNITUDES } from "./magnitudes.js";

/** Quoted text, an escaped or a padding character, something in square brackets, or one character. */
const TOKENS = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[+-]|./gis;
const DIGITS = /^([0#?@]|general)$/i;
/** By the locale that a format gives its dollar sign. */
const DOLLARS: Record<string, string> = {
  "409": "$",
  "en-us": "$",
  c09: "AUD",
  "en-au": "AUD",
  "1009": "CAD",
  c0c: "CAD",
  "en-ca": "CAD",
  "1409": "NZD",
  "en-nz": "NZD",
};

function sectionsOf(format: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of format.slice(0, 1000).match(TOKENS) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  }
  return sections;
}

/** Whether the number meets a section's condition, such as `[>=1000]`; undefined if it has none. */
function meets(section: string[], value: number): boolean | undefined {
  const [, relation, limit] = section.map((token) => /^\[([<>=]+)(.+)\]$/.exec(token)).find(Boolean) ?? [];
  return relation?.includes(value < Number(limit) ? "<" : value > Number(limit) ? ">" : "=");
}

function sectionFor(value: number, sections: string[][]): string[] {
  // The sections for negatives and zero differ from the first only in how they show the sign.
  return sections.find((section) => meets(section, value) ?? true) ?? [];
}

/** What a token prints beside the digits. */
function printed(token: string): string {
  const [, sign, locale] = /^\[\$([^-\]]*)(?:-(.*))?\]$/.exec(token) ?? [];
  if (sign === "$" && locale) return DOLLARS[locale.toLowerCase()] ?? `$ (locale ${locale})`;
  if (sign !== undefined) return sign;
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  return DIGITS.test(token) || /^([_*[].+|e[+-]|[.,])$/is.test(token) ? "" : token;
}

/** Text made from a formatted number is in our notation, whatever the file's is. */
export function isFormatted(text: string): boolean {
  return /\.\d{14,}e/.test(text);
}

/** A number with whatever its format adds that changes its meaning: a percent sign, a unit, a currency or a scale. */
export function formattedNumber(stored: number, format: string, mark: Mark): Cell {
  const section = sectionFor(stored, sectionsOf(format));
  const last = section.findLastIndex((token) => DIGITS.test(token));
  const isFraction = /[#?0]\/[#?\d]/.test(section.join(""));
  const words = section.map((token) => (isFraction && /^[/\d]$/.test(token) ? "" : printed(token)));
  let text = words.join("").replace(/\s+/g, " ").trim();
  if (section.includes("%")) return `${(stored * 100).toExponential(14)} ${text.replace(/^\+/, "")}`;
  if (last < 0) {
    mark.format = { stored, full: stored, text: text || "nothing" };
    return { broken: "This cell's format hides its number." };
  }
  text = text.replace(/^[+-]\s*/, "");
  // Each comma after the digits divides what is shown by a thousand.
  const commas = /^,*/.exec(section.slice(last + 1).join(""))?.[0].length ?? 0;
  const [, before = "", word = "", after = ""] =
    /^(\p{Sc}|[A-Z]{3} )?\s*(\p{L}+)\s*(\p{Sc}|[A-Z]{3})?$/u.exec(text) ?? [];
  // Without money or a comma beside it, "m" is a metre.
  const magnitude =
    before || after || commas > 0 || word.length > 3 || word === "k" ? MAGNITUDES.get(word.toLowerCase()) : undefined;
  if (magnitude) text = (before + after).trim();
  const isMoneyOrNothing = /^(\p{Sc}|)$/u.test(text);
  const scaling = magnitude ? "named" : commas > 0 && isMoneyOrNothing ? "silent" : undefined;
  const full =
    scaling === "silent" || (commas === 0 && !magnitude)
      ? stored
      : Number(((stored / 1000 ** commas) * (magnitude ?? 1)).toPrecision(15));
  if (text || scaling) mark.format = { stored, full, text, ...(scaling && { scaling }) };
  // A dollar format says no more than that this is money: the header says per what, and of which year.
  return text === "" || text === "$" ? full : `${full.toExponential(16)} ${text}`;
}

/** Text with what its format prints after it. */
export function formattedText(text: string | null, format: string): Cell {
  const section = format.includes("@") ? sectionsOf(format).find((tokens) => tokens.includes("@")) : undefined;
  if (!section || text === null) return text;
  return section
    .map((token) => (token === "@" ? text : printed(token)))
    .join("")
    .trim();
}
