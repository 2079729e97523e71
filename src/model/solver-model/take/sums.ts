/** Collects linear expressions as the rows of a sparse matrix. */
import { type Linear, eachTerm } from "../formulas/linear";
import type { Sums } from "../program";

/** What is left of terms that cancel. */
const NOISE = 1e-13;

/** Room to add up the terms of one sum, by variable. */
export class Scratch {
  readonly total: Float64Array;
  readonly size: Float64Array;

  constructor(variables: number) {
    this.total = new Float64Array(variables);
    this.size = new Float64Array(variables);
  }
}

export class SumsBuilder {
  readonly start = [0];
  readonly variable: number[] = [];
  readonly coefficient: number[] = [];
  readonly constant: number[] = [];
  private touched: number[] = [];

  constructor(private readonly scratch: Scratch) {}

  readonly addTerm = (variable: number, coefficient: number): void => {
    const { total, size } = this.scratch;
    if (coefficient === 0) return;
    if (size[variable] === 0) this.touched.push(variable);
    total[variable] += coefficient;
    size[variable] += Math.abs(coefficient);
  };

  /** Ends a sum, with its variables in order. Returns how many it has. */
  close(constant: number): number {
    const { total, size } = this.scratch;
    for (const variable of this.touched.length > 1 ? Int32Array.from(this.touched).sort() : this.touched) {
      if (Math.abs(total[variable]) > NOISE * size[variable]) {
        this.variable.push(variable);
        this.coefficient.push(total[variable]);
      }
      total[variable] = size[variable] = 0;
    }
    this.touched = [];
    this.constant.push(constant);
    return this.variable.length - this.start[this.start.push(this.variable.length) - 2];
  }

  add(sum: Linear | number): number {
    if (typeof sum === "number") return this.close(sum);
    eachTerm(sum, this.addTerm);
    return this.close(sum.constant);
  }

  finish(): Sums {
    return {
      start: Int32Array.from(this.start),
      variable: Int32Array.from(this.variable),
      coefficient: Float64Array.from(this.coefficient),
      constant: Float64Array.from(this.constant),
    };
  }
}

export function termCount({ start }: Pick<Sums, "start">, line: number): number {
  return start[line + 1] - start[line];
}
