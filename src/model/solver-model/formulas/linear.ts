/**
 * Linear expressions in the changing cells. Adding and scaling only link nodes, so a chain of running totals costs
 * one node a cell; the terms are collected once, where a constraint or the objective needs them.
 */

/** Cells go by number here; see `Sheet.id`. */
export const NO_CELL = -1;
const SEVERAL_CELLS = -2;

/** `constant` + `factor` × (the variable, or else the sum of the parts without their constants). */
export class Linear {
  factor = 1;
  /** The cell that the factor came from, and whether it held no number. */
  source = NO_CELL;
  isVoid = false;
  constant = 0;
  /** The cell that the constant came from, if it is just one; negative otherwise. */
  anchor = NO_CELL;
  /** What a SUMIF looked for, which names a place. Null where the parts disagree. */
  tag: string | null = "";

  /** @param size How many terms there are, counting repeats. */
  constructor(
    readonly variable: number,
    readonly parts: Linear[] | null = null,
    readonly size = 1,
  ) {}

  times(factor: number, source = NO_CELL, isVoid = false): Linear {
    const isBare = this.factor === 1 && this.source === NO_CELL;
    const product = isBare
      ? new Linear(this.variable, this.parts, this.size)
      : new Linear(-1, [this], this.size);
    product.factor = factor;
    product.source = source;
    product.isVoid = isVoid;
    product.constant = this.constant * factor;
    product.anchor = Math.abs(factor) === 1 || this.anchor === NO_CELL ? this.anchor : SEVERAL_CELLS;
    product.tag = this.tag;
    return product;
  }
}

/** `anchor` is the cell that `constant` came from. */
export function sumOf(parts: Linear[], constant = 0, anchor = NO_CELL): Linear {
  let size = 0;
  for (const part of parts) size += part.size;
  const sum = new Linear(-1, parts, size);
  sum.constant = constant;
  sum.anchor = anchor === NO_CELL && constant !== 0 ? SEVERAL_CELLS : anchor;
  for (const part of parts) {
    sum.constant += part.constant;
    if (part.anchor !== NO_CELL) sum.anchor = sum.anchor === NO_CELL ? part.anchor : SEVERAL_CELLS;
    if (part.tag !== "" && part.tag !== sum.tag) sum.tag = sum.tag === "" ? part.tag : null;
  }
  return sum;
}

/** Visits every term. Its source is a cell without a number if one multiplies it, else the nearest that does. */
export function eachTerm(
  root: Linear,
  visit: (variable: number, coefficient: number, source: number) => void,
): void {
  const pending = [{ parts: [root], next: 0, factor: 1, source: NO_CELL, isVoid: false }];
  while (pending.length > 0) {
    const outer = pending[pending.length - 1];
    if (outer.next === outer.parts.length) {
      pending.pop();
      continue;
    }
    const node = outer.parts[outer.next++];
    const factor = outer.factor * node.factor;
    const { source, isVoid } = node.isVoid || (node.source !== NO_CELL && !outer.isVoid) ? node : outer;
    if (node.parts) pending.push({ parts: node.parts, next: 0, factor, source, isVoid });
    else visit(node.variable, factor, source);
  }
}

/** The same expression with each variable once. Cells that each use the last one twice would else double in size. */
export function compacted(linear: Linear): Linear {
  const terms = new Map<number, Linear>();
  eachTerm(linear, (variable, coefficient, source) => {
    const term = terms.get(variable);
    if (term) term.factor += coefficient;
    else terms.set(variable, new Linear(variable).times(coefficient, source));
  });
  const sum = sumOf([...terms.values()], linear.constant, linear.anchor);
  sum.tag = linear.tag;
  return sum;
}
