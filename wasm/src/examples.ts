import activatedSludge from "../examples/activated-sludge.json" with { type: "json" };
import advancedReuse from "../examples/advanced-reuse.json" with { type: "json" };
import brackishDesalination from "../examples/brackish-desalination.json" with { type: "json" };
import brackishWater from "../examples/brackish-water.json" with { type: "json" };
import brine from "../examples/brine.json" with { type: "json" };
import membraneBioreactor from "../examples/membrane-bioreactor.json" with { type: "json" };
import nutrientRemoval from "../examples/nutrient-removal.json" with { type: "json" };
import pfas from "../examples/pfas.json" with { type: "json" };
import potableReuse from "../examples/potable-reuse.json" with { type: "json" };
import primaryTreatment from "../examples/primary-treatment.json" with { type: "json" };
import saltCrystallizer from "../examples/salt-crystallizer.json" with { type: "json" };
import seawater from "../examples/seawater.json" with { type: "json" };
import seawaterDesalination from "../examples/seawater-desalination.json" with { type: "json" };
import seawaterRo from "../examples/seawater-ro.json" with { type: "json" };
import secondaryTreatment from "../examples/secondary-treatment.json" with { type: "json" };
import secondaryWastewater from "../examples/secondary-wastewater.json" with { type: "json" };
import sludge from "../examples/sludge.json" with { type: "json" };
import sludgeDewatering from "../examples/sludge-dewatering.json" with { type: "json" };
import surfaceWater from "../examples/surface-water.json" with { type: "json" };
import wellWater from "../examples/well-water.json" with { type: "json" };
import zeroLiquidDischarge from "../examples/zero-liquid-discharge.json" with { type: "json" };
import type { Plant } from "./types/plant.js";

export type ExampleName =
  | "sludge"
  | "activated-sludge"
  | "seawater-ro"
  | "brine"
  | "surface-water"
  | "well-water"
  | "pfas"
  | "brackish-water"
  | "seawater"
  | "advanced-reuse"
  | "primary-treatment"
  | "secondary-treatment"
  | "nutrient-removal"
  | "membrane-bioreactor"
  | "sludge-dewatering"
  | "salt-crystallizer"
  | "zero-liquid-discharge"
  | "seawater-desalination"
  | "brackish-desalination"
  | "potable-reuse"
  | "secondary-wastewater";

/** Those that a better plant has replaced under another name. They still load, but are not to be offered. */
export const unlistedExamples: readonly ExampleName[] = [
  "seawater-desalination",
  "brackish-desalination",
  "potable-reuse",
  "secondary-wastewater",
];

/** Fresh copies, which the caller may change. Each one's `description` says where its sizes come from. */
export function examples(): Record<ExampleName, Plant> {
  const plants: Record<ExampleName, unknown> = structuredClone({
    sludge,
    "activated-sludge": activatedSludge,
    "seawater-ro": seawaterRo,
    brine,
    "surface-water": surfaceWater,
    "well-water": wellWater,
    pfas,
    "brackish-water": brackishWater,
    seawater,
    "advanced-reuse": advancedReuse,
    "primary-treatment": primaryTreatment,
    "secondary-treatment": secondaryTreatment,
    "nutrient-removal": nutrientRemoval,
    "membrane-bioreactor": membraneBioreactor,
    "sludge-dewatering": sludgeDewatering,
    "salt-crystallizer": saltCrystallizer,
    "zero-liquid-discharge": zeroLiquidDischarge,
    "seawater-desalination": seawaterDesalination,
    "brackish-desalination": brackishDesalination,
    "potable-reuse": potableReuse,
    "secondary-wastewater": secondaryWastewater,
  });
  return plants as Record<ExampleName, Plant>;
}
