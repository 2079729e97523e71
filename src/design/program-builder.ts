/** Collects variables and rows one at a time, and gives them as a linear program. */
import type { LinearProgram } from "../model/solver-model/program";

/** A linear program that need not have come from cells. */
export type Program = Omit<LinearProgram, "rows"> & { rows: Omit<LinearProgram["rows"], "line"> };

export type Term = [variable: number, coefficient: number];

class Rows {
  private readonly start = [0];
  private readonly variable: number[] = [];
  private readonly coefficient: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];

  /** No variable may stand in two terms. */
  add(lower: number, terms: Term[], upper: number): void {
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.variable.push(variable);
      this.coefficient.push(coefficient);
    }
    this.start.push(this.variable.length);
    this.lower.push(lower);
    this.upper.push(upper);
  }

  build(): Program["rows"] {
    return {
      start: Int32Array.from(this.start),
      variable: Int32Array.from(this.variable),
      coefficient: Float64Array.from(this.coefficient),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
    };
  }
}

export class ProgramBuilder {
  readonly rows = new Rows();
  private readonly objective: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integer: number[] = [];

  /** Returns the new variable's index. */
  variable(cost: number, lower: number, upper: number, whole = false): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.integer.push(Number(whole));
    return this.objective.push(cost) - 1;
  }

  build(): Program {
    return {
      sense: "min",
      objective: Float64Array.from(this.objective),
      constant: 0,
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      integer: Uint8Array.from(this.integer),
      rows: this.rows.build(),
    };
  }
}
