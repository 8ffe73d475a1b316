// The WebAssembly module comes packed with LZMA, which leaves a sixth less than a host's gzip would.
import packedModule from "aquacost:packed-module";
import lzma from "js-lzma";

let unpacked: Promise<Uint8Array<ArrayBuffer>> | undefined;

export async function fetchBytes(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

async function unpack(): Promise<Uint8Array<ArrayBuffer>> {
  const packed = typeof packedModule === "string" ? await fetchBytes(packedModule) : packedModule;
  const bytes: number[] = [];
  let at = 0;
  const readByte = (): number => {
    if (at >= packed.length) throw new Error("it is cut short.");
    return packed[at++] as number;
  };
  lzma.decompressFile({ readByte }, { writeByte: (byte) => bytes.push(byte) });
  return new Uint8Array(bytes);
}

/** Fetched once. After a failure, the next call tries again. */
export function moduleBytes(): Promise<Uint8Array<ArrayBuffer>> {
  unpacked ??= unpack().catch((error: unknown) => {
    unpacked = undefined;
    throw error;
  });
  return unpacked;
}
