/** The solver sets some limits that the user never did. The proof holds only if none of them holds the plan back. */
import type { Curve } from "../costs/curve";
import type { CurveOwner } from "../input/check-curves";
import type { Prepared } from "../input/prepare";
import type { Solved } from "../result";

/** Whether a curve is at its end, and one more lot would gain. */
export function holdsBack(prepared: Prepared, solved: Solved, owner: CurveOwner, curve: Curve): boolean {
  const { volume, price } = standing(prepared, solved, owner);
  return volume >= curve.most && !(price <= curve.marginal(curve.most + 1));
}

/** The same for the bound on what can pass, which stands in for the capacity of a place or a curve that has none. */
export function reachHoldsBack(prepared: Prepared, solved: Solved): boolean {
  const { reach, tolerance } = prepared;
  const gains = (owner: CurveOwner, limit: number, curve: Curve | undefined): boolean => {
    const { volume, price } = standing(prepared, solved, owner);
    return volume < limit && price > (curve?.marginal(volume + 1) ?? 0) + tolerance;
  };
  return (
    solved.throughputs.some(
      (lots, place) =>
        lots > reach &&
        gains(
          { field: "curve", place },
          prepared.throughputCapacity[place],
          prepared.throughputCurves.get(place),
        ),
    ) ||
    [...prepared.routeCurves].some(
      ([route, curve]) =>
        solved.flows[route] > reach &&
        gains({ field: "curve", route }, prepared.capacity?.[route] ?? Infinity, curve),
    )
  );
}

/** A warehouse's volume, a throughput or a flow, and what the prices would pay for one more lot beyond its unit cost. */
function standing(prepared: Prepared, solved: Solved, owner: CurveOwner): { volume: number; price: number } {
  const { arrivingPrices: v, leavingPrices: u } = solved;
  if ("route" in owner) {
    const { route } = owner;
    const { from, to } = prepared.network.routes;
    return { volume: solved.flows[route], price: u[from[route]] + v[to[route]] - prepared.cost[route] };
  }
  const { place } = owner;
  return owner.field === "warehouse"
    ? { volume: solved.volumes[place], price: solved.prices[place] }
    : { volume: solved.throughputs[place], price: -u[place] - v[place] - prepared.unitCost[place] };
}
