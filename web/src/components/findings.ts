import type { Problem } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";

export function findings(
  kind: "error" | "warning",
  problems: readonly Problem[],
  action?: (problem: Problem) => unknown,
  most = 50,
): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  return html`<ul class="findings ${kind}">${problems.slice(0, most).map((problem) => html`<li><b>${kind === "error" ? "Problem" : "Warning"}</b> ${problem.message} ${action?.(problem)}</li>`)}
    ${problems.length > most ? html`<li>… and ${problems.length - most} more.</li>` : nothing}</ul>`;
}
