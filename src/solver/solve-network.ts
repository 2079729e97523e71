/** The solver's entry for networks. */
import { flattenNetwork } from "./input/flatten-network";
import { asGrid, networkIssue, validateNetwork } from "./input/validate";
import type { FlatNetwork, Network, NetworkOptions, NetworkResult, NetworkStep } from "./network";
import { solveFlat } from "./solve";
import { Sides } from "./two-sided";

export function solveNetwork(network: Network, options: NetworkOptions = {}): NetworkResult {
  const { flat, issues, notes } = flattenNetwork(network);
  if (!flat || issues.length > 0)
    return { status: "invalid", issues: [...issues, ...(flat ? validateNetwork(flat) : [])] };
  const result = solveFlatNetwork(flat, options);
  if (result.status === "optimal") result.notes.push(...notes);
  return result;
}

export function solveFlatNetwork(network: FlatNetwork, options: NetworkOptions = {}): NetworkResult {
  const grid = asGrid(network);
  if (!grid)
    return {
      status: "invalid",
      issues: [{ field: "routes", message: "Only two-sided networks can be solved." }],
    };
  const { suppliers, consumers, index } = new Sides(network);
  const result = solveFlat(grid.problem, { ...options, ...grid.names });
  if (result.status === "invalid")
    return { ...result, issues: result.issues.map((issue) => networkIssue(network, issue)) };
  const both = (i: number[], j: number[]): number[] => [
    ...i.map((k) => suppliers[k]),
    ...j.map((k) => consumers[k]),
  ];
  if (result.status === "infeasible")
    return {
      ...result,
      suppliers: both(result.suppliers, []),
      consumers: both([], result.consumers),
      depots: [],
      routes: [],
    };
  const byPlace = (own: number[], other: number[]): number[] =>
    network.places.map((place, k) => (place.supply != null ? own : other)[index[k]]);
  const routes = new Map(Array.from(grid.cells, (cell, route) => [cell, route]));
  const routeOf = (i: number, j: number): number => routes.get(i * consumers.length + j)!;
  const flows = Array.from(grid.cells, () => 0);
  const throughputs = network.places.map(() => 0);
  for (const { supplier, consumer, quantity } of result.shipments) {
    flows[routeOf(supplier, consumer)] = quantity;
    throughputs[suppliers[supplier]] += quantity;
  }
  const steps = result.steps?.map((step): NetworkStep => {
    if (step.stage === 2)
      return {
        ...step,
        route: routeOf(step.supplier, step.consumer),
        from: suppliers[step.supplier],
        to: consumers[step.consumer],
      };
    const place = (step.side === "supplier" ? suppliers : consumers)[step.place];
    if (step.stage === 3) return { ...step, place, members: both(step.suppliers, step.consumers) };
    const taken = step.routes.map(({ other, ...rest }) => ({
      route: step.side === "supplier" ? routeOf(step.place, other) : routeOf(other, step.place),
      ...rest,
    }));
    return { ...step, place, routes: taken };
  });
  return {
    status: "optimal",
    total: result.total,
    bound: result.bound,
    parts: {
      transport: result.transportTotal,
      routeCurves: 0,
      production: 0,
      handling: 0,
      warehouses: result.warehouseTotal,
    },
    flows,
    volumes: byPlace(result.surplus, result.shortfall),
    volumeCosts: byPlace(result.surplusCost, result.shortfallCost),
    throughputs,
    throughputCosts: throughputs.map(() => 0),
    prices: byPlace(result.supplierPrices, result.consumerPrices),
    leavingPrices: byPlace(
      result.supplierPrices,
      result.consumerPrices.map((price) => 0 - price),
    ),
    fromShare: Float64Array.from(grid.cells, (cell) => result.supplierShare[cell]),
    stages: result.stages,
    lotSize: result.lotSize,
    notes: result.notes,
    ...(steps && { steps, stepsOmitted: result.stepsOmitted }),
  };
}
