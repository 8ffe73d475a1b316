import { fieldOf, type Item, keptPerformance, leftBehind, type TypicalPerformance } from "aquacost";
import { inAList, inWords, lowerFirst } from "../../components/words.js";
import { describeValue, type Fact } from "../state/describe.js";
import { keptCountNote } from "../state/kept-count.js";
import { type Candidate, changeElsewhere } from "./candidates.js";

// What Compare types says of each type, besides its cost.

/** A smaller change elsewhere, as a share of the item's own present worth, goes unsaid. */
const NEGLIGIBLE_SHARE = 5e-3;
const MOST_NAMED = 2;

export function lacking({ method, problems }: Candidate): string {
  const fields = problems.map(
    ({ code, path }) => code === "missing" && fieldOf(method.inputs, path.split(".").at(-1) ?? ""),
  );
  const labels = fields.flatMap((field) => (field ? lowerFirst(field.label) : []));
  const others = problems.filter((_, at) => !fields[at]).map(({ message }) => message);
  const needs = labels.length > 0 ? [`Needs its ${inAList(labels)}.`] : [];
  return [...needs, ...others].join(" ") || "The plant has a problem.";
}

/** The values that it is costed with, wherever such a machine has a typical one. */
export function performanceText({ display, method, item, index, review }: Candidate): string {
  const { fields } = display.engine.schema();
  const typical: TypicalPerformance = method.typical ?? {};
  const amountAt = (path: string) => review.result?.worked_out[`equipment[${index}].${path}`];
  const shares = (["solids", "recovery"] as const)
    .filter((key) => item[key] !== undefined)
    .map(
      (key): Fact => [
        key === "solids" && method.byproduct ? `${method.byproduct} solids` : fields[key].label,
        describeValue(display, item[key], fields[key], amountAt(key)),
      ],
    );
  const keyed = (["removal", "inputs"] as const).flatMap((section) =>
    Object.keys(typical[section] ?? {}).flatMap((key): Fact[] => {
      const field = section === "removal" ? fields.removal : fieldOf(method.inputs, key);
      const label = section === "removal" ? `${inWords(key)} removal` : (field?.label ?? inWords(key));
      const value = item[section]?.[key];
      return value === undefined ? [] : [[label, describeValue(display, value, field, amountAt(`${section}.${key}`))]];
    }),
  );
  const text = [...shares, ...keyed].map(([label, value]) => `${lowerFirst(label)} ${value}`).join(", ");
  return text && `With ${text}.`;
}

/** What follows from it in the rest of the plant, such as hauling a wetter cake. */
export function elsewhereText(one: Candidate): string {
  const { display, figures, elsewhere } = one;
  const least = Math.abs(figures?.present_worth ?? Infinity) * NEGLIGIBLE_SHARE;
  const named = elsewhere.filter(({ change }) => Math.abs(change) > least).slice(0, MOST_NAMED);
  const rest = named.reduce((left, { change }) => left - change, changeElsewhere(one));
  const parts = [...named, ...(Math.abs(rest) > least ? [{ name: "the rest of the plant", change: rest }] : [])].map(
    ({ name, change }) => `${display.money(Math.abs(change))} ${change > 0 ? "more" : "less"} for ${lowerFirst(name)}`,
  );
  return parts.length > 0 ? `Its present worth counts ${inAList(parts)}.` : "";
}

/** The core's word on each requirement that the plant fails with it. */
export function failures({ review, figures }: Candidate): string[] {
  const warnings = (figures && review.result?.warnings) || [];
  return warnings.filter(({ code }) => code === "not_met").map(({ message }) => message);
}

/** What to know before choosing it. Types often share one of these, so they are set as footnotes. */
export function notesOn(
  { display: { engine }, method, item, isCurrent, without, figures }: Candidate,
  current: Item,
): string[] {
  const lost = leftBehind(engine, current, item).map(lowerFirst);
  const kept = keptPerformance(engine, current, method).map(lowerFirst);
  const shared = (engine.method(current.method)?.notes ?? []).map(({ text }) => text);
  const ownValues = [
    without && `It makes ${lowerFirst(without)} needless, and is costed without.`,
    ...method.notes.filter(({ pass_on, text }) => pass_on && !shared.includes(text)).map(({ text }) => text),
    lost.length > 0 && `It does not use your ${inAList(lost)}.`,
    kept.length > 0 && `It keeps your ${inAList(kept)}, which this type may not achieve.`,
    keptCountNote(engine, current, figures?.count),
  ];
  return [
    method.advice,
    ...(figures && !isCurrent ? ownValues : []),
    ...(figures?.warnings.filter(({ code }) => code !== "weak_default").map(({ message }) => message) ?? []),
  ].flatMap((text) => text || []);
}

/** These bear on the ranking itself, so they stand above it. */
export function weakDefaults(candidates: Candidate[]): string[] {
  const titles = new Map<string, string[]>();
  for (const { method, figures } of candidates)
    for (const { code, message } of figures?.warnings ?? [])
      if (code === "weak_default") titles.set(message, [...(titles.get(message) ?? []), method.title]);
  return [...titles].map(([message, names]) => `${inAList(names)}: ${message}`);
}
