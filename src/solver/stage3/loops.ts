/** Where routes tie, goods may go round a cycle for nothing. This takes them off it (cycle cancelling). */
import type { Balanced, Instance } from "../instance";
import { isSplit, type Layout } from "../layout";

const [UNSEEN, ON_PATH, DONE] = [0, 1, 2];

/** `instance` is the layout's, or one with other costs. No price changes, and the total changes only by rounding. */
export function cancelLoops(
  layout: Layout,
  instance: Instance,
  { plan, prices }: Balanced,
  tolerance: number,
): void {
  const { from, to, cost, first, end, routeCurves } = instance;
  const { entry, exit, placeOf } = layout;
  const { amounts } = plan;
  if (placeOf.length === entry.length) return;
  // A place's bypass is the last route to leave its exit.
  const bypassOf = (place: number): number => end[exit[place]] - 1;
  /** How many lots a route can add (`sign` 1) or give up (−1) at the price that its ends have. */
  const freePlay = (route: number, sign: number): number => {
    const price = prices[from[route]] + prices[to[route]] - cost[route];
    const curve = routeCurves.get(route);
    if (curve) return sign * (curve.lotsBelow(price + sign * tolerance) - amounts[route]);
    return Math.abs(price) > tolerance ? 0 : sign > 0 ? Infinity : amounts[route];
  };
  const leadsOn = (route: number): boolean =>
    amounts[route] > 0 &&
    isSplit(layout, placeOf[to[route]]) &&
    Math.min(freePlay(route, -1), freePlay(bypassOf(placeOf[to[route]]), 1)) > 0;

  // Depth-first search, in which each place on the path points at the route that it follows.
  const state = new Uint8Array(entry.length);
  const follows = exit.map((node) => first[node]);
  for (let root = 0; root < entry.length; root++) {
    const path = isSplit(layout, root) && state[root] === UNSEEN ? [root] : [];
    while (path.length > 0) {
      const place = path[path.length - 1];
      const route = follows[place];
      const next = placeOf[to[route]];
      state[place] = ON_PATH;
      if (route === bypassOf(place)) state[path.pop()!] = DONE;
      else if (state[next] === DONE || !leadsOn(route)) follows[place]++;
      else if (state[next] === UNSEEN) path.push(next);
      else {
        const loop = path.splice(path.lastIndexOf(next));
        const lots = loop.reduce(
          (least, stop) => Math.min(least, freePlay(follows[stop], -1), freePlay(bypassOf(stop), 1)),
          Infinity,
        );
        for (const stop of loop) {
          amounts[follows[stop]] -= lots;
          amounts[bypassOf(stop)] += lots;
          state[stop] = UNSEEN;
        }
        path.push(next);
      }
    }
  }
}
