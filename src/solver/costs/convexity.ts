/** Checks that a formula is a convex cost: 0 at 0, and no lot cheaper than the one before. */
import { COST_CEILING, lastPassing } from "./curve";
import type { Formula } from "./formula";
import { formatNumber } from "../words";

export interface Convexity {
  /** The formula is sound up to this many lots. */
  soundTo: number;
  /** Why it is not sound beyond that, if it is not. */
  problem: string | null;
  /** Every lot up to this one was checked; beyond it, only a sample. */
  checkedTo: number;
}

/** A fall in price smaller than this share of the price is rounding. */
const ROUNDING = 1e-12;

/** Looks at up to about `budget` lots, out of `lots` lots of size `lot`. */
export function checkConvexity(formula: Formula, lot: number, lots: number, budget: number): Convexity {
  const checkedTo = lots <= budget ? lots : Math.floor(budget / 2);
  const atZero = formula.evaluate(0);
  if (!(Math.abs(atZero) <= ROUNDING)) {
    const found = Number.isNaN(atZero) ? "cannot be calculated" : `gives ${formatNumber(atZero)}`;
    const problem = `${found} at volume 0, but an empty warehouse, route or depot must cost 0. Take the fixed part out of it.`;
    return { soundTo: -1, problem, checkedTo };
  }

  const slope = (from: number, to: number): number =>
    formula.change(from * lot, (to - from) * lot) / ((to - from) * lot);
  let dearest = -Infinity;
  let steepest = 0;
  const holds = (price: number): boolean => price >= dearest - ROUNDING * steepest && price > -COST_CEILING;
  // Between samples the stride grows with the volume, up to an even spread over the whole range.
  const widest = Math.ceil((4 * lots) / budget);
  const growth = 64 / budget;

  for (let from = 0; from < lots;) {
    const stride = from < checkedTo ? 1 : Math.min(widest, Math.ceil(from * growth));
    const to = Math.min(lots, from + stride);
    // The stretch as a whole, then its last lot: a dip inside it shows in one or the other.
    for (const start of to - from > 1 ? [from, to - 1] : [from]) {
      const price = slope(start, to);
      if (price === Infinity || price * to * lot > COST_CEILING)
        return { soundTo: lots, problem: null, checkedTo };
      if (!holds(price)) {
        const soundTo = lastPassing(start, to - 1, (k) => holds(slope(k - 1, k)));
        return {
          soundTo,
          problem: describe(soundTo * lot, lot, dearest, slope(soundTo, soundTo + 1)),
          checkedTo,
        };
      }
      dearest = Math.max(dearest, price);
      steepest = Math.max(steepest, Math.abs(price));
    }
    from = to;
  }
  return { soundTo: lots, problem: null, checkedTo };
}

function describe(volume: number, lot: number, before: number, after: number): string {
  if (!(Math.abs(after) < COST_CEILING)) {
    return `cannot be calculated at volume ${formatNumber(volume + lot)}. Mend it, or give it a limit of ${formatNumber(volume)}.`;
  }
  return (
    `is not convex at volume ${formatNumber(volume)}: a unit costs ${formatNumber(before)} up to there, but ` +
    `${formatNumber(after)} after it. Use a cost in which no unit is cheaper than the one before; ` +
    "with a volume discount, no plan can be proven best."
  );
}
