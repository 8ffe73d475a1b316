import activatedSludge from "../examples/activated-sludge.json" with { type: "json" };
import brackishDesalination from "../examples/brackish-desalination.json" with { type: "json" };
import brine from "../examples/brine.json" with { type: "json" };
import potableReuse from "../examples/potable-reuse.json" with { type: "json" };
import primaryTreatment from "../examples/primary-treatment.json" with { type: "json" };
import seawaterDesalination from "../examples/seawater-desalination.json" with { type: "json" };
import seawaterRo from "../examples/seawater-ro.json" with { type: "json" };
import secondaryWastewater from "../examples/secondary-wastewater.json" with { type: "json" };
import sludge from "../examples/sludge.json" with { type: "json" };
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
  | "seawater-desalination"
  | "brackish-desalination"
  | "potable-reuse"
  | "primary-treatment"
  | "secondary-wastewater"
  | "zero-liquid-discharge";

/** Fresh copies, which the caller may change. Each one's `description` says where its sizes come from. */
export function examples(): Record<ExampleName, Plant> {
  const plants: Record<ExampleName, unknown> = structuredClone({
    sludge,
    "activated-sludge": activatedSludge,
    "seawater-ro": seawaterRo,
    brine,
    "surface-water": surfaceWater,
    "well-water": wellWater,
    "seawater-desalination": seawaterDesalination,
    "brackish-desalination": brackishDesalination,
    "potable-reuse": potableReuse,
    "primary-treatment": primaryTreatment,
    "secondary-wastewater": secondaryWastewater,
    "zero-liquid-discharge": zeroLiquidDischarge,
  });
  return plants as Record<ExampleName, Plant>;
}
