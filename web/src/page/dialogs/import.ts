import type { DecimalMark, Problem } from "aquacost";
import type { Column, TableOptions, TablePreview } from "aquacost/tables";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import { define, messageOf, OpenElement, valueFrom } from "../../components/element.js";
import { findings } from "../../components/findings.js";
import { optionList, selectField } from "../../components/select.js";
import { chooseFile, download, FILE_TYPES } from "../files.js";
import type { Page } from "../state/page.js";
import { tableView } from "../views/table.js";

const IGNORE = "(ignore)";

const placed = (problems: Problem[]): Problem[] =>
  problems.map((problem) => ({
    ...problem,
    message: problem.path ? `${problem.path}: ${problem.message}` : problem.message,
  }));

/** Shows how a list is read, and changes nothing until the user accepts it. */
class Import extends OpenElement {
  static override properties = {
    source: {},
    options: { state: true },
    preview: { state: true },
    failure: { state: true },
  };
  declare page: Page;
  declare source: string | Uint8Array | undefined;
  declare name: string | undefined;
  options: TableOptions = {};
  preview: TablePreview | undefined;
  failure = "";
  #reading = 0;

  protected override async updated(changed: PropertyValues): Promise<void> {
    if (!changed.has("source") && !changed.has("options")) return;
    const reading = ++this.#reading;
    try {
      const { previewTable } = await import("aquacost/tables");
      const preview =
        this.source === undefined || this.source === ""
          ? undefined
          : await previewTable(this.page.display.engine, this.source, this.options);
      if (reading === this.#reading) this.preview = preview;
    } catch (error) {
      this.failure = `The list reader did not load: ${messageOf(error)}`;
    }
  }

  #correct(column: Column, key: string, unit: string): void {
    const header = key === IGNORE ? null : unit.trim() ? `${key} (${unit.trim()})` : key;
    this.options = { ...this.options, columns: { ...this.options.columns, [`column ${column.letter}`]: header } };
  }

  #columnRow(column: Column, { meanings, problems }: TablePreview): unknown[] {
    const { letter, header, meaning, unit } = column;
    const isBlocking = problems.some(({ path }) => `${path} `.startsWith(`column ${letter} `));
    const key = column.ignored ? IGNORE : (meaning?.key ?? "");
    const known = meanings
      .filter(({ role }) => role !== "computed")
      .map((one) => [one.key, `${one.label} (${one.key})`] as const);
    const current =
      known.some(([value]) => value === key) || key === IGNORE
        ? []
        : [
            [
              key,
              meaning
                ? `${meaning.label}${meaning.role === "computed" ? " (worked out afresh)" : ""}`
                : isBlocking
                  ? "Choose…"
                  : "Not read",
            ] as const,
          ];
    const hasUnit =
      meaning &&
      meaning.role !== "computed" &&
      (unit !== "" || !/name$|^(method|count|standby|preset|cost_year)$/.test(meaning.key));
    return [
      html`<b>${letter}</b> ${header}<span class="hint change">${column.samples.join(" · ").slice(0, 80)}</span>`,
      html`<select aria-label="Read column ${letter} as" @change=${(event: Event) => this.#correct(column, valueFrom(event), unit)}>${optionList([...current, [IGNORE, "Ignore this column"], ...known], key)}</select>`,
      hasUnit
        ? html`<input aria-label="Unit of column ${letter}" placeholder="in each cell" .value=${unit} @change=${(event: Event) => this.#correct(column, key, valueFrom(event))}>`
        : "",
    ];
  }

  #accept(how: "new" | "append", { plant }: TablePreview): void {
    const { workspace } = this.page;
    if (how === "new") workspace.add({ name: this.name?.replace(/\.\w+$/, "") ?? "Imported list", ...plant });
    else workspace.set(["equipment"], [...workspace.plant.equipment, ...plant.equipment]);
    this.page.showDialog(undefined);
    this.page.showView("estimate");
    const ownBasis = how === "append" && (plant.basis || plant.product_flow !== undefined);
    this.page.notify({
      text: `Imported ${counted(plant.equipment.length, "item")}.${ownBasis ? " They are costed on this plant's basis and product flow, not the list's." : ""}`,
    });
  }

  #previewView(preview: TablePreview): TemplateResult {
    const { problems, notices, sheets, columns, plant } = preview;
    const set = (options: TableOptions): void => {
      this.options = options;
    };
    const { decimal, ...undecided } = this.options;
    const fits =
      plant.equipment.length + this.page.workspace.plant.equipment.length <=
      this.page.display.engine.schema().limits.items;
    return html`<div role="status" class="stack">
        ${problems.length > 0 ? findings("error", placed(problems), undefined, 500) : html`<p><b>${counted(plant.equipment.length, "item")} read${this.name ? ` from ${this.name}` : ""}.</b></p>`}
        ${findings("warning", placed([...notices, ...preview.warnings.filter(({ code }) => code === "assumed" || code === "implausible")]))}</div>
      <div class="actions">
        <button class="button primary" ?disabled=${problems.length > 0} @click=${() => this.#accept("new", preview)}>Open as a new plant</button>
        <button class="button" ?disabled=${problems.length > 0 || !fits} @click=${() => this.#accept("append", preview)}>Add to this plant</button>
      </div>
      <div class="fields">
        ${
          sheets.length > 1
            ? selectField(
                "Sheet",
                sheets.map((sheet) => [sheet, sheet]),
                this.options.sheet ?? "",
                (sheet) => set({ sheet }),
              )
            : nothing
        }
        ${selectField(
          "Decimal mark",
          [
            ["", "As the cells show"],
            [".", "Point: 1,500 is 1500"],
            [",", "Comma: 1,500 is 1.5"],
          ],
          decimal ?? "",
          (mark) => set(mark ? { ...undecided, decimal: mark as DecimalMark } : undecided),
        )}
      </div>
      ${
        columns.length > 0
          ? tableView(
              "Columns",
              ["Column", "Read as", "Unit"],
              columns.slice(0, 300).map((column) => this.#columnRow(column, preview)),
              3,
            )
          : nothing
      }`;
  }

  protected override render(): TemplateResult {
    const template = async (): Promise<void> =>
      download("equipment-list.csv", (await import("aquacost/tables")).templateCsv(), "text/csv");
    return html`<div class="stack">
      <p>A header row, and then one item a row: <code>name</code>, <code>method</code>, <code>count</code>, <code>standby</code> and any input, with its unit in brackets.</p>
      <div class="actions"><label class="button file">Choose a CSV or Excel file<input type="file" accept=${FILE_TYPES} @change=${(event: Event) => chooseFile(this.page, event)}></label>
        <button class="button" @click=${template}>Download a template</button></div>
      ${
        this.source instanceof Uint8Array
          ? nothing
          : html`<label class="field"><span class="label">Or paste cells from a spreadsheet</span>
        <textarea rows="4" wrap="off" .value=${this.source ?? ""} @input=${(event: Event) => {
          this.source = valueFrom(event);
        }}></textarea></label>`
      }
      ${this.failure && html`<p class="error" role="alert">${this.failure}</p>`}
      ${this.preview && this.#previewView(this.preview)}
    </div>`;
  }
}

define("aquacost-import", Import);
