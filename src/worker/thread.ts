/**
 * Runs jobs on workers. One that has finished is kept for the next job, since compiled code solves two or three
 * times faster. A job is cancelled by ending its worker, so the solver needs no checks for it.
 */
import type { Job, Reply } from "./messages";

const MS_TO_START = 30_000;
/** After so long a job, warmth is worth less than the memory that the worker may be holding. */
const MS_UNTIL_RETIRED = 10_000;
const CANNOT_START =
  "The solver could not start. Check your connection, then try again or reopen the workbook.";
const DIED =
  "The solver stopped before it had an answer, perhaps for lack of memory. Close other workbooks, then try again.";

export type News = Exclude<Reply, { kind: "started" | "done" | "crashed" }>;

let idle: Thread | null = null;

class Thread {
  private readonly worker = startWorker();
  private readonly lock = `TransportDecomp.${crypto.randomUUID()}`;
  private readonly ended = new AbortController();
  private started = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The job under way. */
  private waiting: {
    resolve(value: unknown): void;
    reject(error: Error): void;
    hear(news: News): void;
  } | null = null;

  constructor() {
    this.worker.onerror = this.worker.onmessageerror = this.lose;
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
  }

  get isAlive(): boolean {
    return !this.ended.signal.aborted;
  }

  run(job: Job, hear: (news: News) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject, hear };
      this.timer = setTimeout(this.lose, MS_TO_START);
      this.worker.postMessage({ ...job, lock: this.lock });
    });
  }

  end(reason?: Error): void {
    if (idle === this) idle = null;
    clearTimeout(this.timer);
    this.ended.abort();
    this.worker.terminate();
    if (reason) this.waiting?.reject(reason);
    this.waiting = null;
  }

  private readonly lose = (): void => this.end(new Error(this.started ? DIED : CANNOT_START));

  private receive(reply: Reply): void {
    switch (reply.kind) {
      case "started":
        clearTimeout(this.timer);
        // A worker that the browser kills raises no event, but its lock comes free.
        if (reply.locked && !this.started) {
          navigator.locks.request(this.lock, { signal: this.ended.signal }, this.lose).catch(() => undefined);
        }
        this.started = true;
        return;
      case "done":
        this.waiting?.resolve(reply.value);
        this.waiting = null;
        return;
      case "crashed":
        return this.end(new Error(`The solver failed, and gave no plan: ${reply.message}`));
      default:
        return this.waiting?.hear(reply);
    }
  }
}

function startWorker(): Worker {
  try {
    return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  } catch (cause) {
    throw new Error(CANNOT_START, { cause });
  }
}

/** Jobs that overlap each have a worker of their own, so cancelling one leaves the others alone. */
export async function inWorker(
  job: Job,
  signal: AbortSignal,
  hear: (news: News) => void = () => undefined,
): Promise<unknown> {
  signal.throwIfAborted();
  const thread = idle ?? new Thread();
  idle = null;
  const cancel = (): void => thread.end(signal.reason as Error);
  signal.addEventListener("abort", cancel);
  const start = performance.now();
  try {
    const value = await thread.run(job, hear);
    if (thread.isAlive && !idle && performance.now() - start < MS_UNTIL_RETIRED) idle = thread;
    return value;
  } finally {
    signal.removeEventListener("abort", cancel);
    if (idle !== thread) thread.end();
  }
}
