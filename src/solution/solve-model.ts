/** Solves a model with the engine that it needs. The worker, the function and the command all come here. */
import type { Model } from "../model/model";
import { solveFlatNetwork } from "../solver/solve";
import type { Outcome, SolveOptions } from "./solution";

export async function solveModel(model: Model, options: SolveOptions = {}): Promise<Outcome> {
  const result = solveFlatNetwork(model.network, { steps: options.steps, onProgress: options.onProgress });
  if (result.status === "infeasible" || result.status === "invalid") return result;
  const { prices, arrivingPrices, leavingPrices, fromShare, stages, steps, stepsOmitted, ...plan } = result;
  const proof = {
    bound: plan.bound,
    prices,
    arrivingPrices,
    leavingPrices,
    fromShare,
    stages,
    steps,
    stepsOmitted,
  };
  return { ...plan, proof, search: null };
}
