import type { Problem } from "../../../types/plant.js";
import type { FormulaCheck } from "../../../types/result.js";
import { literal } from "./formula-text.js";
import type { Styled } from "./sheet.js";
import type { StepSheets } from "./step-sheets.js";

/** Well under Excel's 8,192 characters to a formula, and 255 arguments to a function. */
const LONGEST = 6000;
const MOST_PARTS = 30;
/** Where very many checks fail, only the first of each run of them are named. */
const LONGEST_MESSAGE = 400;
/** With the warnings that follow the cells, this still fits in one. */
const LONGEST_STANDING = 20_000;

interface Part<Value> {
  formula: string;
  value: Value;
}

/** Parts few and short enough for one formula: where they are not, `gather` makes one cell of each run of them. */
function fitted<Value>(parts: Part<Value>[], gather: (run: Part<Value>[]) => Part<Value>): Part<Value>[] {
  const runs: Part<Value>[][] = [[]];
  let length = 0;
  for (const part of parts) {
    const run = runs.at(-1) as Part<Value>[];
    length += part.formula.length;
    if (run.length === 0 || (run.length < MOST_PARTS && length <= LONGEST)) run.push(part);
    else {
      runs.push([part]);
      length = part.formula.length;
    }
  }
  return runs.length > 1 ? fitted(runs.map(gather), gather) : parts;
}

const formulasOf = (parts: Part<unknown>[]): string[] => parts.map(({ formula }) => formula);

/** The cells that say what is wrong with an item, or with the plant, as its inputs are changed. */
export function findingCells(
  steps: StepSheets,
  item: number | null,
  checks: FormulaCheck[],
  pins: string[],
  warnings: Problem[],
): [problems: Styled, warnings: Styled] {
  const unlessAll = (label: string, conditions: string[], message: string): Part<string>[] => {
    const gather = (run: Part<boolean>[]): Part<boolean> => ({
      formula: steps.addRow(item, label, true, `IFERROR(AND(${formulasOf(run).join(",")}),FALSE)`),
      value: true,
    });
    if (conditions.length === 0) return [];
    const parts = conditions.map((formula) => ({ formula, value: true }));
    return [{ formula: `IF(${gather(fitted(parts, gather)).formula},"",${literal(message)})`, value: "" }];
  };
  const unless = ({ holds, passed, message }: FormulaCheck): Part<string> => ({
    formula: `IF(IFERROR(${steps.resolve(holds)},TRUE),"",${literal(`${message}. `)})`,
    value: passed ? "" : `${message}. `,
  });
  const joined = (label: string, parts: Part<string>[], last: Part<string>[] = []): Styled => {
    const join = (run: Part<string>[]): Part<string> => ({
      formula: formulasOf(run).join("&"),
      value: run.map(({ value }) => value).join(""),
    });
    const gather = (run: Part<string>[]): Part<string> => {
      const whole = join(run);
      const value = whole.value.slice(0, LONGEST_MESSAGE);
      return { formula: steps.addRow(item, label, value, `LEFT(${whole.formula},${LONGEST_MESSAGE})`), value };
    };
    return { ...join([...fitted(parts, gather), ...last]), style: "alert" };
  };

  const testable = checks.filter(({ holds }) => holds !== "");
  const bounds = testable.filter(({ subject }) => subject !== null).map(({ holds }) => steps.resolve(holds));
  const others = testable.filter(({ subject }) => subject === null);
  const guards = others.filter(({ refuses }) => !refuses);
  const raised = new Set<Problem>();
  const live = guards.map((check) => {
    const found = check.passed
      ? undefined
      : warnings.find(({ code, path }) => code === check.code && path === check.path);
    const isFirst = found !== undefined && !raised.has(found);
    if (found) raised.add(found);
    // A warning has advice that its check lacks, but also figures that will not follow. An extrapolation needs none.
    return isFirst && found.code !== "outside_range"
      ? unless({ ...check, message: `At export: ${found.message.replace(/\.$/, "")}` })
      : unless(check);
  });
  const messages = warnings
    .filter((warning) => !raised.has(warning))
    .map(({ message }) => message)
    .join(" ");
  const value = messages.length > LONGEST_STANDING ? `${messages.slice(0, LONGEST_STANDING)}…` : messages;
  // Text is shared between the cells that hold it, but not between formulas.
  const standing =
    live.length > 0 && value ? [{ formula: steps.addRow(item, "Warnings at export", value), value }] : [];
  return [
    joined("Problems", [
      ...unlessAll("Values are within bounds", bounds, "A value is missing or out of bounds. "),
      ...unlessAll(
        "Only shaded cells are changed",
        pins,
        "Only shaded cells recalculate: open this file in aquacost. ",
      ),
      ...others.filter(({ refuses }) => refuses).map(unless),
    ]),
    live.length > 0 ? joined("Warnings", live, standing) : { value, style: "alert" },
  ];
}
