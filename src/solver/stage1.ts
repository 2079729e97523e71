/** Stage 1: every route's cost is halved, and each place solves its one-constraint problem alone. */
import { instanceOf, isSmall, linesOf, roomOn, routeAt, sum, type Instance } from "./instance";
import type { Layout } from "./layout";
import { Selection } from "./selection";
import { Split } from "./split";
import type { Trace } from "./trace";

/** Routes that a place of a larger problem lists beyond those that it is expected to use. */
const SPARE = 2;

export function solveAlone(layout: Layout, trace: Trace): Split {
  const { instance, fixedCost } = withTangents(layout);
  const split = halveCosts(instance);
  trace.solvedAlone(split, fixedCost);
  return split;
}

/**
 * The first two stages count a route's curve at its tangent, which lies below it, so that their bounds stay true.
 * `fixedCost` is by place of the network: what the tangents leave out.
 */
function withTangents({ instance, placeOf, entry }: Layout): { instance: Instance; fixedCost: Float64Array } {
  const fixedCost = new Float64Array(entry.length);
  if (instance.routeCurves.size === 0) return { instance, fixedCost };
  const cost = instance.cost.slice();
  for (const [route, curve] of instance.routeCurves) {
    const touches = curve.changes.direction > 0 ? 0 : curve.most;
    const slope = curve.most > 0 ? curve.marginal(Math.max(1, touches)) : 0;
    cost[route] += slope;
    for (const ends of [instance.from, instance.to])
      fixedCost[placeOf[ends[route]]] += (curve.value(touches) - slope * touches) / 2;
  }
  return { instance: instanceOf(instance, { ...instance, cost, routeCurves: new Map() }), fixedCost };
}

/** Lists enough of each place's cheapest routes to solve its problem exactly. */
function halveCosts(instance: Instance): Split {
  const { m, n, quantity } = instance;
  const selection = new Selection(instance, null, null);
  const unlisted = new Float64Array(m + n).fill(Infinity);
  const isListed = new Uint8Array(instance.cost.length);
  const routes: number[] = [];
  const meanSupply = sum(quantity.subarray(0, m)) / m;
  const meanDemand = sum(quantity.subarray(m)) / n;

  for (let place = 0; place < m + n; place++) {
    if (quantity[place] === 0) continue;
    const lines = linesOf(instance, place);
    const count = instance.end[place] - instance.first[place];
    if (count === 0) continue;
    const expected = Math.ceil((1.25 * quantity[place]) / (place < m ? meanDemand : meanSupply));
    let wanted = isSmall(instance) ? count : Math.min(count, expected + SPARE);
    const lowest = selection.choose(place, null, wanted, 2 * wanted, wanted);
    for (let lacks; selection.threshold < Infinity && (lacks = lacking(instance, place, selection)) > 1;) {
      wanted = Math.min(count, Math.ceil(1.25 * wanted * Math.min(lacks, 64)) + SPARE);
      selection.choose(place, lowest, wanted, 2 * wanted, wanted);
    }
    unlisted[place] = selection.threshold;
    for (let k = 0; k < selection.count; k++) {
      const route = routeAt(lines, selection.slots[k]);
      if (isListed[route] === 0 && roomOn(instance, route) > 0) routes.push(route);
      isListed[route] = 1;
    }
  }
  const listed = Int32Array.from(routes);
  return new Split(instance, isSmall(instance) ? listed.sort() : listed, unlisted);
}

/** What a place needs from its routes, as a multiple of the room on those selected. */
function lacking(instance: Instance, place: number, selection: Selection): number {
  const lines = linesOf(instance, place);
  const quantity = instance.quantity[place];
  let room = 0;
  for (let k = 0; k < selection.count; k++) room += roomOn(instance, routeAt(lines, selection.slots[k]));
  return room >= quantity ? 0 : (quantity - instance.curves[place].lotsBelow(selection.threshold / 2)) / room;
}
