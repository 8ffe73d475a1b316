import { html, nothing, type TemplateResult } from "lit";
import { financingAmount } from "../../components/figures.js";
import { requirementList } from "../../components/requirements.js";
import type { Page } from "../state/page.js";

/** What the answer rests on, to stand beside it. */
export function basisSummary(page: Page): TemplateResult | typeof nothing {
  const { display, workspace } = page;
  const { result } = workspace.brief;
  if (!result) return nothing;
  const { wacc, plant_lifetime, utilization_factor: used, product_flow, average_flow, peak_flow, staff } = result.basis;
  const link = (text: string, path: string): TemplateResult =>
    html`<button class="link" @click=${() => page.reveal(path)}>${text}</button>`;
  const percent = (share: number): string => `${display.exact(share * 100, 3)}%`;
  const flow = (value: number): string => display.workedOut({ value, unit: "m3/day" }, undefined, 3);
  const monthly = result.financing?.monthly_cost_per_connection ?? null;
  const isPartLoad = used !== null && used !== 1;
  const rows: [label: string, value: unknown][] = [
    [
      "Discount rate",
      wacc !== null &&
        plant_lifetime !== null &&
        html`${link(percent(wacc), "basis.wacc")} over ${link(`${display.exact(plant_lifetime, 3)} years`, "basis.plant_lifetime")}`,
    ],
    ["Design flow", product_flow !== null && isPartLoad && flow(product_flow)],
    ["Average flow", average_flow !== null && flow(average_flow)],
    ["Utilization", product_flow === null && isPartLoad && link(percent(used), "basis.utilization_factor")],
    ["Peak flow", peak_flow !== null && flow(peak_flow)],
    ["Staff", staff === null ? "not costed" : `${display.exact(staff, 2)} full-time`],
    [
      "Monthly bill",
      monthly !== null &&
        html`${link(financingAmount(display, { value: monthly, unit: "USD" }), "financing")} a connection`,
    ],
  ];
  return html`<div class="basis-summary"><h3 class="lead-label">It rests on</h3>
    <dl class="figures">${rows.map(([label, value]) => (value ? html`<div><dt>${label}</dt><dd>${value}</dd></div>` : nothing))}</dl>
    ${requirementList(display, result.requirements, (name, at) => link(name, `requirements[${at}].value`))}</div>`;
}
