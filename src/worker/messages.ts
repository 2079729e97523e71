/** What passes between the page and the worker. */
import type { Model } from "../model/model";
import type { Digest, RunNotes } from "../report/digest";
import type { Sheet } from "../report/sheet";
import type { Choice, SearchProgress, Solution, SolveOptions } from "../solution/solution";
import type { NetworkInfeasible, NetworkInvalid } from "../solver/network";
import type { Progress } from "../solver/types";

export interface Job {
  /** What is wanted: all the result sheets, the Sensitivity sheet alone, only the digest, or the solution itself. */
  kind: "report" | "sensitivity" | "digest" | "solution";
  model: Model;
  options: Pick<SolveOptions, "steps" | "partial" | "keep">;
  notes?: RunNotes;
}

/** A plan in brief. `solverValues` are for a Solver model's changing cells. */
export interface Brief {
  status: Solution["status"];
  digest: Digest;
  solverValues: Float64Array | null;
}

export type Answer<Plan = Brief> = Plan | NetworkInfeasible | NetworkInvalid;

export type Reply =
  | { kind: "started"; locked: boolean }
  | { kind: "progress"; progress: Progress }
  | { kind: "search"; progress: SearchProgress }
  | { kind: "choice"; choice: Choice }
  /** One message a sheet, so that the page unpacks no more than one at a time. */
  | { kind: "sheet"; sheet: Sheet; checksum: string }
  | { kind: "done"; value: Answer<Brief | Solution> }
  | { kind: "crashed"; message: string };
