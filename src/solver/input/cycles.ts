/** Goods that go round: how many ever need to, and whether a cycle gains without limit (Bellman–Ford). */
import { Curve } from "../costs/curve";
import { groupBy } from "../ordering";
import type { GivenCurve } from "./check-curves";
import { MAX_LOTS } from "./lots";
import type { Checked } from "./validate";

/** A gain below this share of the costs involved is rounding, as in 0.1 + 0.2 − 0.3. */
const ROUNDING = 1e-13;
const FARTHEST = MAX_LOTS / 4;

type Costed = Omit<Checked, "reach" | "sampled">;

/** The lots that a best plan may send round cycles, or the routes of a cycle on which no number is enough. */
export function circulation(checked: Costed): { lots: number } | { cycle: number[] } {
  const { from, to } = checked.network.routes;
  const routes = routesOnCycles(checked.role.length, from, to);
  let lots = 0;
  const ifUsed = (route: number): number =>
    checked.lots.atLeast(checked.network.routes.minimumIfUsed?.[route] || 0);
  for (const route of routes) lots += Math.max(checked.minimum?.[route] ?? 0, ifUsed(route));

  // A route's limit and price include those of passing through the place that it leaves.
  const limitOf = (route: number): number =>
    Math.min(checked.capacity?.[route] ?? Infinity, checked.throughputCapacity[from[route]]);
  const curvesOf = (route: number): GivenCurve[] =>
    [checked.routeCurves.get(route), checked.throughputCurves.get(from[route])].filter((curve) => !!curve);
  const gainingAt = (lot: number): number[] | null => {
    const open = routes.filter((route) => limitOf(route) >= lot);
    const prices = Float64Array.from(open, (route) =>
      curvesOf(route).reduce(
        (price, { shape }) => price + new Curve(shape, checked.lots.size, lot).marginal(lot),
        checked.cost[route] + checked.unitCost[from[route]],
      ),
    );
    return negativeCycle(checked.role.length, from, to, open, prices);
  };

  let volume = 1;
  for (let cycle; (cycle = gainingAt(volume)); volume *= 4) {
    const isEndless = cycle.every((route) => limitOf(route) === Infinity && curvesOf(route).length === 0);
    if (isEndless || volume >= FARTHEST) return { cycle };
  }
  // So each cycle that gains has a limited or curved route, or a place, that carries less than `volume`.
  for (const route of volume > 1 ? routes : []) {
    if (limitOf(route) < volume || curvesOf(route).length > 0) lots += Math.min(volume, limitOf(route));
  }
  return { lots: Math.min(lots, FARTHEST) };
}

/** All routes on cycles, and those between cycles: what is left when places without a way in are removed in turn. */
export function routesOnCycles(places: number, from: Int32Array, to: Int32Array): Int32Array {
  if (isForward(from, to)) return new Int32Array(0);
  const [ships, receives] = [marked(from, places), marked(to, places)];
  const passes = ships.map((mark, place) => mark & receives[place]);
  const passing: number[] = [];
  for (let route = 0; route < from.length; route++)
    if (passes[from[route]] & passes[to[route]]) passing.push(route);

  const routes = Int32Array.from(passing);
  const { start, order } = groupBy(
    routes.map((route) => from[route]),
    places,
  );
  const waysIn = new Int32Array(places);
  for (const route of routes) waysIn[to[route]]++;
  const removed = [...waysIn.keys()].filter((place) => waysIn[place] === 0);
  for (const place of removed) {
    for (let slot = start[place]; slot < start[place + 1]; slot++) {
      const next = to[routes[order[slot]]];
      if (--waysIn[next] === 0) removed.push(next);
    }
  }
  return routes.filter((route) => waysIn[from[route]] > 0);
}

/** Whether every route leads to a later place, as a grid's do. */
function isForward(from: Int32Array, to: Int32Array): boolean {
  for (let route = 0; route < from.length; route++) if (from[route] >= to[route]) return false;
  return true;
}

function marked(ends: Int32Array, places: number): Uint8Array {
  const marks = new Uint8Array(places);
  for (let route = 0; route < ends.length; route++) marks[ends[route]] = 1;
  return marks;
}

/** `prices` is by entry of `routes`. A cycle shows as a loop among the routes by which places were last improved. */
function negativeCycle(
  places: number,
  from: Int32Array,
  to: Int32Array,
  routes: Int32Array,
  prices: Float64Array,
): number[] | null {
  if (!prices.some((price) => price < 0)) return null;
  const { start, order } = groupBy(
    routes.map((route) => from[route]),
    places,
  );
  const distance = new Float64Array(places);
  const via = new Int32Array(places).fill(-1);
  const viaPrice = new Float64Array(places);
  const improves = (route: number, price: number): boolean =>
    distance[from[route]] + price + ROUNDING * (Math.abs(price) - distance[from[route]]) <
    distance[to[route]];
  // A Set is visited in the order of adding, so it serves as the queue.
  const waiting = new Set(Array.from(routes, (route) => from[route]));
  let improvements = 0;
  for (const place of waiting) {
    waiting.delete(place);
    // One that is about to be improved again can wait for that.
    if (via[place] >= 0 && improves(via[place], viaPrice[place])) continue;
    for (let slot = start[place]; slot < start[place + 1]; slot++) {
      const [route, price] = [routes[order[slot]], prices[order[slot]]];
      if (!improves(route, price)) continue;
      distance[to[route]] = distance[place] + price;
      via[to[route]] = route;
      viaPrice[to[route]] = price;
      waiting.add(to[route]);
      const cycle = ++improvements % places === 0 && loopIn(via, from);
      if (cycle) return cycle;
    }
  }
  return loopIn(via, from);
}

function loopIn(via: Int32Array, from: Int32Array): number[] | null {
  const walkOf = new Int32Array(via.length).fill(-1);
  for (let walk = 0; walk < via.length; walk++) {
    let place = walk;
    for (; via[place] >= 0 && walkOf[place] < 0; place = from[via[place]]) walkOf[place] = walk;
    if (walkOf[place] !== walk) continue;
    const cycle = [via[place]];
    for (let back = from[via[place]]; back !== place; back = from[via[back]]) cycle.push(via[back]);
    return cycle.reverse();
  }
  return null;
}
