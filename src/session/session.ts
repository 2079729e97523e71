/** The add-in's state and actions. The pane draws the state; the pane and the ribbon call the actions. */
import type { Reading } from "../model/model";
import type { Area } from "../workbook/source";
import type { Digest } from "../report/digest";
import type { Comparison } from "../report/runs/comparison";
import type { SearchProgress } from "../solution/solution";
import type { Side, StageNumber, Warehouse } from "../solver/types";
import type { Starter } from "../starters/starters";
import type { HandedBack, SolverPlan } from "./hand-back";
import type { NameChange, NamesOutcome } from "./naming/change";
import type { Survey } from "./survey";

export type ModelSource = "names" | "solver";

export type Activity =
  | { kind: "idle" }
  /** The model was found without names: `solve({ confirmed: true })` goes on. */
  | { kind: "confirm"; partial: boolean }
  | { kind: "reading" | "writing"; done: number; of: number }
  | { kind: "solving"; stage: StageNumber; bound: number | null }
  /** HiGHS is looking for a better choice. Once it has a plan, `stop` keeps that. */
  | ({ kind: "searching"; canStop: boolean } & SearchProgress)
  /** The new sheets are complete, and the last run's are being checked and removed. */
  | { kind: "replacing" }
  | { kind: "solved"; run: string; digest: Digest; sheets: string[]; solverPlan: SolverPlan | null }
  /** "none": a partial plan was asked for, and there is not even that. */
  | { kind: "noPlan"; message: string; partial: "offered" | "none" }
  /** The survey holds the faults, or says that no model was found. */
  | { kind: "refused" }
  | { kind: "cancelled" }
  /** What happened, what state the workbook is in, and what to do. */
  | { kind: "failed"; message: string };

export const MAX_RUN_NAME = 80;

export interface Run {
  id: string;
  /** ISO 8601. */
  at: string;
  /** What the user calls it, or "". */
  name: string;
  status: Digest["status"];
  sense: "min" | "max";
  total: number;
  /** The current names of those of its sheets that still exist. */
  sheets: string[];
  hasSensitivity: boolean;
  /** The inputs that changed since its model's run before. Null if there was none, or it is not known. */
  changed: string[] | null;
  /** Whether the cells still hold the model that it solved. Null where that is not known. */
  current: boolean | null;
}

/** `inputs` has a phrase for each that changed, and is null where that is not known. */
export type RunComparison = Comparison & { inputs: string[] | null };

export type LiveOutcome =
  /** `since` compares it with its model's last run. */
  | { kind: "plan"; digest: Digest; since: (RunComparison & { run: string }) | null }
  | { kind: "noPlan" | "failed"; message: string }
  /** The model has faults or is missing; or it was found without names, and `agree` goes on. */
  | { kind: "unready" | "confirm"; survey: Survey };

export interface LiveState {
  /** Null until the first one. */
  outcome: LiveOutcome | null;
  /** False from the moment that cells may have changed until the outcome is for them. */
  current: boolean;
  /** How far HiGHS has come, while it searches. */
  search?: SearchProgress;
  /** The sheet whose model it follows. */
  sheet: string | null;
}

/** They hold for the ribbon's Solve too, until the workbook closes. */
export interface Options {
  steps: boolean;
  /** The new run takes the place of its model's last one. */
  replace: boolean;
}

/** Options for one solve. `partial` accepts the best partial plan where no plan exists. */
export type SolveRequest = Partial<Options> & { confirmed?: boolean; partial?: boolean };

export interface State {
  /** Null until the workbook has first been read. */
  survey: Survey | null;
  /** The names and a Solver model differ, and `readFrom` takes the other. */
  alternative: NonNullable<Reading["alternative"]> | null;
  options: Options;
  activity: Activity;
  /** The inputs have changed since the plan, or the lack of one, in `activity`. */
  outOfDate: boolean;
  /** Null while Live is off. */
  live: LiveState | null;
  /** Newest first. */
  runs: Run[];
  /** A run that was to be replaced has something of the user's, so `settleReplacing` must decide. */
  replacing: { old: string; by: string; reasons: string[] } | null;
  /** A plan is in Solver's changing cells, and this would restore them. It outlives later solves. */
  handedBack: HandedBack | null;
  /** Something to tell the user beside the activity, such as stored settings that cannot be read. */
  notice: string | null;
}

export type { Starter, Survey };

/** `solve` never rejects: it ends in an activity. The other actions reject with a message fit to show. */
export interface Session {
  /** A new object after every change. */
  readonly state: State;
  subscribe(listener: () => void): () => void;
  /** Reads the workbook and its runs, and keeps the survey in step with edits from then on. */
  watch(): Promise<void>;
  setOptions(change: Partial<Options>): void;
  /** A call made while a solve is under way joins that solve. */
  solve(request?: SolveRequest): Promise<void>;
  cancel(): void;
  /** Ends a search, and goes on with its best plan. */
  stop(): void;
  /** Back to idle. */
  dismiss(): void;
  setLive(on: boolean): Promise<void>;
  /** Agrees to a model that was found without names, as it was shown. */
  agree(survey: Survey): Promise<void>;
  readFrom(from: ModelSource): Promise<void>;
  select(area: Area): Promise<void>;
  showSheet(name: string): Promise<void>;
  /** Without `replace`, it changes nothing if a name of the user's is in the way, and says which. */
  changeNames(change: NameChange, replace: boolean): Promise<NamesOutcome>;
  insert(starter: Starter): Promise<void>;
  /**
   * Writes a warehouse's cost to cells that the user can see, for one place or, with null, for all of a side.
   * Without `replace`, it changes nothing if that would overwrite filled cells, and says which.
   */
  setWarehouse(
    side: Side,
    place: number | null,
    warehouse: Warehouse,
    replace: boolean,
  ): Promise<{ written: Area } | { existing: string }>;
  /** Adds the Sensitivity sheet to the run on show. */
  addSensitivity(signal: AbortSignal): Promise<void>;
  handBack(plan: SolverPlan): Promise<void>;
  /** Without `overwrite`, it changes nothing if the cells were edited since, and gives false. */
  restoreSolverCells(overwrite: boolean): Promise<boolean>;
  /** An empty name takes the name away. */
  nameRun(id: string, name: string): Promise<void>;
  compare(before: string, after: string): Promise<RunComparison>;
  /** Gives the new sheet's name. */
  writeComparison(before: string, after: string): Promise<string>;
  removeRun(id: string): Promise<void>;
  /** Removes the run that `replacing` asks about, or keeps both. */
  settleReplacing(remove: boolean): Promise<void>;
}
