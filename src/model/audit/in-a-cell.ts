/**
 * A cell cannot show a warning. For the custom function, what the audit finds within the arguments is therefore an
 * error, but only in a network: a call with plain suppliers and consumers gives its result, as it did when released,
 * unless there is a doubt about its places, which was an error then too.
 */
import type { Findings } from "../findings";
import type { Model } from "../model";
import { type Leftover, cite } from "./search/tables";

/** Whether it has depots, parallel routes, curves or yes/no decisions. */
function isNetwork({ depots, routeColumns, network: { routes } }: Model): boolean {
  const hasParallel =
    routeColumns?.some(({ identifies }) => identifies) && hasRepeats(routes.from, routes.to);
  return (
    depots.length > 0 ||
    Boolean(hasParallel || routes.curves?.size || routes.fixedCost || routes.minimumIfUsed)
  );
}

function hasRepeats(from: Int32Array, to: Int32Array): boolean {
  const pairs = Float64Array.from(from, (start, route) => start * 2 ** 26 + to[route]).sort();
  return pairs.some((pair, at) => pair === pairs[at - 1]);
}

export function refuseInCell(
  model: Model,
  leftovers: Leftover[],
  others: string[],
  findings: Findings,
): void {
  for (const doubt of findings.doubts) findings.fault(null, null, doubt);
  if (!isNetwork(model)) return;
  const cure =
    "Leave that column out of the argument, with any lines that do not count, or solve from the pane.";
  for (const leftover of leftovers)
    findings.fault(
      null,
      null,
      `${leftover.found ?? `${cite(leftover)} could change the plan, but would not be used.`} ${cure}`,
    );
  for (const message of others) findings.fault(null, null, message);
}
