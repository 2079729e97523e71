/** A smaller problem, in which each pair of places is one: it has both quantities, and the routes of its leader. */
import { Curve, NO_WAREHOUSE } from "../../costs/curve";
import { gridEnds, instanceOf, type Instance, type Routes } from "../../instance";

/** By merged place, suppliers first. A place that is left alone is its own follower. */
export interface Pairs {
  leaders: Int32Array;
  followers: Int32Array;
  m: number;
}

export function merge(instance: Instance, pairs: Pairs): Instance {
  const { leaders, followers, m } = pairs;
  const quantity = new Float64Array(leaders.length);
  const curves = new Array<Curve>(leaders.length).fill(NO_WAREHOUSE).map((_, k) => {
    const leader = leaders[k];
    const follower = followers[k];
    quantity[k] = instance.quantity[leader] + (leader === follower ? 0 : instance.quantity[follower]);
    return leader === follower
      ? instance.curves[leader]
      : both(instance.curves[leader], instance.curves[follower]);
  });
  const places = { m, n: leaders.length - m, quantity, curves };
  return instance.outgoing.isGrid && instance.routeCurves.size === 0
    ? instanceOf(places, leadersGrid(instance, pairs), true)
    : instanceOf(places, leadersRoutes(instance, pairs));
}

/** Several curves like this one, each taking an equal part. */
const alike = ({ shape, lot, changes }: Curve, count: number, most: number): Curve =>
  new Curve(shape, lot / count, most, { ...changes, origin: count * changes.origin });

function both(a: Curve, b: Curve): Curve {
  if (a.most === 0 || b.most === 0) return a.most === 0 ? b : a;
  return alike(a, 2, a.isLinear ? a.most + b.most : 2 * a.most);
}

/** A whole grid stays one, with its routes in the order of the merged places. */
function leadersGrid(instance: Instance, { leaders, followers, m }: Pairs): Routes {
  const n = leaders.length - m;
  const columns = leaders.subarray(m);
  const members = leaders.map((leader, k) => (leader === followers[k] ? 1 : 2));
  const cost = new Float64Array(m * n);
  const capacity = instance.capacity && new Float64Array(m * n);
  for (let i = 0; i < m; i++) {
    const row = instance.first[leaders[i]] - instance.m;
    for (let j = 0; j < n; j++) cost[i * n + j] = instance.cost[row + columns[j]];
    for (let j = 0; capacity && j < n; j++)
      capacity[i * n + j] = instance.capacity![row + columns[j]] * members[i] * members[m + j];
  }
  return { ...gridEnds(m, n), cost, capacity, routeCurves: new Map() };
}

function leadersRoutes(instance: Instance, { leaders, followers, m }: Pairs): Routes {
  const mergedAs = new Int32Array(instance.quantity.length).fill(-1);
  leaders.forEach((leader, k) => (mergedAs[leader] = k));
  const routesOf = (side: Int32Array): number =>
    side.reduce((count, place) => count + instance.end[place] - instance.first[place], 0);
  const most = Math.min(routesOf(leaders.subarray(0, m)), routesOf(leaders.subarray(m)));
  const [from, to, cost] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  const capacity = instance.capacity && new Float64Array(most);
  const routeCurves = new Map<number, Curve>();
  let count = 0;
  for (let i = 0; i < m; i++) {
    const members = leaders[i] === followers[i] ? 1 : 2;
    for (let route = instance.first[leaders[i]], end = instance.end[leaders[i]]; route < end; route++) {
      const j = mergedAs[instance.to[route]];
      if (j < 0) continue;
      const merged = members * (leaders[j] === followers[j] ? 1 : 2);
      if (capacity) capacity[count] = instance.capacity![route] * merged;
      const curve = instance.routeCurves.size > 0 && instance.routeCurves.get(route);
      if (curve) routeCurves.set(count, alike(curve, merged, merged * curve.most));
      from[count] = i;
      to[count] = j;
      cost[count++] = instance.cost[route];
    }
  }
  return {
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    cost: cost.subarray(0, count),
    capacity: capacity && capacity.subarray(0, count),
    routeCurves,
  };
}
