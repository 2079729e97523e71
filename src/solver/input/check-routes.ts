/** Checks the routes' costs and limits, and counts the limits in lots. */
import { MAX_ROUTES } from "../limits";
import type { FlatNetwork, NetworkIssue } from "../network";
import { formatNumber } from "../words";
import { NOT_NEGATIVE_OR_NONE, type Faults } from "./faults";
import { isNegative, MAX_LOTS, type Lots } from "./lots";

/** Sums of a million such costs stay far below the curves' ceiling. */
export const LARGEST_COST = 1e250;

/** Each list is by route. */
export interface CountedRoutes {
  /** 1 for costs, −1 for profits. */
  sign: 1 | -1;
  /** With profits negated. */
  cost: Float64Array;
  /** The smallest size of a cost that is not 0; Infinity if there is none. */
  smallestCost: number;
  /** In lots; Infinity for none. */
  capacity: Float64Array | null;
  minimum: Float64Array | null;
}

export function tooManyRoutes(count: number): NetworkIssue[] {
  if (count <= MAX_ROUTES) return [];
  const message =
    `There are ${formatNumber(count)} routes, and the limit is ${formatNumber(MAX_ROUTES)}. ` +
    "Close those that will never be used, merge some places, or solve by region.";
  return [{ field: "routes", message }];
}

/** A limit too large to count, such as 1e30, is none. */
export function limitInLots(lots: Lots, units: number): number {
  const most = lots.atMost(units);
  return most <= MAX_LOTS ? most : Infinity;
}

export function countRoutes(network: FlatNetwork, lots: Lots, faults: Faults): CountedRoutes {
  const { cost } = network.routes;
  const sign = network.sense === "max" ? -1 : 1;
  return {
    sign,
    cost: sign < 0 ? cost.map((profit) => -profit) : cost,
    smallestCost: checkCosts(cost, faults),
    ...countLimits(network, lots, faults),
  };
}

function checkCosts(cost: Float64Array, faults: Faults): number {
  let smallest = Infinity;
  for (let route = 0; route < cost.length; route++) {
    const size = Math.abs(cost[route]);
    if (size < smallest && size > 0) smallest = size;
    if (size <= LARGEST_COST) continue;
    const found = Number.isNaN(size) ? "not a number" : "too large to calculate with";
    faults.ofRoute(route, "cost", `, which is ${found}. To close the route, give it no cost at all.`);
  }
  return smallest;
}

function countLimits(
  { routes }: FlatNetwork,
  lots: Lots,
  faults: Faults,
): Pick<CountedRoutes, "capacity" | "minimum"> {
  const count = routes.cost.length;
  const capacity = routes.capacity ? new Float64Array(count) : null;
  const minimum = routes.minimum ? new Float64Array(count) : null;
  for (let route = 0; (capacity || minimum) && route < count; route++) {
    const most = routes.capacity ? routes.capacity[route] : NaN;
    const least = routes.minimum ? routes.minimum[route] : NaN;
    if (isNegative(most)) faults.ofRoute(route, "capacity", NOT_NEGATIVE_OR_NONE);
    if (capacity) capacity[route] = limitInLots(lots, most);
    if (isNegative(least) || least === Infinity) faults.ofRoute(route, "minimum", NOT_NEGATIVE_OR_NONE);
    else if (least > 0) {
      minimum![route] = lots.atLeast(least);
      if (!capacity || isNegative(most) || minimum![route] <= capacity[route]) continue;
      const rest =
        lots.count(least) > lots.count(most)
          ? `, above its capacity of ${formatNumber(most)}. Lower the minimum or raise the capacity.`
          : `, and no whole number of lots of ${lots.name} lies between it and the capacity of ${formatNumber(most)}. ` +
            "Widen the gap, or change the lot size.";
      faults.ofRoute(route, "minimum", rest);
    }
  }
  return { capacity, minimum };
}
