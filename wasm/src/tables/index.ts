export type { ColumnMeaning } from "./columns.js";
export { toCsv } from "./csv.js";
export type { Column } from "./list.js";
export { previewTable, readTable, type TableOptions, type TablePreview } from "./read.js";
export { csvNotice, templateCsv, writeCsv } from "./write-csv.js";
export { writeXlsx } from "./write-xlsx.js";
