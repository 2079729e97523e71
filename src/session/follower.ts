/** Keeps the survey and the runs in step with the workbook. */
import { QUIETLY } from "../excel/batch";
import { explain } from "../excel/errors";
import { listen, type WorkbookEvent } from "../excel/events";
import { showRuns } from "./history";
import type { Reader } from "./reader";
import type { Activity, Survey } from "./session";
import type { Store } from "./store";
import { surveyOf } from "./survey";

const MS_OF_QUIET = 300;

export class Follower {
  private listening: Promise<void> | null = null;
  private events: WorkbookEvent[] = [];
  /** A reading is owed, whatever the events say. */
  private owed = false;
  private paused = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private reading: AbortController | null = null;

  constructor(
    private readonly store: Store,
    private readonly reader: Reader,
  ) {}

  async watch(): Promise<void> {
    this.listening ??= this.startListening();
    // The survey is worth having even if the events are refused.
    await this.listening.finally(() => this.refresh());
  }

  private async startListening(): Promise<void> {
    try {
      await listen((event) => this.hear(event));
    } catch (error) {
      this.listening = null;
      throw error;
    }
    // Edits until now went unheard.
    this.reader.cache.clear();
    // Excel raises no event when a name is defined or a sheet renamed, so look again when she comes back.
    globalThis.addEventListener?.("focus", () => this.refreshSoon());
  }

  private hear(event: WorkbookEvent): void {
    if (event.kind === "edited") this.reader.cache.noteEdit(event.sheetId, event.box);
    this.events.push(event);
    this.schedule();
  }

  private refreshSoon(): void {
    this.owed = true;
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.paused || !this.listening) return;
    this.timer = setTimeout(() => {
      // Events are judged only now, when the sheets that a solve has just added are known.
      const matters = this.events.some(
        ({ kind, sheetId }) => kind !== "activated" || !this.reader.keepsView(sheetId),
      );
      this.events = [];
      if (matters || this.owed) void this.refresh();
    }, MS_OF_QUIET);
  }

  /** Reads the workbook now, in place of any reading under way. A failure becomes a notice. */
  async refresh(): Promise<void> {
    this.owed = this.paused;
    if (this.paused) return;
    this.reading?.abort();
    const reading = (this.reading = new AbortController());
    const options = { ...QUIETLY, signal: reading.signal, fresh: !this.listening };
    try {
      const inventory = await this.reader.inventory(options);
      showRuns(this.store, inventory);
      const survey = surveyOf(await this.reader.read(inventory, options));
      this.store.update({ survey, activity: stillTrue(this.store.state.activity, survey) });
      this.store.notify("following", null);
    } catch (error) {
      if (!reading.signal.aborted)
        this.store.notify("following", `The workbook could not be read. ${explain(error)}`);
    } finally {
      if (this.reading === reading) this.reading = null;
    }
  }

  /** A solve reads for itself, so following stands still until `resume`. */
  pause(): void {
    this.paused = true;
    this.owed ||= this.reading !== null || this.events.length > 0;
    this.events = [];
    this.reading?.abort();
    clearTimeout(this.timer);
  }

  /** The solve has read the workbook, which settles what was owed from before it. */
  caughtUp(): void {
    this.owed = false;
    this.store.notify("following", null);
  }

  /** While paused, all that has happened since. */
  get pending(): readonly WorkbookEvent[] {
    return this.events;
  }

  resume(): void {
    this.paused = false;
    if (this.owed || this.events.length > 0) this.schedule();
  }
}

/** A refusal or a question that the workbook has outgrown gives way to idle. */
function stillTrue(activity: Activity, survey: Survey): Activity {
  const outgrown =
    (activity.kind === "refused" && survey.status === "ready") ||
    (activity.kind === "confirm" && !survey.guessed);
  return outgrown ? { kind: "idle" } : activity;
}
