/** A Solver model that is no pure network: HiGHS solves it as it is written, and our own code checks the answer. */
import { checkPlan } from "../model/solver-model/check";
import type { SolverModel } from "../model/solver-model/program";
import type { NetworkInfeasible, NetworkInvalid } from "../solver/network";
import { withProgram, type Run } from "./highs";
import type { Program } from "./program-builder";
import { powerOfTwo } from "./scale";
import { explainProgram } from "./side-rules-no-plan";
import { limitIssues, Standing, type Incumbent } from "./standing";
import type { SearchOptions } from "./types";

export interface SolvedProgram {
  status: "optimal" | "stopped";
  /** By changing cell. */
  values: Float64Array;
  bound: number;
}

/** How far making the whole cells whole may move a constraint. */
const MOST_DRIFT = 1e-7;

export async function solveSideRules(
  model: SolverModel,
  options: SearchOptions,
): Promise<SolvedProgram | NetworkInfeasible | NetworkInvalid> {
  const issues = limitIssues(options);
  if (issues.length > 0) return { status: "invalid", issues };
  const standing = new Standing(model.program.sense === "max" ? -1 : 1, options);
  if (options.keep) standing.best = checked(model, options.keep.values);
  else {
    for (const careful of [false, true]) {
      const status = await search(model, standing, { gap: options.gap, careful });
      if (!standing.best && (status === "infeasible" || status === "unbounded"))
        return explainProgram(model, status, standing);
      if (standing.isFinished) break;
    }
    standing.report();
  }
  if (!standing.best) return standing.withoutPlan();
  return {
    status: standing.isProven ? "optimal" : "stopped",
    values: standing.best.values,
    bound: standing.bound,
  };
}

async function search(
  model: SolverModel,
  standing: Standing,
  settings: { gap?: number; careful: boolean },
): Promise<Run["status"]> {
  const { program, factor } = magnified(model.program);
  const offer = (values: Float64Array): void => {
    const plan = checked(model, values);
    if (plan) standing.offer(plan);
  };
  const run = await withProgram(program, (loaded) =>
    loaded.run({
      ...settings,
      seconds: standing.secondsLeft,
      onSolution: offer,
      onBound: (bound) => (standing.raise(bound / factor), standing.isInterrupted),
    }),
  );
  standing.raise(run.bound / factor);
  if (!run.values) return run.status;
  offer(run.values);
  const polished = program.integer.includes(1) && (await polish(program, run.values));
  const plan = polished && checked(model, polished);
  if (!plan) return run.status;
  standing.offer(plan);
  // The search's own plan may gain a little from its tolerances, in cells such as 19.9999995.
  if (Math.abs(plan.total - standing.best!.total) <= 1e-6 * plan.size) standing.best = plan;
  return run.status;
}

/** HiGHS's tolerances are absolute, and would hide the differences between very small costs. */
function magnified(program: Program): { program: Program; factor: number } {
  const largest = program.objective.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const factor = largest > 0 && largest < 1 ? powerOfTwo(100 / largest) : 1;
  const objective = program.objective.map((cost) => cost * factor);
  return { program: { ...program, objective, constant: program.constant * factor }, factor };
}

/** The best values of the other cells, with the whole ones fixed. */
async function polish(program: Program, values: Float64Array): Promise<Float64Array | null> {
  const fix = (bound: number, at: number): number => (program.integer[at] ? Math.round(values[at]) : bound);
  const fixed = { ...program, lower: program.lower.map(fix), upper: program.upper.map(fix) };
  return (await withProgram(fixed, (loaded) => loaded.run({ relaxed: true }))).values;
}

/** The plan with its whole cells made whole, or null if it does not hold then: a site open by 1e-7 ships nothing. */
function checked(model: SolverModel, found: Float64Array): Incumbent | null {
  const { integer, objective, constant, rows } = model.program;
  const values = found.map((value, variable) => {
    const whole = Math.round(value);
    return integer[variable] || Math.abs(value - whole) < 1e-10 ? whole + 0 : value;
  });
  const drifts = rows.variable.some(
    (variable, entry) =>
      integer[variable] &&
      Math.abs(rows.coefficient[entry] * (values[variable] - found[variable])) > MOST_DRIFT,
  );
  if (drifts) return null;
  const { objective: total, broken } = checkPlan(model, values);
  const size = values.reduce((sum, value, at) => sum + Math.abs(value * objective[at]), Math.abs(constant));
  return broken.length === 0
    ? { values, total, size: size || objective.reduce((sum, cost) => sum + Math.abs(cost), 0) || 1 }
    : null;
}
