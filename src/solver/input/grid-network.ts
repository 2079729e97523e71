/** A grid as a network: suppliers first, then consumers, and the open routes row by row. */
import type { FlatNetwork, FlatRoutes, Place } from "../network";
import type { FlatProblem, Options, Warehouse } from "../types";
import { placeName } from "../words";

export function gridNetwork(problem: FlatProblem, names: Options): FlatNetwork {
  const { supply, demand, supplierWarehouses, consumerWarehouses, sense, lotSize } = problem;
  const stored = (all: (Warehouse | null)[] | undefined, at: number): Pick<Place, "warehouse"> =>
    all ? { warehouse: all[at] ?? null } : {};
  const places: Place[] = [
    ...supply.map((supply, at) => ({
      name: placeName(names, "supplier", at),
      supply,
      ...stored(supplierWarehouses, at),
    })),
    ...demand.map((demand, at) => ({
      name: placeName(names, "consumer", at),
      demand,
      ...stored(consumerWarehouses, at),
    })),
  ];
  return { places, routes: openRoutes(problem), sense, lotSize };
}

function openRoutes({ supply, demand, cost, capacity, minimum }: FlatProblem): FlatRoutes {
  const [m, n] = [supply.length, demand.length];
  let count = 0;
  for (let cell = 0; cell < cost.length; cell++) if (!Number.isNaN(cost[cell])) count++;
  const [from, to] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0, route = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      if (Number.isNaN(cost[i * n + j])) continue;
      from[route] = i;
      to[route++] = m + j;
    }
  }
  const open = (grid: Float64Array): Float64Array =>
    count === grid.length ? grid : grid.filter((_, cell) => !Number.isNaN(cost[cell]));
  return {
    from,
    to,
    cost: open(cost),
    ...(capacity && { capacity: open(capacity) }),
    ...(minimum && { minimum: open(minimum) }),
  };
}
