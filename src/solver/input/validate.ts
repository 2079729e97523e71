/** The input checks. */
import type { FlatNetwork, NetworkIssue } from "../network";
import { Sides } from "../two-sided";
import type { FlatProblem, Issue, Options } from "../types";
import { validate } from "../validate";

/** Every fault of a network, its yes/no decisions included. */
export function validateNetwork(network: FlatNetwork): NetworkIssue[] {
  const grid = asGrid(network);
  return grid ? validate(grid.problem, grid.names).map((issue) => networkIssue(network, issue)) : [];
}

export function networkIssue(
  network: FlatNetwork,
  { supplier, consumer, field, ...rest }: Issue,
): NetworkIssue {
  const { suppliers, consumers } = new Sides(network);
  const { from, to } = network.routes;
  const ends = [suppliers[supplier ?? -1], consumers[consumer ?? -1]];
  const route = from.findIndex((place, k) => place === ends[0] && to[k] === ends[1]);
  return {
    ...rest,
    field: field === "supplierWarehouses" || field === "consumerWarehouses" ? "warehouse" : field,
    ...(route >= 0 ? { route } : { place: ends[0] ?? ends[1] }),
  };
}

/** Null unless it has two sides, and at most one plain route for each pair. */
export function asGrid(
  network: FlatNetwork,
): { problem: FlatProblem; names: Options; cells: Int32Array } | null {
  const sides = new Sides(network);
  const { places, routes, sense, lotSize } = network;
  const [suppliers, consumers] = [sides.pick(places, "supplier"), sides.pick(places, "consumer")];
  const cells = routes.from.map(
    (from, k) => sides.index[from] * consumers.length + sides.index[routes.to[k]],
  );
  if (
    routes.curves?.size ||
    places.some((place, k) => !sides.of(k) || (place.capacity ?? place.unitCost ?? place.curve) != null) ||
    routes.from.some((from, k) => sides.of(from) !== "supplier" || sides.of(routes.to[k]) !== "consumer") ||
    new Set(cells).size < cells.length
  )
    return null;
  const grid = (values: Float64Array): Float64Array => {
    const full = new Float64Array(suppliers.length * consumers.length).fill(NaN);
    values.forEach((value, k) => (full[cells[k]] = value));
    return full;
  };
  const free = { shape: "power", coefficient: 0, exponent: 1 } as const;
  const problem: FlatProblem = {
    supply: suppliers.map((place) => place.supply!),
    demand: consumers.map((place) => place.demand!),
    cost: grid(routes.cost),
    capacity: routes.capacity && grid(routes.capacity),
    minimum: routes.minimum && grid(routes.minimum),
    sense,
    lotSize,
  };
  if (suppliers.some((place) => place.warehouse !== undefined))
    problem.supplierWarehouses = suppliers.map(({ warehouse = free }) => warehouse);
  if (consumers.some((place) => place.warehouse !== undefined))
    problem.consumerWarehouses = consumers.map(({ warehouse = null }) => warehouse);
  const names = { supplierNames: suppliers.map((p) => p.name), consumerNames: consumers.map((p) => p.name) };
  return { problem, names, cells };
}
