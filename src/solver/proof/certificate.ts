/**
 * The proof, checked by code that shares nothing with the stages but the cost curves.
 *
 * For any split of the costs, the optima of the one-constraint problems add up to a lower bound. So if the plan
 * balances, and its part at every place is as cheap as that place's optimum, no plan is cheaper.
 */
import type { Curve } from "../costs/curve";
import type { Instance, Plan } from "../instance";

export interface Verdict {
  /** The plan's total less the sum of the places' optima, over the lot size. */
  gap: number;
  /**
   * The most that any place could save on a unit by swapping it for another. It is Infinity
   * if the plan breaks a constraint, or a coefficient is missing.
   */
  slip: number;
}

/** Some lots of a route, as one of its ends sees them. */
interface Offer {
  share: number;
  room: number;
  planned: number;
}

const BROKEN: Verdict = { gap: Infinity, slip: Infinity };

/** Each end of a route has its share of the cost, and half of the route's curve. */
export function certify(instance: Instance, plan: Plan, supplierShare: Float64Array): Verdict {
  const used = usedRoutes(plan.amounts);
  if (!isFeasible(instance, plan, used)) return BROKEN;
  const { from, to, cost, quantity, capacity, curves, routeCurves } = instance;
  const { amounts, volumes } = plan;
  const roomOn = (route: number): number =>
    Math.min(quantity[from[route]], quantity[to[route]], capacity?.[route] ?? Infinity);
  /** A curve is taken as two straight pieces that meet at the plan. They lie below it, so the bound stays true. */
  const curvePrices = (route: number): { last: number; next: number } => {
    const curve = routeCurves.get(route);
    if (!curve) return { last: 0, next: 0 };
    const last = amounts[route] > 0 ? curve.marginal(amounts[route]) : -Infinity;
    const next = amounts[route] < curve.most ? curve.marginal(amounts[route] + 1) : Infinity;
    const noise = curve.noise(amounts[route]);
    return { last: (last - noise) / 2, next: (next + noise) / 2 };
  };

  // The dearest unit that each place takes, and the cheapest that it leaves. Most places end here, with none cheaper.
  const dearest = volumes.map((volume, place) => (volume > 0 ? curves[place].marginal(volume) : -Infinity));
  for (const route of used) {
    const { last } = curvePrices(route);
    dearest[from[route]] = Math.max(dearest[from[route]], supplierShare[route] + last);
    dearest[to[route]] = Math.max(dearest[to[route]], cost[route] - supplierShare[route] + last);
  }
  const offers = new Map<number, Offer[]>();
  const offer = (place: number, share: number, room: number): void => {
    if (!(share < dearest[place] && room > 0)) return;
    if (!offers.has(place)) offers.set(place, []);
    offers.get(place)!.push({ share, room, planned: 0 });
  };
  const contenders = cheaperRoutes(instance, supplierShare, dearest).filter(
    (route) => !routeCurves.has(route),
  );
  for (const route of [...contenders, ...routeCurves.keys()]) {
    if (!Number.isFinite(supplierShare[route])) return BROKEN;
    const { next } = curvePrices(route);
    offer(from[route], supplierShare[route] + next, roomOn(route) - amounts[route]);
    offer(to[route], cost[route] - supplierShare[route] + next, roomOn(route) - amounts[route]);
  }
  curves.forEach((curve, place) => {
    const hasRoom = volumes[place] < Math.min(curve.most, quantity[place]);
    if (hasRoom && curve.marginal(volumes[place] + 1) < dearest[place] && !offers.has(place))
      offers.set(place, []);
  });

  // The others are solved afresh.
  for (const route of offers.size > 0 ? used : []) {
    const [share, planned, { last }] = [supplierShare[route], amounts[route], curvePrices(route)];
    offers.get(from[route])?.push({ share: share + last, room: planned, planned });
    offers.get(to[route])?.push({ share: cost[route] - share + last, room: planned, planned });
  }
  const verdict = { gap: 0, slip: 0 };
  for (const [place, choices] of offers)
    compareWithOptimum(quantity[place], curves[place], choices, volumes[place], dearest[place], verdict);
  return Number.isNaN(verdict.slip + verdict.gap) ? BROKEN : verdict;
}

function usedRoutes(amounts: Float64Array): number[] {
  const used: number[] = [];
  for (let route = 0; route < amounts.length; route++) if (amounts[route] !== 0) used.push(route);
  return used;
}

/** The routes that are cheaper at either end than the dearest unit there, or lack a coefficient. */
function cheaperRoutes(
  { from, to, cost }: Instance,
  supplierShare: Float64Array,
  dearest: Float64Array,
): number[] {
  const routes: number[] = [];
  for (let route = 0; route < cost.length; route++) {
    const share = supplierShare[route];
    if (!(share >= dearest[from[route]] && cost[route] - share >= dearest[to[route]])) routes.push(route);
  }
  return routes;
}

function isFeasible(instance: Instance, { amounts, volumes }: Plan, used: number[]): boolean {
  const { from, to, quantity, capacity, curves, routeCurves } = instance;
  const accounted = volumes.slice();
  for (const route of used) {
    const amount = amounts[route];
    if (!Number.isInteger(amount) || amount < 0) return false;
    if (amount > Math.min(capacity?.[route] ?? Infinity, routeCurves.get(route)?.most ?? Infinity))
      return false;
    accounted[from[route]] += amount;
    accounted[to[route]] += amount;
  }
  return quantity.every(
    (lots, place) => accounted[place] === lots && volumes[place] >= 0 && volumes[place] <= curves[place].most,
  );
}

/** Solves one place afresh, cheapest lots first, and adds to the verdict how far the plan falls short of that. */
function compareWithOptimum(
  quantity: number,
  curve: Curve,
  offers: Offer[],
  plannedVolume: number,
  dearest: number,
  verdict: Verdict,
): void {
  if (offers.length > 1) offers.sort((a, b) => a.share - b.share);
  let left = quantity;
  let volume = 0;
  let dearestDropped = -Infinity;
  let cheapestAdded = Infinity;
  // Both choices have the same number of lots, so prices can be counted from `dearest`, which keeps their digits.
  const compare = (planned: number, best: number, price: number, edgePrice: number): void => {
    if (planned > best) dearestDropped = Math.max(dearestDropped, edgePrice);
    else cheapestAdded = Math.min(cheapestAdded, edgePrice);
    verdict.gap += (planned - best) * (price - dearest);
  };
  for (const { share, room, planned } of offers) {
    const stored = left > 0 ? Math.min(left, Math.max(0, curve.lotsBelow(share) - volume)) : 0;
    const taken = Math.min(left - stored, room);
    volume += stored;
    left -= stored + taken;
    if (taken !== planned) compare(planned, taken, share, share);
  }
  volume += left;
  if (volume !== plannedVolume) {
    const slope = curve.slope(Math.min(volume, plannedVolume), Math.max(volume, plannedVolume));
    compare(
      plannedVolume,
      volume,
      slope,
      curve.marginal(volume > plannedVolume ? plannedVolume + 1 : plannedVolume),
    );
  }
  const saving =
    dearestDropped > cheapestAdded ? dearestDropped - cheapestAdded - curve.noise(plannedVolume) : 0;
  verdict.slip = Math.max(verdict.slip, saving);
}
