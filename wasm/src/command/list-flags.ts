import type { Problem } from "../index.js";
import type { Finding, Question, TableOptions, TablePreview } from "../tables/index.js";
import { type Flags, oneOf, UsageError } from "./arguments.js";

function pairs(flag: string, given: string[] | undefined, example: string): Record<string, string> {
  return Object.fromEntries(
    (given ?? []).map((pair) => {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (name === undefined) throw new UsageError(`--${flag} is "${pair}"; write it as ${example}.`);
      return [name.trim(), value?.trim()];
    }),
  ) as Record<string, string>;
}

export function listOptionsFrom(flags: Flags): TableOptions {
  const decimal = oneOf("decimal", flags.decimal, ["point", "comma"]);
  const rows = flags["ignore-row"] ?? [];
  const wrong = rows.find((row) => !/^\d+$/.test(row));
  if (wrong !== undefined) throw new UsageError(`--ignore-row is "${wrong}"; it must be a row's number.`);
  return {
    ...(decimal && { decimal: decimal === "comma" ? "," : "." }),
    ...(flags.sheet !== undefined && { sheet: flags.sheet }),
    columns: {
      ...pairs("column", flags.column, '"C=flow_in (gpm)"'),
      ...Object.fromEntries((flags["ignore-column"] ?? []).map((column) => [column, null])),
    },
    cells: pairs("cell", flags.cell, '"C4=50 gpm"'),
    ignore_rows: rows.map(Number),
    answers: pairs("answer", flags.answer, "prices=installed"),
  };
}

function answerFlags({ id, choices, answer, open }: Question): string {
  const others = choices.filter(({ value }) => value !== answer);
  const flag = (value: string): string => `--answer ${/^[\w:.-]+$/.test(id) ? `${id}=${value}` : `'${id}=${value}'`}`;
  if (open && others.length > 3) return flag("ID");
  return others.map(({ value, label }) => `${flag(value)} for "${label}"`).join(", or ");
}

const FLAGS_THAT_SETTLE: Record<string, string> = {
  decimal: "--decimal point or --decimal comma",
  sheet: "--sheet NAME",
  method_column: "--column LETTER=method",
};

function settlingFlags({ code, question, facts = {} }: Finding, questions: Question[]): string {
  const asked = questions.find(({ id }) => id === question);
  if (asked) return answerFlags(asked);
  const { needs = "", currency = "CODE", row, column } = facts;
  const settling = FLAGS_THAT_SETTLE[needs];
  if (settling) return settling;
  if (code === "assumed") return "";
  if (needs === "exchange_rate") return `--currency ${currency} --exchange-rate N`;
  if (row) return `${column ? `--cell ${column}${row}=TEXT or ` : ""}--ignore-row ${row}`;
  return column ? `--column ${column}=HEADER or --ignore-column ${column}` : "";
}

/** The reader's messages serve the page too, and so name no flag. */
export function withFlagHints(
  { problems, notices, questions }: TablePreview,
  { answers = {} }: TableOptions,
): Record<"problems" | "notices", Problem[]> {
  const hinted = (finding: Finding): Problem => {
    const flags = settlingFlags(finding, questions);
    const { code, path, message } = finding;
    return { code, path, message: flags ? message.replace(/(\.?)$/, (stop) => ` (${flags})${stop}`) : message };
  };
  const asked = new Set(questions.map(({ id }) => id.toLowerCase()));
  const unasked = Object.keys(answers)
    .filter((id) => !asked.has(id.toLowerCase()))
    .map(
      (id): Problem => ({
        code: "unused",
        path: "",
        message: `--answer ${id} is for no question that this file raises.`,
      }),
    );
  return { problems: problems.map(hinted), notices: [...notices.map(hinted), ...unasked] };
}
