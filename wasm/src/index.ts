export {
  currencyName,
  currencySign,
  type FigureDisplay,
  figureDisplays,
  formatNumber,
  formatRange,
  formatUnit,
  inCurrency,
  inWords,
  lowerFirst,
  unsourcedText,
  withUnit,
} from "./display/format.js";
export { methodSteps } from "./display/method-steps.js";
export { outletsText, traitLines } from "./display/method-traits.js";
export { type FinancingRow, financingRows, rangeText } from "./display/project.js";
export { searchMethods, searchNote } from "./display/search.js";
export {
  fieldOf,
  isFormula,
  isUncertain,
  typicalItem,
  usesAlternative,
  withTypicalInputs,
} from "./editing/items.js";
export { markupsOf } from "./editing/markups.js";
export { withTypicalPerformance } from "./editing/performance.js";
export { freshId, namesIn, rename, usesOf } from "./editing/plant-names.js";
export { keptPerformance, leftBehind, retype, typesToCompare } from "./editing/retype.js";
export { retypeIn, withoutNeedless } from "./editing/retype-in-plant.js";
export {
  type Connection,
  connectionsOf,
  drawsOf,
  hasByproduct,
  type Outlet,
  outletOf,
  separates,
  solutesOf,
  streamsOf,
} from "./editing/train.js";
export { insertOnStream, itemForStream, removeItem, type StreamPlace } from "./editing/train-edits.js";
export { looksLikeJson } from "./engine/decode.js";
export { type Engine, load } from "./engine/engine.js";
export { AquacostError, describeProblem } from "./engine/error.js";
export { compileModule, type WasmSource } from "./engine/module.js";
export { type ExampleName, examples, unlistedExamples } from "./examples.js";
export type * from "./types/analysis.js";
export type * from "./types/catalog.js";
export type * from "./types/comparison.js";
export type * from "./types/editing.js";
export type * from "./types/figures.js";
export type * from "./types/plant.js";
export type * from "./types/project.js";
export type * from "./types/result.js";

export const version: string = AQUACOST_VERSION;
