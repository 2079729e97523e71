/** Copies the library's list of routes into flat arrays. Values are checked later; here only shapes, types and names. */
import type { FlatNetwork, FlatRoutes, Network, NetworkIssue, Route } from "../network";
import { describeValue } from "../words";
import { tooManyRoutes } from "./check-routes";
import { UnknownFields } from "./unknown-fields";

export interface FlattenedNetwork {
  /** Null when the network is too malformed to check further. A faulty value is replaced by a harmless one. */
  flat: FlatNetwork | null;
  issues: NetworkIssue[];
  /** The fields that were ignored. */
  notes: string[];
}

const OPTIONAL = ["capacity", "minimum", "fixedCost", "minimumIfUsed"] as const;

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

export function flattenNetwork(network: Network): FlattenedNetwork {
  const issues = listIssues(network);
  if (issues.length > 0) return { flat: null, issues, notes: [] };
  const unknown = new UnknownFields();
  unknown.check(network, "network");

  const indexOf = new Map<unknown, number>();
  const places = Array.from(network.places, (given, place) => {
    const report = (field: "places" | "name", rest: string): void => {
      issues.push({ field, place, message: `Place ${place + 1} ${rest}` });
    };
    if (!isObject(given)) {
      report("places", `is ${describeValue(given)}. Give an object with a name.`);
      return { name: `place ${place + 1}` };
    }
    unknown.check(given, "place");
    unknown.check(given.warehouse, "warehouse");
    unknown.check(given.curve, "curve");
    const name = describeValue(given.name);
    if (indexOf.has(given.name)) report("name", `is named ${name}, as another is. Give each its own name.`);
    else if (typeof given.name === "string" && given.name !== "") indexOf.set(given.name, place);
    else {
      report("name", `has a name that is ${name}. Give it some text.`);
      return { ...given, name: `place ${place + 1}` };
    }
    return given;
  });

  const count = network.routes.length;
  const routes: FlatRoutes = {
    from: new Int32Array(count),
    to: new Int32Array(count),
    cost: new Float64Array(count),
  };
  const report = (route: number, field: keyof Route | "routes", rest: string): void => {
    issues.push({ field, route, message: `Route ${route + 1} ${rest}` });
  };
  let joined = true;
  const end = (route: number, field: "from" | "to", name: unknown): number => {
    const place = indexOf.get(name);
    if (place !== undefined) return place;
    report(
      route,
      field,
      `has a "${field}" that is ${describeValue(name)}. Give the name of one of the places.`,
    );
    joined = false;
    return 0;
  };
  const number = (route: number, field: keyof Route, value: unknown): number => {
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    const cure = field === "cost" ? "leave the route out to close it" : "null for none";
    report(route, field, `has a ${field} that is ${describeValue(value)}. Give a number, or ${cure}.`);
    return field === "cost" ? 0 : NaN;
  };
  for (let route = 0; route < count; route++) {
    const given = network.routes[route];
    if (!isObject(given)) {
      report(route, "routes", `is ${describeValue(given)}. Give an object with from, to and cost.`);
      joined = false;
      continue;
    }
    unknown.check(given, "route");
    // Lists are mostly grouped by one end, and looking up names is the slow part.
    const last = route > 0 && joined ? network.routes[route - 1] : null;
    routes.from[route] =
      last && last.from === given.from ? routes.from[route - 1] : end(route, "from", given.from);
    routes.to[route] = last && last.to === given.to ? routes.to[route - 1] : end(route, "to", given.to);
    routes.cost[route] = number(route, "cost", given.cost);
    if (given.curve != null) {
      unknown.check(given.curve, "curve");
      (routes.curves ??= new Map()).set(route, given.curve);
    }
    if ((given.capacity ?? given.minimum ?? given.fixedCost ?? given.minimumIfUsed) == null) continue;
    for (const field of OPTIONAL) {
      if (given[field] == null) continue;
      (routes[field] ??= new Float64Array(count).fill(NaN))[route] = number(route, field, given[field]);
    }
  }
  if (!joined) {
    // The places can still be checked, but a route without ends cannot be named.
    const none = { from: new Int32Array(0), to: new Int32Array(0), cost: new Float64Array(0) };
    return { flat: { ...network, places, routes: none }, issues, notes: unknown.notes };
  }
  return { flat: { ...network, places, routes }, issues, notes: unknown.notes };
}

function listIssues(network: Network): NetworkIssue[] {
  const issues: NetworkIssue[] = [];
  for (const field of ["places", "routes"] as const) {
    const list: unknown = (network as Network | null)?.[field];
    if (Array.isArray(list) && (list.length > 0 || field === "routes")) continue;
    const found = Array.isArray(list) ? "empty" : describeValue(list);
    issues.push({ field, message: `The field "${field}" is ${found}. Give a list of ${field}.` });
  }
  return issues.length > 0 ? issues : tooManyRoutes(network.routes.length);
}
