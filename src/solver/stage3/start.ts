/**
 * The prices that the third stage starts from. Any prices lead to the optimum; good ones lead there sooner.
 *
 * They are the second stage's, improved on a large problem by solving smaller ones in which similar places are
 * merged. A merged pair is a generalised supplier or consumer chosen in advance: it has one price, both members'
 * quantities, and the costs of one of them. Such problems settle the broad flows, such as which region feeds
 * which, that would otherwise take very many large groups to find.
 */
import { Curve } from "../costs/curve";
import { largestSize, routeBetween, type Instance } from "../instance";
import { levelPrices } from "./level";
import { followsPattern, orderByLikeness } from "./likeness";
import { balance } from "./balance";

/** A side with fewer places is not merged. */
const FEWEST = 96;
/** A side this many times longer than the other is merged even if the costs follow no pattern: it is then a sample. */
const LOPSIDED = 4;
/** Merging can force goods onto a filler cost. Prices that grow by more than this factor are not used. */
const MOST_GROWTH = 2 ** 20;

export function startingPrices(
  instance: Instance,
  secondStage: Float64Array,
  smallestCost: number,
): Float64Array {
  const { m, n } = instance;
  // Final prices are starting prices plus sums of costs, so rounding here gives whole costs whole prices.
  const scale = 10 ** Math.max(0, -Math.floor(Math.log10(smallestCost)));
  const prices = scale > 1e15 ? secondStage : secondStage.map((price) => Math.round(price * scale) / scale);
  if (Math.max(m, n) < FEWEST) return prices;

  const levelled = levelPrices(instance, prices, smallestCost);
  const patterned = followsPattern(instance, smallestCost);
  const order = (first: number, end: number): Int32Array =>
    patterned
      ? orderByLikeness(instance, first, end, smallestCost)
      : new Int32Array(end - first).map((_, k) => first + k);
  const merged = viaMerging(instance, levelled, [order(0, m), order(m, m + n)], { patterned, smallestCost });
  return largestSize(merged) <= MOST_GROWTH * Math.max(smallestCost, largestSize(levelled))
    ? merged
    : levelled;
}

/** `orders` lists each side's places with similar ones together. Gives `prices` back if merging cannot help. */
function viaMerging(
  instance: Instance,
  prices: Float64Array,
  orders: Int32Array[],
  costs: { patterned: boolean; smallestCost: number },
): Float64Array {
  const merges = orders.map(({ length }, side) => {
    const other = orders[1 - side].length;
    return length >= FEWEST && (length >= LOPSIDED * other || (costs.patterned && other < LOPSIDED * length));
  });
  if (!merges.includes(true)) return prices;

  // A merged place is a leader and a follower. One left alone is its own follower.
  const pick = (offset: number): number[][] =>
    orders.map((order, side) => {
      const picked: number[] = [];
      for (let k = 0; k < order.length; k += merges[side] ? 2 : 1) {
        picked.push(order[merges[side] ? Math.min(k + offset, order.length - 1) : k]);
      }
      return picked;
    });
  const [suppliers, consumers] = pick(0);
  const leaders = Int32Array.from(suppliers.concat(consumers));
  const followers = Int32Array.from(pick(1).flat());
  const smaller = merge(instance, leaders, followers, suppliers.length);

  const inOrder = leaders.map((_, k) => k);
  const leaderPrices = levelPrices(
    smaller,
    new Float64Array(leaders.length).map((_, k) => prices[leaders[k]]),
    costs.smallestCost,
  );
  const start = viaMerging(
    smaller,
    leaderPrices,
    [inOrder.subarray(0, smaller.m), inOrder.subarray(smaller.m)],
    costs,
  );
  const solved = balance(smaller, start)?.prices;
  if (!solved) return prices;

  const spread = new Float64Array(prices.length);
  solved.forEach((price, k) => (spread[leaders[k]] = spread[followers[k]] = price));
  // The third stage fits the long side's prices to the short side's, so the short side's followers are fitted here.
  const [short, long] = instance.m >= instance.n ? [1, suppliers] : [0, consumers];
  if (merges[short] && !instance.capacity) {
    for (let k = 1; k < orders[short].length; k += 2) fitPrice(instance, spread, orders[short][k], long);
  }
  return levelPrices(instance, spread, costs.smallestCost);
}

/** The first `m` leaders are suppliers. */
function merge(instance: Instance, leaders: Int32Array, followers: Int32Array, m: number): Instance {
  const n = leaders.length - m;
  const members = leaders.map((leader, k) => (leader === followers[k] ? 1 : 2));
  const cost = new Float64Array(m * n);
  const capacity = instance.capacity && new Float64Array(m * n);
  for (let i = 0, route = 0; i < m; i++) {
    const row = leaders[i] * instance.n - instance.m;
    for (let j = m; j < m + n; j++, route++) {
      cost[route] = instance.cost[row + leaders[j]];
      if (capacity) capacity[route] = instance.capacity![row + leaders[j]] * members[i] * members[j];
    }
  }
  const quantity = new Float64Array(m + n);
  const curves: Curve[] = [];
  leaders.forEach((leader, k) => {
    const { shape, lot, most } = instance.curves[leader];
    quantity[k] = instance.quantity[leader] + (members[k] - 1) * instance.quantity[followers[k]];
    // Two warehouses like the leader's, each taking half.
    curves.push(new Curve(shape, lot / members[k], most * members[k]));
  });
  return { m, n, quantity, curves, cost, capacity };
}

/** Gives a place the highest price that its routes to `others` allow. */
function fitPrice(instance: Instance, prices: Float64Array, place: number, others: number[]): void {
  let lowest = Infinity;
  for (const other of others) {
    const value = instance.cost[routeBetween(instance, place, other)] - prices[other];
    if (value < lowest) lowest = value;
  }
  if (lowest < Infinity) prices[place] = lowest;
}
