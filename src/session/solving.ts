/** One solve at a time, from reading the workbook to its result sheets. */
import { addSheets, LeftoverError } from "../excel/add-sheets";
import { explain, PROTECTED_WORKBOOK } from "../excel/errors";
import type { Inventory, SheetEntry } from "../excel/inventory";
import { storeRun } from "../excel/runs";
import { overlap } from "../workbook/block";
import type { Model } from "../model/model";
import type { Digest } from "../report/digest";
import type { Sheet } from "../report/sheet";
import { solveToSheets } from "../worker/client";
import type { Follower } from "./follower";
import { showRuns } from "./history";
import { homeOf, type Reader } from "./reader";
import type { Activity } from "./session";
import type { Store } from "./store";
import { surveyOf, termsOf } from "./survey";

const WAITING = "Waiting for you to finish editing a cell. Press Enter or Esc in Excel.";
const EDITED =
  "The model was edited during the solve. The plan is for the earlier numbers: solve again to update it.";

interface Attempt {
  control: AbortController;
  /** Settles once the workbook is left alone, which after a Cancel includes the clean-up. */
  done: Promise<void>;
  /** The sheets are complete, so there is nothing left to cancel. */
  published: boolean;
}

export class Solving {
  private attempt: Attempt | null = null;
  /** The terms of the guess that she last confirmed. */
  private consent: string | null = null;

  constructor(
    private readonly store: Store,
    private readonly reader: Reader,
    private readonly follower: Follower,
  ) {}

  get busy(): boolean {
    return this.attempt !== null && !this.attempt.control.signal.aborted;
  }

  solve({ steps = false, confirmed = false } = {}): Promise<void> {
    const earlier = this.attempt;
    if (earlier && this.busy) return earlier.done;
    const { survey } = this.store.state;
    if (confirmed && survey?.guessed) this.consent = termsOf(survey);
    const attempt: Attempt = {
      control: new AbortController(),
      published: false,
      done: (earlier?.done ?? Promise.resolve()).then(() => this.conclude(attempt, steps)),
    };
    this.attempt = attempt;
    this.follower.pause();
    this.store.notify("solve", null);
    this.store.update({ activity: { kind: "reading", done: 0, of: 1 } });
    return attempt.done;
  }

  cancel(): void {
    if (!this.attempt || !this.busy || this.attempt.published) return;
    this.attempt.control.abort();
    this.store.update({ activity: { kind: "cancelled" } });
  }

  private async conclude(attempt: Attempt, steps: boolean): Promise<void> {
    const { signal } = attempt.control;
    let activity: Activity | null;
    try {
      const outcome = await this.run(attempt, steps);
      activity = signal.aborted ? null : outcome;
    } catch (error) {
      if (error instanceof LeftoverError) activity = { kind: "failed", message: error.message };
      else if (signal.aborted) activity = null;
      else activity = { kind: "failed", message: `${explain(error)} Your workbook is unchanged.` };
    }
    if (this.attempt !== attempt) {
      // She has cancelled and started another solve, which now owns the activity.
      if (activity?.kind === "failed") this.store.notify("solve", activity.message);
      return;
    }
    this.attempt = null;
    this.follower.resume();
    if (activity) this.store.update({ activity });
  }

  private async run(attempt: Attempt, steps: boolean): Promise<Activity> {
    const { signal } = attempt.control;
    const show = (activity: Activity): void => {
      if (!signal.aborted) this.store.update({ activity });
    };

    const inventory = await this.reader.inventory({ signal });
    showRuns(this.store, inventory);
    if (inventory.isProtected) throw new Error(PROTECTED_WORKBOOK);
    const reading = await this.reader.read(inventory, {
      signal,
      fresh: true,
      onProgress: (done, of) => show({ kind: "reading", done, of }),
    });
    const survey = surveyOf(reading);
    this.store.update({ survey });
    this.follower.caughtUp();
    if (reading.status !== "ready") return { kind: "refused" };
    if (reading.guessed && this.consent !== termsOf(survey)) return { kind: "confirm" };

    show({ kind: "solving", stage: 1, bound: null });
    const { outcome, sheets } = await solveToSheets(reading.model, steps, {
      signal,
      onProgress: ({ stage, bound }) => show({ kind: "solving", stage, bound }),
    });
    if (outcome.status === "infeasible") return { kind: "noPlan", message: outcome.message };
    if (outcome.status === "invalid") throw new Error(outcome.issues.map(({ message }) => message).join(" "));

    show({ kind: "writing", done: 0, of: 1 });
    const id = crypto.randomUUID();
    const added = await addSheets(
      sheets,
      { run: id, model: homeOf(inventory, reading).id },
      { signal, onWait: this.onWait, onProgress: (done, of) => show({ kind: "writing", done, of }) },
    );
    attempt.published = true;
    this.reader.noteAdded(added);
    await this.record(id, outcome.digest, sheets, added);
    if (this.wasEdited(reading.model, inventory)) this.store.notify("solve", EDITED);
    return { kind: "solved", digest: outcome.digest, sheets: added.map(({ name }) => name) };
  }

  private readonly onWait = (waiting: boolean): void =>
    this.store.notify("editing", waiting ? WAITING : null);

  /** The sheets are complete by now, and are worth keeping even if the run cannot be listed. */
  private async record(
    id: string,
    { sense, total }: Digest,
    sheets: Sheet[],
    added: SheetEntry[],
  ): Promise<void> {
    const run = { id, at: new Date().toISOString(), sense, total };
    const ids = Object.fromEntries(sheets.map(({ name }, index) => [name, added[index].id]));
    try {
      const unknown = { delivered: null, inputs: null, since: null, written: {} };
      const facts = { name: "", status: "optimal", model: added[0].model ?? null, from: "names" } as const;
      await storeRun({ ...run, ...facts, ...unknown, sheets: ids }, { onWait: this.onWait });
      this.store.update({
        runs: [{ ...run, sheets: added.map(({ name }) => name) }, ...this.store.state.runs],
      });
    } catch {
      this.store.notify(
        "solve",
        "The result sheets are complete, but Excel did not add this run to the list of runs.",
      );
    }
  }

  private wasEdited({ inputs }: Model, { sheets }: Inventory): boolean {
    return this.follower.pending.some((event) => {
      if (event.kind !== "edited") return false;
      const sheet = sheets.find(({ id }) => id === event.sheetId)?.name ?? "";
      return inputs.some(({ area }) => area && overlap(area, { ...(event.box ?? area), sheet }));
    });
  }
}
