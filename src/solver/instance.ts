/**
 * The problem as the three stages see it: a transportation problem in whole lots, over a list of routes.
 *
 * Its places are suppliers 0…m−1 and consumers m…m+n−1, treated alike: each place's routes and warehouse volume
 * must add up to its quantity. layout.ts brings any network into this form.
 */
import type { Curve } from "./costs/curve";
import { groupStarts } from "./ordering";

/** One side's routes, place by place (compressed sparse rows). Each list is by slot. */
export interface Lines {
  cost: Float64Array;
  /** The places at the far ends. On a whole grid they are the same for every line, and are held once. */
  far: Int32Array;
  isGrid: boolean;
  /** Null where it follows from the slot: routes are then `stride` apart along a line. */
  route: Int32Array | null;
  stride: number;
}

export interface Routes {
  /** By route, in rising order of `from`. */
  from: Int32Array;
  to: Int32Array;
  /** By route, for one of the user's units. */
  cost: Float64Array;
  /** By route, in lots; Infinity where it cannot bind. Null when it binds nowhere. */
  capacity: Float64Array | null;
  /** Added to the cost of the routes that have one. */
  routeCurves: Map<number, Curve>;
}

export interface Places {
  m: number;
  n: number;
  /** By place, in lots. */
  quantity: Float64Array;
  /** By place: its warehouse. */
  curves: Curve[];
}

export interface Instance extends Places, Routes {
  /** By place: its routes are slots first[place] to end[place] − 1 of its side's lines. */
  first: Int32Array;
  end: Int32Array;
  outgoing: Lines;
  incoming: Lines;
}

/** What each route carries and each warehouse holds, in lots. */
export interface Plan {
  amounts: Float64Array;
  volumes: Float64Array;
}

/** A plan in which every place balances, and the prices that it agrees with. */
export interface Balanced {
  plan: Plan;
  prices: Float64Array;
}

const ROWS_AT_A_TIME = 32;

export function instanceOf(
  places: Places,
  routes: Routes,
  isGrid = isWholeGrid(places.m, places.n, routes),
): Instance {
  const { m, n, quantity, curves } = places;
  const { from, to, cost, capacity, routeCurves } = routes;
  const start = isGrid
    ? new Int32Array(m + n + 1).map((_, place) => m * Math.max(0, place - m))
    : groupStarts(to, m + n);
  const [first, end] = [start.slice(0, m + n), start.slice(1)];
  for (let supplier = 0; supplier < m; supplier++) {
    first[supplier] = supplier > 0 ? end[supplier - 1] : 0;
    end[supplier] = firstAbove(from, supplier);
  }
  const outgoing = { cost, far: isGrid ? to.subarray(0, n) : to, isGrid, route: null, stride: 1 };
  const incoming = isGrid ? transposedGrid(m, n, routes) : transposed(routes, start);
  return { m, n, quantity, curves, from, to, cost, capacity, routeCurves, first, end, outgoing, incoming };
}

function firstAbove(sorted: Int32Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `next` is each consumer's first slot, and is used up. */
function transposed({ from, to, cost }: Routes, next: Int32Array): Lines {
  const far = new Int32Array(cost.length);
  const costs = new Float64Array(cost.length);
  const routes = new Int32Array(cost.length);
  for (let route = 0; route < cost.length; route++) {
    const slot = next[to[route]]++;
    far[slot] = from[route];
    costs[slot] = cost[route];
    routes[slot] = route;
  }
  return { cost: costs, far, isGrid: false, route: routes, stride: 1 };
}

/** The ends of a whole grid's routes, row by row. */
export function gridEnds(m: number, n: number): Pick<Routes, "from" | "to"> {
  const [from, to] = [new Int32Array(m * n), new Int32Array(m * n)];
  const row = new Int32Array(n).map((_, j) => m + j);
  for (let i = 0; i < m; i++) {
    from.fill(i, i * n, (i + 1) * n);
    to.set(row, i * n);
  }
  return { from, to };
}

/** Whether the routes are every supplier's to every consumer, in order. */
export function isWholeGrid(m: number, n: number, { from, to }: Pick<Routes, "from" | "to">): boolean {
  if (to.length !== m * n || to.length === 0) return false;
  for (let i = 0, route = 0; i < m; i++) {
    for (let j = m; j < m + n; j++, route++) if (from[route] !== i || to[route] !== j) return false;
  }
  return true;
}

/** A few rows at a time, so that both the reading and the writing stay in the processor's cache. */
function transposedGrid(m: number, n: number, { cost, capacity }: Routes): Lines {
  const costs = new Float64Array(m * n);
  for (let first = 0; first < m; first += ROWS_AT_A_TIME) {
    const end = Math.min(m, first + ROWS_AT_A_TIME);
    for (let j = 0; j < n; j++) for (let i = first; i < end; i++) costs[j * m + i] = cost[i * n + j];
  }
  // With capacities routes are looked up so often that a list of them pays.
  const route = capacity && new Int32Array(m * n);
  for (let j = 0, slot = 0; route && j < n; j++) for (let i = 0; i < m; i++) route[slot++] = i * n + j;
  return { cost: costs, far: new Int32Array(m).map((_, i) => i), isGrid: true, route, stride: n };
}

/** In a small problem, the first stage lists all routes and the second runs to its limit. */
export const isSmall = ({ cost }: Instance): boolean => cost.length <= 1024;

export const linesOf = (instance: Instance, place: number): Lines =>
  place < instance.m ? instance.outgoing : instance.incoming;

export function routeAt({ route, stride, far }: Lines, slot: number): number {
  if (route !== null) return route[slot];
  return stride === 1 ? slot : (slot % far.length) * stride + ((slot / far.length) | 0);
}

export const farAt = ({ far, isGrid }: Lines, slot: number): number => far[isGrid ? slot % far.length : slot];

/** For loops: the far end of a slot is `far[slot - farOffset]`, on the line that begins at `first`. */
export const farOffset = ({ isGrid }: Lines, first: number): number => (isGrid ? first : 0);

/** The most that a route can carry in any plan. */
export function roomOn({ quantity, capacity, from, to }: Instance, route: number): number {
  const ends = Math.min(quantity[from[route]], quantity[to[route]]);
  return capacity ? Math.min(ends, capacity[route]) : ends;
}

/** The places' part of the lower bound that some prices give, over the lot size. */
export function boundAt({ quantity, curves }: Instance, prices: Float64Array): number {
  let total = 0;
  prices.forEach((price, place) => {
    const volume = curves[place].lotsBelow(price);
    total += price * (quantity[place] - volume) + curves[place].value(volume);
  });
  return total;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

export function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}
