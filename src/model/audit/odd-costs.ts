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

/** A token figure, where every other cost is far more. */
function tokenCost(costs: Float64Array): number[] {
  const least = costs.reduce((low, cost) => Math.min(low, cost), Infinity);
  const isToken = costs.length > 3 && costs.some((cost) => cost > least);
  return isToken && costs.every((cost) => cost === least || cost >= TIMES_A_TOKEN * least) ? [least] : [];
}

/** Which values stand out from the costs around them. */
function oddValues(costs: Float64Array, areProfits: boolean): number[] {
  if (costs.every((cost) => cost > 0)) return tokenCost(costs);
  const negatives = costs.reduce((count, cost) => count + Number(cost < 0), 0);
  const isStray = negatives === 1 && !areProfits && costs.length > 3;
  const small = [0, 0, 0];
  const marks = new Set<number>();
  let most = 0;
  let areWhole = true;
  for (const cost of costs) {
    if (cost < 0 && !MARKS.includes(cost) && !isStray) return [];
    if (cost < 0) marks.add(cost);
    if (cost === 0 || cost === 1 || cost === 2) small[cost]++;
    if (cost > most) most = cost;
    areWhole &&= Number.isInteger(cost);
  }
  const [zeros, ones, twos] = small;
  const isYesNo = areWhole && most === 1;
  if (most === 0 || isYesNo) return [];
  const isScale = areWhole && costs.length >= SCALE_ROUTES && Math.min(ones, twos) * 3 >= zeros;
  return [...marks, ...(zeros > 0 && !isScale ? [0] : [])];
}

export function findOddCosts(draft: Draft): OddCosts | undefined {
  const { places, routes } = draft.network;
  const { from, to, cost, curves, fixedCost } = routes;
  const odd = oddValues(cost, draft.network.sense === "max");
  if (odd.length === 0) return undefined;
  const keys = places.map(({ name }) => ` ${keyOf(name)} `);
  const isDummy = keys.map((key) => DUMMY.test(key));
  // A consumer that every supplier serves for nothing collects its own goods, and cannot tilt the plan.
  const [paid, free] = [0, 1].map(() => new Int32Array(places.length));
  cost.forEach((value, route) => (value === 0 ? free : paid)[to[route]]++);
  const isMeant = (route: number): boolean => {
    const [start, end] = [from[route], to[route]];
    if (isDummy[start] || isDummy[end] || keys[start].includes(keys[end]) || keys[end].includes(keys[start]))
      return true;
    return (paid[end] === 0 && free[end] > 1) || Boolean(curves?.has(route)) || (fixedCost?.[route] ?? 0) > 0;
  };
  const highest = Math.max(...odd);
  const found: number[] = [];
  cost.forEach((value, route) => {
    if (value <= highest && odd.includes(value) && !(value === 0 && isMeant(route))) found.push(route);
  });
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
