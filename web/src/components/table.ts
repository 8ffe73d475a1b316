import { html, type TemplateResult } from "lit";

/** The first column heads its rows; those from `firstNumber` on hold figures. */
export function tableView(
  label: string,
  head: readonly unknown[],
  rows: readonly (readonly unknown[])[],
  firstNumber = 1,
): TemplateResult {
  const kind = (column: number): string => (column >= firstNumber ? "number" : "");
  return html`<div class="scroll" tabindex="0" role="group" aria-label=${label}><table>
    <thead><tr>${head.map((cell, column) => html`<th scope="col" class=${kind(column)}>${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((cell, at) => html`<td class=${kind(at + 1)}>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}
