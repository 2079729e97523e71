/** One solve at a time, from reading the workbook to its result sheets. */
import type { BatchOptions } from "../excel/batch";
import { explain, PROTECTED_WORKBOOK } from "../excel/errors";
import type { Consent } from "./consent";
import type { Follower } from "./follower";
import { onDemand } from "./on-demand";
import type { Reader } from "./reader";
import type { RunList } from "./runs/list";
import type { Activity, Options, SolveRequest } from "./session";
import type { Store } from "./store";
import { surveyOf } from "./survey";

const EDITING = "Waiting for you to finish editing a cell. Press Enter or Esc in Excel.";
const AWAY = "Waiting for you to come back to this workbook.";

const maker = onDemand(() => import("./runs/make"));

export interface Parts {
  store: Store;
  reader: Reader;
  follower: Follower;
  runs: RunList;
  consent: Consent;
}

interface Attempt {
  control: AbortController;
  /** Settles once the workbook is left alone, which after a Cancel includes the clean-up. */
  done: Promise<void>;
  /** Ends the search and keeps its best plan. */
  stop: (() => void) | null;
  /** The sheets are complete, so there is nothing left to cancel. */
  published: boolean;
}

export class Solving {
  private attempt: Attempt | null = null;

  constructor(private readonly parts: Parts) {}

  get busy(): boolean {
    return this.attempt !== null && !this.attempt.control.signal.aborted;
  }

  solve({ confirmed = false, ...request }: SolveRequest = {}): Promise<void> {
    const { store, follower, consent } = this.parts;
    const earlier = this.attempt;
    if (earlier && this.busy) return earlier.done;
    const { survey, activity } = store.state;
    if (confirmed) consent.give(survey);
    const partial = confirmed && activity.kind === "confirm" && activity.partial;
    const options = { ...store.state.options, partial, ...request };
    const attempt: Attempt = {
      control: new AbortController(),
      stop: null,
      published: false,
      done: (earlier?.done ?? Promise.resolve()).then(() => this.conclude(attempt, options)),
    };
    this.attempt = attempt;
    follower.pause();
    store.notify("solve", null);
    store.notify("edited", null);
    store.update({ activity: { kind: "reading", done: 0, of: 1 }, replacing: null });
    return attempt.done;
  }

  cancel(): void {
    if (!this.attempt || !this.busy || this.attempt.published) return;
    this.attempt.control.abort();
    this.parts.store.update({ activity: { kind: "cancelled" } });
  }

  stop(): void {
    const { attempt } = this;
    if (!attempt?.stop || !this.busy) return;
    attempt.stop();
    attempt.stop = null;
    this.parts.store.update({ activity: { kind: "solving", stage: 1, bound: null } });
  }

  private async conclude(attempt: Attempt, options: Options & { partial: boolean }): Promise<void> {
    const { store, follower } = this.parts;
    const { signal } = attempt.control;
    let activity: Activity | null;
    try {
      const outcome = await this.run(attempt, options);
      // Sheets that could not be removed are news even after a Cancel.
      activity = signal.aborted && outcome.kind !== "failed" ? null : outcome;
    } catch (error) {
      activity = signal.aborted
        ? null
        : { kind: "failed", message: `${explain(error)} Your workbook is unchanged.` };
    }
    if (this.attempt !== attempt) {
      // The user has cancelled and started another solve, which now owns the activity.
      if (activity?.kind === "failed") store.notify("solve", activity.message);
      return;
    }
    this.attempt = null;
    follower.resume();
    if (activity) store.update({ activity });
  }

  private async run(attempt: Attempt, options: Options & { partial: boolean }): Promise<Activity> {
    const { store, reader, follower, runs, consent } = this.parts;
    const { signal } = attempt.control;
    const show = (activity: Activity): void => {
      if (!signal.aborted) store.update({ activity });
    };
    const waits: BatchOptions = {
      onWait: (waiting) => store.notify("waiting", waiting ? EDITING : null),
      onAway: (waiting) => store.notify("waiting", waiting ? AWAY : null),
    };
    // It is fetched while the cells are read.
    const loading = maker();
    loading.catch(() => undefined);

    const { onAway } = waits;
    const inventory = await reader.inventory({ signal, onAway });
    runs.take(inventory);
    if (inventory.isProtected) throw new Error(PROTECTED_WORKBOOK);
    const sight = await reader.look(inventory, {
      signal,
      onAway,
      fresh: true,
      onProgress: (done, of) => show({ kind: "reading", done, of }),
    });
    const { reading } = sight;
    const survey = surveyOf(sight);
    store.update({ survey, alternative: sight.alternative });
    follower.caughtUp();
    if (reading.status !== "ready") return { kind: "refused" };
    if (!consent.covers(survey)) return { kind: "confirm", partial: options.partial };

    const { makeRun } = await loading;
    return makeRun(sight, reading.model, options, {
      ...this.parts,
      signal,
      waits,
      show,
      onStoppable: (stop) => (attempt.stop = stop),
      onPublished: () => (attempt.published = true),
    });
  }
}
