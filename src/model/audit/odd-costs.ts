/**
 * A 0 or a -1 among ordinary costs often means "no route", and the solver takes it for a bargain. That matters only
 * if the plan ships on it, so the audit notes such routes and the warning is worded once the flows are known.
 */
import { formatNumber, listNames, plural } from "../../solver/words";
import { keyOf } from "../../workbook/cells";
import type { Area } from "../../workbook/source";
import { bracketed } from "../findings";
import type { Model } from "../model";
import { type Draft, sourceOf } from "../read/draft";

export interface OddCosts {
  routes: Int32Array;
  /** The cells of the first of them. */
  cells: (Area | null)[];
}

const CELLS_KEPT = 5000;
const ROUTES_LISTED = 4;
/** In a model with this many routes, costs of 0, 1 and 2 that are about as common as each other are a scale. */
const SCALE_ROUTES = 30;
const MARKS = [-1, -9, -99, -999, -9999];

const TIMES_A_TOKEN = 50;
const DUMMY = /dummy|ficti|fiktiv|slack|artificial|unused|unmet|shortage|surplus|excess|фиктив/;

// Live comes here with a million costs after each edit, so the loops are plain ones, each in a function of its own.

export function countBelow(costs: Float64Array, limit: number): number {
  let count = 0;
  for (let route = 0; route < costs.length; route++) if (costs[route] < limit) count++;
  return count;
}

function routesUpTo(costs: Float64Array, limit: number): number[] {
  const routes: number[] = [];
  for (let route = 0; route < costs.length; route++) if (costs[route] <= limit) routes.push(route);
  return routes;
}

function countEqual(costs: Float64Array, value: number): number {
  let count = 0;
  for (let route = 0; route < costs.length; route++) if (costs[route] === value) count++;
  return count;
}

function areWhole(costs: Float64Array): boolean {
  for (let route = 0; route < costs.length; route++) if (!Number.isInteger(costs[route])) return false;
  return true;
}

function countArrivals(to: Int32Array, places: number): Int32Array {
  const counts = new Int32Array(places);
  for (let route = 0; route < to.length; route++) counts[to[route]]++;
  return counts;
}

function leastOf(costs: Float64Array): number {
  let least = Infinity;
  for (let route = 0; route < costs.length; route++) if (costs[route] < least) least = costs[route];
  return least;
}

/** A token figure, where every other cost is far more. */
function tokenCost(costs: Float64Array, { 0: least, length: count }: number[]): number[] {
  const isToken = costs.length > 3 && count < costs.length;
  return isToken && countBelow(costs, TIMES_A_TOKEN * least) === count ? [least] : [];
}

/** Which values stand out from the costs around them. `low` are those up to 0, or else the least ones. */
function oddValues(costs: Float64Array, low: number[], areProfits: boolean): number[] {
  if (low.every((cost) => cost > 0)) return tokenCost(costs, low);
  const negatives = low.filter((cost) => cost < 0);
  const isStray = negatives.length === 1 && !areProfits && costs.length > 3;
  if (!isStray && negatives.some((cost) => !MARKS.includes(cost))) return [];
  const zeros = low.filter((cost) => cost === 0).length;
  const isWhole = areWhole(costs);
  const [ones, twos] = isWhole ? [countEqual(costs, 1), countEqual(costs, 2)] : [0, 0];
  // None is above 0, or they are a yes or a no.
  if (negatives.length + zeros + ones === costs.length) return [];
  const isScale = isWhole && costs.length >= SCALE_ROUTES && Math.min(ones, twos) * 3 >= zeros;
  return [...new Set(negatives), ...(zeros > 0 && !isScale ? [0] : [])];
}

export function findOddCosts(draft: Draft): OddCosts | undefined {
  const { places, routes } = draft.network;
  const { from, to, cost, curves, fixedCost } = routes;
  const low = routesUpTo(cost, Math.max(0, leastOf(cost)));
  const odd = oddValues(
    cost,
    low.map((route) => cost[route]),
    draft.network.sense === "max",
  );
  if (odd.length === 0) return undefined;
  const keys = places.map(({ name }) => ` ${keyOf(name)} `);
  const isDummy = keys.map((key) => DUMMY.test(key));
  // A consumer that every supplier serves for nothing collects its own goods, and cannot tilt the plan.
  const [all, free] = [countArrivals(to, places.length), new Int32Array(places.length)];
  for (const route of low) if (cost[route] === 0) free[to[route]]++;
  const isMeant = (route: number): boolean => {
    const [start, end] = [from[route], to[route]];
    if (isDummy[start] || isDummy[end] || keys[start].includes(keys[end]) || keys[end].includes(keys[start]))
      return true;
    return (
      (free[end] === all[end] && free[end] > 1) ||
      Boolean(curves?.has(route)) ||
      (fixedCost?.[route] ?? 0) > 0
    );
  };
  const found = low.filter((route) => odd.includes(cost[route]) && !(cost[route] === 0 && isMeant(route)));
  if (found.length === 0) return undefined;
  return {
    routes: Int32Array.from(found),
    cells: found.slice(0, CELLS_KEPT).map((route) => sourceOf(draft, { field: "cost", route })?.[1] ?? null),
  };
}

/** Null unless the plan, whose `flows` are by route, ships on such a route. */
export function oddCostWarning({ oddCosts, network }: Model, flows: ArrayLike<number>): string | null {
  const { places, routes, sense } = network;
  const used = [...(oddCosts?.routes.entries() ?? [])].filter(([, route]) => flows[route] > 0);
  if (used.length === 0) return null;
  const listed = used.map(([at, route], rank) => {
    if (rank >= ROUTES_LISTED) return "";
    const cell = oddCosts?.cells[at];
    return `${places[routes.from[route]].name} to ${places[routes.to[route]].name}${cell ? bracketed(cell) : ""}`;
  });
  const values = [...new Set(used.map(([, route]) => formatNumber(routes.cost[route])))].join(" or ");
  const noun = sense === "max" ? "profit" : "cost";
  return (
    `The plan uses ${plural(used.length, "route")} with a ${noun} of ${values}, among ordinary ${noun}s: ` +
    `${listNames(listed, ROUTES_LISTED)}. If that stands for no route, or for a missing figure, type x or the true ${noun}.`
  );
}
