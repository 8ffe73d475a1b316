import wasm from "aquacost:wasm";
import workerAddress from "aquacost:worker";
import { messageOf } from "../../components/element.js";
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

/** One job. If it is stopped, or the worker fails, that is its outcome. */
export async function runJob<Value>(
  job: Job,
  onProgress: (done: number) => void = () => undefined,
  signal: AbortSignal = new AbortController().signal,
): Promise<Outcome<Value>> {
  try {
    return (await runJobs([job], onProgress, signal))[0] as Outcome<Value>;
  } catch (error) {
    return { error: messageOf(error) };
  }
}
