// Under a sheet's total stand its funding, the bids, and the same sum in another year's money. None of them is a cost.
import { type Findings, quoted, rowsNamed } from "../findings.js";
import { type Line, wordsOf } from "./lines.js";
import { mayBeMarkup } from "./markups.js";
import { askTotal } from "./totals.js";
import { isSummary, namesMachine, recurrenceOf } from "./wording.js";

/** A sum within these shares of the total may be that total again. */
const NEAR = { least: 0.75, most: 2.5 };

/** The rows under the last total that only say it again, and so are left out. The others there get a notice. */
export function restatementsOf(
  lines: Line[],
  kept: Set<Line>,
  isSettled: (line: Line) => boolean,
  totals: Map<Line, Line[]>,
  findings: Findings,
): Line[] {
  const at = lines.findLastIndex(
    (line) => !kept.has(line) && line.amount && isSummary(wordsOf(line)) && !recurrenceOf(line.label),
  );
  const bottom = lines[at];
  if (!bottom?.amount || lines.slice(0, at).filter((line) => kept.has(line)).length < 2) return [];
  const total = bottom.amount;
  const added = new Set([...totals].flatMap(([line, members]) => (isSummary(wordsOf(line)) ? members : [])));
  const isNear = ({ amount = 0 }: Line): boolean => amount >= NEAR.least * total && amount <= NEAR.most * total;
  const under = lines
    .slice(at + 1)
    .filter((line) => kept.has(line) && line.amount && !isSettled(line) && !added.has(line))
    .filter((line) => !mayBeMarkup(line) || isNear(line));
  const [first] = under;
  if (!first) return [];
  const areBare = under.every((line) => (line.quantity ?? 1) === 1 && !namesMachine(line.label));
  const makeItUp = under.length > 1 && Math.abs(under.reduce((sum, { amount = 0 }) => sum + amount, 0) - total) < 1;
  const place = `the total in row ${bottom.row.number}`;
  if (areBare && makeItUp)
    return under.filter((line) =>
      askTotal(line, `${quoted(line.label)} is taken for a part of ${place}, and is not read.`, "total", findings),
    );
  if (areBare && under.every(isNear))
    return under.filter((line) => {
      const message = `${quoted(line.label)} stands under ${place}, and may be that total again. Say whether it is a total or an item.`;
      return askTotal(line, message, undefined, findings);
    });
  if (!/sub-? ?total/i.test(bottom.label))
    findings.notice(
      `row ${first.row.number}`,
      `The sum of ${rowsNamed(under.map(({ row }) => row))} is costed on top of ${place}.`,
    );
  return [];
}
