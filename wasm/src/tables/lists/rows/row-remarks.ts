import { cellText, type Row } from "../../files/grid.js";
import { STANDBY_WORDS } from "../cells/counts.js";
import { type Column, cellPlace, columnOf } from "../columns/columns.js";
import { type Findings, quoted } from "../findings.js";

const anyOf = (...phrases: string[]): RegExp => new RegExp(`\\b(?:${phrases.join("|")})(?!\\w)`, "i");

const NOT_NEW = anyOf(
  "future|existing|exist\\.|deleted|cancell?ed|omit(?:ted)?|removed|demolish(?:ed)?|abandon(?:ed)?|superseded|on hold",
  "option(?:al)?|alternat(?:e|ive)|provisional|deferred|excluded|rent(?:al|ed)|leased",
  "not (?:used|required|needed|included|in (?:the |this )?(?:contract|scope))|out of scope|n\\.?i\\.?c\\.?",
  "by (?:the )?(?:owner|others?|client|employer)|(?:owner|client)[- ](?:furnished|supplied|provided)|ofci|ofe|free[- ]issued?",
  "re-?used|relocated?|refurbish(?:ed)?|salvaged?|retained|to remain|included (?:in|with|under)",
  // Water is reused too.
  "(?<!(?:water|potable|effluent|for|to) )re-?use(?! (?:water|pumps?|tanks?|plant|train|storage))",
);

const FOR_SEVERAL = anyOf(
  "total(?! (?:dissolved|suspended|solids|organic|nitrogen|phosph|dynamic|head|hardness|coliform))",
  "combined(?! (?:sewer|chlorine|heat))|shared?|together|altogether|overall|aggregate|split",
  "(?:for|across|between|among|over) (?:all|both|(?:the )?(?:two|three|four|five|six))",
  "(?:all|both) (?:\\d+|two|three|four|five|six|units|machines|trains|pumps)",
);

/** Gives a notice for each remark that a person would act on, and that the costs do not follow. */
export function noteRemarks(
  row: Row,
  columns: Column[],
  counts: { isSeveral: boolean; tellsStandby: boolean },
  findings: Findings,
): void {
  const name = columnOf(columns, "name");
  for (const column of columns.filter((one) => one === name || (!one.meaning && one.remarks))) {
    const text = cellText(row.cells[column.index]);
    const say = (words: RegExp, but: string): boolean => {
      const [word] = words.exec(text) ?? [];
      if (word) findings.notice(cellPlace(row, column), `This says ${quoted(word)}, but ${but}.`);
      return word !== undefined;
    };
    if (!say(NOT_NEW, "the row is costed as new equipment") && !counts.tellsStandby)
      say(STANDBY_WORDS, "the row is costed as new equipment that runs");
    if (counts.isSeveral)
      say(FOR_SEVERAL, "the row's sizes and prices are taken for one machine's, and each is costed");
  }
}
