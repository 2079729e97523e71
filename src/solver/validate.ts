/** The input checks. They find every fault, and on the way read what the solver needs. */
import { checkWarehouses, type CheckedWarehouses } from "./input/validate-warehouses";
import { MAX_ROUTES } from "./limits";
import { chooseLots, Lots, MAX_LOTS } from "./input/lots";
import type { FlatProblem, Issue, Options, Problem, Side } from "./types";
import { describeValue, formatNumber, placeName, routeName } from "./words";

/** Sums of a million such costs stay far below the warehouses' ceiling. */
const LARGEST_COST = 1e250;

export interface Checked {
  lots: Lots;
  /** Suppliers' quantities, then consumers', in lots. */
  quantity: Float64Array;
  warehouses: CheckedWarehouses;
  /** The smallest size of a cost that is not 0; Infinity if there is none. */
  smallestCost: number;
}

export function validate(problem: FlatProblem, options: Options = {}): Issue[] {
  const issues = sizeIssues(problem);
  if (issues.length === 0) check(problem, options, issues);
  return issues;
}

/** The faults that make all other checks pointless. */
export function sizeIssues(problem: Problem | FlatProblem): Issue[] {
  const issues: Issue[] = [];
  for (const field of ["supply", "demand"] as const) {
    const list: unknown = (problem as Problem | null)?.[field];
    if (Array.isArray(list) && list.length > 0) continue;
    const found = Array.isArray(list) ? "empty" : describeValue(list);
    issues.push({ field, message: `The ${field} is ${found}. Give a list of one or more quantities.` });
  }
  const routes = issues.length > 0 ? 0 : problem.supply.length * problem.demand.length;
  if (routes > MAX_ROUTES) {
    const message = `There are ${formatNumber(routes)} routes, and the limit is ${formatNumber(MAX_ROUTES)}. Merge some places, or solve by region.`;
    issues.push({ field: "cost", message });
  }
  return issues;
}

/** Adds every fault to `issues`. The result is of use only if there is none. */
export function check(problem: FlatProblem, options: Options, issues: Issue[]): Checked {
  const { sense, lotSize } = problem;
  if (sense != null && sense !== "min" && sense !== "max") {
    issues.push({ field: "sense", message: `The objective is ${describeValue(sense)}. Give min or max.` });
  }
  const lotGiven = lotSize != null && Number.isFinite(lotSize) && lotSize > 0;
  if (lotSize != null && !lotGiven) {
    issues.push({
      field: "lotSize",
      message: `The lot size is ${describeValue(lotSize)}. Give a number above 0.`,
    });
  }
  const lots = lotGiven ? new Lots(lotSize) : chooseLots(problem);
  const quantity = new Float64Array(problem.supply.length + problem.demand.length);
  quantity.set(countQuantities(problem, "supplier", lots, options, issues));
  quantity.set(countQuantities(problem, "consumer", lots, options, issues), problem.supply.length);
  const smallestCost = checkCosts(problem, options, issues);
  checkRouteLimits(problem, lots, options, issues);
  return {
    lots,
    quantity,
    smallestCost,
    warehouses: checkWarehouses(problem, lots, quantity, options, issues),
  };
}

function countQuantities(
  problem: FlatProblem,
  side: Side,
  lots: Lots,
  options: Options,
  issues: Issue[],
): number[] {
  const field = side === "supplier" ? "supply" : "demand";
  const report = (place: number, rest: string): number => {
    const found = `The ${field} of ${placeName(options, side, place)} is ${describeValue(problem[field][place])}`;
    issues.push({ field, [side]: place, message: found + rest });
    return 0;
  };
  const size = (): string => formatNumber(lots.size);
  const sound = Array.from(problem[field], (units, place) => {
    if (!Number.isFinite(units) || units < 0) return report(place, ". Give a number of 0 or more.");
    const count = lots.count(units);
    if (lots.rounds || !(count % 1 > 0)) return units;
    const [below, above] = [Math.floor(count), Math.ceil(count)].map((whole) =>
      formatNumber(lots.toUnits(whole)),
    );
    return report(
      place,
      `, which is not a whole number of lots of ${size()}. Give ${below} or ${above}, or change the lot size.`,
    );
  });
  const counts = lots.countAll(sound);
  if (counts.reduce((sum, count) => sum + count, 0) <= MAX_LOTS) return counts;
  const largest = counts.reduce((best, count, place) => (count > counts[best] ? place : best), 0);
  const cure =
    lots.size < 1 ? "Round the quantities, or give a larger lot size." : "Use larger units or lots.";
  report(largest, `, which makes the total too large to count exactly in lots of ${size()}. ${cure}`);
  return counts.fill(0);
}

function routeIssue(
  problem: FlatProblem,
  options: Options,
  field: "cost" | "capacity" | "minimum",
  route: number,
  rest: string,
): Issue {
  const supplier = Math.floor(route / problem.demand.length);
  const consumer = route % problem.demand.length;
  const found = `The ${field} from ${routeName(options, supplier, consumer)} is ${describeValue(problem[field]?.[route])}`;
  return { field, supplier, consumer, message: found + rest };
}

function checkCosts(problem: FlatProblem, options: Options, issues: Issue[]): number {
  const { cost } = problem;
  let smallest = Infinity;
  for (let route = 0; route < cost.length; route++) {
    const size = Math.abs(cost[route]);
    if (size < smallest && size > 0) smallest = size;
    if (size > LARGEST_COST) {
      const rest = ", which is too large to calculate with. To close the route, give it no cost at all.";
      issues.push(routeIssue(problem, options, "cost", route, rest));
    }
  }
  return smallest;
}

function checkRouteLimits(problem: FlatProblem, lots: Lots, options: Options, issues: Issue[]): void {
  const { cost, capacity, minimum } = problem;
  if (!capacity && !minimum) return;
  const report = (field: "capacity" | "minimum", route: number, rest: string): void => {
    issues.push(routeIssue(problem, options, field, route, rest));
  };
  for (let route = 0; route < cost.length; route++) {
    const most = capacity ? capacity[route] : NaN;
    const least = minimum ? minimum[route] : NaN;
    if (most < 0) report("capacity", route, ". Give a number of 0 or more, or none.");
    if (least < 0 || least === Infinity) report("minimum", route, ". Give a number of 0 or more, or none.");
    else if (least > 0 && Number.isNaN(cost[route])) {
      report("minimum", route, ", but that route is closed. Give the route a cost, or remove the minimum.");
    } else if (most >= 0 && lots.count(least) > lots.count(most)) {
      report(
        "minimum",
        route,
        `, above its capacity of ${formatNumber(most)}. Lower the minimum or raise the capacity.`,
      );
    } else if (most >= 0 && lots.atLeast(least) > lots.atMost(most)) {
      const gap = `no whole number of lots of ${formatNumber(lots.size)} lies between it and the capacity of ${formatNumber(most)}`;
      report("minimum", route, `, and ${gap}. Widen the gap, or change the lot size.`);
    }
  }
}
