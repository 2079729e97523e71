/** Turns the user's quantities into whole lots, and back. */
import { formatNumber } from "../words";

/** Either side's total may be this many lots: twice as many still add up exactly. */
export const MAX_LOTS = 2 ** 52;

/** A quantity this little below 0 is 0 but for a spreadsheet's rounding, as 0.3 − 0.1 − 0.2 is. */
const NEGATIVE_ZERO = -1e-9;

/** A positive one this small is too. */
export const POSITIVE_ZERO = 1e-12;

export const isNegative = (units: number): boolean => units < NEGATIVE_ZERO;

export class Lots {
  readonly size: number;

  /**
   * Quantities are whole multiples of `numerator / denominator`, so that 3 lots of 0.1 come back as 0.3.
   * @param parts How many lots make one such fraction.
   * @param rounds Some quantities are no whole multiple. Each may then count as either neighbouring lot.
   */
  constructor(
    private readonly numerator: number,
    private readonly denominator: number,
    private readonly parts = 1,
    readonly rounds = false,
  ) {
    this.size = this.toUnits(1);
  }

  static ofSize(size: number): Lots {
    let scale = 1;
    while (scale < 1e15 && Math.round(size * scale) / scale !== size) scale *= 10;
    return scale < 1e15 ? new Lots(Math.round(size * scale), scale) : new Lots(size, 1);
  }

  /** The size, as a decimal if it is one. */
  get name(): string {
    const isDecimal = Math.log10(this.denominator) % 1 === 0;
    return isDecimal ? formatNumber(this.size) : `1/${formatNumber(this.denominator * this.parts)}`;
  }

  toUnits(lots: number): number {
    return (lots * this.numerator) / (this.denominator * this.parts);
  }

  /** The lots in a quantity: a whole number if it is one but for a spreadsheet's rounding. */
  count(units: number): number {
    if (units <= 0) return 0;
    if (this.size === 1 && units === Math.floor(units)) return units;
    const multiples = (units * this.denominator) / this.numerator;
    const whole = Math.round(multiples);
    const isWhole =
      whole === 0
        ? Math.min(units, multiples) <= POSITIVE_ZERO
        : Math.abs(multiples - whole) <= 1e-9 + 2 * Number.EPSILON * whole;
    return (isWhole ? whole : multiples) * this.parts;
  }

  /** Rounding must lose no plan, so it widens limits. A lot size that the user gave narrows them. */
  atMost(units: number): number {
    return this.rounds ? Math.ceil(this.count(units)) : Math.floor(this.count(units));
  }

  atLeast(units: number): number {
    return this.rounds ? Math.floor(this.count(units)) : Math.ceil(this.count(units));
  }

  /** NaN and Infinity stand for no quantity. */
  allWhole(lists: Float64Array[]): boolean {
    const wholeUnitsAre = this.numerator === 1;
    for (const list of lists) {
      for (let k = 0; k < list.length; k++) {
        if (wholeUnitsAre && !(list[k] > Math.floor(list[k]))) continue;
        if (this.count(list[k]) % 1 > 0) return false;
      }
    }
    return true;
  }
}
