// Neither package has types.

declare module "js-lzma" {
  export function decompressFile(from: { readByte(): number }, to: { writeByte(byte: number): void }): void;
}

declare module "lzma" {
  export function compress(bytes: Uint8Array, level: number): number[];
}
