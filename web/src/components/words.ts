export { inWords, lowerFirst } from "aquacost";

/** `a, b, and c` */
export const inAList = (words: Iterable<string>): string => new Intl.ListFormat("en").format(words);
