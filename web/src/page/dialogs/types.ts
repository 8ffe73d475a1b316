import { fieldOf, type Item, type ItemResult, leftBehind, type Method, type Problem, retype } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { type Display, dollarYear } from "../../components/display.js";
import { withValue } from "../../components/paths.js";
import { percentChange } from "../compare/change.js";
import type { Page } from "../state/page.js";
import { lifeText } from "../views/describe.js";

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
  const labels = fields.flatMap((field) => (field ? field.label.toLowerCase() : []));
  const others = problems.filter((_, at) => !fields[at]).map(({ message }) => message);
  return (
    [...(labels.length > 0 ? [`Needs its ${list(labels)}.`] : []), ...others].join(" ") || "The plant has a problem."
  );
}

function remarks(display: Display, one: Candidate, current: Candidate): string[] {
  const { figures, elsewhere } = one;
  if (!figures) return [];
  const factor = current.figures?.cost_factor ?? figures.cost_factor;
  const lost = leftBehind(display.engine, current.item, one.item).map((label) => label.toLowerCase());
  return [
    factor !== figures.cost_factor &&
      `Not like for like: its cost factor for installation is ${display.exact(figures.cost_factor, 3)}, against ${display.exact(factor, 3)}.`,
    lost.length > 0 && `It does not use your ${list(lost)}.`,
    Math.abs(elsewhere) > Math.abs(figures.present_worth) * NEGLIGIBLE_SHARE &&
      `This includes ${display.money(Math.abs(elsewhere))} ${elsewhere > 0 ? "more" : "less"} for the rest of the plant, whose streams it changes.`,
    ...figures.warnings.map(({ message }) => message),
  ].filter((text) => text !== false);
}

/** The item as each type that can do its duty, cheapest over its life first. */
export function typeComparison(page: Page, index: number): TemplateResult {
  const { display, workspace } = page;
  const item = workspace.plant.equipment[index] as Item;
  const own = display.engine.method(item.method) as Method;
  const methods = display.engine.methods().filter(({ duty }) => duty === own.duty);
  const candidates = methods.map((method) => candidate(page, index, method));
  const current = candidates[methods.indexOf(own)] as Candidate;
  const said = new Map(candidates.map((one) => [one, remarks(display, one, current)]));
  const costed = candidates.filter(({ figures }) => figures);
  const ofAll = said.get(current)?.filter((text) => costed.every((one) => said.get(one)?.includes(text))) ?? [];

  const use = (one: Candidate): void => {
    workspace.set(["equipment", index], one.item);
    page.showDialog(undefined);
    if (one.problems[0]) page.reveal(one.problems[0].path);
  };
  const row = (one: Candidate): TemplateResult => {
    const { method, figures } = one;
    const parts = figures
      ? `${display.money(figures.total_capital_cost)} to build, ${display.money(figures.total_operating_cost)} a year to run`
      : lacking(one);
    const change = one === current ? "current" : percentChange(display, worthOf(one), worthOf(current));
    return html`<tr aria-current=${one === current}>
      <th scope="row"><b>${method.title}</b>
        ${one === current ? nothing : html`<button class="link" aria-label="Use ${method.title}" @click=${() => use(one)}>Use this type</button>`}
        <span class="parts">${parts}</span>
        ${method.advice && html`<span class="hint change">${method.advice}</span>`}
        ${said.get(one)?.map((text) => (ofAll.includes(text) ? nothing : html`<span class="remark">${text}</span>`))}</th>
      <td class="number"><b>${display.money(worthOf(one))}</b><span class="hint change">${change}</span></td></tr>`;
  };
  return html`<p>Present worth is the cost to build each and to run it ${lifeText(display, workspace.plant)}, as one sum in
      ${dollarYear(workspace.review.result?.currency ?? "")}. Each has the same inputs, counts and consumables.</p>
    <table class="types-table" aria-label="Types">
      <thead><tr><th scope="col">Type</th><th scope="col" class="number">Present worth</th></tr></thead>
      <tbody>${candidates.toSorted((a, b) => Math.sign(worthOf(a) - worthOf(b)) || 0).map(row)}</tbody></table>
    <ul class="findings warning">
      <li><b>Left out</b> Whatever sets the types apart beyond their cost curves: how well each does the job, how long it lasts,
        the operators' time, and chemicals or disposal that the method does not price${own.duty === "dewatering" ? ", such as polymer and hauling the cake" : ""}.
        To count those, make an alternative under Compare, and give each type its own consumables and lifetime.</li>
      ${ofAll.map((text) => html`<li><b>For every type</b> ${text}</li>`)}
    </ul>`;
}
