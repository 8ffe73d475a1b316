import { html, type TemplateResult } from "lit";
import { download } from "../../components/download.js";
import { messageOf } from "../../components/element.js";
import { findings } from "../../components/findings.js";
import { withItemNames } from "../state/names.js";
import type { Page } from "../state/page.js";
import { plantName } from "../state/workspace.js";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export function exportChoices(page: Page): TemplateResult {
  const { plant, review } = page.workspace;
  const { engine } = page.display;
  if (review.problems.length > 0) {
    return html`<p>A spreadsheet needs a complete estimate, so mend these first. Save keeps the plant as it stands.</p>${findings("error", withItemNames(page, review.problems))}`;
  }
  const save = async (kind: "xlsx" | "csv"): Promise<void> => {
    page.showDialog(undefined);
    try {
      const { csvNotice, writeCsv, writeXlsx } = await import("aquacost/tables");
      download(
        `${plantName(plant)}.${kind}`,
        await (kind === "csv" ? writeCsv : writeXlsx)(engine, plant),
        kind === "csv" ? "text/csv" : XLSX_TYPE,
      );
      const notice = kind === "csv" && csvNotice(plant);
      if (notice) page.notify({ text: notice });
    } catch (error) {
      page.notify({ text: `The export failed. ${messageOf(error)}`, isError: true });
    }
  };
  return html`<ul class="choices">
      <li><button class="choice" @click=${() => save("xlsx")}><b>Excel workbook</b> <span class="hint">The whole plant, in live formulas: change a shaded cell, and the streams and costs follow.</span></button></li>
      <li><button class="choice" @click=${() => save("csv")}><b>CSV list</b> <span class="hint">One row an item, with its worked-out sizes and figures. No variables, streams or ranges.</span></button></li>
    </ul>
    <p class="hint">Both open here again with the same figures.</p>`;
}
