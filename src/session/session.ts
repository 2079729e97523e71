/** The add-in's state and actions. The pane draws the state; the pane and the ribbon call the actions. */
import type { Fault, InputName, Reading } from "../model/model";
import type { Area } from "../workbook/source";
import type { Digest } from "../report/digest";
import type { Side, StageNumber, Warehouse } from "../solver/types";
import type { Starter } from "../starters/starters";

/** A reading without the problem's numbers. */
export interface Survey {
  status: Reading["status"];
  inputs: Extract<Reading, { status: "faults" }>["inputs"];
  faults: Fault[];
  guessed: boolean;
  /** Why no model was found. */
  message: string;
  suppliers: string[];
  consumers: string[];
  notes: string[];
  warnings: string[];
}

export type Activity =
  | { kind: "idle" }
  /** The model was found without names: `solve({ confirmed: true })` goes on. */
  | { kind: "confirm" }
  | { kind: "reading" | "writing"; done: number; of: number }
  | { kind: "solving"; stage: StageNumber; bound: number | null }
  | { kind: "solved"; digest: Digest; sheets: string[] }
  | { kind: "noPlan"; message: string }
  /** The survey holds the faults, or says that no model was found. */
  | { kind: "refused" }
  | { kind: "cancelled" }
  /** What happened, what state the workbook is in, and what to do. */
  | { kind: "failed"; message: string };

export interface Run {
  id: string;
  /** ISO 8601. */
  at: string;
  sense: "min" | "max";
  total: number;
  /** The current names of those of its sheets that still exist. */
  sheets: string[];
}

export interface Comparison {
  changes: { supplier: string; consumer: string; before: number; after: number }[];
}

export interface State {
  /** Null until the workbook has first been read. */
  survey: Survey | null;
  activity: Activity;
  /** Newest first. */
  runs: Run[];
  /** Something to tell her beside the activity, such as stored settings that cannot be read. */
  notice: string | null;
}

export type { Starter };

/** `solve` never rejects: it ends in an activity. The other actions reject with a message fit to show. */
export interface Session {
  /** A new object after every change. */
  readonly state: State;
  subscribe(listener: () => void): () => void;
  /** Reads the workbook and its runs, and keeps the survey in step with edits from then on. */
  watch(): Promise<void>;
  /** A call made while a solve is under way joins that solve. */
  solve(options?: { steps?: boolean; confirmed?: boolean }): Promise<void>;
  cancel(): void;
  /** Back to idle. */
  dismiss(): void;
  select(area: Area): Promise<void>;
  showSheet(name: string): Promise<void>;
  /** Names the selection. Without `replace`, it changes nothing if the name exists, and says where it points. */
  useSelection(name: InputName, replace: boolean): Promise<{ defined: true } | { existing: string }>;
  insert(starter: Starter): Promise<void>;
  /**
   * Writes a warehouse's cost to cells that she can see, for one place or, with null, for all of a side.
   * Without `replace`, it changes nothing if that would overwrite filled cells, and says which.
   */
  setWarehouse(
    side: Side,
    place: number | null,
    warehouse: Warehouse,
    replace: boolean,
  ): Promise<{ written: Area } | { existing: string }>;
  compare(before: string, after: string): Promise<Comparison>;
  removeRun(id: string): Promise<void>;
}
