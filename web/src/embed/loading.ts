import packedModule from "aquacost:packed-module";
import { type Engine, load } from "aquacost";
import lzma from "js-lzma";
import { browserIsTooOld, TOO_OLD } from "../browser-floor.js";
import { messageOf } from "../components/element.js";

let shared: Promise<Engine> | undefined;

/** The module comes packed with LZMA, which leaves a sixth less than a host's gzip would. */
function unpack(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes: number[] = [];
  let at = 0;
  const readByte = (): number => {
    if (at >= packed.length) throw new Error("it is cut short.");
    return packed[at++] as number;
  };
  lzma.decompressFile({ readByte }, { writeByte: (byte) => bytes.push(byte) });
  return Uint8Array.from(bytes);
}

async function start(): Promise<Engine> {
  return load({ wasm: unpack(typeof packedModule === "string" ? await fetchFile(packedModule) : packedModule) });
}

/** One for every calculator on the page. After a failure, the next call tries again. */
export async function sharedEngine(): Promise<Engine> {
  if (browserIsTooOld()) throw new Error(TOO_OLD);
  shared ??= start().catch((error: unknown) => {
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
