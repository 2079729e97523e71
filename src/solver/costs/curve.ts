/** A convex cost as the stages see it: volumes in lots, and prices for one of the user's units. */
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

/** How a curve differs from its shape. */
interface Changes {
  /** Volume k stands for the shape's `origin + direction * k`. */
  origin: number;
  direction: 1 | -1;
  /** Added to every price. */
  plus: number;
  /** 1 if the first lot is free, and the shape begins after it. */
  freeLots: number;
  /** Taken off every price, exactly. See proof/prove.ts. */
  discounts: number[] | null;
}

const UNCHANGED: Changes = { origin: 0, direction: 1, plus: 0, freeLots: 0, discounts: null };

export class Curve {
  /** All lots but a free one have the same price. */
  readonly isLinear: boolean;

  /** @param most The largest volume; 0 for a place with no warehouse. */
  constructor(
    readonly shape: Shape,
    readonly lot: number,
    readonly most: number,
    readonly changes: Changes = UNCHANGED,
  ) {
    this.isLinear = shape.kind === "power" && shape.exponent === 1;
  }

  with(changes: Partial<Changes>, most: number = this.most): Curve {
    return new Curve(this.shape, this.lot, most, { ...this.changes, ...changes });
  }

  /** The average price of the lots between two volumes. */
  slope(from: number, to: number): number {
    const slope = this.fullSlope(from, to);
    const { discounts, plus } = this.changes;
    return discounts ? -exactSum([-slope, -plus, ...discounts]) : slope + plus;
  }

  /** The price of the k-th lot. */
  marginal(k: number): number {
    return this.slope(k - 1, k);
  }

  /** The cost of a volume, divided by the lot size. */
  value(volume: number): number {
    const { origin, direction, plus } = this.changes;
    if (origin === 0) return volume === 0 ? 0 : volume * this.slope(0, volume);
    return shapeCost(this.shape, (origin + direction * volume) * this.lot) / this.lot + plus * volume;
  }

  /** How many lots are cheaper than `price`. */
  lotsBelow(price: number): number {
    const { most } = this;
    if (most === 0 || !(this.marginal(1) < price)) return 0;
    if (this.isLinear) return this.changes.freeLots === 0 || this.marginal(most) < price ? most : 1;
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
    const { origin, direction, freeLots } = this.changes;
    if (direction < 0) return -this.shapeSlope(origin - to, origin - from);
    if (from >= freeLots) return this.shapeSlope(origin + from - freeLots, origin + to - freeLots);
    const free = Math.min(0, this.shapeSlope(0, 1)) || 0;
    return to === 1 ? free : (free + (to - 1) * this.shapeSlope(0, to - 1)) / to;
  }

  private shapeSlope(from: number, to: number): number {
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
    const { origin, direction, plus, discounts } = this.changes;
    if (shape.kind === "formula" || discounts) return 1;
    const ratio = (direction * (price - plus)) / shape.coefficient;
    const volume =
      shape.kind === "exp"
        ? Math.log(ratio / shape.rate) / shape.rate
        : shape.exponent === 2
          ? ratio / 2
          : (ratio / shape.exponent) ** (1 / (shape.exponent - 1));
    return direction * (Math.round(volume / this.lot) - origin) || 1;
  }
}

export const NO_WAREHOUSE = new Curve(linear(0), 1, 0);
