export { writeXlsx } from "./exports/workbook/write-xlsx.js";
export { csvNotice, templateCsv, writeCsv } from "./exports/write-csv.js";
export { toCsv } from "./files/csv.js";
export type { Column, ColumnMeaning } from "./lists/columns/columns.js";
export type { Finding, FindingFacts, Question } from "./lists/findings.js";
export { previewTable, readTable, type TableOptions, type TablePreview } from "./read.js";
