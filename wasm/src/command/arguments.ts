import { parseArgs } from "node:util";

export const HELP = `aquacost: screening costs for water and wastewater treatment

Usage
  aquacost FILE                 cost a plant file (JSON) or an equipment list (CSV, TSV, xlsx); - reads standard input
  aquacost explain FILE         show the working
  aquacost compare FILE FILE…   set plants side by side; or FILE --types ITEM, for each type that one item could be
  aquacost optimize FILE        the cheapest design that meets the requirements: --vary PATH=MIN..MAX [--seed N]
  aquacost sweep FILE           vary one value: --path P --from A --to B [--points N] [--scale log] [--unit U]
  aquacost sensitivity FILE     rank the values by their effect
  aquacost simulate FILE        Monte Carlo over the uncertain values: [--samples N] [--seed N]
  aquacost methods [ID|WORD]    list the methods, describe one, or search them
  aquacost examples [NAME]      list the examples, or print one as a plant file
  aquacost serve [--port N]     serve the page on this machine

Options
  --example NAME                use an example in place of FILE
  --product-flow Q              such as "5 MGD"; needed for the figures per volume
  --cost-year YEAR              the year of the money; built in to 2026
  --escalation RATE             a year, such as 3%, to reach a later cost year
  --cost-index YEAR=VALUE       your own cost index (CEPCI) for a year
  --location STATE              a US state, for its construction costs and its price of electricity
  --markups municipal|none      piping, sitework, electrical and engineering, on top of installed cost
  --contingency SHARE           such as 30%, on top of the other mark-ups
  --kind KIND                   such as wastewater or seawater, to see what built plants of that kind cost
  --currency CODE               such as EUR, with --exchange-rate N: how many of it buy one US dollar
  --preset NAME                 watertap, municipal, detailed or zero_order
  --units si|us                 for the readable table; si by default
  --figure KEY                  the figure to analyze or minimize, such as lcow or capital_cost; may be repeated
  -o, --output FILE             write .xlsx (live formulas), .csv or .json (the result); for a sweep, .csv; for
                                optimize, .json (the best design, as a plant file)
  --json                        print the result as JSON, and nothing else
  -h, --help    -v, --version

A PATH is a variable's name, or a place in the plant file such as "equipment[0].count". --vary may be repeated.

Options for equipment lists
  --decimal point|comma         where no cell shows it
  --sheet NAME                  where several sheets hold a list
  --column HEADER=AS            read a column under another header, as in "C=flow_in (gpm)"
  --cell ADDRESS=TEXT           read a cell as other text, as in "C4=50 gpm"
  --ignore-column HEADER        by header or letter
  --ignore-row NUMBER
  --answer QUESTION=ANSWER      as a problem or a note spells it out, such as prices=installed
  The last five may be repeated.

The exit status is 0, 1 for bad input, or 2 for a wrong call.`;

/** A wrong call, as against bad input. */
export class UsageError extends Error {}

const text = { type: "string" } as const;
const texts = { type: "string", multiple: true } as const;
const OPTIONS = {
  example: texts,
  "product-flow": text,
  "cost-year": text,
  "cost-index": texts,
  escalation: text,
  location: text,
  markups: text,
  contingency: text,
  kind: text,
  currency: text,
  "exchange-rate": text,
  preset: text,
  units: text,
  figure: texts,
  output: { type: "string", short: "o" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  decimal: text,
  sheet: text,
  column: texts,
  cell: texts,
  "ignore-column": texts,
  "ignore-row": texts,
  answer: texts,
  path: text,
  from: text,
  to: text,
  points: text,
  scale: text,
  unit: text,
  vary: texts,
  types: text,
  samples: text,
  seed: text,
  port: text,
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>["values"];

const PLANT_FLAGS = [
  "example",
  "product-flow",
  "cost-year",
  "cost-index",
  "escalation",
  "location",
  "markups",
  "contingency",
  "kind",
  "currency",
  "exchange-rate",
  "preset",
  "decimal",
  "sheet",
  "column",
  "cell",
  "ignore-column",
  "ignore-row",
  "answer",
  "json",
];
const FLAGS_OF = {
  estimate: [...PLANT_FLAGS, "units", "output"],
  explain: PLANT_FLAGS,
  compare: [...PLANT_FLAGS, "units", "types", "samples", "seed"],
  optimize: [...PLANT_FLAGS, "units", "figure", "output", "vary", "seed"],
  sweep: [...PLANT_FLAGS, "units", "figure", "output", "path", "from", "to", "points", "scale", "unit"],
  sensitivity: [...PLANT_FLAGS, "units", "figure"],
  simulate: [...PLANT_FLAGS, "units", "figure", "samples", "seed"],
  methods: ["json"],
  examples: ["json"],
  serve: ["port"],
};

export type CommandName = keyof typeof FLAGS_OF;

export interface Call {
  command: CommandName;
  /** The file, method or example. Only a comparison has several. */
  subjects: string[];
  flags: Flags;
}

export function parseCall(args: string[]): Call {
  let parsed: { values: Flags; positionals: string[] };
  // parseArgs would take the -5 of `--from -5` for an option.
  const joined = args.flatMap((arg, at) => {
    const negative = (position: number): boolean =>
      /^--(from|to|escalation)$/.test(args[position] ?? "") && /^-[\d.$]/.test(args[position + 1] ?? "");
    return negative(at) ? [`${arg}=${args[at + 1]}`] : negative(at - 1) ? [] : [arg];
  });
  try {
    parsed = parseArgs({ args: joined, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\. |\n/)[0]?.replace(/\.$/, "")}.`);
  }
  const { values: flags, positionals } = parsed;
  const command = Object.hasOwn(FLAGS_OF, positionals[0] ?? "") ? (positionals.shift() as CommandName) : "estimate";
  if (flags.help || flags.version) return { command, subjects: [], flags };
  const takesSeveral = command === "compare" && flags.types === undefined;
  // A search may be for several words.
  if (command === "methods" && positionals.length > 1) positionals.push(positionals.splice(0).join(" "));
  const extra = takesSeveral ? undefined : positionals[command === "serve" ? 0 : 1];
  if (extra !== undefined)
    throw new UsageError(`"${extra}" is one argument too many. Put quotation marks round a value with a space in it.`);
  const stray = Object.keys(flags).find((flag) => !FLAGS_OF[command].includes(flag));
  if (stray)
    throw new UsageError(
      `--${stray} does not apply to ${command === "estimate" ? "a plain estimate" : `"${command}"`}.`,
    );
  return { command, subjects: positionals, flags };
}

export function oneOf<Choice extends string>(
  flag: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === given?.toLowerCase());
  if (given !== undefined && !choice)
    throw new UsageError(`--${flag} is "${given}"; it must be ${choices.join(" or ")}.`);
  return choice;
}

/** `{ [flag]: number }` if the flag is given, for spreading into options. */
export function numberFlag<Flag extends "points" | "samples" | "seed" | "port">(
  flags: Flags,
  flag: Flag,
): Partial<Record<Flag, number>> {
  const given = flags[flag];
  if (given === undefined) return {};
  if (given.trim() === "" || !Number.isFinite(Number(given)))
    throw new UsageError(`--${flag} is "${given}"; it must be a number.`);
  return { [flag]: Number(given) } as Record<Flag, number>;
}
