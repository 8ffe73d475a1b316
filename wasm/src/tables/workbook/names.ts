/** The sheets of an exported workbook that are read when it is opened again. */
export const INPUT_SHEETS = ["Variables", "Feeds", "Equipment", "Basis", "Mark-ups"] as const;
/** The others, which are worked out afresh. */
export const RESULT_SHEETS = ["Summary", "Streams", "Sizes", "Working", "Balance", "Sources"] as const;

export type SheetName = (typeof INPUT_SHEETS)[number] | (typeof RESULT_SHEETS)[number];

export function isResultSheet(name: string): boolean {
  return (RESULT_SHEETS as readonly string[]).includes(name);
}

/** Whether a workbook with these sheets is one that we wrote. */
export function isExported(sheets: string[]): boolean {
  return (
    sheets.includes("Equipment") && ["Basis", "Working", "Sources"].filter((name) => sheets.includes(name)).length > 1
  );
}
