import create, { type Exports } from "aquacost:glue";
import type { Problem } from "../types/plant.js";
import { AquacostError } from "./error.js";
import { compileModule, type WasmSource } from "./module.js";

export type { WasmSource };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export interface Reply<Value> {
  value: Value;
  arrays: Float64Array[];
}

/** The WebAssembly module, and the one way into it. */
export class Core {
  private constructor(private readonly exports: Exports) {}

  static async load(source?: WasmSource): Promise<Core> {
    const module = await compileModule(source);
    const exports = await new Promise<Exports>((resolve, reject) => {
      create({
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(module, imports)
            .then((instance) => done(instance, module))
            .catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
    return new Core(exports);
  }

  memoryBytes(): number {
    return this.exports.memoryBytes();
  }

  call<Value>(operation: string, plant: string, options: string, onProgress?: (done: number) => void): Reply<Value> {
    // An exception must not pass through the module's frames, which would never be unwound.
    const thrown: unknown[] = [];
    const attempt = (action: () => void): boolean => {
      try {
        action();
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length === 0;
    };
    const arrays: Float64Array[] = [];
    let json = "";
    this.exports.call(
      operation,
      encoder.encode(plant),
      encoder.encode(options),
      onProgress && ((done) => attempt(() => onProgress(done))),
      (view) =>
        attempt(() => {
          if (view instanceof Float64Array) arrays.push(view.slice());
          else json = decoder.decode(view);
        }),
    );
    if (thrown.length > 0) throw thrown[0];
    const reply = JSON.parse(json) as { value: Value; problems?: Problem[] };
    if (reply.problems) throw new AquacostError(reply.problems);
    return { value: reply.value, arrays };
  }
}
