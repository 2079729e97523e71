/** What solving a model gives, whichever engine did it. Plain data, for the report. */
import type { CheckedConstraint } from "../model/solver-model/program";
import type { NetworkInfeasible, NetworkInvalid, NetworkPlan, Proof } from "../solver/network";
import type { Progress } from "../solver/types";

export interface Solution extends NetworkPlan {
  /** "stopped": a search ended early with this plan. "partial": no plan exists, and this one misses least. */
  status: "optimal" | "stopped" | "partial";
  /** No plan for the whole model does better. */
  bound: number;
  /** The decomposition's proof of the flows and its steps, for the chosen sites if any. Null where HiGHS alone solved the model. */
  proof: Proof | null;
  /** What HiGHS was used for, if at all. */
  search: "decisions" | "side rules" | null;
  /** The places with a fixed cost that ship, as indices, and the fixed costs of places and routes in the total. */
  open?: number[];
  fixedTotal?: number;
  /** With a Solver model: its variables, its constraints, and what its objective holds beyond the parts above. */
  solverCells?: { values: Float64Array; constraints: CheckedConstraint[]; otherTotal: number };
  /** By place: the change in the total for one lot more or fewer, per unit. Null: no plan then, or no such quantity. */
  marginals?: Record<"supplyUp" | "supplyDown" | "demandUp" | "demandDown", (number | null)[]>;
  /** By route: the unit costs between which this plan stays optimal. NaN where the work ran out. */
  costLow?: number[];
  costHigh?: number[];
  /** Whether another plan costs the same. */
  tied?: boolean;
  /** By place, in a partial plan. */
  unshipped?: number[];
  undelivered?: number[];
  /** The model's current plan: its total, what it delivers, and each rule that it breaks, in words. */
  today?: { total: number; delivered: number; broken: string[] };
}

export type Outcome = Solution | NetworkInfeasible | NetworkInvalid;

/** How far HiGHS's search has come. `best` is null until it has a plan. */
export interface SearchProgress {
  best: number | null;
  bound: number;
  gap: number | null;
}

export interface SolveOptions {
  steps?: boolean;
  /** Adds the routes' ranges. Marginal values come with every proven plan. */
  sensitivity?: boolean;
  /** False leaves out the marginal values and the current plan, for a caller who wants only the plan. */
  marginals?: boolean;
  partial?: boolean;
  gap?: number;
  /** In seconds. */
  timeLimit?: number;
  onProgress?: (progress: Progress) => void;
  onSearch?: (progress: SearchProgress) => void;
  /** Called with each better choice that the search finds. Given back as `keep`, it is solved without a search. */
  onChoice?: (choice: Choice) => void;
  keep?: Choice;
}

/** The search's variables at its best plan so far, and its bound then. */
export interface Choice {
  values: Float64Array;
  bound: number;
}
