/** The page's side of the worker. */
import type { Model } from "../model/model";
import type { RunNotes } from "../report/digest";
import type { Sheet } from "../report/sheet";
import type { Choice, Outcome, SearchProgress } from "../solution/solution";
import type { Progress } from "../solver/types";
import type { Answer, Job } from "./messages";
import { inWorker, type News } from "./thread";

export interface Listeners {
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** `stop` ends the search at once and keeps its best plan. It is null until there is one. */
  onSearch?: (progress: SearchProgress, stop: (() => void) | null) => void;
}

export interface Report {
  answer: Answer;
  sheets: Sheet[];
  /** Of each sheet's cells. */
  checksums: string[];
  /** The search's last choice, if there was a search. */
  choice: Choice | null;
}

export function solveToSheets(
  model: Model,
  options: Job["options"],
  notes: RunNotes,
  listeners: Listeners,
): Promise<Report> {
  return report({ kind: "report", model, options, notes }, listeners);
}

/** `keep` is the choice that the model's search made before. */
export function solveToSensitivity(model: Model, keep: Choice | null, signal: AbortSignal): Promise<Report> {
  return report({ kind: "sensitivity", model, options: keep ? { keep } : {} }, { signal });
}

export async function solveToDigest(model: Model, listeners: Listeners): Promise<Answer> {
  return (await report({ kind: "digest", model, options: {} }, listeners)).answer;
}

export function solveToResult(model: Model, signal: AbortSignal): Promise<Outcome> {
  return inWorker({ kind: "solution", model, options: {} }, signal) as Promise<Outcome>;
}

/** A search does not listen while it runs, so stopping ends its worker, and another solves the choice to keep. */
async function report(job: Job, { signal, onProgress, onSearch }: Listeners): Promise<Report> {
  signal.throwIfAborted();
  const found: Omit<Report, "answer"> = { sheets: [], checksums: [], choice: job.options.keep ?? null };
  const control = new AbortController();
  const end = (): void => control.abort();
  let isSearching = false;
  const hear = (news: News): void => {
    switch (news.kind) {
      case "sheet":
        found.sheets.push(news.sheet);
        found.checksums.push(news.checksum);
        return;
      case "progress":
        // A search may solve flows along the way, and their bounds are not the model's.
        return isSearching ? undefined : onProgress?.(news.progress);
      case "choice":
        found.choice = news.choice;
        return;
      case "search":
        isSearching = true;
        found.choice &&= { ...found.choice, bound: news.progress.bound };
        return onSearch?.(news.progress, found.choice && end);
    }
  };
  signal.addEventListener("abort", end);
  try {
    return { answer: (await inWorker(job, control.signal, hear)) as Answer, ...found };
  } catch (error) {
    if (signal.aborted || !control.signal.aborted || !found.choice) throw error;
    return await report({ ...job, options: { ...job.options, keep: found.choice } }, { signal, onProgress });
  } finally {
    signal.removeEventListener("abort", end);
  }
}
