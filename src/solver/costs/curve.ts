/** A warehouse's convex cost as the stages see it: volumes in lots, and prices for one of the user's units. */
import { exactSum } from "../exact-sum";
import type { Formula } from "./formula";
import { powerChange } from "./spans";

export type Shape =
  | { kind: "power"; coefficient: number; exponent: number }
  | { kind: "exp"; coefficient: number; rate: number }
  | { kind: "formula"; formula: Formula };

/** Volumes that cost more than this are out of reach, so that sums of prices cannot overflow. */
export const COST_CEILING = 1e280;

export const linear = (coefficient: number): Shape => ({ kind: "power", coefficient, exponent: 1 });

export function shapeCost(shape: Shape, volume: number): number {
  if (volume === 0) return 0;
  if (shape.kind === "formula") return shape.formula.evaluate(volume);
  return (
    shape.coefficient * (shape.kind === "exp" ? Math.expm1(shape.rate * volume) : volume ** shape.exponent)
  );
}

/** The last whole number in from..to that passes `test`. `from` passes, and none passes after one has failed. */
export function lastPassing(from: number, to: number, test: (value: number) => boolean): number {
  while (from < to) {
    const middle = from + Math.ceil((to - from) / 2);
    if (test(middle)) from = middle;
    else to = middle - 1;
  }
  return from;
}

export class Curve {
  readonly isLinear: boolean;

  /**
   * @param most The largest volume; 0 for a place with no warehouse.
   * @param discounts Taken off every price, exactly. See sharpen.ts.
   */
  constructor(
    readonly shape: Shape,
    readonly lot: number,
    readonly most: number,
    readonly discounts: number[] | null = null,
  ) {
    this.isLinear = shape.kind === "power" && shape.exponent === 1;
  }

  /** The average price of the lots between two volumes. */
  slope(from: number, to: number): number {
    const slope = this.fullSlope(from, to);
    return this.discounts ? -exactSum([-slope, ...this.discounts]) : slope;
  }

  /** The price of the k-th lot. */
  marginal(k: number): number {
    return this.slope(k - 1, k);
  }

  /** The cost of a volume, divided by the lot size. */
  value(volume: number): number {
    return volume === 0 ? 0 : volume * this.slope(0, volume);
  }

  /** How many lots are cheaper than `price`. */
  lotsBelow(price: number): number {
    const { most } = this;
    if (most === 0 || !(this.marginal(1) < price)) return 0;
    if (this.isLinear) return most;
    let low = Math.min(most, Math.max(1, this.estimate(price)));
    let high = low;
    for (let stride = 1; !(this.marginal(low) < price); stride *= 4) {
      high = low - 1;
      low = Math.max(1, low - stride);
    }
    for (let stride = 1; high < most && this.marginal(high + 1) < price; stride *= 4) {
      low = high + 1;
      high = Math.min(most, high + stride);
    }
    return low >= high ? low : lastPassing(low, high, (k) => this.marginal(k) < price);
  }

  /** Where the curve is too flat for neighbouring lots to be told apart, the rounding in their prices. */
  noise(volume: number): number {
    if (this.isLinear || volume === 0 || volume >= this.most) return 0;
    const last = this.fullSlope(volume - 1, volume);
    const rounding = 2 ** -46 * Math.abs(last);
    return this.fullSlope(volume, volume + 1) - last < rounding ? rounding : 0;
  }

  private fullSlope(from: number, to: number): number {
    const { shape } = this;
    const start = from * this.lot;
    const step = (to - from) * this.lot;
    if (shape.kind === "power") return shape.coefficient * (powerChange(start, step, shape.exponent) / step);
    if (shape.kind === "formula") return shape.formula.change(start, step) / step;
    return shape.coefficient * Math.exp(shape.rate * start) * (Math.expm1(shape.rate * step) / step);
  }

  /** A guess at `lotsBelow`, from the derivative. */
  private estimate(price: number): number {
    const { shape } = this;
    if (shape.kind === "formula" || this.discounts) return 1;
    const volume =
      shape.kind === "exp"
        ? Math.log(price / (shape.coefficient * shape.rate)) / shape.rate
        : (price / (shape.coefficient * shape.exponent)) ** (1 / (shape.exponent - 1));
    return Math.round(volume / this.lot) || 1;
  }
}
