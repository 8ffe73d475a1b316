// Writes docs/methods.md from the built core. With --check it only fails if that file is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./shell.mjs";

/** @typedef {import("aquacost").Method} Method @typedef {import("aquacost").Field} Field */
/** @type {typeof import("aquacost")} */
const { load, methodSteps, unsourcedText } = await import(pathToFileURL(join(root, "dist/lib/index.js")).href);
const engine = await load();

/** @param {string[][]} rows */
function table([head = [], ...rows]) {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** @param {Field} field */
function fieldRow({ key, alias, symbol, label, help, unit, choices, need, kind, bounds, default: usual }) {
  const names = [key, alias]
    .filter(Boolean)
    .map((name) => `\`${name}\``)
    .join(" or ");
  const allowed = kind === "quantity" ? bounds.text : choices.join(", ") || "text";
  return [
    names,
    symbol,
    help ? `${label}. ${help}` : label,
    unit,
    usual === null ? need : String(Number(usual.toPrecision(12))),
    allowed,
  ];
}

/** @param {string} kind @param {Field[]} fields */
const fieldTable = (kind, fields) =>
  fields.length > 0 && table([[kind, "Symbol", "Meaning", "Unit", "Default", "Allowed"], ...fields.map(fieldRow)]);

/** @param {Method} method */
function section(method) {
  const facts = [
    ...method.alternatives.map(
      ({ input, from }) => `In place of \`${input}\`, give ${from.map((key) => `\`${key}\``).join(", ")}.`,
    ),
    ...(method.cost_factor === null ? [] : [`The cost factor is ${method.cost_factor}, not the basis's \`TIC\`.`]),
    ...method.fitted_ranges.map(
      ({ label, min, max, unit }) => `Fitted range: ${label}, ${`${min} to ${max} ${unit}`.trim()}.`,
    ),
    ...method.notes.map(({ kind, text }) => `${kind === "erratum" ? "Erratum" : "Caveat"}: ${text}`),
    ...method.sources.map(({ citation, doi }) => `Source: ${citation}.${doi && ` doi:${doi}`}`),
    ...(method.sources.length === 0 ? [unsourcedText(method.id)] : []),
  ];
  // With no coefficients of its own, a method is in whatever dollars the user gives.
  const steps = methodSteps(engine, method).map(({ label, equation, unit }) => [
    label,
    `\`${equation.text}\``,
    method.parameters.length > 0 ? unit : unit.replace(/USD_\d+/, "USD"),
  ]);
  return [
    `## ${method.id}`,
    `**${method.title}.** ${method.description}`,
    table([["Step", "Equation", "Unit"], ...steps]),
    fieldTable("Input", method.inputs),
    fieldTable("Parameter", method.parameters),
    facts.map((fact) => `- ${fact}`).join("\n"),
  ];
}

const methods = engine.methods();
const groups = [...new Set(methods.map(({ group }) => group))];
const link = (/** @type {Method} */ { id, title }) => `[${title}](#${id.replace(".", "")})`;
const text = `${[
  "# Method reference",
  "<!-- Generated from the core by `npm run docs`. -->",
  `The correlations are WaterTAP's, and the sources are as it cites them; the coefficients have not been checked against
those works. A bare number is read in the unit shown. The equations leave out factors that only convert units, and show
every form that a method's inputs can select. \`N\`, \`u\`, \`p_elec\` and the cost index \`I\` are explained under
[economics](economics.md). A family's name alone selects its first type.`,
  table([
    ["Group", "Methods"],
    ...groups.map((group) => [
      group,
      methods
        .filter((method) => method.group === group)
        .map(link)
        .join(", "),
    ]),
  ]),
  ...methods.flatMap(section),
]
  .filter(Boolean)
  .join("\n\n")}\n`;

const file = join(root, "docs/methods.md");
if (!process.argv.includes("--check")) writeFileSync(file, text);
else if (readFileSync(file, "utf8") !== text) throw new Error("docs/methods.md is out of date: run npm run docs.");
console.log("docs/methods.md is current.");
