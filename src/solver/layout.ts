/**
 * Lays a network out as a transportation problem, by node splitting.
 *
 * A place that passes goods on becomes a consumer, its entry, and a supplier, its exit. Both have the most that
 * may pass as their quantity, and a bypass from exit to entry carries what does not pass. So the place's capacity
 * is a quantity, and its unit cost and curve are a cost of the bypass, counted backwards. A supplier that is
 * split keeps a third node for its own stock. Route minimums are shipped first, and taken off the quantities.
 */
import { NO_WAREHOUSE, type Curve } from "./costs/curve";
import type { Prepared } from "./input/prepare";
import { instanceOf, isWholeGrid, sum, type Instance, type Places, type Routes } from "./instance";
import { groupBy } from "./ordering";

export const NO_NODE = -1;

interface Nodes {
  /** By place of the network: where its routes arrive and leave, and the node with its own quantity. */
  entry: Int32Array;
  exit: Int32Array;
  own: Int32Array;
  /** By node. */
  placeOf: Int32Array;
  m: number;
}

export interface Layout extends Nodes {
  instance: Instance;
  /** By route of the instance: the network's route, or one beyond them if it lies inside a place. Null if the same. */
  origin: Int32Array | null;
  /** By place: the cost that no plan avoids and that the instance leaves out, over the lot size. */
  fixedCost: Float64Array;
}

export const isSplit = ({ entry, exit }: Nodes, place: number): boolean =>
  entry[place] !== NO_NODE && exit[place] !== NO_NODE;

/** Null for a route inside a place. */
export function networkRoute(prepared: Prepared, { origin }: Layout, route: number): number | null {
  return origin === null ? route : origin[route] < prepared.cost.length ? origin[route] : null;
}

/** A quantity or a capacity is negative where minimums exceed it. */
export function layOut(prepared: Prepared): Layout {
  const { role, unitCost, lots } = prepared;
  const suppliers = role.lastIndexOf(1) + 1;
  // A whole grid, the commonest large problem, is spared several passes over its routes.
  const isGrid =
    role.every((side, place) => side === (place < suppliers ? 1 : -1)) &&
    isWholeGrid(suppliers, role.length - suppliers, prepared.network.routes);
  const nodes = numberNodes(prepared, isGrid);
  const { entry, exit, own, placeOf, m } = nodes;
  const quantity = new Float64Array(placeOf.length);
  const curves = new Array<Curve>(placeOf.length).fill(NO_WAREHOUSE);
  const fixedCost = new Float64Array(role.length);
  const inner: InnerRoute[] = [];
  const ample = prepared.reach + 1 + (prepared.minimum ? sum(prepared.minimum) : 0);

  prepared.warehouses.forEach((warehouse, place) => {
    const stock = prepared.quantity[place];
    const cost = unitCost[place];
    quantity[own[place]] = stock;
    curves[own[place]] = warehouse;
    if (prepared.idle[place] > 0)
      fixedCost[place] = (warehouse.marginal(warehouse.most) * prepared.idle[place]) / lots.size;
    if (!isSplit(nodes, place)) {
      if (role[place] < 0 || cost === 0) return;
      // It pays its unit cost on all that it has, and gets it back on what it keeps.
      curves[own[place]] = warehouse.with({ plus: -cost });
      fixedCost[place] += cost * stock;
      return;
    }
    const curve = prepared.throughputCurves.get(place);
    const most = Math.min(prepared.throughputCapacity[place], curve?.most ?? ample);
    quantity[entry[place]] += most;
    quantity[exit[place]] = most;
    fixedCost[place] += cost * most;
    const backwards = curve?.with({ origin: most, direction: -1 }, most);
    inner.push({ from: exit[place], to: entry[place], cost: 0 - cost, curve: backwards });
    if (role[place] > 0) inner.push({ from: own[place], to: entry[place], cost: 0 });
    else if (warehouse.most > stock) curves[own[place]] = warehouse.with({}, stock);
  });

  const places = { m, n: placeOf.length - m, quantity, curves };
  const routes = joinRoutes(prepared, nodes, inner);
  shipMinimums(prepared, places, routes, fixedCost);
  if (isGrid && inner.length === 0)
    return { ...nodes, instance: instanceOf(places, routes, true), origin: null, fixedCost };
  const { sorted, origin } = sortRoutes(routes, m);
  const instance = instanceOf(places, sorted);
  return {
    ...nodes,
    instance,
    origin: origin ?? (inner.length > 0 ? sorted.from.map((_, k) => k) : null),
    fixedCost,
  };
}

function numberNodes(
  { network, role, throughputCapacity, throughputCurves, quantity }: Prepared,
  isGrid: boolean,
): Nodes {
  const { from, to } = network.routes;
  const split = role.map(
    (side, place) =>
      +(
        side === 0 ||
        (side > 0 && (throughputCapacity[place] <= quantity[place] || throughputCurves.has(place)))
      ),
  );
  if (!isGrid) markPassing(from, to, role, split);
  const [entry, exit, own] = [0, 1, 2].map(() => new Int32Array(role.length).fill(NO_NODE));
  const placeOf: number[] = [];
  const add = (place: number): number => placeOf.push(place) - 1;
  role.forEach((side, place) => {
    if (side > 0) own[place] = exit[place] = add(place);
    if (split[place]) exit[place] = add(place);
  });
  const m = placeOf.length;
  role.forEach((side, place) => {
    if (side <= 0 || split[place]) entry[place] = add(place);
    if (side <= 0) own[place] = entry[place];
  });
  return { entry, exit, own, placeOf: Int32Array.from(placeOf), m };
}

function markPassing(from: Int32Array, to: Int32Array, role: Int8Array, split: Int8Array): void {
  for (let route = 0; route < from.length; route++) {
    if (role[from[route]] < 0) split[from[route]] = 1;
    if (role[to[route]] > 0) split[to[route]] = 1;
  }
}

interface InnerRoute {
  from: number;
  to: number;
  cost: number;
  curve?: Curve;
}

/** The network's routes and then the inner ones. Arrays are shared with the network where they would be the same. */
function joinRoutes(prepared: Prepared, { entry, exit, own }: Nodes, inner: InnerRoute[]): Routes {
  const given = prepared.network.routes;
  const count = given.from.length;
  const routeCurves = new Map(prepared.routeCurves);
  const needsCapacity = prepared.capacity !== null || routeCurves.size > 0;
  const capacity = needsCapacity ? new Float64Array(count + inner.length).fill(Infinity) : null;
  if (prepared.capacity) capacity!.set(prepared.capacity);
  for (const [route, curve] of routeCurves) {
    if (capacity![route] < curve.most) routeCurves.set(route, curve.with({}, capacity![route]));
    else capacity![route] = curve.most;
  }
  if (inner.length === 0 && own.every((node, place) => node === place))
    return { from: given.from, to: given.to, cost: prepared.cost, capacity, routeCurves };

  const [from, to] = [new Int32Array(count + inner.length), new Int32Array(count + inner.length)];
  const cost = new Float64Array(count + inner.length);
  cost.set(prepared.cost);
  for (let route = 0; route < count; route++) {
    from[route] = exit[given.from[route]];
    to[route] = entry[given.to[route]];
  }
  inner.forEach((route, k) => {
    [from[count + k], to[count + k], cost[count + k]] = [route.from, route.to, route.cost];
    if (route.curve) routeCurves.set(count + k, route.curve);
  });
  return { from, to, cost, capacity, routeCurves };
}

/** Each end pays half of a minimum's cost. Capacities that can then never bind are dropped. */
function shipMinimums(
  prepared: Prepared,
  { quantity }: Places,
  routes: Routes,
  fixedCost: Float64Array,
): void {
  const { from, to, cost, capacity, routeCurves } = routes;
  prepared.minimum?.forEach((least, route) => {
    if (least === 0) return;
    for (const node of [from[route], to[route]]) quantity[node] -= least;
    for (const ends of [prepared.network.routes.from, prepared.network.routes.to])
      fixedCost[ends[route]] += (least * cost[route]) / 2;
    if (capacity) capacity[route] -= least;
    const curve = routeCurves.get(route);
    if (curve) routeCurves.set(route, curve.with({ origin: least }, curve.most - least));
  });
  let binds = false;
  for (let route = 0; capacity && route < capacity.length; route++) {
    if (capacity[route] <= Math.min(quantity[from[route]], quantity[to[route]])) binds = true;
    else capacity[route] = Infinity;
  }
  if (!binds) routes.capacity = null;
}

function sortRoutes(routes: Routes, m: number): { sorted: Routes; origin: Int32Array | null } {
  const { from, to, cost, capacity, routeCurves } = routes;
  let inOrder = 1;
  while (inOrder < from.length && from[inOrder - 1] <= from[inOrder]) inOrder++;
  if (inOrder >= from.length) return { sorted: routes, origin: null };
  const { order } = groupBy(from, m);
  const sorted: Routes = {
    from: new Int32Array(order.length),
    to: new Int32Array(order.length),
    cost: new Float64Array(order.length),
    capacity: capacity && new Float64Array(order.length),
    routeCurves: new Map(),
  };
  for (let route = 0; route < order.length; route++) {
    const old = order[route];
    sorted.from[route] = from[old];
    sorted.to[route] = to[old];
    sorted.cost[route] = cost[old];
    if (capacity) sorted.capacity![route] = capacity[old];
    if (routeCurves.size > 0 && routeCurves.has(old)) sorted.routeCurves.set(route, routeCurves.get(old)!);
  }
  return { sorted, origin: order };
}
