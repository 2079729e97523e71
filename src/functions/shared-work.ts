/** Cells that ask for the same work share it. Jobs take turns, so that a sheet of formulas starts one worker at a time. */

interface Entry<T> {
  answer: Promise<T>;
  control: AbortController;
  waiting: number;
  finished: boolean;
}

export class SharedWork<T> {
  private readonly entries = new Map<string, Entry<T>>();
  private queue: Promise<unknown> = Promise.resolve();

  /**
   * `kept` answers are kept for cells that Excel calculates later. With none kept, a job can be joined only
   * until it starts, which suits one whose answer depends on more than its key.
   */
  constructor(private readonly kept: number) {}

  /** The work is aborted once every cell that waits for it has been cancelled. A failure is not kept. */
  get(key: string, signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const entry = this.entries.get(key) ?? this.enqueue(key, work);
    entry.waiting++;
    signal.addEventListener("abort", () => {
      if (--entry.waiting > 0 || entry.finished) return;
      entry.control.abort();
      this.forget(key, entry);
    });
    return entry.answer;
  }

  private enqueue(key: string, work: (signal: AbortSignal) => Promise<T>): Entry<T> {
    const control = new AbortController();
    const answer = this.queue.then(() => {
      if (this.kept === 0) this.forget(key, entry);
      control.signal.throwIfAborted();
      return work(control.signal);
    });
    const entry: Entry<T> = { answer, control, waiting: 0, finished: false };
    this.entries.set(key, entry);
    this.queue = answer.then(
      () => this.keep(entry),
      () => this.forget(key, entry),
    );
    return entry;
  }

  private keep(entry: Entry<T>): void {
    entry.finished = true;
    const newestFirst = [...this.entries].filter(([, other]) => other.finished).reverse();
    for (const [key] of newestFirst.slice(this.kept)) this.entries.delete(key);
  }

  private forget(key: string, entry: Entry<T>): void {
    if (this.entries.get(key) === entry) this.entries.delete(key);
  }
}
