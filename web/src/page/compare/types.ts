import { fieldOf, type Item, type ItemResult, leftBehind, type Method, type Problem, retype } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { type Display, dollarYear } from "../../components/display.js";
import { withValue } from "../../components/paths.js";
import { lowerFirst } from "../../components/words.js";
import { percentChange } from "../alternatives/change.js";
import { lifeText } from "../state/describe.js";
import { keptCountNote } from "../state/follow-type.js";
import type { Page } from "../state/page.js";

interface Candidate {
  method: Method;
  item: Item;
  figures: ItemResult | undefined;
  /** The present worth that choosing it adds to the rest of the plant, through its streams. */
  elsewhere: number;
  /** Those that it has, or brings to the plant. */
  problems: Problem[];
}

const NEGLIGIBLE_SHARE = 5e-4;
const list = (words: Iterable<string>): string => new Intl.ListFormat("en").format(words);
const worthOf = ({ figures, elsewhere }: Candidate): number => (figures ? figures.present_worth + elsewhere : Infinity);

/** The whole plant is worked out with the item as that type, since its size and its streams depend on the rest. */
function candidate({ display: { engine }, workspace }: Page, index: number, method: Method): Candidate {
  const own = workspace.plant.equipment[index] as Item;
  const item = method === engine.method(own.method) ? own : retype(engine, own, method);
  const before = workspace.review;
  const after = item === own ? before : engine.review(withValue(workspace.plant, ["equipment", index], item));
  const known = new Set(before.problems.map(({ path }) => path));
  const problems = after.problems.filter(({ path }) => path.startsWith(`equipment[${index}]`) || !known.has(path));
  const changes = after.result?.equipment.map((other, at) => {
    const was = before.result?.equipment[at];
    return at !== index && other && was ? other.present_worth - was.present_worth : 0;
  });
  const figures = (problems.length === 0 && after.result?.equipment[index]) || undefined;
  return { method, item, figures, elsewhere: changes?.reduce((sum, change) => sum + change, 0) ?? 0, problems };
}

function lacking({ method, problems }: Candidate): string {
  const fields = problems.map(
    ({ code, path }) => code === "missing" && fieldOf(method.inputs, path.split(".").at(-1) ?? ""),
  );
  const labels = fields.flatMap((field) => (field ? lowerFirst(field.label) : []));
  const others = problems.filter((_, at) => !fields[at]).map(({ message }) => message);
  return (
    [...(labels.length > 0 ? [`Needs its ${list(labels)}.`] : []), ...others].join(" ") || "The plant has a problem."
  );
}

/** What to know before choosing it. Types often share one of these, so they are set as footnotes. */
function notesOn(display: Display, { method, item, figures, elsewhere }: Candidate, current: Item): string[] {
  const lost = leftBehind(display.engine, current, item).map(lowerFirst);
  const movesTheRest = figures && Math.abs(elsewhere) > Math.abs(figures.present_worth) * NEGLIGIBLE_SHARE;
  return [
    method.advice,
    figures && lost.length > 0 && `It does not use your ${list(lost)}.`,
    figures && item !== current && keptCountNote(current, figures.count),
    movesTheRest &&
      `It changes the streams, so that the rest of the plant costs ${display.money(Math.abs(elsewhere))} ${elsewhere > 0 ? "more" : "less"}. That is counted here.`,
    ...(figures?.warnings.filter(({ code }) => code !== "weak_default").map(({ message }) => message) ?? []),
  ].flatMap((text) => text || []);
}

/** These bear on the ranking itself, so they stand above it. */
function weakDefaults(candidates: Candidate[]): string[] {
  const titles = new Map<string, string[]>();
  for (const { method, figures } of candidates)
    for (const { code, message } of figures?.warnings ?? [])
      if (code === "weak_default") titles.set(message, [...(titles.get(message) ?? []), method.title]);
  return [...titles].map(([message, names]) => `${list(names)}: ${message}`);
}

/** The heading that a type stands under; none for those that are costed as the current one is. */
function footing(display: Display, { figures }: Candidate, current: Candidate): string {
  if (!figures) return "Not costed yet";
  const [own, usual] = [figures, current.figures ?? figures].map(({ cost_factor }) => display.exact(cost_factor, 3));
  return own === usual ? "" : `Not like for like: an installation factor of ${own}, against ${usual}`;
}

/** The item as each type that can do its duty, cheapest over its life first. */
export function typeComparison(page: Page, index: number): TemplateResult {
  const { display, workspace } = page;
  const item = workspace.plant.equipment[index] as Item;
  const own = display.engine.method(item.method) as Method;
  const methods = display.engine.methods().filter(({ duty }) => duty === own.duty);
  const candidates = methods.map((method) => candidate(page, index, method));
  const current = candidates[methods.indexOf(own)] as Candidate;
  candidates.sort((a, b) => Math.sign(worthOf(a) - worthOf(b)) || 0);
  const under = (heading: string): Candidate[] =>
    candidates.filter((one) => footing(display, one, current) === heading);
  const headings = [...new Set(["", ...candidates.map((one) => footing(display, one, current))])];
  const notes = [...new Set(headings.flatMap(under).flatMap((one) => notesOn(display, one, item)))];
  const weak = weakDefaults(candidates).map((text) => html`<li><b>Weak default</b> ${text}</li>`);

  const use = (one: Candidate): void => {
    workspace.set(["equipment", index], one.item);
    page.showDialog(undefined);
    if (one.problems[0]) page.reveal(one.problems[0].path);
  };
  const row = (one: Candidate): TemplateResult => {
    const { method, figures } = one;
    const parts = figures
      ? `${display.money(figures.total_capital_cost)} to build, ${display.money(figures.total_operating_cost)} a year to run.`
      : lacking(one);
    const numbers = notesOn(display, one, item)
      .map((text) => notes.indexOf(text) + 1)
      .sort((a, b) => a - b);
    const change = one === current ? "current" : percentChange(display, worthOf(one), worthOf(current));
    return html`<tr aria-current=${one === current}>
      <th scope="row"><b>${method.title}</b>
        ${one === current ? nothing : html`<button class="link" aria-label="Use ${method.title}" @click=${() => use(one)}>Use</button>`}
        <span class="parts">${parts} ${numbers.length > 0 ? html`<span class="remark">Note${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}</span>` : nothing}</span></th>
      <td class="number"><b>${display.money(worthOf(one))}</b><span class="hint change">${change}</span></td></tr>`;
  };
  return html`<p>Present worth is the cost to build each and to run it ${lifeText(display, workspace.plant)}, as one sum in
      ${dollarYear(workspace.review.result?.currency ?? "")}. ${workspace.review.result?.totals.markups.length ? "The cost to build includes the plant's mark-ups." : ""}</p>
    ${weak.length > 0 ? html`<ul class="findings warning">${weak}</ul>` : nothing}
    <table class="types-table" aria-label="Types">
      <thead><tr><th scope="col">Type, with the same inputs</th><th scope="col" class="number">Present worth</th></tr></thead>
      ${headings.map((heading) => html`<tbody>${heading && html`<tr><th scope="rowgroup" colspan="2">${heading}</th></tr>`}${under(heading).map(row)}</tbody>`)}
    </table>
    <ul class="findings warning">
      <li><b>Left out</b> How well each type does the job, how long it lasts, the operators' time that it takes, and any chemicals
        or disposal that you have not priced${own.duty === "dewatering" ? ", such as polymer and hauling the cake" : ""}.
        To count those, make an alternative, and give each type its own consumables and lifetime.</li></ul>
    <ol class="footnotes" aria-label="Notes">${notes.map((text) => html`<li>${text}</li>`)}</ol>`;
}
