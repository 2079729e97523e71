/** The units in which HiGHS sees a network. Its tolerances are absolute, so its numbers must be of a middling size. */
import type { Prepared } from "../solver/input/prepare";
import type { Reach } from "./reach";

const MIDDLE_QUANTITY = 32;
const TOTAL = 2 ** 17;

/** No cost goes to HiGHS above this. A lower cost keeps its bound valid, and the plan is priced by our own code. */
export const STEEPEST = 1e10;

/** Scaling by a power of two rounds nothing. */
export const powerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value));

export class Scale {
  /** The lots in one of HiGHS's units. */
  readonly unit: number;
  private readonly lot: number;
  private readonly factor: number;

  /** @param size About how large the total is. */
  constructor({ quantity, lots }: Prepared, reach: Reach, size: number) {
    let [least, most] = [Infinity, 0];
    const largest = reach.places.reduce((a, b) => Math.max(a, b), 1);
    for (const count of [...quantity.map((own) => Math.min(own, largest)), ...reach.places]) {
      if (count > 0) [least, most] = [Math.min(least, count), Math.max(most, count)];
    }
    this.unit = most > 0 ? Math.max(1, powerOfTwo(Math.sqrt(least * most) / MIDDLE_QUANTITY)) : 1;
    this.lot = lots.size;
    this.factor = powerOfTwo(TOTAL / size);
  }

  money(amount: number): number {
    return amount * this.factor;
  }

  /** From a price for one of the user's units. */
  price(perUnit: number): number {
    return perUnit * this.lot * this.unit * this.factor;
  }
}
