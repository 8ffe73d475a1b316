import { type Engine, load } from "aquacost";
import { browserIsTooOld, TOO_OLD } from "../browser-floor.js";
import { messageOf } from "../components/element.js";
import { fetchBytes, moduleBytes } from "../module.js";

let shared: Promise<Engine> | undefined;

/** One for every calculator on the page. After a failure, the next call tries again. */
export async function sharedEngine(): Promise<Engine> {
  if (browserIsTooOld()) throw new Error(TOO_OLD);
  shared ??= moduleBytes()
    .then((wasm) => load({ wasm }))
    .catch((error: unknown) => {
      shared = undefined;
      throw new LoadFailure(`The calculator's module did not load: ${messageOf(error)}`);
    });
  return shared;
}

/** What another try may mend. */
export class LoadFailure extends Error {}

export async function fetchFile(address: string): Promise<Uint8Array> {
  try {
    return await fetchBytes(address);
  } catch (error) {
    throw new LoadFailure(`${address} could not be fetched: ${messageOf(error)}`);
  }
}
