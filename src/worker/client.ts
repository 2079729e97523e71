/** The page's side of the worker. */
import type { Model } from "../model/model";
import type { Sheet } from "../report/sheet";
import type { Outcome as Result } from "../solution/solution";
import type { Progress } from "../solver/types";
import type { Outcome } from "./messages";
import { inWorker } from "./thread";

interface Listeners {
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export async function solveToSheets(
  model: Model,
  steps: boolean,
  { signal, onProgress }: Listeners,
): Promise<{ outcome: Outcome; sheets: Sheet[] }> {
  const sheets: Sheet[] = [];
  const outcome = await inWorker({ kind: "report", model, steps }, signal, (news) => {
    if (news.kind === "sheet") sheets.push(news.sheet);
    else onProgress?.(news.progress);
  });
  return { outcome: outcome as Outcome, sheets };
}

export function solveToResult(model: Model, signal: AbortSignal): Promise<Result> {
  return inWorker({ kind: "result", model, steps: false }, signal) as Promise<Result>;
}
