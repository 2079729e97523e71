/** The new plan against today's. A difference in the total is a saving only if both deliver the same. */
import { listNames, plural } from "../solver/words";
import type { Today } from "./digest";
import { formatMoney, formatPercent, tidy } from "./measure";
import { difference, sum, type Plan } from "./plan";
import type { RouteChange } from "./routes";

export function todayOf(plan: Plan): Today | null {
  const { today } = plan.solution;
  const current = plan.model.currentPlan;
  if (!today || !current) return null;
  const { total } = plan.solution;
  const delivered = sum(plan.consumers.moved);
  const offRoute = sum(current.offRoute.map(({ quantity }) => quantity));
  const verb = plan.sense === "min" ? "costs" : "earns";
  const stated = `Today's plan ${verb} ${formatMoney(today.total)}`;
  const unlike = (sentence: string): Today => ({
    ...today,
    saving: null,
    sentence,
    changes: changesOf(plan),
  });

  if (!Number.isFinite(today.total)) return unlike("Today's plan has no total under this model's rules.");
  if (offRoute > 0) {
    const rest = `${plural(offRoute, "unit")} on routes that the model does not have`;
    return unlike(`${stated}, not counting ${rest}. So the two totals do not compare.`);
  }
  const received = receivedUnder(plan, current.flows);
  const { depots } = plan;
  const leaking = depots.names.filter((_, at) => plan.holdsLot(Math.abs(received[depots.first + at])));
  if (leaking.length > 0 && today.broken.length > 0) {
    const where = `what leaves ${listNames(leaking, 3)} is not what arrives`;
    return unlike(`${stated}, but in it ${where}. So the two totals do not compare.`);
  }
  // Each consumer's demand may have been rounded by up to a lot, but only if lots are finer than a unit.
  const rounding = plan.solution.lotSize < 1e-5 ? plan.solution.lotSize * plan.consumers.names.length : 0;
  if (Math.abs(delivered - today.delivered) > Math.max(rounding, delivered * 1e-9)) {
    return unlike(
      `${stated} and delivers ${plural(today.delivered, "unit")}. This one ${verb} ${formatMoney(total)} and ` +
        `delivers ${plural(delivered, "unit")}, so the two totals do not compare.`,
    );
  }
  const { consumers } = plan;
  const losers = consumers.names.filter((_, at) =>
    plan.holdsLot(received[consumers.first + at] - consumers.moved[at]),
  );
  if (losers.length > 0) {
    return unlike(
      `${stated}. This one ${verb} ${formatMoney(total)} and delivers as much in all, but less to ` +
        `${listNames(losers, 3)}, so the two totals do not compare.`,
    );
  }
  const saving = tidy(plan.sense === "min" ? difference(today.total, total) : difference(total, today.total));
  const size = formatMoney(Math.abs(saving));
  const why = today.broken.length > 0 ? ", but it breaks the model's rules" : "";
  if (saving < 0) {
    return unlike(
      `${stated}, which is ${size} ${plan.sense === "min" ? "less" : "more"} than this one${why}.`,
    );
  }
  const share = today.total > 0 ? ` (${formatPercent(saving / today.total)})` : "";
  const gain = plan.sense === "min" ? `saves ${size}${share}` : `earns ${size}${share} more`;
  const sentence =
    saving === 0
      ? `${stated}, the same as this one${why || ", so there is nothing to gain by changing it"}.`
      : `${stated}. This one ${gain} for the same deliveries.`;
  return { ...unlike(sentence), saving };
}

/** By place: what arrives, less what leaves. */
function receivedUnder({ routes, names }: Plan, flows: Float64Array): Float64Array {
  const received = new Float64Array(names.length);
  flows.forEach((flow, route) => {
    received[routes.to[route]] += flow || 0;
    received[routes.from[route]] -= flow || 0;
  });
  return received;
}

function changesOf({ model, solution, labels }: Plan): RouteChange[] {
  const { flows = [], offRoute = [] } = model.currentPlan ?? {};
  const changes: RouteChange[] = offRoute.map(({ from, to, quantity }) => ({
    from,
    to,
    via: "",
    before: quantity,
    after: 0,
  }));
  solution.flows.forEach((after, route) => {
    const before = flows[route] || 0;
    if (Math.abs(after - before) <= 1e-9 * Math.max(before, after, solution.lotSize)) return;
    const { from, to, via } = labels.of(route);
    changes.push({ from, to, via, before, after });
  });
  return changes.sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before));
}
