// Writes docs/methods.md and docs/methods/ from the built core. With --check it only fails if they are out of date.
import { library, page, table, writePages } from "./manual.mjs";

/** @typedef {import("aquacost").Method} Method @typedef {import("aquacost").Field} Field */
const { load, methodSteps, traitLines, unsourcedText } = library;
const engine = await load();

/** @param {number} number */
const grouped = (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 12 });

/** @param {Field["usual"]} span */
function spanText({ min, max }) {
  if (max === null) return min ? `${grouped(min)} or more` : "";
  return min ? `${grouped(min)} to ${grouped(max)}` : `up to ${grouped(max)}`;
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
    unit && `\`${unit}\``,
    usual === null ? need : String(Number(usual.toPrecision(12))),
    allowed,
  ];
}

const COLUMNS = ["Symbol", "Meaning", "Unit", "Default", "Allowed"];

/** @param {Field[]} fields */
const inputTable = (fields) =>
  table([
    ["Input", ...COLUMNS, "Plausible (our judgement)"],
    ...fields.map((field) => [...fieldRow(field), spanText(field.usual)]),
  ]);

/** @param {Field[]} fields */
const parameterTable = (fields) =>
  fields.length > 0 &&
  table([
    ["Parameter", ...COLUMNS, "Fitted"],
    ...fields.map((field) => [...fieldRow(field), field.fitted ? "yes" : ""]),
  ]);

/** @param {Method} method */
function section(method) {
  const facts = [
    ...method.alternatives.map(
      ({ input, from }) => `In place of \`${input}\`, give ${from.map((key) => `\`${key}\``).join(", ")}.`,
    ),
    `The cost factor is ${method.cost_factor ?? `the basis's \`${method.cost_factor_key}\``}.`,
    ...traitLines(engine, method),
    ...method.fitted_ranges.map(
      ({ label, min, max, unit }) => `Fitted range: ${label}, ${`${grouped(min)} to ${grouped(max)} ${unit}`.trim()}.`,
    ),
    ...method.notes.map(({ kind, text }) => `${kind === "erratum" ? "Erratum" : "Caveat"}: ${text}`),
    ...method.sources.map(({ citation, doi }) => `Source: ${citation}.${doi && ` doi:${doi}`}`),
    ...(method.sources.length === 0 ? [unsourcedText(method)] : []),
    `Also found by: ${method.aliases.join(", ")}.`,
    ...method.stands_in.map(({ words, note }) => `In a search for ${words.join(", ")}: ${note}`),
  ];
  // With no coefficients of its own, a method is in whatever dollars the user gives.
  const steps = methodSteps(engine, method).map(({ label, equation, unit }) => [
    label,
    `\`${equation.text}\``,
    method.parameters.length > 0 ? unit : unit.replace(/USD_\d+/, "USD"),
  ]);
  return [
    `## ${method.id}`,
    `**${method.title}.** ${method.description} ${method.advice}`.trim(),
    table([["Step", "Equation", "Unit"], ...steps]),
    inputTable(method.inputs),
    parameterTable(method.parameters),
    facts.map((fact) => `- ${fact}`).join("\n"),
  ];
}

/** @param {string} group */
const fileOf = (group) => `methods/${group.toLowerCase().replaceAll(" ", "-")}.md`;
/** @param {Method[]} listed @param {string} file */
const links = (listed, file = "") =>
  listed.map(({ id, title }) => `[${title}](${file}#${id.replace(".", "")})`).join(" · ");

const methods = engine.methods();
const groups = [...new Set(methods.map(({ group }) => group))].map((group) => ({
  group,
  listed: methods.filter((method) => method.group === group),
}));

const index = page("Method reference", [
  `Each of the ${methods.length} methods costs one machine or one process. \`aquacost methods chlorine\` searches them.`,
  table([
    ["Group", "Methods"],
    ...groups.map(({ group, listed }) => [`[${group}](${fileOf(group)})`, links(listed, fileOf(group))]),
  ]),
  "## Reading an entry",
  `- The correlations are WaterTAP's, and the sources are as it cites them. The coefficients have not been checked against
  those works. The [errata](errata.md) list where we depart from WaterTAP.
- A family's name alone, such as \`pump\`, selects its first type.
- A bare number is read in the unit shown. On a [stream](trains.md), the inlet supplies \`flow_in\`, and \`tds\`, \`toc\` or
  \`sulfate\` where a feed has them.
- The equations leave out factors that only convert units, and show every form that a method's inputs can select.
  [Economics](economics.md) explains \`N\`, \`u\`, \`p_elec\`, the cost factors and the cost index \`I\`.
- **Plausible** is the span in which such machines are built. It is widely drawn, and is our own judgement, not WaterTAP's.
  A size outside it gets the warning \`implausible\`, and so does a price that is a hundred times off its default.
- A **fitted range** is what the curve's source covers. A size more than 5 % outside it gets \`outside_range\`, unless it is already
  \`implausible\`.
- A **fitted** parameter is a coefficient of a curve, as against a price or a design value.`,
]);
const pages = new Map([
  ["methods.md", index],
  ...groups.map(({ group, listed }) => {
    const guide = "See [how to read an entry](../methods.md#reading-an-entry).";
    return /** @type {const} */ ([fileOf(group), page(group, [links(listed), guide, ...listed.flatMap(section)])]);
  }),
]);

writePages(pages, "methods");
