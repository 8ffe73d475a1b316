import type { Problem, WarningCode } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { parsePath, valueAt } from "../../components/paths.js";
import { fold } from "../controls/fold.js";
import { placeName } from "../controls/places.js";
import { limitsOf } from "../state/limits.js";
import type { Page } from "../state/page.js";

/** In the order in which they matter. Those that the user can usually mend start unfolded. */
const KINDS: Record<WarningCode, [title: string, unfolded: boolean]> = {
  not_met: ["Requirements not met", true],

  implausible: ["Values that look wrong", true],
  not_included: ["Left out of the cost", true],
  unlike_built: ["Unlike built plants", true],
  unused: ["Values with no effect", true],
  negative_electricity: ["Surplus power", true],
  outside_range: ["Sizes beyond their cost curves", false],

  weak_default: ["Defaults worth replacing", false],
  assumed: ["Assumed for you", false],
  rough_curve: ["Rough cost curves", false],
  rejected_samples: ["Rejected samples", false],
};
const MOST_LISTED = 30;
const MOST_UNFOLDED = 3;

/** A key that has no field could otherwise never be got rid of. */
function removal({ workspace }: Page, { code, path }: Problem): unknown {
  const place = parsePath(path);
  const removable =
    (code === "unknown_key" ||
      (place[0] === "form" && code === "unused") ||
      (place[0] === "equipment" && code === "conflict" && place.length > 2 && place[2] !== "id") ||
      (place[0] === "basis" && (code === "conflict" || code === "unknown_year"))) &&
    place.length > 0 &&
    path !== "basis" &&
    valueAt(workspace.plant, place) !== undefined;
  return removable
    ? html`<button class="link" @click=${() => workspace.set(place, undefined)}>Remove this value</button>`
    : nothing;
}

/** Each message once, after links to all the places that it is said of. */
function linkedList(page: Page, kind: "error" | "warning", problems: Problem[]): TemplateResult {
  const alike = new Map<string, [Problem, ...Problem[]]>();
  const ownerOf = ({ path }: Problem): string => String(parsePath(path).slice(0, 2));
  for (const problem of problems) {
    const others = alike.get(problem.message);
    if (!others) alike.set(problem.message, [problem]);
    // Two empty fields of one item would be two links with one name.
    else if (!problem.path.includes("[") || ownerOf(others.at(-1) as Problem) !== ownerOf(problem))
      others.push(problem);
  }
  const link = ({ path }: Problem): unknown => {
    const name = placeName(page, path);
    return name && html`<button class="link" @click=${() => page.reveal(path)}>${name}</button> `;
  };
  const more = (count: number): unknown => (count > MOST_LISTED ? `… and ${count - MOST_LISTED} more.` : nothing);
  return html`<ul class="findings ${kind}">${[...alike]
    .slice(0, MOST_LISTED)
    .map(
      ([message, all]) =>
        html`<li><span class="places">${all.slice(0, MOST_LISTED).map(link)}${more(all.length)}</span> ${message} ${removal(page, all[0])}</li>`,
    )}</ul>${more(alike.size)}`;
}

/** Every problem and warning of the plant, the gravest first. */
export function checksView(page: Page): unknown {
  const { result, problems } = page.workspace.review;
  const warnings = result?.warnings ?? [];
  const excluded = result?.equipment.length ? result.excluded : [];
  if (problems.length + warnings.length + excluded.length === 0) return nothing;
  const exclusions = (): TemplateResult =>
    html`<ul class="findings warning">${excluded.map(({ label }) => html`<li>${label}</li>`)}</ul>`;
  const limits = result ? limitsOf(page.display.engine, result) : [];
  const limitList = (): TemplateResult =>
    html`<ul class="findings warning">${limits.map((text) => html`<li>${text}</li>`)}</ul>`;
  const groups = Object.entries(KINDS).map(([code, [title, unfolded]]) => {
    const own = warnings.filter((warning) => warning.code === code);
    if (own.length === 0) return nothing;
    const initially = (unfolded || warnings.length <= MOST_UNFOLDED) && own.length <= MOST_UNFOLDED;
    const name = `checks ${page.workspace.id} ${code}`;
    return fold(page, { name, title, gist: String(own.length), initially }, () => linkedList(page, "warning", own));
  });
  return html`<section class="panel checks" aria-labelledby="checks-title"><h2 id="checks-title" tabindex="-1">Before you quote this</h2>
    ${problems.length > 0 ? html`<h3 class="error">To mend first</h3>${linkedList(page, "error", problems)}` : nothing}${groups}
    ${limits.length > 0 ? fold(page, { name: "limits", title: "Limits of the methods", gist: String(limits.length) }, limitList) : nothing}
    ${excluded.length > 0 ? fold(page, { name: "excluded", title: "Not in this estimate", gist: String(excluded.length) }, exclusions) : nothing}</section>`;
}
