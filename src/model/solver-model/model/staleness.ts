/** Tells a Solver model that no longer fits its sheet from one that has a single cell at fault. */
import { listNames } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { cellCount, indices } from "../../../workbook/block";
import { quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Findings } from "../../findings";
import type { Found } from "../network/find";
import type { WrittenConstraint } from "../program";
import { limitsNothing } from "../take/refusals";
import { termCount } from "../take/sums";
import type { Taken } from "../take/take";
import { cellAt, describeConstraint } from "../wording";

/** The side that adds up the plan in the constraint's other cells. */
function planSide({ left, right, first }: WrittenConstraint, { written }: Taken): Area {
  const isLeft = indices(cellCount(left)).some((at) => termCount(written.left, first + at) > 0);
  const isRight = indices(cellCount(left)).some((at) => termCount(written.right, first + at) > 0);
  return isRight && !isLeft && typeof right !== "string" ? right : left;
}

/**
 * Looks at the constraints that do not depend on the plan. Where routes are also left without a limit at one end,
 * such a constraint was meant to give it. Returns why the model is stale, if it is.
 */
export function staleness(
  taken: Taken,
  found: Found,
  isShipping: boolean,
  findings: Findings,
): string | undefined {
  const { written, idleLines, gone, sheets } = taken;
  const isLoose = !isShipping || found.nodes.some(({ row }) => !row);
  if (gone.length > 0) {
    const deleted = `the cells of its constraint number ${listNames(gone.map(String))} were deleted`;
    if (isLoose) return deleted;
    findings.warnings.push(
      `The Solver model is out of date: ${deleted}. All its other constraints hold here.`,
    );
  }
  for (const constraint of idleLines.size > 0 ? written.constraints : []) {
    // OpenSolver's users set a cell equal to itself, to have its price reported.
    if (typeof constraint.right !== "string" && formatArea(constraint.right) === formatArea(constraint.left))
      continue;
    const lines = indices(cellCount(constraint.left)).map((at) => constraint.first + at);
    const idle = lines.filter((line) => idleLines.has(line));
    const side = idle.length > 0 ? planSide(constraint, taken) : constraint.left;
    const cellOf = (line: number): Area => cellAt(side, line - constraint.first);
    const hasFormulas = idle.every((line) => sheets.formula(cellOf(line)) !== "");
    if (idle.length === lines.length && !hasFormulas) {
      const unused = `its constraint ${describeConstraint(constraint)} does not depend on the plan`;
      if (isLoose || idle.some((line) => !idleLines.get(line))) return unused;
      findings.warnings.push(`The Solver model may be out of date: ${unused}.`);
      continue;
    }
    for (const line of idle) {
      const [cell, text] = [cellOf(line), describeConstraint(constraint, line)];
      const hasLimit = written.left.constant[line] !== 0 || written.right.constant[line] !== 0;
      const isTyped = sheets.formula(cell) === "" && hasLimit;
      if (!idleLines.get(line) || (isTyped && isLoose))
        findings.fault(null, cell, limitsNothing(sheets.value(cell), text, !isTyped));
      else if (isTyped)
        findings.warnings.push(
          `${formatArea(cell)} has no formula, so Solver's constraint ${text} limits nothing.`,
        );
    }
  }
  return undefined;
}

/** Two cells that stand for one place in Solver's formulas, but for two by their labels. */
export function describeClash({ clash }: Found): string | undefined {
  const [a, b] = clash?.map(({ text, cell }) => `${quote(text)} in ${formatArea(cell)}`) ?? [];
  return clash && `it pairs cells whose labels differ (${a} with ${b})`;
}
