import {
  AquacostError,
  type Engine,
  type ExampleName,
  examples,
  type Field,
  formatNumber,
  type Method,
  methodSteps,
  searchMethods,
  searchNote,
  traitLines,
  unlistedExamples,
  unsourcedText,
} from "../index.js";
import type { Call } from "./arguments.js";
import { exampleNamed } from "./input.js";
import { paragraph, print, printJson, table } from "./terminal.js";

function fieldRows(fields: Field[]): string {
  const standing = (field: Field): string =>
    field.default === null ? field.need : `default ${formatNumber(field.default, 10, "en-US", false)}`;
  return table(
    fields.map((field) => [
      `  ${field.key}`,
      field.symbol,
      field.label,
      field.choices.join(" | ") || field.unit,
      standing(field),
      field.help,
    ]),
    6,
  );
}

const listLine = ({ id, title }: Method): string => `  ${id.padEnd(38)}${title}`;

function matchLines(method: Method, text: string): string[] {
  const note = searchNote(method, text);
  return [listLine(method), ...(note ? [paragraph(note, "      ")] : [])];
}

function printMatches(engine: Engine, word: string, asJson: boolean): void {
  const found = searchMethods(engine, word);
  if (found.length === 0) {
    const { problems } = engine.review({ equipment: [{ method: word, inputs: {} }] });
    throw new AquacostError(problems.map((problem) => ({ ...problem, path: "" })));
  }
  if (asJson) printJson(found);
  else
    print(
      ...found.flatMap((method) => matchLines(method, word)),
      "",
      `Describe one with: aquacost methods ${found[0]?.id}`,
    );
}

export function methods(engine: Engine, { subjects: [subject], flags }: Call): void {
  if (subject === undefined) {
    const all = engine.methods();
    if (flags.json) printJson(all);
    else
      for (const group of new Set(all.map((method) => method.group)))
        print(group, ...all.filter((method) => method.group === group).map(listLine), "");
    return;
  }
  const method = engine.method(subject);
  if (!method) {
    printMatches(engine, subject, Boolean(flags.json));
    return;
  }
  if (flags.json) {
    printJson(method);
    return;
  }
  const own = methodSteps(engine, method);
  print(
    `${method.title} (${method.id})`,
    method.description,
    ...(method.advice ? [method.advice] : []),
    "",
    ...own.map(({ label, equation, unit }) => `  ${label}: ${equation.text}${unit && `   [${unit}]`}`),
  );
  print(
    "",
    "Inputs",
    fieldRows(method.inputs),
    ...method.alternatives.map(({ input, from }) => `  In place of ${input}, give ${from.join(", ")}.`),
  );
  if (method.parameters.length > 0) print("", "Parameters", fieldRows(method.parameters));
  print(
    "",
    `Cost factor: ${method.cost_factor ?? `the basis's ${method.cost_factor_key}`}`,
    ...traitLines(engine, method),
    ...method.fitted_ranges.map(({ label, min, max, unit }) => `Fitted range: ${label}, ${min} to ${max} ${unit}`),
    ...(method.sources.length > 0
      ? method.sources.map(({ citation }) => `Source: ${citation}`)
      : [unsourcedText(method)]),
    ...method.notes.map(({ text }) => `Note: ${text}`),
  );
  const others = searchMethods(engine, subject).filter(({ id }) => id !== method.id);
  if (others.length > 0) print("", "Other matches", ...others.flatMap((other) => matchLines(other, subject)));
}

export function listExamples(_: Engine, { subjects: [subject], flags }: Call): void {
  if (subject !== undefined) printJson(exampleNamed(subject));
  else if (flags.json) printJson(examples());
  else
    print(
      table(
        Object.entries(examples())
          .filter(([name]) => !unlistedExamples.includes(name as ExampleName))
          .map(([name, plant]) => [name, `${plant.name}. ${plant.description}`]),
        2,
      ),
      "",
      "Run one with: aquacost --example sludge",
    );
}
