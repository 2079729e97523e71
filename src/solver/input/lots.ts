/** Turns the user's quantities into whole lots, and back. */
import type { FlatProblem } from "../types";

const FINEST_DIGITS = 6;

/** Either side's total may be this many lots: twice as many still add up exactly. */
export const MAX_LOTS = 2 ** 52;

export class Lots {
  /** The size is `numerator / denominator`, so that 3 lots of 0.1 come back as 0.3. */
  private readonly numerator: number;
  private readonly denominator: number;

  /** @param rounds Some quantities are finer than the finest lot, and are rounded. */
  constructor(
    readonly size: number,
    readonly rounds = false,
  ) {
    let scale = 1;
    while (scale < 1e15 && Math.round(size * scale) / scale !== size) scale *= 10;
    this.denominator = scale < 1e15 ? scale : 1;
    this.numerator = scale < 1e15 ? Math.round(size * scale) : size;
  }

  toUnits(lots: number): number {
    return (lots * this.numerator) / this.denominator;
  }

  /** The lots in a quantity: a whole number if it is one but for a spreadsheet's rounding. */
  count(units: number): number {
    const lots = (units * this.denominator) / this.numerator;
    const whole = Math.round(lots);
    const slack = whole === 0 ? 1e-12 : 1e-9 + 2 * Number.EPSILON * whole;
    return Math.abs(lots - whole) <= slack ? whole : lots;
  }

  /** Rounded quantities may have gone up, so their limits go up too. */
  atMost(units: number): number {
    return this.rounds ? Math.ceil(this.count(units)) : Math.floor(this.count(units));
  }

  atLeast(units: number): number {
    return this.rounds ? Math.floor(this.count(units)) : Math.ceil(this.count(units));
  }

  /** Rounds so that the total is rounded too: three thirds still make one. */
  countAll(quantities: number[]): number[] {
    const exact = quantities.map((units) => this.count(units));
    if (!this.rounds) return exact.map((lots) => lots + 0);
    const lots = exact.map(Math.floor);
    const remainder = (k: number): number => exact[k] - Math.floor(exact[k]);
    const spare = Math.round(exact.reduce((sum, _, k) => sum + remainder(k), 0));
    const byRemainder = [...exact.keys()].sort((a, b) => remainder(b) - remainder(a));
    for (const k of byRemainder.slice(0, spare)) lots[k]++;
    return lots;
  }
}

/** Every quantity that the problem states, bounds included. NaN stands for none. */
export function statedQuantities(problem: FlatProblem): (number[] | Float64Array)[] {
  const limits = [problem.supplierWarehouses, problem.consumerWarehouses].map((warehouses) =>
    Array.isArray(warehouses) ? warehouses.map((warehouse) => warehouse?.limit ?? NaN) : [],
  );
  return [problem.supply, problem.demand, ...limits, problem.capacity ?? [], problem.minimum ?? []];
}

export function allWhole(lots: Lots, quantities: number[] | Float64Array): boolean {
  for (let k = 0; k < quantities.length; k++) {
    const units = quantities[k];
    if (Number.isFinite(units) && lots.count(units) % 1 > 0) return false;
  }
  return true;
}

/** The largest power of ten that makes every quantity whole. */
export function chooseLots(problem: FlatProblem): Lots {
  const quantities = statedQuantities(problem);
  for (let digits = 0; digits <= FINEST_DIGITS; digits++) {
    const lots = new Lots(1 / 10 ** digits);
    if (quantities.every((list) => allWhole(lots, list))) return lots;
  }
  return new Lots(1 / 10 ** FINEST_DIGITS, true);
}
