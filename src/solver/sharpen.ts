/**
 * Takes a balanced plan to a proven one.
 *
 * A price has 16 digits. If a plan cannot avoid a cost of 1e30, prices are of that size and cents vanish in them.
 * But taking each place's price off all its costs changes no plan's rank, and leaves small numbers wherever the
 * choice is close. So when the proof is not sharp enough, the third stage solves that remainder, and again if
 * need be. Each pass gains about 14 digits.
 */
import { certify } from "./certificate";
import { Curve } from "./costs/curve";
import { exactSum } from "./exact-sum";
import { largestSize, type Balanced, type Instance, type Plan } from "./instance";
import type { Prepared } from "./input/prepare";
import { balance } from "./stage3/balance";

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

/** Returns null if the proof cannot be made sharp. */
export function prove({ instance, tolerance, floating }: Prepared, first: Balanced): Proven | null {
  const report = (plan: Plan, prices: Float64Array): Proven & { slip: number } => {
    if (floating) anchorPrices(instance, prices);
    const supplierShare = finalShares(instance, prices);
    return { plan, prices, supplierShare, ...certify(instance, plan, supplierShare) };
  };
  const isSharp = (slip: number, prices: Float64Array): boolean =>
    slip + UNSEEN * largestSize(prices) <= tolerance;
  const plain = report(first.plan, first.prices);
  if (isSharp(plain.slip, plain.prices)) return plain;
  if (plain.slip === Infinity) throw new Error("The third stage gave a plan that breaks a constraint.");

  const layers = [first.prices];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const rest = remainder(instance, layers);
    const balanced = balance(rest, new Float64Array(first.prices.length));
    if (!balanced) throw new Error("A problem that has a plan was found to have none.");
    layers.push(balanced.prices);
    const { slip, gap } = certify(rest, balanced.plan, finalShares(rest, balanced.prices));
    if (!isSharp(slip, balanced.prices)) continue;
    const prices = first.prices.map((_, place) => exactSum(layers.map((layer) => layer[place])));
    const rounding = REPORTED_ROUNDING * largestSize(prices);
    const sharp = report(balanced.plan, prices);
    return sharp.slip <= tolerance + rounding ? { ...sharp, gap } : null;
  }
  return null;
}

/** The final coefficients: each end has its price, and half of what is left of the cost. */
export function finalShares({ m, n, cost }: Instance, prices: Float64Array): Float64Array {
  const shares = new Float64Array(m * n);
  for (let i = 0, route = 0; i < m; i++) {
    const u = prices[i];
    for (let j = 0; j < n; j++, route++) shares[route] = u + (cost[route] - u - prices[m + j]) / 2;
  }
  return shares;
}

/** Spare stock would cost nothing, so no supplier's price is above 0. This makes the highest exactly 0. */
function anchorPrices({ m }: Instance, prices: Float64Array): void {
  const highest = prices.subarray(0, m).reduce((a, b) => Math.max(a, b));
  prices.forEach((price, place) => (prices[place] = place < m ? price - highest : price + highest));
}

/** The instance with every layer of prices taken off its costs, without rounding on the way. */
function remainder(instance: Instance, layers: Float64Array[]): Instance {
  const { m, n } = instance;
  const terms = new Float64Array(2 * layers.length + 1);
  const cost = instance.cost.map((whole, route) => {
    terms[0] = whole;
    for (let k = 0; k < layers.length; k++) {
      terms[2 * k + 1] = -layers[k][Math.floor(route / n)];
      terms[2 * k + 2] = -layers[k][m + (route % n)];
    }
    return exactSum(terms);
  });
  const curves = instance.curves.map(
    ({ shape, lot, most }, place) =>
      new Curve(
        shape,
        lot,
        most,
        layers.map((layer) => layer[place]),
      ),
  );
  return { ...instance, cost, curves };
}
