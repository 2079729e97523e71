/**
 * Runs a search on a thread of its own, so that a signal can end it. HiGHS is synchronous: on the caller's thread,
 * the timer or the click that would abort the signal could not run until the search was over.
 */
import type { FlatNetwork } from "../solver/network";
import { designFlatNetwork, type FlatDesignResult } from "./design";
import type { Choice, DesignOptions, SearchProgress } from "./types";

export interface ThreadJob extends Omit<DesignOptions, "signal" | "onProgress"> {
  network: FlatNetwork;
}

export interface ThreadReply {
  progress?: SearchProgress;
  choice?: Choice;
  result?: FlatDesignResult;
  error?: unknown;
}

interface Thread {
  postMessage(job: ThreadJob): void;
  terminate(): unknown;
}

/** Bundlers know a browser's worker only if it is written just so. */
function startThread(hear: (reply: ThreadReply) => void): Thread {
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (threads) {
    const thread = new threads.Worker(new URL("./design-thread.js", import.meta.url), { execArgv: [] });
    return thread.on("message", hear).on("error", (error) => hear({ error }));
  }
  const worker = new Worker(new URL("./design-thread.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<ThreadReply>): void => hear(data);
  worker.onerror = (error): void => hear({ error });
  return worker;
}

export async function designOnThread(
  network: FlatNetwork,
  { gap, timeLimit, sensitivity, partial, signal, onProgress }: DesignOptions,
): Promise<FlatDesignResult> {
  const settings = { gap, timeLimit, sensitivity, partial };
  const here = { ...settings, signal, onSearch: onProgress };
  if (!signal || signal.aborted) return designFlatNetwork(network, here);
  let thread: Thread | undefined;
  let keep: Choice | undefined;
  let end = (): void => undefined;
  const startedAt = Date.now();
  const result = await new Promise<FlatDesignResult | undefined>((resolve, reject) => {
    end = (): void => resolve(undefined);
    signal.addEventListener("abort", end);
    const hear = ({ choice, progress, result }: ThreadReply): void => {
      if (signal.aborted) return;
      if (choice) keep = choice;
      else if (!progress) resolve(result);
      else {
        if (keep) keep.bound = progress.bound;
        Promise.resolve(progress).then(onProgress).catch(reject);
      }
    };
    try {
      thread = startThread(hear);
      thread.postMessage({ network, ...settings });
    } catch {
      end();
    }
  }).finally(() => {
    signal.removeEventListener("abort", end);
    thread?.terminate();
  });
  if (result) return result;
  if (signal.aborted) return designFlatNetwork(network, { ...here, keep });
  // There are no threads here, or a bundler left the thread's file behind. A true fault throws again.
  const left = timeLimit ? Math.max(0, timeLimit - (Date.now() - startedAt) / 1000) : timeLimit;
  return designFlatNetwork(network, { ...here, timeLimit: left });
}
