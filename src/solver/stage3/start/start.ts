/**
 * The prices that the third stage starts from (a multiscale start). Any prices lead to the optimum; good ones lead
 * there sooner.
 *
 * They are the second stage's, improved on a large problem by solving smaller ones in which similar places are
 * merged. A merged pair is a generalised supplier or consumer chosen in advance: it has one price, both members'
 * quantities, and the costs of one of them. Such problems settle the broad flows, such as which region feeds
 * which, that would otherwise take very many large groups to find.
 */
import { largestSize, type Instance } from "../../instance";
import { Selection } from "../../selection";
import { balance } from "../balance";
import { moveAllPrices } from "./common-move";
import { merge, type Pairs } from "./merge";
import { followsPattern, orderByLandmarks, orderByNearest } from "./similar-places";

/** A side with fewer places is not merged. */
const FEWEST = 96;
/** A side this many times longer than the other is merged even if the costs follow no pattern: it is then a sample. */
const LOPSIDED = 4;
/** With fewer of its routes open than this share, a problem is no grid. */
const GRID = 0.25;
/** Merging can force goods onto a filler cost. Prices that grow by more than this factor are not used. */
const MOST_GROWTH = 2 ** 20;

interface Costs {
  patterned: boolean;
  smallestCost: number;
}

export function startingPrices(
  instance: Instance,
  secondStage: Float64Array,
  smallestCost: number,
): Float64Array {
  const { m, n } = instance;
  // Final prices are starting prices plus sums of costs, so rounding here gives whole costs whole prices.
  const scale = 10 ** Math.max(0, -Math.floor(Math.log10(smallestCost)));
  const prices = scale > 1e15 ? secondStage : secondStage.map((price) => Math.round(price * scale) / scale);
  if (Math.max(m, n) < FEWEST || Math.min(m, n) === 0) return prices;

  const moved = moveAllPrices(instance, prices, smallestCost);
  const isGrid = instance.cost.length >= GRID * m * n;
  const patterned = isGrid && followsPattern(instance, smallestCost);
  const order = (first: number, end: number): Int32Array =>
    patterned
      ? orderByLandmarks(instance, first, end, smallestCost)
      : !isGrid && end - first >= LOPSIDED * Math.min(m, n)
        ? orderByNearest(instance, first, end)
        : new Int32Array(end - first).map((_, k) => first + k);
  const merged = viaMerging(instance, moved, [order(0, m), order(m, m + n)], { patterned, smallestCost });
  return largestSize(merged) <= MOST_GROWTH * Math.max(smallestCost, largestSize(moved)) ? merged : moved;
}

/** `orders` lists each side's places with similar ones together. Gives `prices` back if merging cannot help. */
function viaMerging(
  instance: Instance,
  prices: Float64Array,
  orders: Int32Array[],
  costs: Costs,
): Float64Array {
  const merges = orders.map(({ length }, side) => {
    const other = orders[1 - side].length;
    return length >= FEWEST && (length >= LOPSIDED * other || (costs.patterned && other < LOPSIDED * length));
  });
  if (!merges.includes(true)) return prices;

  const pairs = pairUp(orders, merges);
  const { leaders, followers } = pairs;
  const smaller = merge(instance, pairs);
  const inOrder = leaders.map((_, k) => k);
  const leaderPrices = moveAllPrices(
    smaller,
    Float64Array.from(leaders, (leader) => prices[leader]),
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
  const short = instance.m >= instance.n ? 1 : 0;
  if (merges[short] && !instance.capacity) fitFollowers(instance, spread, pairs, short);
  return moveAllPrices(instance, spread, costs.smallestCost);
}

function pairUp(orders: Int32Array[], merges: boolean[]): Pairs {
  const pick = (offset: number): number[][] =>
    orders.map((order, side) => {
      const picked: number[] = [];
      for (let k = 0; k < order.length; k += merges[side] ? 2 : 1)
        picked.push(order[merges[side] ? Math.min(k + offset, order.length - 1) : k]);
      return picked;
    });
  const [leaders, followers] = [pick(0), pick(1)];
  const joined = ([suppliers, consumers]: number[][]): Int32Array =>
    Int32Array.from(suppliers.concat(consumers));
  return { leaders: joined(leaders), followers: joined(followers), m: leaders[0].length };
}

/** Gives each follower on a side the highest price that its routes to leaders allow. */
function fitFollowers(
  instance: Instance,
  prices: Float64Array,
  { leaders, followers, m }: Pairs,
  side: number,
): void {
  const leaderPrices = new Float64Array(prices.length).fill(-Infinity);
  for (const leader of leaders) leaderPrices[leader] = prices[leader];
  const selection = new Selection(instance, leaderPrices, null);
  for (const follower of side === 0 ? followers.subarray(0, m) : followers.subarray(m)) {
    const lowest = leaderPrices[follower] === -Infinity ? selection.lowest(follower) : Infinity;
    if (lowest < Infinity) prices[follower] = lowest;
  }
}
