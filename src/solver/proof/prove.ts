/**
 * Takes a balanced plan to a proven one, by iterative refinement where need be.
 *
 * A price has 16 digits. If a plan cannot avoid a cost of 1e30, prices are of that size and cents vanish in them.
 * But taking each place's price off all its costs changes no plan's rank, and leaves small numbers wherever the
 * choice is close. So when the proof is not exact enough, the third stage solves that remainder, and again if
 * need be. Each pass gains about 14 digits.
 */
import { exactSum } from "../exact-sum";
import type { Prepared } from "../input/prepare";
import { instanceOf, largestSize, type Balanced, type Instance, type Plan } from "../instance";
import { NO_NODE, type Layout } from "../layout";
import { balance } from "../stage3/balance";
import { cancelLoops } from "../stage3/loops";
import { certify } from "./certificate";

export interface Proven {
  plan: Plan;
  prices: Float64Array;
  supplierShare: Float64Array;
  /** The total less the bound, over the lot size. */
  gap: number;
}

/** Enough for the widest range of costs that the input checks let through. */
const MOST_PASSES = 32;

/** A saving below this share of the largest price can hide in the coefficients' last digits. */
const UNSEEN = 2 ** -50;

/** The rounding allowed in the reported coefficients, as a share of the largest price. */
const REPORTED_ROUNDING = 2 ** -44;

/** Returns null if the proof cannot be made exact enough. */
export function prove(prepared: Prepared, layout: Layout, first: Balanced): Proven | null {
  const { tolerance } = prepared;
  const { instance } = layout;
  const report = (plan: Plan, prices: Float64Array): Proven & { slip: number } => {
    if (prepared.floating) anchorPrices(prepared, layout, prices);
    const supplierShare = finalShares(instance, prices);
    return { plan, prices, supplierShare, ...certify(instance, plan, supplierShare) };
  };
  const isExact = (slip: number, prices: Float64Array): boolean =>
    slip + UNSEEN * largestSize(prices) <= tolerance;
  cancelLoops(layout, instance, first, tolerance / 4);
  const plain = report(first.plan, first.prices);
  if (isExact(plain.slip, plain.prices)) return plain;
  if (plain.slip === Infinity) throw new Error("The third stage gave a plan that breaks a constraint.");

  const layers = [first.prices];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const rest = remainder(instance, layers);
    const balanced = balance(rest, new Float64Array(first.prices.length));
    if (!balanced) throw new Error("A problem that has a plan was found to have none.");
    cancelLoops(layout, rest, balanced, tolerance / 4);
    layers.push(balanced.prices);
    const { slip, gap } = certify(rest, balanced.plan, finalShares(rest, balanced.prices));
    if (!isExact(slip, balanced.prices)) continue;
    const prices = first.prices.map((_, place) => exactSum(layers.map((layer) => layer[place])));
    const rounding = REPORTED_ROUNDING * largestSize(prices);
    const refined = report(balanced.plan, prices);
    return refined.slip <= tolerance + rounding ? { ...refined, gap } : null;
  }
  return null;
}

/** The final coefficients: each end has its price, and half of what is left of the cost. */
export function finalShares({ m, end, to, cost }: Instance, prices: Float64Array): Float64Array {
  const shares = new Float64Array(cost.length);
  for (let supplier = 0, route = 0; supplier < m; supplier++) {
    const u = prices[supplier];
    for (const last = end[supplier]; route < last; route++)
      shares[route] = u + (cost[route] - u - prices[to[route]]) / 2;
  }
  return shares;
}

/** Spare stock would cost nothing, so no supplier's price is above 0. This makes the highest exactly 0. */
function anchorPrices({ role, unitCost }: Prepared, { own, entry, m }: Layout, prices: Float64Array): void {
  const priceOf = (place: number): number =>
    prices[own[place]] + (entry[place] === NO_NODE ? unitCost[place] : 0);
  const highest = role.reduce(
    (most, side, place) => (side > 0 ? Math.max(most, priceOf(place)) : most),
    -Infinity,
  );
  if (highest > -Infinity)
    prices.forEach((price, node) => (prices[node] = node < m ? price - highest : price + highest));
}

/** The instance with every layer of prices taken off its costs, without rounding on the way. */
function remainder(instance: Instance, layers: Float64Array[]): Instance {
  const { from, to } = instance;
  const pricesOf = (place: number): number[] => layers.map((layer) => layer[place]);
  const terms = new Float64Array(2 * layers.length + 1);
  const cost = instance.cost.map((whole, route) => {
    terms[0] = whole;
    for (let k = 0; k < layers.length; k++) {
      terms[2 * k + 1] = -layers[k][from[route]];
      terms[2 * k + 2] = -layers[k][to[route]];
    }
    return exactSum(terms);
  });
  const routeCurves = new Map(instance.routeCurves);
  for (const [route, curve] of routeCurves) {
    const discounts = [-instance.cost[route], ...pricesOf(from[route]), ...pricesOf(to[route])];
    routeCurves.set(route, curve.with({ discounts }));
    cost[route] = 0;
  }
  const curves = instance.curves.map((curve, place) => curve.with({ discounts: pricesOf(place) }));
  return instanceOf({ ...instance, curves }, { ...instance, cost, routeCurves });
}
