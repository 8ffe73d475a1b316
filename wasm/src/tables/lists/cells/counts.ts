/** What a cell says of how many machines there are. */
export type Count =
  /** A number and no more, such as `2 Nos`. */
  | { units: number }
  /** `implied` where no word says which are standby, as in `2+1`. `wordsOnly` for a bare `standby`. */
  | { duty: number; standby: number; implied?: boolean; wordsOnly?: boolean }
  | { wrong: string };

const NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const PIECES = /(?<![a-z])(nos?|nr|ea|each|off|pcs?|pieces?|sets?|units?|items?|lots?|ls|l\.s|lump sum)(?![a-z])\.?/g;
const DUTY = "duty|working|operating|running|in service|assist|lead|lag|op|[wda]";
const STANDBY = "stand[- ]?by|spares?|reserve|back[- ]?up|stby|s/?b|s";
const PART = new RegExp(`(\\d+)? ?(?:(${DUTY})|(${STANDBY}))(?![a-z])|(\\d+)`, "g");

export const STANDBY_WORDS = /\b(?:stand[- ]?by|spares?|back-?up|redundan(?:t|cy)|n ?\+ ?[12])(?!\w)/i;

/** Such as `P-101 A/B`. */
export const PAIRED_TAG = /\d ?-?A ?[/&,] ?B\b/;

/** `2W+1S`, `2 duty, 1 standby` or `2+1`. */
function readSplit(text: string, slashSplits: boolean): Count | undefined {
  const parts = [...text.matchAll(PART)];
  const between = text
    .replace(PART, "")
    .replace(/and|plus/g, "+")
    .replace(/\s/g, "");
  if (parts.length === 0 || /[^+,/&;]/.test(between)) return undefined;
  const [first, second] = parts.map((part) => part[4]);
  const isPair = parts.length === 2 && (between === "+" || (slashSplits && between === "/"));
  if (first && second && isPair) return { duty: Number(first), standby: Number(second), implied: true };
  const count = { duty: 0, standby: 0, wordsOnly: parts.length === 1 && !/\d/.test(text) };
  for (const [at, [whole, number = "1", , standby, bare]] of parts.entries()) {
    // Only the first number may go without a word, as in `2 + 1 standby`; and a lone letter is too little.
    if ((bare && !(at === 0 && isPair && parts[1]?.[3])) || (!bare && !slashSplits && whole.trim().length < 2))
      return undefined;
    count[standby ? "standby" : "duty"] += Number(bare ?? number);
  }
  return count;
}

/** `3 x 50%`: two machines do the duty, and so the third stands by. */
function readRedundancy(text: string): Count | undefined {
  const [, units, share] = /^(\d+) ?[x@] ?([\d.]+) ?%$/.exec(text) ?? [];
  const duty = Math.round(100 / Number(share));
  const fits = Math.abs(duty * Number(share) - 100) <= 2 && duty <= Number(units);
  return fits ? { duty, standby: Number(units) - duty, implied: true } : undefined;
}

/** Undefined for text that is no count in words, which is then read as any other quantity. */
export function readCount(written: string, slashSplits = false): Count | undefined {
  if (written.length > 200) return undefined;
  const lower = written.toLowerCase().replaceAll("×", "x");
  if (/^(lot|ls|l\.s\.|lump sum)$/.test(lower)) return { units: 1 };
  if (/^(none|nil)$/.test(lower)) return { units: 0 };
  const text = lower
    .replace(/[a-z]+/g, (word) => (NUMBERS.includes(word) ? String(NUMBERS.indexOf(word)) : word))
    .replace(PIECES, "")
    .replace(/\s+/g, " ")
    .trim();
  const [, units] = /^(?:x ?)?(\d+)(?: ?x| ?\(\1\))?$/.exec(text) ?? [];
  if (units) return { units: Number(units) };
  const [, total, detail = ""] = /^(\d+) ?[([](.*)[)\]]$/.exec(text) ?? [];
  if (!total) return readRedundancy(text) ?? readSplit(text, slashSplits);
  if (!/\d/.test(detail) && !/[+/]/.test(detail)) return readSplit(`${total} ${detail}`, false);
  if (/^ ?\+/.test(detail)) return readSplit(total + detail, false);
  const included = /^ ?(incl\.?|including|of which) (.*)/.exec(detail)?.[2];
  const split = readRedundancy(detail) ?? readSplit(included ?? detail, true);
  if (!split || !("duty" in split)) return undefined;
  if (included && split.duty === 0 && split.standby <= Number(total))
    return { duty: Number(total) - split.standby, standby: split.standby };
  if (split.duty + split.standby === Number(total)) return { duty: split.duty, standby: split.standby };
  return { wrong: `its ${split.duty} duty and ${split.standby} standby do not make ${total}` };
}
