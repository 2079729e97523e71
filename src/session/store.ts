import type { State } from "./session";

/** Notices come from separate jobs, and each job clears only its own. */
type Topic = "waiting" | "solve" | "edited" | "runs" | "following";

/** Holds the state, and tells its subscribers of each change. */
export class Store {
  state: State = {
    survey: null,
    alternative: null,
    options: { steps: false, replace: false },
    activity: { kind: "idle" },
    outOfDate: false,
    live: null,
    runs: [],
    replacing: null,
    handedBack: null,
    notice: null,
  };
  private readonly listeners = new Set<() => void>();
  private readonly notices = new Map<Topic, string>();

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  update(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of [...this.listeners]) listener();
  }

  notify(topic: Topic, text: string | null): void {
    if (text === null) this.notices.delete(topic);
    else this.notices.set(topic, text);
    const notice = [...this.notices.values()].join(" ") || null;
    if (notice !== this.state.notice) this.update({ notice });
  }
}
