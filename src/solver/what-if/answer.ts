/** Solves a prepared network, and answers the what-if options. */
import type { Prepared } from "../input/prepare";
import type { NetworkInfeasible, NetworkOptimal, NetworkOptions, Proof } from "../network";
import { networkResult, type Solved } from "../result";
import { solvePrepared } from "../solve-network";
import { marginalValues } from "./marginals";
import { bestPartial, type PartialPlan } from "./partial";
import { costRanges } from "./ranges";
import { Residual } from "./residual";
import type { NetworkAnswer, NetworkWhatIfResult, PartialOf, WhatIfOptions } from "./types";

export interface AnswerOptions extends NetworkOptions, WhatIfOptions {
  /** Adds the marginal values without the ranges, which take far longer. */
  marginals?: boolean;
}

export function answer(prepared: Prepared, options: AnswerOptions): NetworkWhatIfResult {
  const solved = solvePrepared(prepared, options);
  if (!("status" in solved)) return optimalAnswer(prepared, solved, options);
  if (solved.status === "invalid" || !options.partial) return solved;
  const partial = bestPartial(prepared, options);
  return partial ? partialAnswer(partial, solved.message, options) : withoutPartial(solved);
}

export function optimalAnswer(prepared: Prepared, solved: Solved, options: AnswerOptions): NetworkAnswer {
  if (!options.marginals && !options.sensitivity) return networkResult(prepared, solved);
  const residual = new Residual(prepared, solved);
  const whatIf = { marginals: marginalValues(residual), ...(options.sensitivity && costRanges(residual)) };
  return { ...networkResult(prepared, solved), ...whatIf };
}

export function partialAnswer(
  { prepared, solved, missed }: PartialPlan,
  why: string,
  options: AnswerOptions,
): PartialOf<NetworkOptimal> {
  const { role, lots, shortage } = prepared;
  const result = networkResult(prepared, solved);
  const missedBy = (side: number): number[] =>
    Array.from(missed, (count, place) => (role[place] === side ? lots.toUnits(count) : 0));
  const [unshipped, volumes] = [missedBy(1), result.volumes];
  // Under the rule for too little supply no consumer has a warehouse, so all that it lacks is undelivered.
  const undelivered = shortage
    ? volumes.map((volume, place) => (role[place] < 0 ? volume : 0))
    : missedBy(-1);
  const notes = [why, ...result.notes.filter((note) => !/met in full|all supply is shipped/.test(note))];
  if (options.sensitivity) notes.push("A partial plan has no marginal values or cost ranges.");
  return {
    ...result,
    status: "partial",
    volumes: shortage ? volumes.map((volume, place) => volume - undelivered[place]) : volumes,
    unshipped,
    undelivered,
    notes,
  };
}

export function withoutPartial(noPlan: NetworkInfeasible): NetworkInfeasible {
  const why = "No partial plan exists either: the routes' minimums cannot be met, whoever goes short.";
  return { ...noPlan, message: `${noPlan.message} ${why}` };
}

/** With a constant added to every bound, such as the fixed costs of the sites that are open. */
export function shiftedBy<Result extends Proof>(result: Result, constant: number): Result {
  const shift = <Bounded extends { bound: number }>(record: Bounded): Bounded => ({
    ...record,
    bound: record.bound + constant,
  });
  return {
    ...shift(result),
    stages: result.stages.map(shift),
    ...(result.steps && { steps: result.steps.map((step) => (step.stage === 1 ? step : shift(step))) }),
  };
}
