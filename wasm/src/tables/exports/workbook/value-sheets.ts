import { isFormula } from "../../../editing/items.js";
import type { Plant } from "../../../types/plant.js";
import type { FormulaCell } from "../../../types/result.js";
import { listText } from "../../lists/cells/word-lists.js";
import { markupSetSource, sourceOfDefault } from "../layout/defaults.js";
import { placedMarkups } from "../layout/markups.js";
import { FORM_COLUMNS, OPTIONAL_COLUMNS, VALUE_COLUMNS, type ValueSheetName } from "../layout/names.js";
import { distributionText } from "../layout/notation.js";
import {
  basisSlots,
  feedSlots,
  markupSlots,
  requirementSlots,
  type Slot,
  statedIn,
  variableSlots,
} from "../layout/slots.js";
import { unchanged } from "./formula-text.js";
import { type Input, inputOf } from "./inputs.js";
import type { Job } from "./job.js";
import type { Content, Sheet } from "./sheet.js";

const WIDTHS: Record<string, number> = {
  Key: 34,
  Name: 40,
  Meaning: 36,
  Value: 26,
  Source: 44,
  Range: 36,
  Label: 44,
  Requirement: 36,
  Group: 22,
  Covers: 34,
  Help: 90,
};
/** These are labels to the formulas, so a change to one must stop them. */
const PINNED = ["Key", "Variable", "Feed", "Unit", "Of", "Covers"];
const WORKED_OUT = ["Comes to", "In"];

interface ValueRow {
  slot: Slot;
  input: Input;
  /** By header. */
  texts: Record<string, string | number | undefined>;
}

/** Those of the sheets with one value a row that the plant needs. */
export function valueSheetsFor({ variables, feeds, requirements }: Plant, markups: number): ValueSheetName[] {
  const rows = {
    Variables: Object.keys(variables ?? {}).length,
    Feeds: feeds?.length,
    Requirements: requirements?.length,
    Basis: 1,
    "Mark-ups": markups,
  };
  return (Object.keys(rows) as ValueSheetName[]).filter((name) => rows[name]);
}

function formTexts({ form = {} }: Plant, variable: string): ValueRow["texts"] {
  const entry = Object.hasOwn(form, variable) ? form[variable] : undefined;
  return Object.fromEntries(Object.entries(FORM_COLUMNS).map(([header, key]) => [header, entry?.[key]]));
}

function rowsOf(job: Job, name: ValueSheetName, leaves: Map<string, FormulaCell>): ValueRow[] {
  const { engine, plant, stated } = job;
  const row = (slot: Slot, texts: ValueRow["texts"]): ValueRow[] => {
    const input = inputOf(stated.of(slot), leaves.get(slot.path));
    return input
      ? [{ slot, input, texts: { Unit: input.unit, Range: distributionText(statedIn(slot)), ...texts } }]
      : [];
  };
  switch (name) {
    case "Variables":
      return variableSlots(plant).flatMap((slot) => row(slot, { Variable: slot.key, ...formTexts(plant, slot.key) }));
    case "Requirements":
      return (plant.requirements ?? []).flatMap((requirement, at) =>
        requirementSlots(requirement, at).flatMap((slot) =>
          row(slot, { Requirement: requirement.name, Key: slot.key }),
        ),
      );
    case "Feeds":
      return (plant.feeds ?? []).flatMap((feed, at) =>
        feedSlots(engine, feed, at).flatMap((slot) => row(slot, { Feed: feed.id, Key: slot.key })),
      );
    case "Basis": {
      const years = [...leaves.keys()].flatMap((path) => /^basis\.cost_index\.(\d+)$/.exec(path)?.[1] ?? []);
      return basisSlots(engine, plant, years).flatMap((slot) =>
        row(slot, {
          Key: slot.key,
          Meaning: slot.label,
          Source: sourceOfDefault(engine, plant, leaves.get(slot.path)),
        }),
      );
    }
    case "Mark-ups":
      return placedMarkups(engine, plant).flatMap(({ markup, path, set }, at) =>
        row(markupSlots(markup, at, path)[1], {
          Name: markup.name,
          Of: markup.of ?? "installed",
          Covers: markup.covers && listText(markup.covers),
          Source: set && markupSetSource(engine, set),
        }),
      );
  }
}

/** Variables, Feeds, Requirements, Basis or Mark-ups. Its cells are placed at once, and written once the working has its addresses. */
export class ValueSheet {
  readonly #sheet: Sheet;
  readonly #headers: string[];
  readonly #rows: { path: string; cells: Content[] }[];

  constructor(job: Job, name: ValueSheetName, leaves: Map<string, FormulaCell>) {
    const { book, inputs } = job;
    const rows = rowsOf(job, name, leaves);
    const hasFormula = rows.some(({ slot, input }) => slot.kind === "quantity" && isFormula(input.value));
    const isShown = (header: string): boolean =>
      !OPTIONAL_COLUMNS.includes(header) || rows.some(({ texts }) => texts[header] !== undefined);
    const headers = VALUE_COLUMNS[name]
      .filter(isShown)
      .flatMap((header) => (header === "Range" && hasFormula ? [...WORKED_OUT, header] : header));
    const sheet = book.sheet(name, {
      widths: headers.map((header) => WIDTHS[header === "Variable" ? "Key" : header] ?? 16),
      frozen: { columns: 0 },
    });
    this.#rows = rows.map(({ slot, input, texts }, at) => ({
      path: slot.path,
      cells: headers.map((header, column): Content => {
        const address = sheet.address(at + 1, column);
        const text = texts[header] ?? "";
        // A mark-up is thought of as a percentage, however it was written.
        if (header === "Value") {
          const content = inputs.place(slot, input, address, null);
          return name === "Mark-ups" && content.style === "editable"
            ? { ...content, style: "editablePercent" }
            : content;
        }
        if (PINNED.includes(header)) inputs.pin(null, unchanged(address, text));
        return { value: text, style: header === "Unit" || header === "Of" ? "unit" : undefined };
      }),
    }));
    const values = String.fromCharCode(65 + headers.indexOf("Value"));
    const filled = rows.filter(({ input }) => input.value !== "").length;
    inputs.pin(null, `COUNTA(${sheet.reference(`${values}:${values}`)})=${filled + 1}`);
    this.#sheet = sheet;
    this.#headers = headers;
  }

  write(workedOut: (path: string) => [value: Content, unit: Content] | undefined): void {
    this.#sheet.append(this.#headers, "header");
    const column = this.#headers.indexOf(WORKED_OUT[0] as string);
    for (const { path, cells } of this.#rows) {
      const found = column >= 0 && workedOut(path);
      if (found) cells.splice(column, 2, ...found);
      this.#sheet.append(cells);
    }
  }
}
