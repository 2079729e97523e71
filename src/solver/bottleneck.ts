/** Finds the places of one side that cannot be served, whatever the costs. */
import { Curve, linear } from "./costs/curve";
import { lineOf, type Instance } from "./instance";
import { balance } from "./stage3/balance";

/** Together, `needy` must move more than `partners` and the full routes to other places allow. All in lots. */
export interface Bottleneck {
  needy: number[];
  partners: number[];
  /** The capacity of the routes from `needy` to places outside `partners`. */
  fullRoutes: { route: number; lots: number }[];
  missing: number;
}

/**
 * Lets places first…end−1 fall short at a cost of 1 a lot, with everything else free. The places that the short
 * ones can reach through the best such plan are the bottleneck, returned in its unconnected parts.
 */
export function findBottlenecks(
  instance: Instance,
  allowed: Float64Array,
  first: number,
  end: number,
): Bottleneck[] {
  const isNeedy = (place: number): boolean => place >= first && place < end;
  const quantity = instance.quantity.map((lots, place) =>
    isNeedy(place) ? Math.max(0, lots - allowed[place]) : lots,
  );
  const curves = Array.from(
    quantity,
    (lots, place) => new Curve(linear(isNeedy(place) ? 1 : 0), 1, lots + 1),
  );
  const cost = instance.cost.map((value) => value * 0);
  const { plan } = balance({ ...instance, quantity, curves, cost }, new Float64Array(quantity.length))!;
  const carried = new Float64Array(cost.length);
  plan.routes.forEach((route, k) => (carried[route] = plan.amounts[k]));
  const hasRoom = (route: number): boolean => carried[route] < (instance.capacity?.[route] ?? Infinity);

  const eachOpenRoute = (place: number, visit: (other: number, route: number) => void): void => {
    const line = lineOf(instance, place);
    for (let k = 0, route = line.first; k < line.count; k++, route += line.stride) {
      if (!Number.isNaN(cost[route])) visit(line.firstOther + k, route);
    }
  };
  const spread = (
    seeds: number[],
    follows: (place: number, other: number, route: number) => boolean,
  ): Set<number> => {
    const reached = new Set(seeds);
    for (const place of reached)
      eachOpenRoute(place, (other, route) => follows(place, other, route) && reached.add(other));
    return reached;
  };

  const short = [...quantity.keys()].filter((place) => isNeedy(place) && plan.volumes[place] > 0);
  const blocked = spread(short, (place, _, route) => (isNeedy(place) ? hasRoom(route) : carried[route] > 0));
  const bottlenecks: Bottleneck[] = [];
  for (const seed of short) {
    if (!blocked.has(seed)) continue;
    const part = spread([seed], (_, other) => blocked.has(other));
    const members = [...part].sort((a, b) => a - b);
    const needy = members.filter(isNeedy);
    const fullRoutes: Bottleneck["fullRoutes"] = [];
    for (const place of needy) {
      eachOpenRoute(
        place,
        (other, route) => part.has(other) || fullRoutes.push({ route, lots: carried[route] }),
      );
    }
    const missing = needy.reduce((total, place) => total + plan.volumes[place], 0);
    bottlenecks.push({ needy, partners: members.filter((place) => !isNeedy(place)), fullRoutes, missing });
    for (const place of members) blocked.delete(place);
  }
  return bottlenecks;
}
