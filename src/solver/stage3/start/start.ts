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

/** One side's places: those that may be merged, with similar ones together, and those that may not. */
interface Lineup {
  order: Int32Array;
  apart: Int32Array;
}

/** @param staysApart Holds for the two halves of a depot, which are like no other place. */
export function startingPrices(
  instance: Instance,
  secondStage: Float64Array,
  smallestCost: number,
  staysApart: (place: number) => boolean,
): Float64Array {
  const { m, n } = instance;
  // Final prices are starting prices plus sums of costs, so rounding here gives whole costs whole prices.
  const scale = 10 ** Math.max(0, -Math.floor(Math.log10(smallestCost)));
  const prices = scale > 1e15 ? secondStage : secondStage.map((price) => Math.round(price * scale) / scale);
  if (Math.max(m, n) < FEWEST || Math.min(m, n) === 0) return prices;

  const moved = moveAllPrices(instance, prices, smallestCost);
  const isGrid = instance.cost.length >= GRID * m * n;
  const patterned = isGrid && followsPattern(instance, smallestCost);
  const lineUp = (first: number, end: number): Lineup => {
    const places = patterned
      ? orderByLandmarks(instance, first, end, smallestCost)
      : !isGrid && end - first >= LOPSIDED * Math.min(m, n)
        ? orderByNearest(instance, first, end)
        : counting(first, end - first);
    return { order: places.filter((place) => !staysApart(place)), apart: places.filter(staysApart) };
  };
  const merged = viaMerging(instance, moved, [lineUp(0, m), lineUp(m, m + n)], { patterned, smallestCost });
  return largestSize(merged) <= MOST_GROWTH * Math.max(smallestCost, largestSize(moved)) ? merged : moved;
}

const counting = (first: number, count: number): Int32Array => new Int32Array(count).map((_, k) => first + k);

/** Gives `prices` back if merging cannot help. */
function viaMerging(
  instance: Instance,
  prices: Float64Array,
  sides: Lineup[],
  costs: Costs,
  depth = 0,
): Float64Array {
  const merges = sides.map(({ order: { length }, apart }, side) => {
    const other = side === 0 ? instance.n : instance.m;
    const isLong = length >= LOPSIDED * other || (costs.patterned && other < LOPSIDED * length);
    return isLong && length >= Math.max(FEWEST, apart.length);
  });
  if (!merges.includes(true)) return prices;

  const pairs = pairUp(sides, merges);
  const { leaders, followers } = pairs;
  const smaller = merge(instance, pairs);
  const smallerSides = sides.map(({ apart: { length } }, side) => {
    const [first, count] = side === 0 ? [0, smaller.m - length] : [smaller.m, smaller.n - length];
    return { order: counting(first, count), apart: counting(first + count, length) };
  });
  const leaderPrices = new Float64Array(leaders.length).map((_, k) => prices[leaders[k]]);
  const start = viaMerging(
    smaller,
    moveAllPrices(smaller, leaderPrices, costs.smallestCost),
    smallerSides,
    costs,
    depth + 1,
  );
  // Where only one side shrinks, every other problem is enough.
  const isSkipped = depth % 2 === 0 && merges.includes(false);
  const solved = isSkipped ? start : balance(smaller, start, { rough: true })?.prices;
  if (!solved) return prices;

  const spread = new Float64Array(prices.length);
  solved.forEach((price, k) => (spread[leaders[k]] = spread[followers[k]] = price));
  // The third stage fits the long side's prices to the short side's, so the short side's followers are fitted here.
  const short = instance.m >= instance.n ? 1 : 0;
  if (merges[short] && !instance.capacity) fitFollowers(instance, spread, pairs, short);
  return moveAllPrices(instance, spread, costs.smallestCost);
}

function pairUp(sides: Lineup[], merges: boolean[]): Pairs {
  const [leaders, followers]: number[][] = [[], []];
  const ends = sides.map(({ order, apart }, side) => {
    const step = merges[side] ? 2 : 1;
    for (let k = 0; k < order.length; k += step) {
      leaders.push(order[k]);
      followers.push(order[Math.min(k + step, order.length) - 1]);
    }
    for (const place of apart) for (const list of [leaders, followers]) list.push(place);
    return leaders.length;
  });
  return { leaders: Int32Array.from(leaders), followers: Int32Array.from(followers), m: ends[0] };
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
