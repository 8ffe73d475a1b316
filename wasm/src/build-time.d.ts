// What wasm/scripts/bundle.mjs supplies.

declare const AQUACOST_VERSION: string;

declare module "aquacost:glue" {
  export interface Exports {
    call(
      operation: string,
      plant: Uint8Array,
      options: Uint8Array,
      progress: ((done: number) => boolean) | undefined,
      receive: (view: Float64Array | Uint8Array) => void,
    ): void;
    memoryBytes(): number;
  }
  export default function create(settings: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }): Promise<Exports>;
}

declare module "aquacost:wasm" {
  /** The module's address: a data URL, or a file beside the script. */
  const address: string;
  export default address;
}
