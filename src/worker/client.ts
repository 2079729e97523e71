/** The page's side of the worker. Each job has a worker of its own, so that Cancel can simply end it. */
import type { Model } from "../model/model";
import type { Sheet } from "../report/sheet";
import type { Progress, Result } from "../solver/types";
import type { Job, Outcome, Reply } from "./messages";

const MS_TO_START = 30_000;
const CANNOT_START =
  "The solver could not start. Check your connection, then try again or reopen the workbook.";
const DIED =
  "The solver stopped before it had an answer, perhaps for lack of memory. Close other workbooks, then try again.";

interface Listeners {
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
  onSheet?: (sheet: Sheet) => void;
}

export async function solveToSheets(
  model: Model,
  steps: boolean,
  listeners: Omit<Listeners, "onSheet">,
): Promise<{ outcome: Outcome; sheets: Sheet[] }> {
  const sheets: Sheet[] = [];
  const onSheet = (sheet: Sheet): void => void sheets.push(sheet);
  const outcome = await inWorker({ kind: "report", model, steps }, { ...listeners, onSheet });
  return { outcome: outcome as Outcome, sheets };
}

export function solveToResult(model: Model, signal: AbortSignal): Promise<Result> {
  return inWorker({ kind: "result", model, steps: false }, { signal }) as Promise<Result>;
}

async function inWorker(job: Omit<Job, "lock">, listeners: Listeners): Promise<Outcome | Result> {
  listeners.signal.throwIfAborted();
  const worker = startWorker();
  const ended = new AbortController();
  try {
    return await converse(
      worker,
      { ...job, lock: `TransportDecomp.${crypto.randomUUID()}` },
      listeners,
      ended.signal,
    );
  } finally {
    ended.abort();
    worker.terminate();
  }
}

function startWorker(): Worker {
  try {
    return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  } catch (cause) {
    throw new Error(CANNOT_START, { cause });
  }
}

function converse(
  worker: Worker,
  job: Job,
  { signal, onProgress, onSheet }: Listeners,
  ended: AbortSignal,
): Promise<Outcome | Result> {
  return new Promise((resolve, reject) => {
    let started = false;
    const lost = (): void => reject(new Error(started ? DIED : CANNOT_START));
    const timer = setTimeout(lost, MS_TO_START);
    ended.addEventListener("abort", () => clearTimeout(timer));
    signal.addEventListener("abort", () => reject(signal.reason as Error), { signal: ended });
    worker.onerror = worker.onmessageerror = lost;
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>): void => {
      switch (reply.kind) {
        case "started":
          started = true;
          clearTimeout(timer);
          // A worker that the browser kills raises no event, but its lock comes free.
          if (reply.locked) navigator.locks.request(job.lock, { signal: ended }, lost).catch(() => undefined);
          return;
        case "progress":
          return onProgress?.(reply.progress);
        case "sheet":
          return onSheet?.(reply.sheet);
        case "done":
          return resolve(reply.value);
        case "crashed":
          return reject(new Error(`The solver failed, and gave no plan: ${reply.message}`));
      }
    };
    worker.postMessage(job);
  });
}
