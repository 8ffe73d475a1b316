import type { DecimalMark, Engine } from "aquacost";
import type { Finding, TableOptions, TablePreview } from "aquacost/tables";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import { selectField } from "../../components/select.js";

type SetOptions = (options: TableOptions) => void;

const MOST_QUESTIONS = 40;

/** Beside a problem in a row: a way to retype its cell, and to leave the row out. */
export function rowActions(
  { facts }: Finding,
  options: TableOptions,
  set: SetOptions,
): TemplateResult | typeof nothing {
  const { row, column: letter } = facts ?? {};
  if (!row) return nothing;
  const retype = (event: Event): void =>
    set({ ...options, cells: { ...options.cells, [`${letter}${row}`]: valueFrom(event) } });
  return html`<div class="actions">
    ${letter ? html`<label class="field"><input aria-label="Read cell ${letter}${row} as" placeholder="Read ${letter}${row} as…" .value=${live(options.cells?.[`${letter}${row}`] ?? "")} @change=${retype}></label>` : nothing}
    <button class="button" @click=${() => set({ ...options, ignore_rows: [...(options.ignore_rows ?? []), row] })}>Leave out row ${row}</button></div>`;
}

/** The cells that were retyped and the rows that were left out, which the file itself does not show. */
export function correctionsView(options: TableOptions, set: SetOptions): TemplateResult | typeof nothing {
  const { cells = {}, ignore_rows = [], ...rest } = options;
  const changes = [
    ...Object.entries(cells).map(([address, text]) => `${address} is read as ${text.trim() ? `"${text}"` : "empty"}.`),
    ...ignore_rows.map((row) => `Row ${row} is left out.`),
  ];
  if (changes.length === 0) return nothing;
  return html`<p>${changes.join(" ")} <button class="button" @click=${() => set(rest)}>Undo these</button></p>`;
}

function currencyFields(engine: Engine, { problems }: TablePreview, options: TableOptions, set: SetOptions): unknown {
  const { basis, ...rest } = options;
  if (!basis && !problems.some(({ facts }) => facts?.needs === "exchange_rate")) return nothing;
  const { currency = "", exchange_rate = "" } = basis ?? {};
  const change = (code: string, rate: string): void =>
    set({ ...rest, basis: { ...(code && { currency: code }), ...(rate.trim() && { exchange_rate: rate }) } });
  const codes = engine
    .schema()
    .currencies.toSorted()
    .map((code) => [code, code] as const);
  return html`${selectField("Currency", codes, currency, (code) => change(code, String(exchange_rate)))}
    <label class="field"><span class="label">${currency || "Units of it"} to one US dollar</span>
      <input inputmode="decimal" .value=${String(exchange_rate)} @change=${(event: Event) => change(currency, valueFrom(event))}></label>`;
}

/** A field for each thing that the file leaves open. */
export function answerFields(
  engine: Engine,
  preview: TablePreview,
  options: TableOptions,
  set: SetOptions,
): TemplateResult {
  const { sheets, sheet, questions } = preview;
  const { decimal, ...undecided } = options;
  // Those that stop the import are never crowded out.
  const shown = questions
    .filter(({ answer }, at) => at < MOST_QUESTIONS || answer === undefined)
    .slice(0, 2 * MOST_QUESTIONS);
  return html`<div class="fields">
    ${
      sheets.length > 1
        ? selectField(
            "Sheet",
            sheets.map((name) => [name, name]),
            sheet,
            (name) => set({ sheet: name }),
          )
        : nothing
    }
    ${shown.map(({ id, label, choices, answer }) =>
      selectField(
        label,
        choices.map((choice) => [choice.value, choice.label]),
        answer ?? "",
        (value) => set({ ...options, answers: { ...options.answers, [id]: value } }),
      ),
    )}
    ${currencyFields(engine, preview, options, set)}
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
  </div>`;
}
