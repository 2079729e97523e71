/**
 * The most that each route and place need carry, by bound propagation. These tie a flow to its yes/no decision, in
 * place of a big M. Whatever is decided, some best plan keeps within them.
 */
import { sideTotals } from "../solver/input/choose-lots";
import { routesOnCycles } from "../solver/input/cycles";
import type { Decisions } from "./decisions";

/** In lots. */
export interface Reach {
  routes: Float64Array;
  /** By place: its throughput. */
  places: Float64Array;
}

const MOST_PASSES = 20;

export function reachOf({ prepared, rules }: Decisions): Reach {
  const { role, quantity, capacity, routeCurves, throughputCurves, reach } = prepared;
  const { from, to } = prepared.network.routes;
  const totals = sideTotals(role, quantity);
  const moved = Math.min(totals.supply, totals.demand);
  const routes = prepared.cost.map(() => moved);
  const places = quantity.map(() => moved);
  for (const route of routesOnCycles(role.length, from, to)) routes[route] = places[from[route]] = reach;
  routes.forEach((most, route) => {
    routes[route] = Math.min(most, capacity?.[route] ?? most, routeCurves.get(route)?.most ?? most);
  });
  places.forEach((most, place) => {
    places[place] = Math.min(
      most,
      prepared.throughputCapacity[place],
      throughputCurves.get(place)?.most ?? most,
    );
  });

  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    const [into, out] = [new Float64Array(role.length), new Float64Array(role.length)];
    routes.forEach((most, route) => {
      const end = to[route];
      into[end] = rules.singleSource[end] ? Math.max(into[end], most) : into[end] + most;
      out[from[route]] += most;
    });
    places.forEach((most, place) => {
      places[place] = Math.min(most, out[place], into[place] + (role[place] > 0 ? quantity[place] : 0));
    });
    routes.forEach((most, route) => {
      const end = to[route];
      const room = Math.min(most, places[from[route]], places[end] + (role[end] < 0 ? quantity[end] : 0));
      routes[route] = room < rules.leastIfUsed[route] ? 0 : room;
      changed ||= routes[route] < most;
    });
  }
  return { routes, places };
}
