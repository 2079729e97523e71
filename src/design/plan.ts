/** From a choice to a plan: the decomposition solves the flows, and our own code checks and prices the decisions. */
import type { Prepared } from "../solver/input/prepare";
import type { NetworkInvalid } from "../solver/network";
import { networkPlan, type Solved } from "../solver/result";
import { solvePrepared } from "../solver/solve-network";
import { optimalAnswer, partialAnswer, shiftedBy, type AnswerOptions } from "../solver/what-if/answer";
import { bestPartial } from "../solver/what-if/partial";

import type { Decisions } from "./decisions";
import type { Incumbent, Standing } from "./standing";
import type { Design } from "./types";

export interface FlatDesign extends Omit<Design, "open"> {
  /** Indices of places. */
  open: number[];
  /** The decomposition's bound, which holds for this choice. */
  flowBound: number;
}

interface ChoicePlan {
  prepared: Prepared;
  solved: Solved;
  /** By place, in a partial plan. */
  missed?: Float64Array;
}

/** Null if the choice leaves no plan, or one that breaks a rule. */
export function solveChoice(
  decisions: Decisions,
  choice: Float64Array,
  mayMiss: boolean,
  options: AnswerOptions = {},
): ChoicePlan | null {
  const prepared = decisions.restrict(choice);
  const solved = solvePrepared(prepared, options);
  const plan = "status" in solved ? (mayMiss ? bestPartial(prepared, options) : null) : { prepared, solved };
  return plan && decisions.holds(plan.solved) ? plan : null;
}

/** Only what the plan uses is paid for, and stays open in its choice. */
export function pricePlan(
  decisions: Decisions,
  { prepared, solved }: ChoicePlan,
  choice?: Float64Array,
): Incumbent & { solved: Solved } {
  const { total, parts } = networkPlan(prepared, solved);
  const fixed = decisions.fixedTotal(solved);
  const sizes = Object.values({ ...parts, fixed }).reduce((sum, part) => sum + Math.abs(part), 0);
  const size = sizes || prepared.smallestCost * prepared.lots.toUnits(prepared.reach + 1);
  return { values: decisions.choiceOf(solved, choice), total: total + prepared.sign * fixed, size, solved };
}

/** A guess at the size of the best total, before any plan is known. */
export function typicalSize({ fixedCost }: Decisions, relaxed: Incumbent): number {
  const fixed = fixedCost.filter(Boolean).sort();
  return relaxed.size + (fixed[fixed.length >> 1] ?? 0);
}

/** @param whyPartial Why no full plan exists, if that is known. */
export function finish(
  decisions: Decisions,
  chosen: Float64Array,
  standing: Standing,
  options: AnswerOptions,
  whyPartial = "No plan meets every rule.",
): FlatDesign | NetworkInvalid {
  const plan =
    chosen.length === decisions.isDecided.length &&
    solveChoice(decisions, chosen, !!options.partial, options);
  if (!plan) {
    const message = "The choice that was kept does not fit this model. Solve again.";
    return { status: "invalid", issues: [{ field: "places", message }] };
  }
  // Where plans tie, a site may have fallen idle. It must close, or the marginal values would use it for nothing.
  const priced = pricePlan(decisions, plan, chosen);
  if (priced.values.some((yes, entry) => yes < chosen[entry]))
    return finish(decisions, priced.values, standing, options, whyPartial);

  standing.best = priced;
  const { prepared, solved, missed } = plan;
  const flows = missed
    ? partialAnswer({ prepared, solved, missed }, whyPartial, options)
    : optimalAnswer(prepared, solved, options);
  const fixedTotal = decisions.fixedTotal(solved);
  const design = shiftedBy(flows, prepared.sign * fixedTotal);
  const open = decisions.openPlaces(solved);
  if (prepared.shortage && open.some((place) => prepared.role[place] > 0))
    design.notes.push(
      "Supply is short, so no supplier that can ship was closed. To weigh fixed costs against unmet demand, give the consumers warehouses.",
    );
  return {
    ...design,
    total: priced.total,
    status: missed ? "partial" : standing.isProven ? "optimal" : "stopped",
    bound: standing.bound,
    flowBound: design.bound,
    open,
    fixedTotal,
  };
}
