/** The solver's entry for a grid of suppliers and consumers, which it solves as a network. */
import { gridToNetwork } from "./input/flatten-grid";
import { gridNetwork } from "./input/grid-network";
import { validateNetwork } from "./input/validate";
import type { FlatNetwork, NetworkResult } from "./network";
import { solveFlatNetwork } from "./solve-network";
import { gridIssues, Sides, twoSidedInfeasible, twoSidedPlan, twoSidedProof } from "./two-sided";
import type { FlatProblem, Options, Problem, Result } from "./types";

/** Finds the best plan and proves it. Bad input and impossible problems are results; only a bug throws. */
export function solve(problem: Problem, options: Options = {}): Result {
  const { flat, issues, notes } = gridToNetwork(problem, options);
  if (!flat) return { status: "invalid", issues };
  if (issues.length > 0)
    return { status: "invalid", issues: [...issues, ...gridIssues(flat, validateNetwork(flat))] };
  const result = gridResult(flat, solveFlatNetwork(flat, options));
  if (result.status === "optimal") result.notes.push(...notes);
  return result;
}

/** The same, for grids that are flat already. They are read and never changed. */
export function solveFlat(problem: FlatProblem, options: Options = {}): Result {
  const flat = gridNetwork(problem, options);
  return gridResult(flat, solveFlatNetwork(flat, options));
}

/** `network` is a grid's: suppliers, then consumers, and the open routes row by row. */
export function gridResult(network: FlatNetwork, result: NetworkResult): Result {
  if (result.status === "invalid") return { status: "invalid", issues: gridIssues(network, result.issues) };
  const sides = new Sides(network);
  if (result.status === "infeasible") return twoSidedInfeasible(sides, result);
  return {
    status: "optimal",
    ...twoSidedPlan(sides, result),
    ...twoSidedProof(sides, result),
    supplierShare: byCell(sides, result.fromShare),
  };
}

/** Spreads values by route over the whole grid, with NaN on the closed routes. */
export function byCell({ network, suppliers, consumers, index }: Sides, values: Float64Array): Float64Array {
  if (values.length === suppliers.length * consumers.length) return values;
  const { from, to } = network.routes;
  const cells = new Float64Array(suppliers.length * consumers.length).fill(NaN);
  values.forEach((value, route) => (cells[from[route] * consumers.length + index[to[route]]] = value));
  return cells;
}
