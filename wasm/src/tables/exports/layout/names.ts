/** In the order of their tabs. A plant gets only those that it needs. */
export const SHEETS = [
  "Summary",
  "Financing",
  "Variables",
  "Feeds",
  "Equipment",
  "Requirements",
  "Basis",
  "Mark-ups",
  "Streams",
  "Sizes",
  "Working",
  "Balance",
  "Sources",
] as const;

export type SheetName = (typeof SHEETS)[number];

const RESULT_SHEETS: readonly string[] = ["Summary", "Financing", "Streams", "Sizes", "Working", "Balance", "Sources"];

/** Whether it is worked out afresh, and so is not read when the workbook is opened again. */
export function isResultSheet(name: string): boolean {
  return RESULT_SHEETS.includes(name);
}

/** Those of a workbook's sheets that are such results: none, unless it is one that we wrote. */
export function resultSheetsAmong(sheets: string[]): string[] {
  const isExported =
    sheets.includes("Equipment") && ["Basis", "Working", "Sources"].filter((name) => sheets.includes(name)).length > 1;
  return isExported ? sheets.filter(isResultSheet) : [];
}

/** The headers of the sheets that have one value a row. */
export const VALUE_COLUMNS = {
  Variables: ["Variable", "Label", "Value", "Unit", "Range", "Group", "Search from", "Search to", "Help"],
  Requirements: ["Requirement", "Key", "Value", "Unit", "Range"],
  Feeds: ["Feed", "Key", "Value", "Unit", "Range"],
  Basis: ["Key", "Meaning", "Value", "Unit", "Range", "Source"],
  "Mark-ups": ["Name", "Value", "Of", "Covers", "Range", "Source"],
} satisfies Partial<Record<SheetName, string[]>>;

/** By header on Variables, the key of a variable's entry in the plant's `form`. */
export const FORM_COLUMNS = {
  Label: "label",
  Group: "group",
  "Search from": "min",
  "Search to": "max",
  Help: "help",
} as const;

/** A sheet has these only where a row fills them. */
export const OPTIONAL_COLUMNS = [...Object.keys(FORM_COLUMNS), "Covers"];

export type ValueSheetName = keyof typeof VALUE_COLUMNS;

/** The header, on Equipment, of the method whose defaults a row spells out. */
export const DEFAULTS_OF = "defaults_of";
