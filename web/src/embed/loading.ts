import { type Engine, load } from "aquacost";
import { browserIsTooOld, TOO_OLD } from "../browser-floor.js";
import { messageOf } from "../components/element.js";

let shared: Promise<Engine> | undefined;

/** One for every calculator on the page. After a failure, the next call tries again. */
export async function sharedEngine(): Promise<Engine> {
  if (browserIsTooOld()) throw new Error(TOO_OLD);
  shared ??= load().catch((error: unknown) => {
    shared = undefined;
    throw new LoadFailure(`The calculator's module did not load: ${messageOf(error)}`);
  });
  return shared;
}

/** What another try may mend. */
export class LoadFailure extends Error {}

export async function fetchFile(address: string): Promise<Uint8Array> {
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw new LoadFailure(`${address} could not be fetched: ${messageOf(error)}`);
  }
}
