/** What the words and letters for thousands and millions multiply by. */
export const MAGNITUDES = new Map(
  Object.entries({
    "k thousand thousands": 1e3,
    "lakh lakhs": 1e5,
    "m mm mn mio million millions": 1e6,
    "cr crore crores": 1e7,
    "bn billion billions": 1e9,
  }).flatMap(([words, scale]) => words.split(" ").map((word): [string, number] => [word, scale])),
);
