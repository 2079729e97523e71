/** A model's inputs, as a run remembers and compares them. The keys are stored in workbooks. */
import type { Model } from "../../model/model";
import type { CostCurve, Place } from "../../solver/network";
import { viaOf } from "../routes";

export const PLACE_INPUTS = {
  supply: "Supply",
  demand: "Demand",
  warehouse: "Warehouses",
  capacity: "Capacities of places",
  unitCost: "Unit costs of places",
  curve: "Cost curves of places",
  fixedCost: "Fixed costs of places",
  singleSource: "Single sourcing",
} satisfies Record<Exclude<keyof Place, "name">, string>;

export const ROUTE_INPUTS = {
  routeCost: "Route costs",
  routeCapacity: "Route capacities",
  routeMinimum: "Route minimums",
  routeCurve: "Cost curves of routes",
  routeFixedCost: "Fixed costs of routes",
  routeMinimumIfUsed: "Minimums if used",
  currentPlan: "Current plan",
};

export const SETTINGS = { sense: "Objective", lotSize: "Lot size", maxOpen: "Most sites open" };

export type PlaceInput = keyof typeof PLACE_INPUTS;
export type RouteInput = keyof typeof ROUTE_INPUTS;
export type Setting = keyof typeof SETTINGS;

export function keysOf<Key extends string>(table: Record<Key, string>): Key[] {
  return Object.keys(table) as Key[];
}

/** Undefined where the place does not have the input. Null is a value only for a warehouse: exactly its quantity. */
export function placeValue(place: Place, input: PlaceInput): Place[PlaceInput] {
  const value = place[input];
  return input === "warehouse" || (value !== null && value !== false) ? value : undefined;
}

export function settingValue({ network }: Model, setting: Setting): string | number | undefined {
  return setting === "sense" ? (network.sense ?? "min") : (network[setting] ?? undefined);
}

export function routeValues(
  model: Model,
  input: RouteInput,
): Float64Array | Map<number, CostCurve> | undefined {
  const { cost, capacity, minimum, curves, fixedCost, minimumIfUsed } = model.network.routes;
  return {
    routeCost: cost,
    routeCapacity: capacity,
    routeMinimum: minimum,
    routeCurve: curves,
    routeFixedCost: fixedCost,
    routeMinimumIfUsed: minimumIfUsed,
    // A Solver model's changing cells hold its answer, so putting a plan in them changes no input.
    currentPlan: model.solverModel ? undefined : model.currentPlan?.flows,
  }[input];
}

/** What tells each place from every other, wherever it stands in its list. */
export function placeKeys({ network, suppliers, consumers }: Model): string[] {
  const seen = new Map<string, number>();
  return network.places.map(({ name }, place) => {
    const role = place < suppliers.length ? "s" : place < suppliers.length + consumers.length ? "c" : "d";
    const count = (seen.get(role + name) ?? 0) + 1;
    seen.set(role + name, count);
    return `${count}${role}${name}`;
  });
}

/** A function that gives what tells a route from those parallel to it, such as its carrier. Null if nothing does. */
export function carrierOf({ routeColumns = [] }: Model): ((route: number) => string) | null {
  const columns = routeColumns.filter(({ identifies }) => identifies);
  if (columns.length === 0) return null;
  return (route) => viaOf(columns.map(({ values }) => values[route]));
}
