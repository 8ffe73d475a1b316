import { type Findings, quoted } from "../findings.js";
import { isHeading, type Line, wordsOf } from "./lines.js";
import { intervalIn, isRecurringRemark, isYearlyRemark, recurrenceOf } from "./wording.js";

/** The lines that stand under a heading, or in a total, such as "Annual costs". */
function inYearlySections(lines: Line[], totals: Map<Line, Line[]>): Map<Line, "yearly" | "perhaps"> {
  const found = new Map<Line, "yearly" | "perhaps">();
  let section: "yearly" | "perhaps" | undefined;
  for (const line of lines) {
    const members = totals.get(line);
    const recurs = (members || isHeading(line)) && recurrenceOf(wordsOf(line));
    if (isHeading(line)) {
      // A heading within the section, such as "Chemicals", need not say it again; but another section may start so too.
      const isCapital = /capital|capex|construction|equipment/i.test(wordsOf(line));
      section = recurs === "yearly" ? recurs : section && !isCapital ? "perhaps" : undefined;
    } else if (members) {
      if (recurs === "yearly") for (const member of members) found.set(member, recurs);
      if (recurs === "yearly" || !members.every((member) => found.has(member))) section = undefined;
    } else if (section && !found.has(line)) found.set(line, section);
  }
  return found;
}

/** Those of `items` that are running costs, each with the time in which it falls due once. */
export function runningCosts(
  lines: Line[],
  items: Line[],
  totals: Map<Line, Line[]>,
  findings: Findings,
): Map<Line, string> {
  const sections = inYearlySections(lines, totals);
  const periods = new Map<Line, string>();
  for (const line of items) {
    if (line.amount === undefined && !line.unreadable) continue;
    const signs = [
      line.period || line.remarks.some(isYearlyRemark) ? "yearly" : undefined,
      recurrenceOf(line.label),
      sections.get(line),
      /^(yrs?|years?)$/i.test(line.measure) || line.remarks.some(isRecurringRemark) ? "perhaps" : undefined,
    ];
    if (!signs.some(Boolean)) continue;
    // Twenty years of a yearly cost are no yearly cost.
    const spansYears = /^(yrs?|years?)$/i.test(line.measure) && line.quantity !== 1;
    const isSure = signs.includes("yearly") && !spansYears;
    const { number } = line.row;
    const interval = isSure ? undefined : intervalIn([line.label, ...line.remarks].join(", "));
    const own = interval && {
      id: interval.replace(" ", ""),
      words: `Every ${interval.replace(/ yr/, " year").replace(/\d \w+/, "$&s")}`,
    };
    const answer = findings.ask({
      id: `period:${number}`,
      label: `The sum in row ${number} is paid`,
      choices: {
        once: "Once, as capital",
        yr: "Every year",
        month: "Every month",
        ...(own && { [own.id]: own.words }),
      },
      assumed: isSure ? (line.period ?? "yr") : undefined,
      path: `row ${number}`,
      message: isSure
        ? `${quoted(line.label)} is read as a cost for each ${line.period === "month" ? "month" : "year"}, on top of the upkeep that the basis allows.`
        : `${quoted(line.label)} may be a running cost, and not capital. Say how often its sum is paid.`,
    });
    if (answer === "yr" || answer === "month") periods.set(line, answer);
    else if (own && answer === own.id) periods.set(line, interval);
  }
  return periods;
}
