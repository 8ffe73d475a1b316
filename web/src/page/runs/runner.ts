import wasm from "aquacost:wasm";
import workerAddress from "aquacost:worker";
import type { Job, Message, Outcome } from "./worker.js";

let idle: Worker | undefined;

/** Runs jobs off the main thread. Stopping ends the worker, which is the one way to interrupt it. */
export async function runJobs(
  jobs: Job[],
  onProgress: (done: number) => void,
  signal: AbortSignal,
): Promise<Outcome[]> {
  signal.throwIfAborted();
  const worker = idle ?? new Worker(workerAddress);
  idle = undefined;
  return new Promise((resolve, reject) => {
    const stop = (reason: unknown): void => {
      worker.terminate();
      reject(reason);
    };
    const cancel = (): void => stop(signal.reason);
    signal.addEventListener("abort", cancel);
    worker.onerror = () => stop(new Error("The background worker did not start."));
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if ("progress" in data) return onProgress(data.progress);
      signal.removeEventListener("abort", cancel);
      idle = worker;
      resolve(data.outcomes);
    };
    worker.postMessage({ wasm, jobs });
  });
}
