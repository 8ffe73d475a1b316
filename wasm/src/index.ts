export { looksLikeJson } from "./decode.js";
export { type Engine, load } from "./engine.js";
export { AquacostError, describeProblem } from "./error.js";
export { type ExampleName, examples } from "./examples.js";
export {
  currencyName,
  currencySign,
  type FigureDisplay,
  figureDisplays,
  formatNumber,
  formatRange,
  formatUnit,
  inCurrency,
  unsourcedText,
  withUnit,
} from "./format.js";
export {
  fieldOf,
  isFormula,
  isUncertain,
  typicalItem,
  usesAlternative,
  withTypicalInputs,
} from "./items.js";
export { methodSteps, outletsText } from "./method-steps.js";
export { freshId, namesIn, rename, usesOf } from "./plant-names.js";
export { leftBehind, retype } from "./retype.js";
export { searchMethods } from "./search.js";
export { type Connection, connectionsOf, drawsOf, type Outlet, outletOf, separates, streamsOf } from "./train.js";
export { insertOnStream, itemForStream, removeItem, type StreamPlace } from "./train-edits.js";
export type * from "./types/analysis.js";
export type * from "./types/catalog.js";
export type * from "./types/figures.js";
export type * from "./types/plant.js";
export type * from "./types/result.js";

export const version: string = AQUACOST_VERSION;
