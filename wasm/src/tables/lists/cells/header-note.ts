import type { Engine } from "../../../engine/engine.js";
import { MAGNITUDES } from "../../files/magnitudes.js";

/** What a header says of its column's numbers, beside naming them. */
export interface HeaderNote {
  /** As written, and perhaps no unit at all. */
  unit: string;
  knownUnit: boolean;
  /** 1,000 for `thousands`. */
  scale: number;
  /** Of the money. */
  year?: number;
  /** Whether a number is one machine's, or all the row's together. */
  covers?: "each" | "total";
  /** Whether a price covers installation. */
  installed?: boolean;
  /** Words beside a known unit that are not understood. */
  unread: string;
}

export const EMPTY_NOTE: Readonly<HeaderNote> = { unit: "", knownUnit: true, scale: 1, unread: "" };

const MONEY = String.raw`(?:\p{Sc}|USD|EUR|GBP|CAD|AUD|NZD|INR)`;
const YEAR = /_?(?<![\d.,/])(?:FY ?)?((?:19|20)\d\d)(?![\d.])(?: prices)?/;
const SCALE_WORD = /\b(thousand|million|billion|lakh|crore)s?\b(?: of\b)?/i;
const SCALE_LETTER = new RegExp(
  String.raw`(?<!\p{L})(k|mm?|mn|mio|bn|cr)(?= ?${MONEY})|(?<=${MONEY} ?)(k|mm?|mn|mio|bn|cr)\b(?![-^])|^(k)$`,
  "iu",
);
const SCALE_DIGITS =
  /(?:[x×*] ?)?(?:(?<![\d.,^-])(?:1[,.]?|['’])?(000(?:[,.]?000)*)(?:['’]?s\b)?(?![\d.])(?: of\b)?|\b(?:10\^|1e\+?)([1-9])\b)/i;
const EACH = /\b(each|ea\b\.?|apiece)(?!\w)|(\bper |\/ ?)(duty )?(unit|machine|pump|item|ea|each)\b/i;
const TOTAL = /\b(in )?(total|combined|overall|all( units| machines)?|together)\b/i;
const INSTALLED = /\b(installed|erected|(incl\.?|including|with) installation)\b/i;
const UNINSTALLED =
  /\b(uninstalled|not installed|(excl\.?|excluding|without) installation|(equipment|supply) only|fob|ex[- ]works)\b/i;
const PERIODS: Record<string, string> = {
  annual: "yr",
  annually: "yr",
  yearly: "yr",
  monthly: "month",
  weekly: "week",
  daily: "day",
  hourly: "hr",
};
const NOTHING = /^([-–—]*|n\/?a|none|units?|text|fraction|ratio|dimensionless|unitless)$/i;

/** `flow_in (gal/hr)` or `Flow [m3/(hr)]` as a name and a unit. */
export function splitHeader(header: string): { name: string; unit: string } {
  const close = header.at(-1);
  if (close === "%") return { name: header.slice(0, -1).trim(), unit: close };
  const open = close === ")" ? "(" : close === "]" ? "[" : undefined;
  for (let at = header.length - 1, depth = 0; open && at > 0; at--) {
    depth += header[at] === close ? 1 : header[at] === open ? -1 : 0;
    if (depth === 0)
      return {
        name: header.slice(0, at).trim(),
        unit: header
          .slice(at + 1, -1)
          .trim()
          .replace(/^[-–—]$/, ""),
      };
  }
  return { name: header, unit: "" };
}

export function isKnownUnit(engine: Engine, unit: string): boolean {
  const reading = /^\d(?!\/)/.test(unit) ? undefined : engine.readQuantity(`1 ${unit}`);
  return reading?.known_unit === true && reading.number === 1;
}

/** Takes the scale out of the part of a unit before its stroke: the 1000 of `USD/1000 gal` is the unit's own. */
function takeScale(text: string): { scale: number; rest: string } {
  const stroke = text.search(/\/|\bper\b|$/i);
  const top = text.slice(0, stroke);
  const found = SCALE_WORD.exec(top) ?? SCALE_LETTER.exec(top) ?? SCALE_DIGITS.exec(top);
  if (!found || top.trim() === "K") return { scale: 1, rest: text };
  const part = found.slice(1).find(Boolean) ?? "";
  const zeros = part.startsWith("0") ? part.replace(/\D/g, "").length : Number(part);
  return {
    scale: MAGNITUDES.get(part.toLowerCase()) ?? 10 ** zeros,
    rest: top.replace(found[0], " ") + text.slice(stroke),
  };
}

/** Parts `peak gpm` into a word and a unit. Other words, such as the `wet` of `wet t/day`, stay with the unit. */
function withoutQualifier(text: string): string[] {
  return text.split(/\b(peak|average|avg|design|rated|nominal|normal|max|maximum|approx)\b\.?/i);
}

/** Reads a header's brackets. Whatever is not understood is left in `unit` or `unread`, so that nothing is dropped. */
export function readNote(engine: Engine, written: string): HeaderNote {
  const note = { ...EMPTY_NOTE };
  if (NOTHING.test(written)) return note;
  let text = written.replace(/\bU\.?S\.? ?(dollars?\b|\$)/i, "USD").replace(/^in (?!h2o|w\.?[cg]\b)/i, "");
  const take = (pattern: RegExp, blank = " "): RegExpExecArray | null => {
    const found = pattern.exec(text);
    if (found) text = text.replace(pattern, blank);
    return found;
  };
  const year = take(YEAR, "")?.[1];
  if (year) {
    note.year = Number(year);
    take(/\b(constant|real)\b/i);
  }
  if (take(EACH)) note.covers = "each";
  else if (take(TOTAL)) note.covers = "total";
  if (take(UNINSTALLED)) note.installed = false;
  else if (take(INSTALLED)) note.installed = true;
  const period = take(new RegExp(`\\b(${Object.keys(PERIODS).join("|")})\\b`, "i"))?.[1];
  const { scale, rest } = takeScale(text);
  note.scale = scale;

  const trimmed = (part: string): string => part.replace(/\s+/g, " ").replace(/^ | $| (?=\/)/g, "");
  const parts = [
    ...new Set(
      rest
        .split(/[,;](?!\d)/)
        .flatMap(withoutQualifier)
        .map(trimmed),
    ),
  ].filter((part) => !NOTHING.test(part));
  const units = parts.filter((part) => isKnownUnit(engine, part));
  const [unit = ""] = units;
  if (units.length === 2 && /^(\/|per )/i.test(units[1] ?? "")) note.unit = units.join(" ");
  // Two different units make one that the core refuses, which is better than choosing between them.
  else if (units.length > 1) Object.assign(note, { unit: units.join(" or "), knownUnit: false });
  else if (unit) note.unit = unit;
  else if (parts.length > 0) return { ...note, unit: [...parts, period ?? ""].join(" ").trim(), knownUnit: false };
  note.unread = parts.filter((part) => !units.includes(part)).join(", ");
  if (period) note.unit += `/${PERIODS[period.toLowerCase()]}`;
  return note;
}
