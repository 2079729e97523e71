/**
 * The proof, checked by code that shares nothing with the stages but the warehouses' costs.
 *
 * For any split of the costs, the optima of the m + n one-constraint problems add up to a lower bound. So if the
 * plan balances, and its part at every place is as cheap as that place's optimum, no plan is cheaper.
 */
import type { Instance, Plan } from "./instance";

export interface Verdict {
  /** The plan's total less the sum of the m + n optima, over the lot size. */
  gap: number;
  /**
   * The most that any place could save on a unit by swapping it for another. It is Infinity
   * if the plan breaks a constraint, or a coefficient is missing.
   */
  slip: number;
}

/** A route as one of its ends sees it. */
interface Offer {
  share: number;
  room: number;
  planned: number;
}

const BROKEN: Verdict = { gap: Infinity, slip: Infinity };

export function certify(instance: Instance, plan: Plan, supplierShare: Float64Array): Verdict {
  if (!isFeasible(instance, plan)) return BROKEN;
  const { m, n, cost, quantity, capacity, curves } = instance;
  const offers = Array.from(quantity, (): Offer[] => []);
  const roomOn = (i: number, j: number): number =>
    Math.min(quantity[i], quantity[m + j], capacity?.[i * n + j] ?? Infinity);

  // What the plan uses, and so the dearest unit that each place takes.
  const dearest = plan.volumes.map((volume, place) =>
    volume > 0 ? curves[place].marginal(volume) : -Infinity,
  );
  const isUsed = new Uint8Array(m * n);
  for (let k = 0; k < plan.routes.length; k++) {
    const route = plan.routes[k];
    if (isUsed[route]++ > 0) return BROKEN;
    const i = Math.floor(route / n);
    const j = route - i * n;
    const share = supplierShare[route];
    offers[i].push({ share, room: roomOn(i, j), planned: plan.amounts[k] });
    offers[m + j].push({ share: cost[route] - share, room: roomOn(i, j), planned: plan.amounts[k] });
    dearest[i] = Math.max(dearest[i], share);
    dearest[m + j] = Math.max(dearest[m + j], cost[route] - share);
  }

  // An unused route can enter a place's optimum only if it is cheaper than that.
  for (let i = 0, route = 0; i < m; i++) {
    const supplierDearest = dearest[i];
    for (let j = 0; j < n; j++, route++) {
      const share = supplierShare[route];
      const rest = cost[route] - share;
      if (share >= supplierDearest && rest >= dearest[m + j]) continue;
      if (Number.isNaN(cost[route])) continue;
      if (!Number.isFinite(share)) return BROKEN;
      if (isUsed[route] === 1) continue;
      if (share < supplierDearest) offers[i].push({ share, room: roomOn(i, j), planned: 0 });
      if (rest < dearest[m + j]) offers[m + j].push({ share: rest, room: roomOn(i, j), planned: 0 });
    }
  }

  const verdict = { gap: 0, slip: 0 };
  for (let place = 0; place < m + n; place++) {
    if (quantity[place] > 0)
      compareWithOptimum(instance, place, offers[place], plan.volumes[place], dearest[place], verdict);
  }
  return Number.isNaN(verdict.slip + verdict.gap) ? BROKEN : verdict;
}

function isFeasible(
  { m, n, cost, quantity, capacity, curves }: Instance,
  { routes, amounts, volumes }: Plan,
): boolean {
  const accounted = volumes.slice();
  for (let k = 0; k < routes.length; k++) {
    const route = routes[k];
    const amount = amounts[k];
    if (!Number.isFinite(cost[route]) || !Number.isInteger(amount) || amount <= 0) return false;
    if (capacity && amount > capacity[route]) return false;
    accounted[Math.floor(route / n)] += amount;
    accounted[m + (route % n)] += amount;
  }
  return quantity.every(
    (lots, place) => accounted[place] === lots && volumes[place] >= 0 && volumes[place] <= curves[place].most,
  );
}

/** Solves one place afresh, cheapest lots first, and adds to the verdict how far the plan falls short of that. */
function compareWithOptimum(
  { quantity, curves }: Instance,
  place: number,
  offers: Offer[],
  plannedVolume: number,
  dearest: number,
  verdict: Verdict,
): void {
  const curve = curves[place];
  if (offers.length > 1) offers.sort((a, b) => a.share - b.share);
  let left = quantity[place];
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
