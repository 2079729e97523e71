/**
 * Picks the cheapest few of a place's routes, by their value: cost less the price at the far end.
 *
 * Ranking routes as they pass takes several times longer than reading them. So it guesses how far above the
 * cheapest the wanted ones reach, from the last pick, and takes what lies within that width.
 */
import { lineOf, type Instance } from "./instance";
import { splitAt } from "./ordering";

export class Selection {
  /** The chosen routes' far ends and values, in no order. */
  readonly others: Int32Array;
  readonly values: Float64Array;
  count = 0;
  /** No route that was left out has a lower value. Infinity only if none was left out. */
  threshold = Infinity;
  /** How far apart the values lay in the last pick. */
  spacing = Infinity;

  /** @param skipped By route: 1 for those to pass over. */
  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array,
    private readonly skipped: Uint8Array | null,
  ) {
    const longest = Math.max(instance.m, instance.n) + 1;
    this.others = new Int32Array(longest);
    this.values = new Float64Array(longest);
  }

  /** The lowest value of any of the place's routes. */
  lowest(place: number): number {
    const { first, stride, count, firstOther } = lineOf(this.instance, place);
    const { prices, skipped } = this;
    const { cost } = this.instance;
    let lowest = Infinity;
    for (let other = firstOther, route = first; other < firstOther + count; other++, route += stride) {
      const value = cost[route] - prices[other];
      if (value < lowest && (skipped === null || skipped[route] === 0)) lowest = value;
    }
    return lowest;
  }

  /** Picks about `aim` routes, whose values are expected to begin at `level`; at least `fewest` and at most `most`. */
  choose(place: number, level: number, fewest: number, aim: number, most: number): void {
    const width = aim >= lineOf(this.instance, place).count ? Infinity : aim * this.spacing;
    this.chooseBelow(place, most, level + width);
    if (this.count < fewest && this.threshold < Infinity) this.chooseBelow(place, most, level + 3 * width);
    if (this.count < fewest && this.threshold < Infinity)
      this.chooseBelow(place, Math.min(aim, most), Infinity);
    const spacing = (this.threshold - level) / this.count;
    if (spacing > 0) this.spacing = this.spacing < Infinity ? Math.sqrt(this.spacing * spacing) : spacing;
  }

  private chooseBelow(place: number, most: number, cutoff: number): void {
    const { first, stride, count: routes, firstOther } = lineOf(this.instance, place);
    const { prices, skipped, others, values } = this;
    const { cost } = this.instance;
    let count = 0;
    // Each place starts somewhere else, so that tied places do not all choose the same few routes.
    const start = (place * 7919) % routes;
    for (let half = 0; half < 2; half++) {
      const from = half === 0 ? start : 0;
      const end = firstOther + (half === 0 ? routes : start);
      for (
        let other = firstOther + from, route = first + from * stride;
        other < end;
        other++, route += stride
      ) {
        const value = cost[route] - prices[other];
        if (!(value < cutoff) || (skipped !== null && skipped[route] === 1)) continue;
        others[count] = other;
        values[count++] = value;
        if (count <= 3 * most) continue;
        splitAt(values, others, 0, count, most);
        cutoff = values[most];
        count = most;
      }
    }
    if (count > most) splitAt(values, others, 0, count, most);
    this.threshold = count > most ? values[most] : cutoff;
    this.count = Math.min(count, most);
  }
}
