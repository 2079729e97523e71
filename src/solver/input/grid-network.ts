/** A grid as a network: suppliers first, then consumers, and the open routes row by row. */
import { gridEnds } from "../instance";
import type { FlatNetwork, FlatRoutes, Place } from "../network";
import type { FlatProblem, Options, Warehouse } from "../types";
import { placeName } from "../words";

export function gridNetwork(problem: FlatProblem, names: Options): FlatNetwork {
  const { supply, demand, supplierWarehouses, consumerWarehouses, sense, lotSize } = problem;
  const stored = (place: Place, all: (Warehouse | null)[] | undefined, at: number): Place => {
    if (all) place.warehouse = all[at] ?? null;
    return place;
  };
  const places = [
    ...supply.map((supply, at) =>
      stored({ name: placeName(names, "supplier", at), supply }, supplierWarehouses, at),
    ),
    ...demand.map((demand, at) =>
      stored({ name: placeName(names, "consumer", at), demand }, consumerWarehouses, at),
    ),
  ];
  return { places, routes: openRoutes(problem), sense, lotSize };
}

function openRoutes({ supply, demand, cost, capacity, minimum }: FlatProblem): FlatRoutes {
  const [m, n] = [supply.length, demand.length];
  const count = countOpen(cost);
  const { from, to } = count === cost.length ? gridEnds(m, n) : openEnds(m, n, cost, count);
  const open = (grid: Float64Array): Float64Array => {
    if (count === grid.length) return grid;
    const values = new Float64Array(count);
    for (let route = 0; route < count; route++) values[route] = grid[from[route] * n + to[route] - m];
    return values;
  };
  return {
    from,
    to,
    cost: open(cost),
    ...(capacity && { capacity: open(capacity) }),
    ...(minimum && { minimum: open(minimum) }),
  };
}

function openEnds(m: number, n: number, cost: Float64Array, count: number): Pick<FlatRoutes, "from" | "to"> {
  const [from, to] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0, route = 0; i < m; i++) {
    const first = route;
    for (let j = 0; j < n; j++) if (!Number.isNaN(cost[i * n + j])) to[route++] = m + j;
    from.fill(i, first, route);
  }
  return { from, to };
}

function countOpen(cost: Float64Array): number {
  let count = cost.length;
  for (let cell = 0; cell < cost.length; cell++) if (Number.isNaN(cost[cell])) count--;
  return count;
}
