/** What passes between the page and the worker. */
import type { Model } from "../model/model";
import type { Digest } from "../report/digest";
import type { Sheet } from "../report/sheet";
import type { Outcome as Result } from "../solution/solution";
import type { NetworkInfeasible, NetworkInvalid } from "../solver/network";
import type { Progress } from "../solver/types";

export interface Job {
  /** "report" wants the result sheets; "result" wants the solver's own result. */
  kind: "report" | "result";
  model: Model;
  steps: boolean;
}

export type Outcome = { status: "optimal"; digest: Digest } | NetworkInfeasible | NetworkInvalid;

export type Reply =
  | { kind: "started"; locked: boolean }
  | { kind: "progress"; progress: Progress }
  /** One message a sheet, so that the page unpacks no more than one at a time. */
  | { kind: "sheet"; sheet: Sheet }
  | { kind: "done"; value: Outcome | Result }
  | { kind: "crashed"; message: string };
