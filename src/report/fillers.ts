/** Spots a used route whose cost looks like a big number typed to mean "closed". */
import { formatNumber, plural } from "../solver/words";
import { CLOSED } from "./look";
import { listSome } from "./measure";
import type { Plan } from "./plan";
import { describeRoute } from "./routes";

/**
 * Numbers that people type as fillers, each with how many times it must exceed every ordinary cost to be
 * taken for one. A row of nines is suspect almost at once; a round hundred is also an everyday price.
 */
const SUSPECTS = new Map<number, number>([
  [99, 5],
  [100, 10],
]);
for (let digits = 3; digits <= 308; digits++) {
  if (digits <= 16) SUSPECTS.set(Number("9".repeat(digits)), 1.5);
  for (let first = 1; first <= 9; first++) SUSPECTS.set(Number(`${first}e${digits}`), 5);
}

export function fillerWarning(plan: Plan): string | null {
  const { cost } = plan.routes;
  const suspect = plan.used.filter((route) => SUSPECTS.has(Math.abs(cost[route])));
  if (suspect.length === 0) return null;
  const smallest = smallestFiller(cost);
  const routes = suspect.filter((route) => Math.abs(cost[route]) >= smallest);
  if (routes.length === 0) return null;
  const listed = listSome(
    routes,
    (route) => `${describeRoute(plan.labels.of(route))} (${formatNumber(cost[route])})`,
  );
  return (
    `The plan uses ${plural(routes.length, "route")} whose ${plan.words.value} looks like a filler for ` +
    `"closed": ${listed}. The total counts that figure as real. To close a route, leave its ` +
    `cell blank or type ${CLOSED}, and solve again.`
  );
}

/** The least suspect number that stands clear of all the ordinary costs; Infinity if none does. */
function smallestFiller(costs: Float64Array): number {
  let ordinary = -1;
  const present = new Set<number>();
  for (let route = 0; route < costs.length; route++) {
    const size = Math.abs(costs[route]);
    if (!(size > ordinary)) continue;
    if (SUSPECTS.has(size)) present.add(size);
    else ordinary = size;
  }
  for (const size of [...present].sort((a, b) => a - b)) {
    // Beside 199 and 499, a 999 is one more price of the same kind.
    const sameKind = ordinary % 100 === 99 && size < 5 * ordinary;
    if (ordinary >= 0 && !sameKind && size >= ordinary * (SUSPECTS.get(size) ?? Infinity)) return size;
    ordinary = Math.max(ordinary, size);
  }
  return Infinity;
}
