/** The library's two synchronous entries. A grid of suppliers and consumers is solved as a network. */
import { gridToNetwork } from "./input/flatten-grid";
import { flattenNetwork } from "./input/flatten-network";
import { prepare } from "./input/prepare";
import { validateNetwork } from "./input/validate";
import type { FlatNetwork, Network, NetworkOptimal, NetworkOptions, NetworkResult } from "./network";
import { listedResult, type Listed } from "./result";
import { solvePrepared } from "./solve-network";
import { gridIssues, Sides, twoSidedInfeasible, twoSidedPlan, twoSidedProof } from "./two-sided";
import type { Options, Problem, Result } from "./types";
import { answer, type AnswerOptions } from "./what-if/answer";
import type {
  NetworkWhatIfResult,
  NoWhatIf,
  Sensitivity,
  WhatIfOptions,
  WhatIfResult,
} from "./what-if/types";

/** Finds the best plan and proves it. Bad input and impossible problems are results; only a bug throws. */
export function solve(problem: Problem, options?: Options & NoWhatIf): Result;
export function solve(problem: Problem, options: Options & WhatIfOptions): WhatIfResult;
export function solve(problem: Problem, options: Options & WhatIfOptions = {}): WhatIfResult {
  const { flat, issues, notes } = gridToNetwork(problem, options);
  if (!flat) return { status: "invalid", issues };
  if (issues.length > 0)
    return { status: "invalid", issues: [...issues, ...gridIssues(flat, validateNetwork(flat))] };
  const asksWhatIf = options.sensitivity || options.partial;
  return gridResult(flat, (asksWhatIf ? solveFlatNetwork : solveListed)(flat, options, notes));
}

/** The same, for any network of places and routes. */
export function solveNetwork(network: Network, options?: NetworkOptions & NoWhatIf): NetworkResult;
export function solveNetwork(network: Network, options: NetworkOptions & WhatIfOptions): NetworkWhatIfResult;
export function solveNetwork(
  network: Network,
  options: NetworkOptions & WhatIfOptions = {},
): NetworkWhatIfResult {
  const { flat, issues, notes } = flattenNetwork(network);
  if (flat && issues.length === 0) return solveFlatNetwork(flat, options, notes);
  const prepared = flat && prepare(flat);
  return {
    status: "invalid",
    issues: [...issues, ...(prepared && "status" in prepared ? prepared.issues : [])],
  };
}

/** For routes that are flat already. They are read and never changed. */
export function solveFlatNetwork(
  network: FlatNetwork,
  options: AnswerOptions = {},
  notes: string[] = [],
): NetworkWhatIfResult {
  const prepared = prepare(network, {}, notes);
  return "status" in prepared ? prepared : answer(prepared, options);
}

/** A grid's result lists only the used routes, so it need not pay for a flow on each. */
function solveListed(network: FlatNetwork, options: NetworkOptions, notes: string[]): GridAnswer {
  const prepared = prepare(network, {}, notes);
  if ("status" in prepared) return prepared;
  const solved = solvePrepared(prepared, options);
  return "status" in solved ? solved : listedResult(prepared, solved);
}

type GridAnswer = NetworkWhatIfResult | (Listed<NetworkOptimal> & Partial<Sensitivity>);

/** `network` is a grid's: suppliers, then consumers, and the open routes row by row. */
function gridResult(network: FlatNetwork, result: GridAnswer): WhatIfResult {
  if (result.status === "invalid") return { status: "invalid", issues: gridIssues(network, result.issues) };
  const sides = new Sides(network);
  if (result.status === "infeasible") return twoSidedInfeasible(sides, result);
  const plan = {
    ...twoSidedPlan(sides, result),
    ...twoSidedProof(sides, result),
    supplierShare: byCell(sides, result.fromShare),
  };
  if (result.status === "optimal") return { status: "optimal", ...plan, ...gridSensitivity(sides, result) };
  const [unshipped, undelivered] = [
    sides.pick(result.unshipped, "supplier"),
    sides.pick(result.undelivered, "consumer"),
  ];
  return { status: "partial", ...plan, unshipped, undelivered };
}

/** The marginal values by supplier and by consumer, and the ranges row by row. */
function gridSensitivity(
  sides: Sides,
  { marginals, costLow, costHigh, tied }: Partial<Sensitivity>,
): Partial<Sensitivity> {
  if (!marginals || !costLow || !costHigh) return {};
  const spread = (values: number[]): number[] => Array.from(byCell(sides, Float64Array.from(values)));
  return {
    marginals: {
      supplyUp: sides.pick(marginals.supplyUp, "supplier"),
      supplyDown: sides.pick(marginals.supplyDown, "supplier"),
      demandUp: sides.pick(marginals.demandUp, "consumer"),
      demandDown: sides.pick(marginals.demandDown, "consumer"),
    },
    costLow: spread(costLow),
    costHigh: spread(costHigh),
    tied,
  };
}

/** Spreads values by route over the whole grid, with NaN on the closed routes. */
function byCell({ network, suppliers, consumers, index }: Sides, values: Float64Array): Float64Array {
  if (values.length === suppliers.length * consumers.length) return values;
  const { from, to } = network.routes;
  const cells = new Float64Array(suppliers.length * consumers.length).fill(NaN);
  values.forEach((value, route) => (cells[from[route] * consumers.length + index[to[route]]] = value));
  return cells;
}
