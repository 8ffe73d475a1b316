export { analysisView } from "../analysis/analyses.js";
export { cheapestView } from "../cheapest/cheapest.js";
export { compareView } from "../compare/compare.js";
export { processView } from "../diagram/process.js";
export { breakdownView, builtPlantsView } from "../estimate/breakdown.js";
export { reportScreen, reportView } from "../report/report.js";
export { contentOf } from "./dialog.js";
