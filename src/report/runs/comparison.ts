/** Two plans side by side. A lower total is no saving if it comes of delivering less. */
import type { Solution } from "../../solution/solution";
import { formatNumber, listNames } from "../../solver/words";
import { formatMoney, roundMoney } from "../measure";
import { routeChanges, type RouteChange, type RouteList } from "../routes";

export interface ComparedPlan {
  status: Solution["status"];
  sense: "min" | "max";
  total: number;
  /** Each is null where it is not known, as when a run's Allocation sheet has gone. */
  delivered: number | null;
  list: RouteList | null;
}

export interface Comparison {
  /** How the total moved. */
  sentence: string;
  /** Why the two totals are not like for like; null if they are. */
  caution: string | null;
  /** The largest first. Null unless both plans' routes are known. */
  changes: RouteChange[] | null;
}

/** Cells keep 15 digits, and a sum of many loses a few. */
const NOISE = 1e-10;

export function comparePlans(before: ComparedPlan, after: ComparedPlan): Comparison {
  const changes = before.list && after.list && routeChanges(before.list, after.list);
  const cautions = [deliveries(before, after)];
  if (before.status === "stopped" || after.status === "stopped")
    cautions.push("A search that was stopped early may have missed a better plan.");
  return { sentence: totals(before, after), caution: cautions.filter(Boolean).join(" ") || null, changes };
}

function totals(before: ComparedPlan, after: ComparedPlan): string {
  if (before.sense !== after.sense) return "One total is a cost and the other a profit.";
  const noun = after.sense === "min" ? "cost" : "profit";
  const [from, to] = [formatMoney(before.total), formatMoney(after.total)];
  if (from === to) return `The ${noun} stayed at ${to}.`;
  const change = roundMoney(after.total - before.total) || after.total - before.total;
  return `The ${noun} ${change > 0 ? "rose" : "fell"} by ${formatMoney(Math.abs(change))}, from ${from} to ${to}.`;
}

function deliveries(before: ComparedPlan, after: ComparedPlan): string | null {
  const fell = before.sense === "min" && after.sense === "min" && after.total < before.total;
  const unlike = "the totals are not like for like";
  if (before.delivered === null || after.delivered === null)
    return `What the earlier plan delivered is not known, so ${fell ? "this may be no saving" : "the totals may not be like for like"}.`;
  const more = after.delivered - before.delivered;
  if (Math.abs(more) > NOISE * Math.max(before.delivered, after.delivered)) {
    const amounts = `${formatNumber(after.delivered)} against ${formatNumber(before.delivered)}`;
    const units = `${formatNumber(Math.abs(more))} ${more > 0 ? "more" : "fewer"}`;
    const verb = Math.abs(more) === 1 ? "unit is" : "units are";
    return `${units} ${verb} delivered (${amounts}), so ${fell && more < 0 ? "this is no saving" : unlike}.`;
  }
  const losers = before.list && after.list ? gettingLess(before.list, after.list) : [];
  if (losers.length === 0) return null;
  return `As much is delivered in all, but less to ${listNames(losers, 3)}, so ${unlike}.`;
}

function gettingLess(before: RouteList, after: RouteList): string[] {
  const receipts = ({ routes }: RouteList): Map<string, number> => {
    const received = new Map<string, number>();
    for (const { to, leg, quantity } of routes) {
      if (leg.endsWith(" consumer")) received.set(to, (received.get(to) ?? 0) + quantity);
    }
    return received;
  };
  const now = receipts(after);
  return [...receipts(before)]
    .filter(([to, had]) => (now.get(to) ?? 0) < had * (1 - NOISE))
    .map(([to]) => to);
}
