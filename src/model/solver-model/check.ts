/** Checks a plan against a Solver model as the sheet states it. It knows nothing of the network that was found. */
import { formatNumber } from "../../solver/words";
import { cellCount } from "../../workbook/block";
import type { CheckedConstraint, Relation, SolverModel, Sums } from "./program";
import { describeConstraint, variableCell } from "./wording";

export interface CheckedPlan {
  /** What the objective cell comes to. */
  objective: number;
  constraints: CheckedConstraint[];
  /** Each constraint that does not hold, in words. */
  broken: string[];
}

/** Twice the finest lot, which is also Solver's own precision; and what adding up large numbers may lose. */
const ABSOLUTE = 2e-6;
const RELATIVE = 1e-9;
const MOST_BOUNDS_LISTED = 200;
const MOST_BROKEN = 200;

/** A whole cell is exact, so its coefficient, which may be a "big M", widens no tolerance. */
function addUp(
  sums: Sums,
  line: number,
  values: Float64Array,
  isWhole: Uint8Array,
): { value: number; tolerance: number } {
  let value = sums.constant[line];
  let [size, weight] = [Math.abs(value), 0];
  for (let entry = sums.start[line]; entry < sums.start[line + 1]; entry++) {
    const term = sums.coefficient[entry] * values[sums.variable[entry]];
    value += term;
    size += Math.abs(term);
    if (!isWhole[sums.variable[entry]]) weight = Math.max(weight, Math.abs(sums.coefficient[entry]));
  }
  return { value, tolerance: ABSOLUTE * Math.max(weight, 1e-3) + RELATIVE * size };
}

/** Below 0 where the relation fails. */
function slackOf(left: number, relation: Relation, right: number): number {
  if (relation === "integer") return -Math.abs(left - Math.round(left));
  if (relation === "binary") return -Math.min(Math.abs(left), Math.abs(left - 1));
  return relation === "=" ? -Math.abs(left - right) : relation === "<=" ? right - left : left - right;
}

/** Without the last digits of binary arithmetic. */
const tidy = (value: number): number => Number(value.toPrecision(14));

export function checkPlan(model: SolverModel, values: Float64Array): CheckedPlan {
  const { program, written } = model;
  const constraints: CheckedConstraint[] = [];
  const broken: string[] = [];
  const blamed = new Set<number>();
  for (const constraint of written.constraints) {
    const { relation, first, isBound } = constraint;
    const count = cellCount(constraint.left);
    const isKind = relation === "integer" || relation === "binary";
    const isFolded = isKind || (isBound && count > MOST_BOUNDS_LISTED);
    let tightest: { left: number; right: number; slack: number } | undefined;
    for (let line = first; line < first + count; line++) {
      const [left, right] = [written.left, written.right].map((sums) =>
        addUp(sums, line, values, program.integer),
      );
      const exact = slackOf(left.value, relation, right.value);
      const slack = Math.abs(exact) <= left.tolerance + right.tolerance ? 0 : exact;
      if (!(slack >= 0)) {
        if (isBound) blamed.add(written.left.variable[written.left.start[line]]);
        const found = formatNumber(left.value) + (isKind ? "" : ` against ${formatNumber(right.value)}`);
        if (broken.length < MOST_BROKEN)
          broken.push(`${describeConstraint(constraint, line)} does not hold: ${found}.`);
      }
      if (isFolded && tightest && slack >= tightest.slack) continue;
      tightest = { left: tidy(left.value), right: tidy(right.value), slack: tidy(slack) };
      if (isFolded) continue;
      const label = written.labels.get(line) ?? "";
      constraints.push({
        cells: describeConstraint(constraint, line),
        label,
        ...tightest,
        binds: slack === 0,
      });
    }
    if (!isFolded || !tightest) continue;
    const cells = describeConstraint(constraint);
    constraints.push(
      isKind
        ? { cells, label: "", left: null, right: null, slack: null, binds: false }
        : { cells, label: "The tightest of these cells", ...tightest, binds: tightest.slack === 0 },
    );
  }

  // Neumaier's summation, so that a total of very many routes keeps its digits.
  let [objective, lost] = [program.constant, 0];
  values.forEach((value, variable) => {
    const term = program.objective[variable] * value;
    const sum = objective + term;
    lost += Math.abs(objective) >= Math.abs(term) ? objective - sum + term : term - sum + objective;
    objective = sum;
    const [lower, upper] = [program.lower[variable], program.upper[variable]];
    const tolerance = ABSOLUTE + RELATIVE * Math.abs(value);
    const holds = value >= lower - tolerance && value <= upper + tolerance;
    if (holds || blamed.has(variable) || broken.length >= MOST_BROKEN) return;
    const limit = value > upper ? `at most ${formatNumber(upper)}` : `at least ${formatNumber(lower)}`;
    broken.push(`${variableCell(model, variable)} is ${formatNumber(value)}, and must be ${limit}.`);
  });
  return { objective: Number((objective + lost).toPrecision(15)), constraints, broken };
}
