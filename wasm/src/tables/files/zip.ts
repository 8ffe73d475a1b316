import { Inflate, strFromU8 } from "fflate";

export interface ZipPart {
  name: string;
  /** As the zip states it, which can be a lie. */
  statedSize: number;
  packed: Uint8Array;
  deflated: boolean;
}

const END_OF_DIRECTORY = 0x06054b50;
const LARGE_END = 0x06064b50;
const LARGE_END_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a size or an offset that stands in the entry's ZIP64 field. */
const ELSEWHERE = 0xffffffff;

/** The parts that a zip's directory lists, none of them unpacked yet. */
export function* zipParts(bytes: Uint8Array): Generator<ZipPart> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const large = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new Error("its end is missing");
  let entry = end >= 20 && long(end - 20) === LARGE_END_LOCATOR ? large(large(end - 12) + 48) : long(end + 16);
  while (long(entry) === DIRECTORY_ENTRY) {
    const extras = entry + 46 + short(entry + 28);
    const comment = extras + short(entry + 30);
    let zip64 = extras;
    while (zip64 < comment && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let taken = 0;
    const field = (at: number): number => (long(at) === ELSEWHERE ? large(zip64 + 4 + 8 * taken++) : long(at));
    const [statedSize, packedSize, header] = [field(entry + 24), field(entry + 20), field(entry + 42)];
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield {
      name: strFromU8(bytes.subarray(entry + 46, extras)),
      statedSize,
      packed: bytes.subarray(start, start + packedSize),
      deflated: short(entry + 10) !== 0,
    };
    entry = comment + short(entry + 32);
  }
  if (entry !== end && long(entry) !== LARGE_END) throw new Error("its directory breaks off");
}

export function concatenate(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Undefined if it is larger than `limit`. Bytes are counted as they come out, whatever size the zip states. */
export function inflateWithin({ packed, deflated }: ZipPart, limit: number): Uint8Array | undefined {
  if (packed.length > limit) return undefined;
  if (!deflated) return packed;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  // Deflate packs at most about 1,000 to 1, so one step can overshoot the limit by no more than 4 MB.
  const step = 4096;
  for (let at = 0; at < packed.length && size <= limit; at += step)
    inflate.push(packed.subarray(at, at + step), at + step >= packed.length);
  return size > limit ? undefined : concatenate(chunks);
}
