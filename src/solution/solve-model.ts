/** Solves a model with the engine that it needs. The worker, the function and the command all come here. */
import type { Model } from "../model/model";
import type { Outcome, SolveOptions } from "./solution";
import { solveFlows } from "./solve-flows";
import { solveSolverModel } from "./solver-model";
import { assessToday } from "./today";

export async function solveModel(model: Model, options: SolveOptions = {}): Promise<Outcome> {
  const { network, solverModel } = model;
  const given = { ...options, marginals: options.marginals ?? true };
  const current = given.marginals ? model.currentPlan : undefined;
  if (solverModel) return solveSolverModel(solverModel, network, current, given);
  const outcome = await solveFlows(network, given);
  return current && "flows" in outcome ? { ...outcome, today: assessToday(network, current) } : outcome;
}
