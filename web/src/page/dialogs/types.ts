import { type FigureKey, type Item, leftBehind, retype } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { dollarYear } from "../../components/display.js";
import { findings } from "../../components/findings.js";
import type { Page } from "../state/page.js";
import { tableView } from "../views/table.js";

const COLUMNS: FigureKey[] = [
  "direct_capital_cost",
  "capital_cost",
  "total_operating_cost",
  "total_annualized_cost",
  "lcow",
];

/** The item as each type that can do its duty, at the same size. */
export function typeComparison(page: Page, index: number): TemplateResult {
  const { display, workspace } = page;
  const { engine } = display;
  const item = workspace.plant.equipment[index] as Item;
  const own = engine.method(item.method);
  const methods = engine.methods().filter(({ duty }) => duty === own?.duty);
  const items = methods.map((method) => (method === own ? item : retype(engine, item, method)));
  const { result, problems } = engine.review({ ...workspace.plant, equipment: items });
  const columns = COLUMNS.filter((key) => key !== "lcow" || workspace.plant.product_flow !== undefined);
  const use = (at: number): void => {
    workspace.set(["equipment", index], items[at]);
    page.showDialog(undefined);
  };
  const rows = methods.map((method, at) => {
    const figures = result?.equipment[at];
    const choice =
      method === own
        ? html`<span class="tag">current</span>`
        : figures && html`<button class="link" aria-label="Use ${method.title}" @click=${() => use(at)}>Use</button>`;
    return [
      html`${method.title} ${choice}`,
      figures ? display.exact(figures.cost_factor) : "–",
      ...columns.map((key) => display.amount(key, figures?.[key]) + (figures ? display.suffix(key) : "")),
    ];
  });
  const named = <Finding extends { path: string; message: string }>(all: Finding[]): Finding[] =>
    all.flatMap((finding) => {
      const method = methods[Number(/^equipment\[(\d+)\]/.exec(finding.path)?.[1])];
      return method ? [{ ...finding, message: `${method.title}: ${finding.message}` }] : [];
    });
  const unshared = new Set(
    items.flatMap((other, at) => (result?.equipment[at] ? leftBehind(engine, item, other) : [])),
  );
  const factors = new Set(result?.equipment.flatMap((one) => one?.cost_factor ?? []));
  const caveats = new Set(
    methods.flatMap(({ notes }) => notes.filter(({ kind }) => kind === "caveat").map(({ text }) => text)),
  );
  return html`<p class="hint">The same inputs, counts and consumables for each, in ${dollarYear(result?.currency ?? "")}.</p>
    ${tableView("Types", ["Type", "Cost factor", ...columns.map((key) => display.figures[key].label)], rows)}
    ${factors.size > 1 ? html`<ul class="findings warning"><li><b>The cost factors differ</b> (${[...factors].map((factor) => display.exact(factor)).join(" and ")}), so the installed costs are not like for like. Compare the direct capital, or give the item one cost factor under Parameters.</li></ul>` : nothing}
    ${unshared.size > 0 ? html`<ul class="findings warning"><li><b>Not every type uses your values</b> for ${[...unshared].join(", ")}; the others have their own defaults or sizes.</li></ul>` : nothing}
    ${findings("error", named(problems))}${findings("warning", named(result?.warnings ?? []))}
    <ul class="references">${[...caveats].map((text) => html`<li><b>Caveat</b> ${text}</li>`)}</ul>`;
}
