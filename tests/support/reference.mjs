import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

export const referenceText = (name) => readFileSync(new URL(`../reference/${name}`, import.meta.url), "utf8");
export const linesOf = (name) =>
  referenceText(`${name}.jsonl`)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Those whose items stand alone, with their sizes given. */
export const sizedCases = ["core", "catalog", "flowsheets", "examples", "processes"].flatMap(linesOf);
export const referenceCases = [
  ...sizedCases,
  ...["formulas", "trains", "typical-trains", "built-plants"].flatMap(linesOf),
];
export const benchmarkPlant = JSON.parse(referenceText("benchmark-plant.json"));

export function assertNear(found, expected, tolerance = 1e-12, what = "") {
  assert.ok(
    typeof found === "number" && Math.abs(found - expected) <= tolerance * Math.abs(expected),
    `${what}: ${found} is not ${expected}`,
  );
}

/** Every number in `expected` is in `found`, at the same place. */
export function assertFigures(found, expected, tolerance = 1e-12, path = "") {
  if (typeof expected === "number") assertNear(found, expected, tolerance, path);
  else if (typeof expected !== "object" || expected === null) assert.equal(found, expected, path);
  else for (const [key, part] of Object.entries(expected)) assertFigures(found[key], part, tolerance, `${path}.${key}`);
}

/** The benchmark plant's items, repeated. */
export function largePlant(items) {
  const { equipment } = benchmarkPlant;
  return {
    ...benchmarkPlant,
    equipment: Array.from({ length: items }, (_, at) => ({
      ...equipment[at % equipment.length],
      name: `Item ${at + 1}`,
    })),
  };
}
