/** Solves a Solver model by the engine that fits it, and checks the plan against the sheet's own constraints. */
import type { Model } from "../model/model";
import { checkPlan } from "../model/solver-model/check";
import { exactNetwork, planOf, valuesOf } from "../model/solver-model/plan";
import type { SolverModel } from "../model/solver-model/program";
import type { FlatNetwork } from "../solver/network";
import { shiftedBy } from "../solver/what-if/answer";
import type { Outcome, SolveOptions, Today } from "./solution";
import { solveFlows } from "./solve-flows";
import { assessToday } from "./today";

export async function solveSolverModel(
  model: SolverModel,
  network: FlatNetwork,
  current: Model["currentPlan"],
  options: SolveOptions,
): Promise<Outcome> {
  const outcome = await (model.isNetwork ? asNetwork : asWritten)(model, network, options);
  if (!current || !("flows" in outcome)) return outcome;
  return { ...outcome, today: todayOf(model, network, current) };
}

/** A difference that is only the last digits of two sums is none. */
function rest(total: number, parts: number): number {
  const isNone = Math.abs(total - parts) <= 1e-12 * (Math.abs(total) + Math.abs(parts));
  return isNone ? 0 : Number((total - parts).toPrecision(12));
}

async function asNetwork(model: SolverModel, network: FlatNetwork, options: SolveOptions): Promise<Outcome> {
  const solution = await solveFlows(exactNetwork(model, network), options);
  if (!("flows" in solution)) return solution;
  const values = valuesOf(model, solution.flows);
  const { objective, constraints, broken } = checkPlan(model, values);
  if (broken.length > 0 && solution.status !== "partial")
    throw new Error(`The plan failed its check against the Solver model: ${broken[0]}`);

  const otherTotal = rest(objective, solution.total);
  const stated = planOf(model, network, values).volumes;
  const missed = (place: number): number =>
    (solution.unshipped?.[place] || solution.undelivered?.[place]) ?? 0;
  return {
    ...solution,
    total: objective,
    bound: objective + (solution.bound - solution.total),
    proof: solution.proof && shiftedBy(solution.proof, objective - solution.total),
    volumes: solution.volumes.map((volume, place) =>
      model.loosened.has(place) ? Math.max(0, stated[place] - missed(place)) : volume,
    ),
    solverCells: { values, constraints, otherTotal },
  };
}

async function asWritten(model: SolverModel, network: FlatNetwork, options: SolveOptions): Promise<Outcome> {
  const { solveSideRules } = await import(/* webpackChunkName: "design" */ "../design/side-rules");
  const solved = await solveSideRules(model, options);
  if (solved.status === "infeasible" && options.partial) {
    const why =
      "No partial plan is offered for a Solver model with side rules, since any of them might be the one to give way.";
    return { ...solved, message: `${solved.message} ${why}` };
  }
  if (!("values" in solved)) return solved;
  const { status, values, bound } = solved;
  const { objective, constraints } = checkPlan(model, values);
  const plan = planOf(model, network, values);
  const fixed = (model.program.sense === "max" ? -1 : 1) * (plan.fixedTotal ?? 0);
  const noRanges = "A Solver model with side rules has no marginal values or cost ranges here.";
  return {
    ...plan,
    status,
    total: objective,
    bound,
    lotSize: 1,
    notes: options.sensitivity ? [noRanges] : [],
    proof: null,
    search: "side rules",
    solverCells: { values, constraints, otherTotal: rest(objective, plan.parts.transport + fixed) },
  };
}

/** The current plan is that in the changing cells, unless the user has named another. */
function todayOf(
  model: SolverModel,
  network: FlatNetwork,
  current: NonNullable<Model["currentPlan"]>,
): Today {
  const flows = current.flows.map((flow) => flow || 0);
  const isPresent = model.variableOf.every((variable, route) => model.present[variable] === flows[route]);
  const values = isPresent ? model.present : valuesOf(model, flows);
  const { objective, broken } = checkPlan(model, values);
  return { total: objective, delivered: assessToday(network, current).delivered, broken };
}
