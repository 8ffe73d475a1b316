import { AquacostError, type Engine, load, type Plant, type Problem } from "aquacost";

export type Job =
  | { operation: "sweep" | "sensitivity" | "simulate" | "optimize"; plant: Plant; options: object }
  | { operation: "paired"; plant: Plant[]; options: object };

export interface Failure {
  error: string;
  /** Where bad input is the cause. */
  problems?: Problem[];
}
export type Outcome<Value = unknown> = { value: Value } | Failure;
export type Message = { progress: number } | { outcomes: Outcome[] };

let engine: Engine | undefined;

addEventListener("message", async ({ data: { wasm, jobs } }: MessageEvent<{ wasm: string; jobs: Job[] }>) => {
  const outcomes: Outcome[] = [];
  for (const { operation, plant, options } of jobs) {
    const onProgress = (done: number): void =>
      postMessage({ progress: (outcomes.length + done) / jobs.length } satisfies Message);
    try {
      engine ??= await load({ wasm });
      outcomes.push({ value: engine[operation](plant as never, { ...options, onProgress } as never) });
    } catch (error) {
      outcomes.push({
        error: error instanceof Error ? error.message : String(error),
        ...(error instanceof AquacostError && { problems: error.problems }),
      });
    }
  }
  postMessage({ outcomes } satisfies Message);
});
