import activatedSludge from "../examples/activated-sludge.json" with { type: "json" };
import brine from "../examples/brine.json" with { type: "json" };
import seawaterRo from "../examples/seawater-ro.json" with { type: "json" };
import sludge from "../examples/sludge.json" with { type: "json" };
import type { Plant } from "./types/plant.js";

export type ExampleName = "sludge" | "activated-sludge" | "seawater-ro" | "brine";

/** Fresh copies, which the caller may change. Each one's `description` says where its sizes come from. */
export function examples(): Record<ExampleName, Plant> {
  const plants: unknown = structuredClone({
    sludge,
    "activated-sludge": activatedSludge,
    "seawater-ro": seawaterRo,
    brine,
  });
  return plants as Record<ExampleName, Plant>;
}
