import { type Source, version } from "aquacost";
import { html, type TemplateResult } from "lit";
import { inAList, lowerFirst } from "../../components/words.js";
import type { Page } from "../state/page.js";

/** Whose methods the plant uses. */
export function credit({ display: { engine }, workspace }: Page): string {
  const methods = [...new Set(workspace.plant.equipment.flatMap(({ method }) => engine.method(method) ?? []))];
  const curves = methods.filter(({ is_quote }) => !is_quote);
  const own = curves.filter(({ origin }) => origin === "own").map(({ title }) => lowerFirst(title));
  if (curves.length === 0) return "The items' costs are the author's own figures.";
  const ours = own.length > 0 ? ` The methods for ${inAList(own)} are aquacost's own.` : "";
  return `Cost curves and defaults are WaterTAP's, with their sources as it cites them; aquacost is independent of it.${ours}`;
}

/** The built-in data that the budget rests on. */
export function budgetSources({
  display: { engine },
  workspace: { plant, review },
}: Page): [label: string, source: Source][] {
  const { sources } = engine.schema();
  const { basis = {} } = plant;
  const { currency = "", excluded = [], built } = review.result ?? {};
  const year = Number(currency.slice(-4));
  const citesClass = typeof built?.low !== "number" && !excluded.some(({ key }) => key === "contingency");
  const used = [
    ["Cost index", true, sources.cost_index],
    ["Cost index after 2023", year > 2023 && !(year in (basis.cost_index ?? {})), sources.later_cost_index],
    ["Location factor", basis.location !== undefined && basis.location_factor === undefined, sources.location_factor],
    [
      "Electricity price",
      basis.location !== undefined && basis.electricity_cost === undefined,
      sources.electricity_cost,
    ],
    ["Usual mark-ups", [basis.markups].flat().some((markup) => typeof markup === "string"), sources.markups],
    ["Range", citesClass, sources.estimate_class],
  ] as const;
  return used.filter(([, applies]) => applies).map(([label, , source]) => [label, source]);
}

export function colophon(page: Page): TemplateResult {
  const data = budgetSources(page).map(([label, { name }]) => `${label}: ${name}.`);
  return html`<p class="hint colophon">Worked out with aquacost ${version}. ${credit(page)} ${data.join(" ")}</p>`;
}
