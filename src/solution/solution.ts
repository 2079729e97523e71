/** What solving a model gives, whichever engine did it. Plain data, for the report. */
import type { SearchOptions } from "../design/types";
import type { CheckedConstraint } from "../model/solver-model/program";
import type {
  NetworkInfeasible,
  NetworkInvalid,
  NetworkOptions,
  NetworkPlan,
  Proof,
} from "../solver/network";
import type { Missed, Sensitivity, WhatIfOptions } from "../solver/what-if/types";

export type { Choice, SearchProgress } from "../design/types";

/** Marginal values come with every full plan that has a proof. The ranges need the option `sensitivity`. */
export interface Solution extends NetworkPlan, Partial<Sensitivity>, Partial<Missed> {
  /** "stopped": a search ended early with this plan. "partial": no plan exists, and this one misses least. */
  status: "optimal" | "stopped" | "partial";
  /** No plan for the whole model does better. */
  bound: number;
  /**
   * The decomposition's proof of the flows and its steps, for the chosen sites if any. Its bounds include the fixed
   * costs and a Solver model's constant. Null where HiGHS alone solved the model.
   */
  proof: Proof | null;
  /** What HiGHS was used for, if at all. */
  search: "decisions" | "side rules" | null;
  /** The places with a fixed cost that ship, as indices, and the fixed costs of places and routes in the total. */
  open?: number[];
  fixedTotal?: number;
  /** With a Solver model: its variables, its constraints, and what its objective holds beyond the parts above. */
  solverCells?: { values: Float64Array; constraints: CheckedConstraint[]; otherTotal: number };
  today?: Today;
}

/** The model's current plan: its total, what it delivers, and each rule that it breaks, in words. */
export interface Today {
  total: number;
  delivered: number;
  broken: string[];
}

export type Outcome = Solution | NetworkInfeasible | NetworkInvalid;

export interface SolveOptions
  extends Pick<NetworkOptions, "steps" | "onProgress">, WhatIfOptions, SearchOptions {
  /** False leaves out the marginal values and the current plan, for a caller who wants only the plan. */
  marginals?: boolean;
}
