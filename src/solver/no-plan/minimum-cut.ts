/** Finds the places of one side that cannot be served, whatever the costs: a minimum cut, in its unconnected parts. */
import { farAt, linesOf, roomOn, routeAt, type Instance } from "../instance";
import type { Side } from "../types";
import { MaxFlow } from "./max-flow";

/** Together, the needy must move more than their partners and the full routes to other places allow. All in lots. */
export interface Bottleneck {
  side: Side;
  /** The needy and their partners. */
  members: Set<number>;
  /** The routes from the needy to places outside. */
  fullRoutes: { route: number; lots: number }[];
  missing: number;
}

/** Whether some place fails on its own. That spares the stages the commonest problems without a plan. */
export function plainlyHasNoPlan(instance: Instance): boolean {
  const { quantity, curves, capacity } = instance;
  if (hasNegative(quantity) || (capacity && hasNegative(capacity))) return true;
  if ([...instance.routeCurves.values()].some(({ most }) => most < 0)) return true;
  return quantity.some((lots, place) => {
    const lines = linesOf(instance, place);
    let left = lots - curves[place].most;
    for (let slot = instance.first[place]; left > 0 && slot < instance.end[place]; slot++)
      left -= roomOn(instance, routeAt(lines, slot));
    return left > 0;
  });
}

function hasNegative(values: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) if (values[k] < 0) return true;
  return false;
}

export function findBottlenecks(instance: Instance, side: Side): Bottleneck[] {
  const isNeedy = (place: number): boolean => place < instance.m === (side === "supplier");
  const left = instance.quantity.map((lots, place) =>
    isNeedy(place) ? Math.max(0, lots - instance.curves[place].most) : lots,
  );
  const flow = new MaxFlow(instance, left, isNeedy);
  const isTaken = new Uint8Array(left.length);
  const bottlenecks: Bottleneck[] = [];
  left.forEach((short, seed) => {
    if (!isNeedy(seed) || short === 0 || isTaken[seed]) return;
    const bottleneck: Bottleneck = { side, members: new Set([seed]), fullRoutes: [], missing: 0 };
    for (const place of bottleneck.members) {
      const lines = linesOf(instance, place);
      isTaken[place] = 1;
      if (isNeedy(place)) bottleneck.missing += left[place];
      for (let slot = instance.first[place]; slot < instance.end[place]; slot++) {
        const route = routeAt(lines, slot);
        if (flow.isReached(farAt(lines, slot))) bottleneck.members.add(farAt(lines, slot));
        else if (isNeedy(place)) bottleneck.fullRoutes.push({ route, lots: flow.carried[route] });
      }
    }
    bottlenecks.push(bottleneck);
  });
  return bottlenecks;
}
