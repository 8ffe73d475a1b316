export { contentOf } from "../dialogs/dialog.js";
export { analysisView } from "./analyses.js";
export { breakdownView } from "./breakdown.js";
export { compareView } from "./compare.js";
export { processView } from "./process.js";
export { reportScreen, reportView } from "./report.js";
