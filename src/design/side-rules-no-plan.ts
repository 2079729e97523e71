/** Why a Solver model has no plan, or no best one, by its cells: from Farkas's lemma, or from an endless direction. */
import type { SolverModel } from "../model/solver-model/program";
import { rowCells, variableCell } from "../model/solver-model/wording";
import type { NetworkInfeasible, NetworkInvalid } from "../solver/network";
import { formatNumber, listNames } from "../solver/words";
import { withProgram } from "./highs";
import type { Standing } from "./standing";

export async function explainProgram(
  model: SolverModel,
  found: "infeasible" | "unbounded",
  standing: Standing,
): Promise<NetworkInfeasible | NetworkInvalid> {
  const { program } = model;
  const crossed = program.lower.findIndex((lower, variable) => lower > program.upper[variable]);
  if (crossed >= 0) {
    const [lower, upper] = [program.lower[crossed], program.upper[crossed]].map(formatNumber);
    return noPlan(`${variableCell(model, crossed)} must be at least ${lower} and at most ${upper}.`);
  }
  const aimless = { ...program, objective: new Float64Array(program.objective.length) };
  const obstacle = await withProgram(aimless, (loaded) => {
    const relaxed = loaded.run({ relaxed: true, plain: true, seconds: standing.secondsLeft });
    if (relaxed.status === "infeasible") return conflict(model, loaded.conflict());
    // HiGHS may say "unbounded" of a program that has no plan at all.
    const status = found === "infeasible" ? found : loaded.run({ seconds: standing.secondsLeft }).status;
    if (status === "solved") return null;
    if (status !== "infeasible") return standing.withoutPlan();
    if (relaxed.status !== "solved") return conflict(model, undefined);
    return program.integer.includes(1) ? notInWholeNumbers() : standing.withoutPlan();
  });
  return obstacle ?? endless(model, standing);
}

function noPlan(message: string): NetworkInfeasible {
  return { status: "infeasible", message, suppliers: [], consumers: [], depots: [], routes: [] };
}

/** The entries that are more than rounding. */
function supportOf(weights: Float64Array | undefined): number[] {
  if (!weights) return [];
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  return [...weights.keys()].filter((at) => Math.abs(weights[at]) > 1e-12 * largest);
}

function conflict(model: SolverModel, weights: Float64Array | undefined): NetworkInfeasible {
  const { start, lower, upper } = model.program.rows;
  const isHopeless = (row: number): boolean =>
    lower[row] > upper[row] || (start[row] === start[row + 1] && (lower[row] > 1e-9 || upper[row] < -1e-9));
  const hopeless = [...lower.keys()].find(isHopeless);
  const cells = (hopeless === undefined ? supportOf(weights) : [hopeless]).map((row) => rowCells(model, row));
  if (cells.length === 0) return noPlan("Solver's constraints cannot all hold.");
  const within = "within the limits on the changing cells";
  return noPlan(
    cells.length === 1
      ? `Solver's constraint ${cells[0]} cannot hold ${within}.`
      : `These constraints of Solver's cannot all hold ${within}: ${listNames(cells, 12)}.`,
  );
}

const notInWholeNumbers = (): NetworkInfeasible =>
  noPlan(
    "Solver's constraints could all hold with fractions, so the cause is that some cells must be whole or " +
      "yes/no (int or bin).",
  );

async function endless(model: SolverModel, standing: Standing): Promise<NetworkInvalid> {
  const direction = await withProgram(model.program, (loaded) => {
    const { status } = loaded.run({ relaxed: true, plain: true, seconds: standing.secondsLeft });
    return status === "unbounded" ? loaded.endlessDirection() : undefined;
  });
  const moving = supportOf(direction);
  const cells = listNames(moving.map((variable) => variableCell(model, variable)));
  const cure = moving.some((variable) => direction![variable] < 0)
    ? 'In Solver, tick "Make Unconstrained Variables Non-Negative", or add the constraint that is missing.'
    : "In Solver, add the constraint that is missing, and check whether it should maximise or minimise.";
  const message =
    `There is no best plan: the objective can ${model.program.sense === "max" ? "rise" : "fall"} without end` +
    `${cells && `, as nothing limits ${cells}`}. ${cure}`;
  return { status: "invalid", issues: [{ field: "routes", message }] };
}
