/** Before anything is solved: the program must give the values that the sheet shows for its present plan. */
import { cellCount } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import type { Findings } from "../../findings";
import { type Evaluator, isCalculated } from "../formulas/evaluator";
import type { Sums, Written } from "../program";
import { cellAt } from "../wording";
import { notReproduced } from "./refusals";
import { termCount } from "./sums";

const MOST_LISTED = 5;

/** `total` is the objective as a single sum. With `hasMarks`, Excel may have multiplied by text and failed. */
export async function reproduce(
  { constraints, left, right }: Written,
  total: { cell: Area; sums: Sums; hasMarks: boolean },
  present: Float64Array,
  { sheets, pacer, savedZeros }: Evaluator,
  findings: Findings,
): Promise<void> {
  const misses: { cell: Area; value: number }[] = [];
  let [compared, allZero] = [0, true];
  const compare = (cell: Area, { start, variable, coefficient, constant }: Sums, line: number): void => {
    const shown = sheets.value(cell);
    if (!isCalculated(shown) || (cell === total.cell && total.hasMarks && typeof shown === "object")) return;
    let [value, size] = [constant[line], Math.abs(constant[line])];
    for (let entry = start[line]; entry < start[line + 1]; entry++) {
      value += coefficient[entry] * present[variable[entry]];
      size += Math.abs(coefficient[entry] * present[variable[entry]]);
    }
    compared++;
    allZero &&= shown === 0;
    if (typeof shown !== "number" || !(Math.abs(shown - value) <= 1e-9 * (1 + size)))
      misses.push({ cell, value });
  };

  compare(total.cell, total.sums, 0);
  for (const constraint of constraints) {
    for (const [area, sums] of [
      [constraint.left, left],
      [constraint.right, right],
    ] as const) {
      for (let at = 0; typeof area !== "string" && at < cellCount(area); at++) {
        const [cell, line] = [cellAt(area, at), constraint.first + at];
        const sheet = sheets.loaded(cell.sheet);
        if (termCount(sums, line) > 0 && !sheet?.variables[sheet.slot(cell.row, cell.column)])
          compare(cell, sums, line);
        if (pacer.isDue(2 + termCount(sums, line))) await pacer.pause();
      }
    }
  }
  // Some programs that write workbooks cannot calculate, and store 0 for every formula.
  if (compared === 0 || (misses.length > 0 && allZero && savedZeros === 0)) {
    findings.notes.push(
      "The workbook has no saved results, so Solver's formulas could not be checked against them.",
    );
    return;
  }
  for (const { cell, value } of misses.slice(0, MOST_LISTED))
    findings.fault(null, cell, notReproduced(sheets.value(cell), value));
}
