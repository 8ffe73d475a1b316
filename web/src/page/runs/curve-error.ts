import type { Engine, Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Page } from "../state/page.js";

// Ranges on sizes alone give a spread far narrower than that of built plants, so the curves' own error is drawn too.

const CHOICE = "curve error";

const usesCurves = ({ equipment }: Plant): boolean => equipment.some(({ method }) => method !== "custom");
const isOpenToIt = (plant: Plant): boolean => usesCurves(plant) && plant.basis?.curve_error === undefined;

/** One choice holds for Monte Carlo, Compare and the report. */
export const includesCurveError = (page: Page): boolean => page.isOpen(CHOICE, true);

/** The plant as it is sampled. */
export function withCurveError(engine: Engine, plant: Plant, included: boolean): Plant {
  if (!included || !isOpenToIt(plant)) return plant;
  const curve_error = { value: 1, distribution: "lognormal", sd: engine.schema().curve_error_sd } as const;
  return { ...plant, basis: { ...plant.basis, curve_error } };
}

/** What the spread holds, to stand beside every P10 and P90. */
export function curveErrorNote(page: Page, plants: Plant[]): string {
  const { display } = page;
  if (!plants.some(usesCurves)) return "Your own quotes are taken as exact, unless you give them ranges.";
  if (!plants.some(isOpenToIt)) return "The cost curves' error is the one given in the basis.";
  if (!includesCurveError(page))
    return "The cost curves' own error is left out, so the true spread is much wider than this.";
  const sd = display.exact(display.engine.schema().curve_error_sd);
  const own = plants.every(isOpenToIt) ? "" : " A plant that gives its own error keeps that.";
  return `The cost curves' own error is included: a lognormal factor on capital, with mean 1 and standard deviation ${sd}.${own}`;
}

/** How little the added error rests on, to be said once beside the percentiles. */
export function curveErrorOrigin(page: Page, plants: Plant[]): string {
  return includesCurveError(page) && plants.some(isOpenToIt)
    ? "The curves' error in P10 and P90 comes from the scatter of nine built desalination and reuse plants. Nothing has been checked for conventional water treatment or wastewater plants."
    : "";
}

export function curveErrorSwitch(page: Page, plants: Plant[], changed: () => void): TemplateResult | typeof nothing {
  const toggle = (): void => {
    page.setOpen(CHOICE, !includesCurveError(page));
    changed();
  };
  return plants.some(isOpenToIt)
    ? html`<label class="switch beside"><input type="checkbox" .checked=${includesCurveError(page)} @change=${toggle}>Include the cost curves' own error</label>`
    : nothing;
}
