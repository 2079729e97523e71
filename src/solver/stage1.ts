/** Stage 1: every route's cost is halved, and each place solves its one-constraint problem alone. */
import { lineOf, roomOn, routeBetween, sum, type Instance } from "./instance";
import { Selection } from "./selection";
import { Split } from "./split";
import type { Trace } from "./trace";

/** Up to this many routes, all are listed and the second stage runs to its limit. */
const SMALL = 1024;

/** Routes that a place of a larger problem lists beyond those that it is expected to use. */
const SPARE = 2;

export const isSmall = ({ m, n }: Instance): boolean => m * n <= SMALL;

export function solveAlone(instance: Instance, trace: Trace): Split {
  const split = halveCosts(instance);
  for (let place = 0; place < instance.quantity.length; place++) trace.oneConstraint(split, place);
  trace.finishStage(1, split.bound());
  return split;
}

/** Lists enough of each place's cheapest routes to solve its problem exactly. */
function halveCosts(instance: Instance): Split {
  const { m, n, quantity } = instance;
  const selection = new Selection(instance, new Float64Array(m + n), null);
  const unlisted = new Float64Array(m + n).fill(Infinity);
  const lowest = lowestCosts(instance);
  const isListed = new Uint8Array(m * n);
  const routes: number[] = [];
  const meanSupply = sum(quantity.subarray(0, m)) / m;
  const meanDemand = sum(quantity.subarray(m)) / n;

  for (let place = 0; place < m + n; place++) {
    if (quantity[place] === 0) continue;
    const { count } = lineOf(instance, place);
    const expected = Math.ceil((1.25 * quantity[place]) / (place < m ? meanDemand : meanSupply));
    let wanted = isSmall(instance) ? count : Math.min(count, expected + SPARE);
    selection.choose(place, lowest[place], wanted, 2 * wanted, wanted);
    while (selection.threshold < Infinity && !suffices(instance, place, selection)) {
      wanted = Math.min(count, 3 * wanted);
      selection.choose(place, lowest[place], wanted, 2 * wanted, wanted);
    }
    unlisted[place] = selection.threshold;
    for (let k = 0; k < selection.count; k++) {
      const route = routeBetween(instance, place, selection.others[k]);
      if (isListed[route] === 0 && roomOn(instance, route) > 0) routes.push(route);
      isListed[route] = 1;
    }
  }
  const listed = Int32Array.from(routes);
  return new Split(instance, isSmall(instance) ? listed.sort() : listed, unlisted);
}

/** Each place's cheapest route, in one pass along the rows, which is faster than reading down the columns. */
function lowestCosts({ m, n, cost }: Instance): Float64Array {
  const lowest = new Float64Array(m + n).fill(Infinity);
  for (let supplier = 0, route = 0; supplier < m; supplier++) {
    let inRow = Infinity;
    for (let consumer = m; consumer < m + n; consumer++, route++) {
      const value = cost[route];
      if (value < inRow) inRow = value;
      if (value < lowest[consumer]) lowest[consumer] = value;
    }
    lowest[supplier] = inRow;
  }
  return lowest;
}

function suffices(instance: Instance, place: number, selection: Selection): boolean {
  let room = 0;
  for (let k = 0; k < selection.count; k++)
    room += roomOn(instance, routeBetween(instance, place, selection.others[k]));
  const missing = instance.quantity[place] - room;
  return missing <= 0 || missing <= instance.curves[place].lotsBelow(selection.threshold / 2);
}
