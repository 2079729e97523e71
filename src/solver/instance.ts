/**
 * The problem as the three stages see it: a minimisation in whole lots, with route minimums already shipped.
 *
 * Suppliers and consumers are treated alike, as places: suppliers are places 0…m−1 and consumers m…m+n−1.
 * Each place's routes and warehouse volume must add up to its quantity.
 */
import type { Curve } from "./costs/curve";

export interface Instance {
  m: number;
  n: number;
  /** By place, in lots. */
  quantity: Float64Array;
  /** By place. */
  curves: Curve[];
  /** By route, i * n + j, for one of the user's units. NaN on a closed route, so that no comparison picks it. */
  cost: Float64Array;
  /** By route, in lots; Infinity where it cannot bind. Null when it binds nowhere. */
  capacity: Float64Array | null;
}

/** The used routes, in any order, and every place's warehouse volume; all in lots. */
export interface Plan {
  routes: Int32Array;
  amounts: Float64Array;
  volumes: Float64Array;
}

/** A plan in which every place balances, and the prices that it agrees with. */
export interface Balanced {
  plan: Plan;
  prices: Float64Array;
}

/** A place's routes: the k-th is `first + k * stride`, and leads to place `firstOther + k`. */
export interface Line {
  first: number;
  stride: number;
  count: number;
  firstOther: number;
}

export function lineOf({ m, n }: Instance, place: number): Line {
  return place < m
    ? { first: place * n, stride: 1, count: n, firstOther: m }
    : { first: place - m, stride: n, count: m, firstOther: 0 };
}

/** The route between two places of opposite sides, in either order. */
export function routeBetween({ m, n }: Instance, a: number, b: number): number {
  return a < m ? a * n + b - m : b * n + a - m;
}

export const supplierOf = ({ n }: Instance, route: number): number => (route / n) | 0;

export const consumerOf = ({ m, n }: Instance, route: number): number => m + (route % n);

/** The most that a route can carry in any plan. */
export function roomOn(instance: Instance, route: number): number {
  const { quantity, capacity } = instance;
  const ends = Math.min(quantity[supplierOf(instance, route)], quantity[consumerOf(instance, route)]);
  return capacity ? Math.min(ends, capacity[route]) : ends;
}

/** The lower bound, over the lot size, from prices under which no route costs less than its two ends' sum. */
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
