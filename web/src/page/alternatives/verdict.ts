import type { Caution, Comparison } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { lowerFirst } from "../../components/words.js";
import { chancesOf, chanceText } from "../runs/chance.js";
import { curveErrorOf } from "../runs/curve-error.js";
import { lifeText } from "../state/describe.js";
import { differingAssumptions } from "./differences.js";
import { meetsAll, type Side } from "./sides.js";

/** A saving may come from the assumptions, and not from the design at all. */
function unevenBasis(best: Side, next: Side): string {
  const labels = differingAssumptions(best.display, [best.plant, next.plant]).map(lowerFirst);
  return labels.length > 0 ? ` That includes the effect of different assumptions: ${labels.join("; ")}.` : "";
}

function savingText(sides: Side[], best: Side, next: Side, { verdict, saving, saving_share }: Comparison): string {
  const { display } = best;
  const share = display.exact(100 * (saving_share ?? 0), 2);
  const close = verdict === "close" ? " That is close, for estimates this rough." : "";
  return `${best.name} costs ${sides.length > 2 ? "least" : "less"} ${lifeText(display, best.plant)}: its present worth is ${display.money(saving)} (${share}%) below that of ${next.name}.${unevenBasis(best, next)}${close}`;
}

/** Among the sides that could be chosen. */
function chanceView(sides: Side[], best: Side, whenReady?: () => void): unknown {
  const { engine } = best.display;
  const eligible = sides.filter((side) => side === best || meetsAll(side));
  const outcome = eligible.length > 1 ? chancesOf(engine, eligible, whenReady) : null;
  if (outcome === null) return nothing;
  if (!outcome) return "Working out the chance of that…";
  if ("error" in outcome) return `The chance of that could not be worked out. ${outcome.error}`;
  const share = outcome.value.share_cheapest[eligible.indexOf(best)] ?? Number.NaN;
  const drawsCurves = eligible.every(({ plant }) => curveErrorOf(engine, plant) === "added");
  return html`The chance that it is the ${eligible.length > 2 ? "cheapest" : "cheaper"} is <b>${chanceText(share)}</b>.
    <span class="hint">${
      drawsCurves
        ? "That counts each value's range and the cost curves' error: alike for the processes that they share, and apart for the rest."
        : "That counts only what has a range, and not that one process's cost curve may be further out than another's."
    }</span>`;
}

/** Which side is the cheapest, and how surely. Nothing if a caution bars that. `whenReady` is as for `outcomeOf`. */
export function verdictView(
  sides: Side[],
  comparison: Comparison,
  whenReady?: () => void,
): TemplateResult | typeof nothing {
  const [best, next] = [comparison.winner, comparison.runner_up].map((at) => sides[at ?? -1]);
  if (!next) return nothing;
  if (best)
    return html`<div class="verdict"><p><b>${savingText(sides, best, next, comparison)}</b></p><p class="chance">${chanceView(sides, best, whenReady)}</p></div>`;
  const worth = ({ result }: Side): number => result?.totals.present_worth ?? 0;
  const [tied = next] = sides.filter((side) => side !== next).sort((a, b) => worth(a) - worth(b));
  return html`<div class="verdict"><p><b>${tied.name} and ${next.name} cost the same ${lifeText(next.display, next.plant)}.</b></p></div>`;
}

/** Those that keep a winner from being named come first. */
export function cautionList(cautions: Pick<Caution, "bars" | "message">[]): TemplateResult | typeof nothing {
  if (cautions.length === 0) return nothing;
  return html`<ul class="findings warning" aria-label="Cautions">${cautions
    .toSorted((a, b) => Number(b.bars) - Number(a.bars))
    .map(({ message, bars }) => html`<li><b>${bars ? "Not like for like" : "Note"}</b> ${message}</li>`)}</ul>`;
}
