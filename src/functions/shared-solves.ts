/** Cells that share their inputs share one solve. Solves take turns, so that many cells start one worker at a time. */

/** How many finished solves are kept for cells that Excel calculates later. */
const KEPT = 4;

interface Entry<T> {
  answer: Promise<T>;
  control: AbortController;
  waiting: number;
  finished: boolean;
}

export class SharedSolves<T> {
  private readonly entries = new Map<string, Entry<T>>();
  private queue: Promise<unknown> = Promise.resolve();

  /** The work is aborted once every cell that waits for it has been cancelled. A failure is not kept. */
  get(key: string, signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const entry = this.entries.get(key) ?? this.start(key, work);
    entry.waiting++;
    signal.addEventListener("abort", () => {
      if (--entry.waiting > 0 || entry.finished) return;
      entry.control.abort();
      this.forget(key, entry);
    });
    return entry.answer;
  }

  private start(key: string, work: (signal: AbortSignal) => Promise<T>): Entry<T> {
    const control = new AbortController();
    const answer = this.queue.then(() => {
      control.signal.throwIfAborted();
      return work(control.signal);
    });
    const entry = { answer, control, waiting: 0, finished: false };
    this.entries.set(key, entry);
    this.queue = answer.then(
      () => this.keep(entry),
      () => this.forget(key, entry),
    );
    return entry;
  }

  private keep(entry: Entry<T>): void {
    entry.finished = true;
    const finished = [...this.entries].filter(([, other]) => other.finished);
    for (const [key] of finished.slice(0, -KEPT)) this.entries.delete(key);
  }

  private forget(key: string, entry: Entry<T>): void {
    if (this.entries.get(key) === entry) this.entries.delete(key);
  }
}
