const ACRONYMS = /\b(tss|tds|toc|bod|cod|tkn|ro|uv|mf|uf|gac|mbr|pfas|pfoa|pfos)\b/g;

/** `ro_recovery` as `RO recovery`: a name that the user gave to a variable or a solute. */
export function inWords(name: string): string {
  const words = name
    .replaceAll("_", " ")
    .trim()
    .replace(ACRONYMS, (letters) => letters.toUpperCase());
  return words.replace(/^./, (first) => first.toUpperCase());
}

/** For the middle of a sentence; `RO membranes` stays as it is. */
export function lowerFirst(text: string): string {
  return text.replace(/^[A-Z](?![A-Z\d])/, (letter) => letter.toLowerCase());
}

/** `a, b, and c` */
export const inAList = (words: Iterable<string>): string => new Intl.ListFormat("en").format(words);
