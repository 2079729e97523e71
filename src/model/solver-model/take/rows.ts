/** From the constraints as written to a program's rows and bounds. */
import { cellCount } from "../../../workbook/block";
import type { Pacer } from "../pacer";
import type { LinearProgram, Written } from "../program";
import { tidy } from "./objective";
import { Scratch, SumsBuilder, termCount } from "./sums";

export interface Limits extends Pick<LinearProgram, "lower" | "upper" | "integer" | "rows"> {
  /** By variable: the line that sets each bound, or −1. */
  lowerLine: Int32Array;
  upperLine: Int32Array;
  /** The lines that do not depend on the plan, and whether they hold. */
  idleLines: Map<number, boolean>;
}

export async function limitsOf(
  written: Written,
  variables: number,
  nonNegative: boolean,
  pacer: Pacer,
): Promise<Limits> {
  const [lower, upper] = [-Infinity, Infinity].map((bound) => new Float64Array(variables).fill(bound));
  const [lowerLine, upperLine] = [0, 1].map(() => new Int32Array(variables).fill(-1));
  const integer = new Uint8Array(variables);
  const idleLines = new Map<number, boolean>();
  const sums = new SumsBuilder(new Scratch(variables));
  const [least, most, lines]: number[][] = [[], [], []];
  const { left, right } = written;

  for (const { relation, first, isBound, left: cells } of written.constraints) {
    for (let line = first; line < first + cellCount(cells); line++) {
      if (pacer.isDue(2 + termCount(left, line) + termCount(right, line))) await pacer.pause();
      const difference = right.constant[line] - left.constant[line];
      const limit = Number.isInteger(difference) ? difference : tidy(difference);
      const isKind = relation === "integer" || relation === "binary";
      const low = relation === "binary" ? 0 : isKind || relation === "<=" ? -Infinity : limit;
      const high = relation === "binary" ? 1 : isKind || relation === ">=" ? Infinity : limit;
      if ((isBound || isKind) && termCount(left, line) === 1) {
        const variable = left.variable[left.start[line]];
        if (isKind) integer[variable] = 1;
        if (low > lower[variable]) [lower[variable], lowerLine[variable]] = [low, line];
        if (high < upper[variable]) [upper[variable], upperLine[variable]] = [high, line];
        continue;
      }
      if (isKind) continue;
      for (const [side, sign] of [
        [left, 1],
        [right, -1],
      ] as const)
        for (let entry = side.start[line]; entry < side.start[line + 1]; entry++)
          sums.addTerm(side.variable[entry], sign * side.coefficient[entry]);
      if (sums.close(0) === 0) {
        sums.start.pop();
        const tolerance = 1e-9 * Math.max(1, Math.abs(left.constant[line]));
        idleLines.set(line, low <= tolerance && high >= -tolerance);
        continue;
      }
      least.push(low);
      most.push(high);
      lines.push(line);
    }
  }
  // The setting spares a cell that has a lower bound of its own, even a negative one.
  if (nonNegative) lowerLine.forEach((line, variable) => line < 0 && (lower[variable] = 0));
  const { start, variable, coefficient } = sums.finish();
  const rows = {
    start,
    variable,
    coefficient,
    lower: Float64Array.from(least),
    upper: Float64Array.from(most),
    line: Int32Array.from(lines),
  };
  return { lower, upper, integer, rows, lowerLine, upperLine, idleLines };
}
