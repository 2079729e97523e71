/** Solves a network: by the decomposition alone, or with HiGHS's search if it has yes/no decisions. */
import type { FlatNetwork } from "../solver/network";
import { solveFlatNetwork } from "../solver/solve";
import type { NetworkAnswer } from "../solver/what-if/types";
import type { Outcome, Solution, SolveOptions } from "./solution";

function hasDecisions({ places, routes, maxOpen }: FlatNetwork): boolean {
  return (
    maxOpen != null ||
    places.some(({ fixedCost, singleSource }) => fixedCost != null || singleSource) ||
    [routes.fixedCost, routes.minimumIfUsed].some((list) => list?.some((value) => !Number.isNaN(value)))
  );
}

export async function solveFlows(network: FlatNetwork, options: SolveOptions): Promise<Outcome> {
  if (hasDecisions(network)) {
    const { designFlatNetwork } = await import(/* webpackChunkName: "design" */ "../design/design");
    const design = await designFlatNetwork(network, options);
    if (design.status === "invalid" || design.status === "infeasible") return design;
    const { flowBound, ...result } = design;
    return { ...withProof(result, flowBound), search: "decisions" };
  }
  const result = solveFlatNetwork(network, options);
  return "flows" in result ? withProof(result, result.bound) : result;
}

function withProof(
  result: Omit<NetworkAnswer, "status"> & Pick<Solution, "status">,
  bound: number,
): Solution {
  const { prices, arrivingPrices, leavingPrices, fromShare, stages, steps, stepsOmitted, ...plan } = result;
  const proof = { bound, prices, arrivingPrices, leavingPrices, fromShare, stages, steps, stepsOmitted };
  return { ...plan, proof, search: null };
}
