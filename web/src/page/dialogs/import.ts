import type { Plant, Problem } from "aquacost";
import type { Column, TableOptions, TablePreview } from "aquacost/tables";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { counted } from "../../components/display.js";
import { download } from "../../components/download.js";
import { define, messageOf, OpenElement, valueFrom } from "../../components/element.js";
import { findings } from "../../components/findings.js";
import { optionList } from "../../components/select.js";
import { tableView } from "../../components/table.js";
import { chooseFile, FILE_TYPES } from "../files/files.js";
import type { Page } from "../state/page.js";
import { answerFields, correctionsView, rowActions } from "./import-answers.js";

const IGNORE = "(ignore)";

const GROUPS = { item: "Of the item", value: "Sizes and parameters", plant: "Of the whole plant" };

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

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("source")) return;
    // What was said of one file's rows and cells does not hold for another's.
    const { cells: _, ignore_rows: __, ...rest } = this.options;
    this.options = typeof this.source === "string" && typeof changed.get("source") === "string" ? rest : {};
  }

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
    const header = key === IGNORE ? null : `${key} (${unit.trim()})`;
    this.options = { ...this.options, columns: { ...this.options.columns, [`column ${column.letter}`]: header } };
  }

  #columnRow(column: Column, { meanings, problems }: TablePreview): unknown[] {
    const { letter, header, meaning, unit } = column;
    const isBlocking = problems.some(({ facts }) => facts?.column === letter && facts.row === undefined);
    const key = column.ignored ? IGNORE : (meaning?.key ?? "");
    const groups = Object.entries(GROUPS).map(([role, heading]) => {
      const options = meanings
        .filter((one) => one.role === role)
        .map((one) => [one.key, `${one.label} (${one.key})`] as const);
      if (role === "value") options.sort(([, a], [, b]) => (a < b ? -1 : 1));
      return html`<optgroup label=${heading}>${optionList(options, key)}</optgroup>`;
    });
    const current =
      meanings.some((one) => one.key === key && one.role in GROUPS) || key === IGNORE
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
    const hasUnit = meaning && meaning.role !== "computed" && (unit !== "" || meaning.takes_unit);
    return [
      html`<b>${letter}</b> ${header}<span class="hint change">${column.samples.join(" · ").slice(0, 80)}</span>`,
      html`<select aria-label="Read column ${letter} as" @change=${(event: Event) => this.#correct(column, valueFrom(event), unit)}>${optionList([...current, [IGNORE, "Ignore this column"]], key)}${groups}</select>`,
      hasUnit
        ? html`<input aria-label="Unit of column ${letter}" placeholder="in each cell" .value=${unit} @change=${(event: Event) => this.#correct(column, key, valueFrom(event))}>`
        : "",
    ];
  }

  #finish({ equipment }: Plant, note = ""): void {
    this.page.showDialog(undefined);
    this.page.showView("estimate");
    this.page.notify({ text: `Imported ${counted(equipment.length, "item")}.${note}` });
  }

  #openAsNew({ plant }: TablePreview): void {
    const basis = { cost_year: this.page.display.engine.schema().latest_cost_year, ...plant.basis };
    this.page.workspace.add({ name: this.name?.replace(/\.\w+$/, "") ?? "Imported list", ...plant, basis });
    this.#finish(plant);
  }

  async #append({ plant: own }: TablePreview): Promise<void> {
    const { workspace, display } = this.page;
    const { previewTable } = await import("aquacost/tables");
    // Read again in the open plant's money, so that each sum keeps its year, and no $ changes its country.
    const { cost_year = display.engine.schema().default_cost_year, currency } = workspace.plant.basis ?? {};
    const basis = { ...this.options.basis, cost_year, ...(currency && { currency }) };
    const { plant } = await previewTable(display.engine, this.source ?? "", { ...this.options, basis });
    workspace.set(["equipment"], [...workspace.plant.equipment, ...plant.equipment]);
    const ownBasis = own.basis || own.product_flow !== undefined;
    this.#finish(plant, ownBasis ? " They are costed on this plant's basis and product flow, not the list's." : "");
  }

  #previewView(preview: TablePreview): TemplateResult {
    const { problems, notices, columns, plant } = preview;
    const set = (options: TableOptions): void => {
      this.options = options;
    };
    const fits =
      plant.equipment.length + this.page.workspace.plant.equipment.length <=
      this.page.display.engine.schema().limits.items;
    return html`<div role="status" class="stack">
        ${problems.length > 0 ? findings("error", placed(problems), (problem) => rowActions(problem, this.options, set), 500) : html`<p><b>${counted(plant.equipment.length, "item")} read${this.name ? ` from ${this.name}` : ""}.</b></p>`}
        ${findings("warning", placed([...notices, ...preview.warnings.filter(({ code }) => code === "assumed" || code === "implausible")]))}</div>
      ${answerFields(this.page.display.engine, preview, this.options, set)}
      ${correctionsView(this.options, set)}
      <div class="actions">
        <button class="button primary" ?disabled=${problems.length > 0} @click=${() => this.#openAsNew(preview)}>Open as a new plant</button>
        <button class="button" ?disabled=${problems.length > 0 || !fits} @click=${() => this.#append(preview)}>Add to this plant</button>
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
      <p>A header row, and then one item a row: <code>name</code>, <code>method</code>, <code>count</code>, <code>standby</code> and any input, with its unit in brackets. A sheet of quotes needs only names and prices.</p>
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
