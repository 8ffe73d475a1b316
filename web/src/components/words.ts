const ACRONYMS = /\b(tss|tds|toc|bod|cod|tkn|ro|uv|mf|uf|gac|mbr|pfas|pfoa|pfos)\b/g;

/** `ro_recovery` as `RO recovery`: a name that the user gave to a variable or a solute. */
export function inWords(name: string): string {
  const words = name
    .replaceAll("_", " ")
    .trim()
    .replace(ACRONYMS, (letters) => letters.toUpperCase());
  return words.replace(/^./, (first) => first.toUpperCase());
}

export { lowerFirst } from "aquacost";

/** `a, b, and c` */
export const inAList = (words: Iterable<string>): string => new Intl.ListFormat("en").format(words);
