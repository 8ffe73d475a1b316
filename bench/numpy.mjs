import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { findPython } from "../wasm/scripts/setup.mjs";
import { root } from "../wasm/scripts/shell.mjs";
import { median } from "./timing.mjs";

/** What a peer prints, when it is run by a Python that has this module. */
export const inPython = (module, peer, ...args) =>
  JSON.parse(execFileSync(findPython(module), ["-B", join(root, "bench/peers", peer), ...args.map(String)]));

export function inNumpy(peer, samples, runs) {
  const { statistics, times, version } = inPython("numpy", peer, samples, runs);
  return { ms: median(times), result: statistics, version };
}

/** Each draws its own numbers. P5 is the least steady statistic, with a standard error near 2.1 sd / √n. */
export function assertAgree(name, found, ours, samples) {
  const allowed = (6 * Math.SQRT2 * 2.1 * ours.sd) / Math.sqrt(samples);
  for (const key of ["mean", "sd", "p5", "p10", "p50", "p90", "p95"])
    assert.ok(Math.abs(found[key] - ours[key]) < allowed, `${name} has ${key} ${found[key]}, not ${ours[key]}`);
}
