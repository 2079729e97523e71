/**
 * The best partial plan, as a lexicographic optimum: first the fewest missed lots, then the least cost. Two spare
 * places stand in for what is missed, so both are ordinary networks and no cost is ever a large number.
 */
import { Curve, linear, NO_WAREHOUSE } from "../costs/curve";
import type { Prepared } from "../input/prepare";
import type { NetworkOptions } from "../network";
import type { Solved } from "../result";
import { solvePrepared } from "../solve-network";
import { withFreeSurplus } from "./residual";

export interface PartialPlan {
  /** The network with each quantity less what is missed. The plan is proven for it. */
  prepared: Prepared;
  solved: Solved;
  /** By place, in lots. */
  missed: Float64Array;
}

/** By place: the lots that its warehouse has no room for, and that it could therefore miss. */
export const missable = ({ quantity, warehouses }: Prepared): Float64Array =>
  quantity.map((lots, place) => Math.max(0, lots - warehouses[place].most));

/** Null if the routes' minimums cannot be met whatever is missed. */
export function bestPartial(given: Prepared, options: NetworkOptions = {}): PartialPlan | null {
  const prepared = withFreeSurplus(given);
  const { spared, missRoute } = withSparePlaces(prepared);
  const missedIn = ({ flows }: Solved): Float64Array =>
    Float64Array.from(missRoute, (route) => flows[route] ?? 0);
  const fewest = solvePrepared(countingMisses(spared, missRoute));
  if ("status" in fewest) return null;

  // All plans that miss fewest agree on each side's sum, so the spare places can be held to it.
  const spare = prepared.role.length;
  const quantity = spared.quantity.slice().fill(0, spare, spare + 2);
  missedIn(fewest).forEach((lots, place) => (quantity[prepared.role[place] > 0 ? spare + 1 : spare] += lots));
  const warehouses = spared.warehouses.slice().fill(NO_WAREHOUSE, spare, spare + 2);
  const cheapest = solvePrepared({ ...spared, quantity, warehouses });
  if ("status" in cheapest) return null;

  const missed = missedIn(cheapest);
  const reduced = { ...prepared, quantity: prepared.quantity.map((lots, place) => lots - missed[place]) };
  const solved = solvePrepared(reduced, options);
  return "status" in solved ? null : { prepared: reduced, solved, missed };
}

/**
 * Adds a spare supplier with a route to each consumer, then a spare consumer with one from each supplier. What a
 * supplier misses is no part of its throughput, so where that matters, its stock stands in a place of its own.
 */
function withSparePlaces(prepared: Prepared): { spared: Prepared; missRoute: Int32Array } {
  const { network, lots, unitCost, throughputCapacity, throughputCurves } = prepared;
  const room = missable(prepared);
  const [role, quantity] = [Array.from(prepared.role), Array.from(prepared.quantity)];
  const [places, warehouses] = [network.places.slice(), prepared.warehouses.slice()];
  const addPlace = (side: number, count: number, warehouse: Curve): number => {
    role.push(side);
    quantity.push(count);
    warehouses.push(warehouse);
    return places.push({ name: "what is missed", [side > 0 ? "supply" : "demand"]: lots.toUnits(count) }) - 1;
  };
  const [source, sink] = [1, -1].map((side) => {
    const count = room.reduce((sum, own, place) => sum + (prepared.role[place] === -side ? own : 0), 0);
    return addPlace(side, count, new Curve(linear(0), lots.size, count));
  });

  const count = prepared.cost.length;
  const [from, to, most]: number[][] = [[], [], []];
  const addRoute = (start: number, end: number, capacity: number): number => {
    from.push(start);
    to.push(end);
    return count + most.push(capacity) - 1;
  };
  const missRoute = Int32Array.from(room, (own, place) => {
    if (own === 0) return -1;
    if (role[place] < 0) return addRoute(source, place, own);
    if (unitCost[place] === 0 && throughputCapacity[place] === Infinity && !throughputCurves.has(place))
      return addRoute(place, sink, own);
    quantity[place] -= own;
    const stock = addPlace(1, own, NO_WAREHOUSE);
    addRoute(stock, place, Infinity);
    return addRoute(stock, sink, Infinity);
  });

  const byRoute = (list: Float64Array | null, none: number): Float64Array =>
    padded(list, count + most.length, none);
  const byPlace = (list: Float64Array, none: number): Float64Array => padded(list, places.length, none);
  const ends = (own: Int32Array, added: number[]): Int32Array => {
    const all = new Int32Array(count + added.length);
    all.set(own);
    all.set(added, count);
    return all;
  };
  const capacity = byRoute(prepared.capacity, Infinity);
  capacity.set(most, count);
  const routes = {
    from: ends(network.routes.from, from),
    to: ends(network.routes.to, to),
    cost: byRoute(network.routes.cost, 0),
  };
  const spared: Prepared = {
    ...prepared,
    network: { ...network, places, routes },
    role: Int8Array.from(role),
    quantity: Float64Array.from(quantity),
    slack: Uint8Array.from(places, (_, place) => prepared.slack[place] ?? 0),
    idle: byPlace(prepared.idle, 0),
    warehouses,
    unitCost: byPlace(unitCost, 0),
    throughputCapacity: byPlace(throughputCapacity, Infinity),
    cost: byRoute(prepared.cost, 0),
    capacity,
    minimum: prepared.minimum && byRoute(prepared.minimum, 0),
    reach: prepared.reach + quantity[source] + quantity[sink],
  };
  return { spared, missRoute };
}

function padded(list: Float64Array | null, length: number, none: number): Float64Array {
  const longer = new Float64Array(length).fill(none);
  if (list) longer.set(list);
  return longer;
}

/** The same limits, where each missed lot costs 1 and nothing else costs anything. */
function countingMisses(spared: Prepared, missRoute: Int32Array): Prepared {
  const free = ({ lot, most }: Curve): Curve => new Curve(linear(0), lot, most);
  const allFree = (curves: Map<number, Curve>): Map<number, Curve> =>
    new Map(Array.from(curves, ([index, curve]) => [index, free(curve)]));
  const cost = new Float64Array(spared.cost.length);
  for (const route of missRoute) if (route >= 0) cost[route] = 1;
  return {
    ...spared,
    sign: 1,
    cost,
    unitCost: new Float64Array(spared.unitCost.length),
    warehouses: spared.warehouses.map(free),
    throughputCurves: allFree(spared.throughputCurves),
    routeCurves: allFree(spared.routeCurves),
    overflowing: [],
    smallestCost: 1,
    tolerance: 1e-9,
  };
}
