/**
 * Stage 2: cycles of two-constraint problems. A route's two ends agree on how much it carries, and its cost is
 * split anew so that each would choose that amount alone. The bound never falls.
 */
import { isSmall, largestSize } from "./instance";
import type { Split } from "./split";
import type { Trace } from "./trace";

/** The bound may creep up for ever, so the limit is a cycle that gains less than this share, or the last cycle. */
const STALLED = 1e-9;
const MOST_CYCLES = 100;

/** A cycle is cut short after this many moves for each listed route, which only very long queues reach. */
const MOVES_PER_ROUTE = 8;

/**
 * Returns each place's price. A large problem gets one cycle, as later ones cost more than they save the third
 * stage. When steps are asked for, the later cycles run too, but the prices are still those after the first:
 * asking for the working must not change the plan.
 */
export function solveInPairs(split: Split, smallestCost: number, trace: Trace): Float64Array {
  const small = isSmall(split.instance);
  const reach = 4 * Math.max(smallestCost, largestSize(lastLotPrices(split)));
  let bound = split.bound();
  let prices: Float64Array | undefined;
  for (let cycle = 1; cycle <= MOST_CYCLES; cycle++) {
    const budget = small ? Infinity : split.moves + MOVES_PER_ROUTE * split.routes.length;
    for (let k = 0; k < split.routes.length && split.moves <= budget; k++)
      resplit(split, k, reach, cycle, trace);
    const previous = bound;
    bound = split.bound();
    trace.raise(2, bound);
    if (!small) prices ??= lastLotPrices(split);
    if (!(bound - previous > STALLED * Math.abs(bound)) || !(small || trace.keepsSteps)) break;
  }
  trace.finishStage(2, bound);
  return prices ?? lastLotPrices(split);
}

function lastLotPrices(split: Split): Float64Array {
  return split.instance.quantity.map((quantity, place) => {
    const price = quantity > 0 ? split.lotPrice(place, quantity) : 0;
    return Number.isFinite(price) ? price : 0;
  });
}

/** Solves the two-constraint problem of listed route k. */
function resplit(split: Split, k: number, reach: number, cycle: number, trace: Trace): void {
  const route = split.routes[k];
  const cost = split.instance.cost[route];
  const supplier = split.instance.from[route];
  const consumer = split.instance.to[route];
  const room = split.roomOf(2 * k);

  // Bisection for the last lot t that saves the two ends more than it costs. Most routes carry nothing or
  // all they can, so those are tried first. r and s are the ends' savings on lot t and on lot t + 1.
  let t = 0;
  let beyond = room + 1;
  let r = Infinity;
  let s = Infinity;
  let rNext = -Infinity;
  let sNext = -Infinity;
  while (beyond - t > 1) {
    const lot = t === 0 ? 1 : beyond > room ? room : t + Math.floor((beyond - t) / 2);
    const supplierSaves = split.saving(supplier, 2 * k, lot);
    const consumerSaves = split.saving(consumer, 2 * k + 1, lot);
    if (supplierSaves + consumerSaves > cost) {
      t = lot;
      r = supplierSaves;
      s = consumerSaves;
    } else {
      beyond = lot;
      rNext = supplierSaves;
      sNext = consumerSaves;
    }
  }

  const before = split.shareOf(2 * k);
  const share = pointBetween(Math.max(rNext, cost - s), Math.min(r, cost - sNext), before, reach);
  const valueBefore = trace.wants(2) ? split.solve(supplier) + split.solve(consumer) : 0;
  // A share so large that the cost is lost in its rounding would no longer add up with the other.
  const after = Math.abs(share) < 2 ** 20 * Math.max(Math.abs(cost), reach) ? share : before;
  split.reprice(supplier, 2 * k, after);
  split.reprice(consumer, 2 * k + 1, cost - after);
  if (trace.counts(2)) {
    const gain = split.solve(supplier) + split.solve(consumer) - valueBefore;
    trace.solvedInPair({ cycle, route, cost, lots: t, before, after, gain });
  }
}

/**
 * The midpoint, but no further than `reach` into the interval from the present share. An end can be infinite or
 * a filler cost such as 1e30, and prices of that size would have no digits left for the cents.
 */
function pointBetween(low: number, high: number, present: number, reach: number): number {
  const nearest = Math.min(high, Math.max(low, present));
  if (!Number.isFinite(low) || !Number.isFinite(high)) return nearest;
  return Math.min(nearest + reach, Math.max(nearest - reach, (low + high) / 2));
}
