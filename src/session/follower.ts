/** Keeps the survey, the runs and Live in step with the workbook. */
import { QUIETLY } from "../excel/batch";
import { explain } from "../excel/errors";
import { listen, type WorkbookEvent } from "../excel/events";
import type { Reader, Sight } from "./reader";
import type { RunList } from "./runs/list";
import type { Activity, Survey } from "./session";
import type { Store } from "./store";
import { surveyOf } from "./survey";

const MS_OF_QUIET = 300;
const MS_OF_QUIET_WHEN_LIVE = 100;
const MS_AFTER_SELECTING = 1000;

/** What Live hears of the workbook. */
export interface Companion {
  /** Cells may have changed. */
  doubt(): void;
  /** The id of the sheet whose model it wants, given the one in view. */
  subject(view: Sight): string;
  /** `sight` is null if that sheet has gone. `isFresh` says whether nothing has changed since it was read. */
  follow(sight: Sight | null, isFresh: () => boolean): void;
  fail(message: string): void;
  /** Gives up the solve under way, if any. */
  end(): void;
}

export class Follower {
  live: Companion | null = null;
  private listening: Promise<void> | null = null;
  private events: WorkbookEvent[] = [];
  /** How often cells may have changed. */
  private changes = 0;
  /** A reading is owed, whatever the events say. */
  private owed = false;
  private paused = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private glance: ReturnType<typeof setTimeout> | undefined;
  private reading: AbortController | null = null;

  constructor(
    private readonly store: Store,
    private readonly reader: Reader,
    private readonly runs: RunList,
  ) {}

  async watch(): Promise<void> {
    // The survey is worth having even if the events are refused.
    await this.listen().finally(() => this.refresh());
  }

  listen(): Promise<void> {
    return (this.listening ??= this.startListening());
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
    // Excel raises no event when a name is defined or a sheet renamed, so look again when the user comes back.
    globalThis.addEventListener?.("focus", () => this.refreshSoon());
  }

  private hear(event: WorkbookEvent): void {
    const { kind, sheetId } = event;
    if (kind === "selected") return this.glanceSoon();
    const isIndirect = kind === "calculated" || kind === "formatted";
    if (isIndirect && !this.reader.hasRead(sheetId)) return;
    if ("box" in event) this.reader.cache.noteEdit(sheetId, event.box);
    if (kind !== "activated") this.doubt();
    this.events.push(event);
    // A sheet that never stops calculating must not put the reading off for ever.
    if (!isIndirect || this.timer === undefined) this.schedule();
  }

  /** Cells may have changed, so what was read before is no longer known to be current. */
  doubt(): void {
    this.changes++;
    this.live?.doubt();
  }

  /** Live must notice a redefined name without the pane getting the focus, and the user's next click is the cue. */
  private glanceSoon(): void {
    clearTimeout(this.glance);
    if (!this.live) return;
    this.glance = setTimeout(() => this.reading || this.refreshSoon(), MS_AFTER_SELECTING);
  }

  private refreshSoon(): void {
    this.owed = true;
    this.schedule();
  }

  private schedule(): void {
    this.unschedule();
    if (this.paused || !this.listening) return;
    const settle = (): void => {
      this.timer = undefined;
      // Events are judged only now, when the sheets that a solve has just added are known.
      const matters = this.events.some(
        ({ kind, sheetId }) => kind !== "activated" || !this.reader.keepsView(sheetId),
      );
      this.events = [];
      if (matters || this.owed) void this.refresh();
    };
    this.timer = setTimeout(settle, this.live ? MS_OF_QUIET_WHEN_LIVE : MS_OF_QUIET);
  }

  private unschedule(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Reads the workbook now, in place of any reading under way. A failure becomes a notice. */
  async refresh(): Promise<void> {
    this.owed = this.paused;
    if (this.paused) return;
    clearTimeout(this.glance);
    this.reading?.abort();
    const reading = (this.reading = new AbortController());
    try {
      await this.read(reading.signal);
      this.store.notify("following", null);
    } catch (error) {
      if (reading.signal.aborted) return;
      const message = `The workbook could not be read. ${explain(error)}`;
      this.store.notify("following", message);
      this.live?.fail(message);
    } finally {
      if (this.reading === reading) this.reading = null;
    }
  }

  /** The model in view, and then those of Live and of the result on show, which the user may have left. */
  private async read(signal: AbortSignal): Promise<void> {
    const { reader, runs, store, changes } = this;
    const options = { ...QUIETLY, signal, fresh: !this.listening };
    const inventory = await reader.inventory(options);
    runs.take(inventory);
    const view = await reader.look(inventory, options);
    const sights = new Map<string, Sight | null>([[view.home.id, view]]);
    const see = async (id: string): Promise<Sight | null> => {
      if (!sights.has(id)) sights.set(id, await reader.lookAt(inventory, id, options));
      return sights.get(id) ?? null;
    };
    const { live } = this;
    live?.follow(await see(live.subject(view)), () => this.changes === changes);
    signal.throwIfAborted();
    // By now Live's worker is solving, so drawing the survey does not hold it up.
    const survey = surveyOf(view);
    store.update({
      survey,
      alternative: view.alternative,
      activity: stillTrue(store.state.activity, survey),
    });

    if (runs.shown) await see(runs.shown.model);
    signal.throwIfAborted();
    runs.judge(sights);
    reader.cache.prune();
  }

  /** A solve reads for itself, so following stands still until `resume`. */
  pause(): void {
    this.paused = true;
    this.live?.end();
    this.owed ||= this.reading !== null || this.events.length > 0;
    this.events = [];
    this.reading?.abort();
    this.unschedule();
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
    // Live has a new run to compare with.
    this.owed ||= this.live !== null;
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
