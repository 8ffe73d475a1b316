export type { Column, ColumnMeaning } from "./columns.js";
export { toCsv } from "./csv.js";
export type { Finding, Question } from "./findings.js";
export { previewTable, readTable, type TableOptions, type TablePreview } from "./read.js";
export { csvNotice, templateCsv, writeCsv } from "./write-csv.js";
export { writeXlsx } from "./write-xlsx.js";
