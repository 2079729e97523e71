/** The solver's entry: input checks, the three stages, and the proof. docs/method.md explains the method. */
import { COST_CEILING } from "./costs/curve";
import { flatten } from "./input/flatten";
import { explainNoPlan } from "./no-plan";
import { prepare, type Prepared } from "./input/prepare";
import { optimalResult } from "./result";
import { prove } from "./sharpen";
import { solveAlone } from "./stage1";
import { solveInPairs } from "./stage2";
import { balance } from "./stage3/balance";
import { startingPrices } from "./stage3/start";
import { Trace } from "./trace";
import type { FlatProblem, Invalid, Issue, Options, Problem, Result } from "./types";
import { check, sizeIssues } from "./validate";
import { warehouseIssue } from "./input/validate-warehouses";
import { formatNumber } from "./words";

/** Finds the best plan and proves it. Bad input and impossible problems are results; only a bug throws. */
export function solve(problem: Problem, options: Options = {}): Result {
  const { flat, issues } = flatten(problem, options);
  return flat ? checkAndSolve(flat, options, issues) : { status: "invalid", issues };
}

/** The same, for grids that are flat already. They are read and never changed. */
export function solveFlat(problem: FlatProblem, options: Options = {}): Result {
  const issues = sizeIssues(problem);
  return issues.length === 0 ? checkAndSolve(problem, options, issues) : { status: "invalid", issues };
}

function checkAndSolve(problem: FlatProblem, options: Options, issues: Issue[]): Result {
  const checked = check(problem, options, issues);
  if (issues.length > 0) return { status: "invalid", issues };
  const prepared = prepare(problem, checked, options);
  const { instance } = prepared;
  const noPlan = (): Result => explainNoPlan(prepared, options) ?? overflow(prepared, options, () => true);
  if (instance.quantity.some((lots) => lots < 0)) return noPlan();

  const trace = new Trace(prepared, options);
  const split = solveAlone(instance, trace);
  const prices = solveInPairs(split, prepared.smallestCost, trace);
  const start = startingPrices(instance, prices, prepared.smallestCost);
  const balanced = balance(instance, start, trace);
  if (!balanced) return noPlan();

  const proven = prove(prepared, balanced);
  if (!proven) return unprovable();
  // A curve that was cut short of overflow is a limit that the user never set, so it must not hold the plan back.
  const heldBack = (place: number): boolean =>
    proven.plan.volumes[place] === instance.curves[place].most &&
    !(proven.prices[place] <= instance.curves[place].marginal(instance.curves[place].most + 1));
  if (overflowing(prepared).some(heldBack)) return overflow(prepared, options, heldBack);
  return optimalResult(prepared, proven, trace);
}

/** The places whose warehouse cost overflows before their volume runs out. */
function overflowing({ instance, allowed }: Prepared): number[] {
  const places: number[] = [];
  instance.curves.forEach((curve, place) => {
    if (curve.most < Math.min(allowed[place], instance.quantity[place])) places.push(place);
  });
  return places;
}

function overflow(prepared: Prepared, options: Options, blamed: (place: number) => boolean): Invalid {
  const { instance, lots } = prepared;
  const places = overflowing(prepared).filter(blamed);
  if (places.length === 0) throw new Error("No plan was found, yet every constraint can be met.");
  const issues = places.map((place) => {
    const volume = formatNumber(lots.toUnits(instance.curves[place].most));
    const message =
      `Its cost overflows (it passes ${formatNumber(COST_CEILING)}) above volume ${volume}, and no plan keeps every ` +
      "warehouse below such a volume. Make the cost less steep, or bring supply and demand closer.";
    return warehouseIssue(options, instance.m, place, { message });
  });
  return { status: "invalid", issues };
}

function unprovable(): Invalid {
  const message =
    "The costs range from too small to too large for the plan to be proven. Close routes instead of giving them " +
    "huge costs, round tiny costs to 0, and simplify warehouse formulas.";
  return { status: "invalid", issues: [{ field: "cost", message }] };
}
