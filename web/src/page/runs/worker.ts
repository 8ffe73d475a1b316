import { type Engine, load, type OutputName, type Plant } from "aquacost";

export interface Job {
  operation: "sweep" | "sensitivity" | "simulate";
  plant: Plant;
  options: { output?: OutputName } & Record<string, unknown>;
}

export type Outcome = { value: unknown } | { error: string };
export type Message = { progress: number } | { outcomes: Outcome[] };

let engine: Engine | undefined;

addEventListener("message", async ({ data: { wasm, jobs } }: MessageEvent<{ wasm: string; jobs: Job[] }>) => {
  const outcomes: Outcome[] = [];
  for (const { operation, plant, options } of jobs) {
    const onProgress = (done: number): void =>
      postMessage({ progress: (outcomes.length + done) / jobs.length } satisfies Message);
    try {
      engine ??= await load({ wasm });
      outcomes.push({ value: engine[operation](plant, { ...options, onProgress } as never) });
    } catch (error) {
      outcomes.push({ error: error instanceof Error ? error.message : String(error) });
    }
  }
  postMessage({ outcomes } satisfies Message);
});
