import { load } from "aquacost";
import { nitrogenTrain } from "../tests/support/designs.mjs";
import { benchmarkPlant } from "../tests/support/reference.mjs";
import { assertAgree, inNumpy } from "./numpy.mjs";
import { inTurn, rounded, timed } from "./timing.mjs";

const SAMPLES = 1e6;
const engine = await load();

/** The load, the winter and the primaries all move the recycles, so that no part of the balance folds away. */
function uncertainTrain() {
  const plant = structuredClone(nitrogenTrain);
  const uniform = (value, min, max) => ({ value, distribution: "uniform", min, max });
  for (const [name, min, max] of [
    ["capacity", "32000 m3/day", "48000 m3/day"],
    ["strength", "200 mg/L", "300 mg/L"],
    ["winter", "10 °C", "15 °C"],
    ["settled", 0.5, 0.65],
  ])
    plant.variables[name] = uniform(plant.variables[name], min, max);
  plant.basis = { electricity_cost: uniform(0.07, 0.056, 0.084) };
  // NumPy would have nothing to count: no draw moves the effluent's nitrogen.
  delete plant.requirements;
  return plant;
}

const [plain, train] = inTurn([() => engine.estimate(benchmarkPlant), () => engine.estimate(nitrogenTrain)], 1001);
const uncertain = uncertainTrain();
const ours = await timed(() => engine.simulate(uncertain, { samples: SAMPLES, outputs: ["lcow"] }).outputs.lcow, 9);
const numpy = inNumpy("nitrogen.py", SAMPLES, 9);
assertAgree("NumPy", numpy.result, ours.result, SAMPLES);
console.log(`The nitrogen-removing train beside the 12-item plant, and beside NumPy ${numpy.version}, which agrees`);
console.table([
  { job: "estimate", ms: rounded(train.ms), "12 items, ms": rounded(plain.ms), ratio: rounded(train.ms / plain.ms) },
  { job: "10⁶ samples", ms: rounded(ours.ms), "NumPy, ms": rounded(numpy.ms), "× NumPy": rounded(numpy.ms / ours.ms) },
]);
