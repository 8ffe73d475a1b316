import type { Optimum, Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { findings } from "../../components/findings.js";
import { achieved, limitText } from "../../components/requirements.js";
import { tableView } from "../../components/table.js";
import { inAList, lowerFirst } from "../../components/words.js";
import { meetsAll, type Side, sideOf } from "../alternatives/sides.js";
import { variableFact } from "../state/describe.js";
import { variedNames } from "./spans.js";

export interface Answer {
  /** `better` goes into the plant. `no better`: the plant as it stands is sound, and no dearer. `none` is feasible. */
  kind: "better" | "no better" | "none";
  before: Side;
  after: Side;
  optimum: Optimum;
}

/** A smaller saving is not worth a change of design. */
const LEAST_SAVING = 1e-4;

const looksWrong = ({ result }: Side): boolean => result?.warnings.some(({ code }) => code === "implausible") ?? false;
const isSound = (side: Side): boolean => meetsAll(side) && !looksWrong(side);
const worthOf = ({ result }: Side): number => result?.totals.present_worth ?? Number.NaN;

export function answerTo(display: Display, plant: Plant, optimum: Optimum): Answer {
  const side = (one: Plant): Side => sideOf(display, "", one, display.engine.review(one));
  const [before, after] = [side(plant), side(optimum.plant)];
  const saves = worthOf(before) - worthOf(after) > LEAST_SAVING * Math.abs(worthOf(before));
  const kind = !optimum.feasible ? "none" : isSound(before) && !saves ? "no better" : "better";
  return { kind, before, after, optimum };
}

function betterText(display: Display, { before, after }: Answer): string {
  if (!before.result)
    return `Changed to the cheapest design that works, with a present worth of ${display.money(worthOf(after))}.`;
  const saving = worthOf(before) - worthOf(after);
  const share = display.exact(Math.abs((100 * saving) / worthOf(before)), 2);
  const change = `${display.money(Math.abs(saving))} (${share}%) ${saving < 0 ? "more" : "less"} in present worth`;
  if (isSound(before)) return `Changed to the cheapest design, which costs ${change}.`;
  const failed = before.result.requirements.filter(({ met }) => !met).map(({ name }) => lowerFirst(name));
  const fault = failed.length > 0 ? `failed on ${inAList(failed)}` : "had a value that looks wrong";
  return `Changed to the cheapest design that works. It costs ${change} than the last, which ${fault}.`;
}

function missText(display: Display, { optimum }: Answer): string {
  const misses = optimum.requirements
    .filter(({ met, value }) => !met && value !== null)
    .map(
      (one) =>
        `${one.name} is out of reach: the nearest design gives ${achieved(display, one)}, and it must be ${limitText(display, one)}.`,
    );
  return ["No design within these ranges works.", ...misses].join(" ");
}

function changesTable(display: Display, { kind, before, after }: Answer): TemplateResult {
  const both = (text: (side: Side) => unknown): unknown[] => [before, after].map(text);
  const values = variedNames(before.plant).map((name) => [
    variableFact(display, before.plant, name)[0],
    ...both(({ plant }) => variableFact(display, plant, name)[1]),
  ]);
  const requirements = (after.review.result?.requirements ?? []).flatMap((one, at) => {
    const texts = both(({ review }) => {
      const own = review.result?.requirements[at];
      return own ? `${achieved(display, own)}${own.met ? "" : ", not met"}` : "–";
    });
    return texts[0] === texts[1]
      ? []
      : [[html`${one.name} <span class="hint">${limitText(display, one)}</span>`, ...texts]];
  });
  const figures = (["total_capital_cost", "total_operating_cost", "present_worth"] as const).map((key) => [
    display.figures[key].label,
    ...both(({ result }) => (result ? display.amount(key, result.totals[key]) + display.suffix(key) : "–")),
  ]);
  const head = kind === "better" ? ["Before", "Now"] : ["Now", "Nearest"];
  return tableView("What changed", ["Value", ...head], [...values, ...requirements, ...figures]);
}

export function headline(display: Display, answer: Answer): string {
  if (answer.kind === "no better") return "No design within these ranges is cheaper than this one.";
  return answer.kind === "better" ? betterText(display, answer) : missText(display, answer);
}

function holdsView({ kind, optimum }: Answer): unknown {
  // The headline has said which requirements a miss fails.
  const holds = optimum.held_by.filter((hold) => kind !== "none" || hold.kind !== "requirement");
  if (holds.length === 0)
    return kind === "none"
      ? nothing
      : html`<p>No requirement or range holds it back: this is where the costs balance.</p>`;
  return html`<div><p><b>What holds it back</b></p>
    <ul class="bullets" aria-label="What holds it back">${holds.map(({ message }) => html`<li>${message}</li>`)}</ul></div>`;
}

/** What stands under the headline. */
export function answerView(display: Display, answer: Answer): unknown {
  const { kind, optimum, before, after } = answer;
  // What holds back the best design within the ranges says nothing of a cheaper one outside them.
  if (kind === "no better") return worthOf(after) <= worthOf(before) * (1 + LEAST_SAVING) ? holdsView(answer) : nothing;
  return [
    changesTable(display, answer),
    holdsView(answer),
    kind === "better" ? findings("warning", optimum.warnings) : nothing,
  ];
}
