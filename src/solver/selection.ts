/** Picks the cheapest few of a place's routes, in one pass over them. */
import { lineOf, type Instance } from "./instance";

export class Selection {
  /** The chosen routes' other ends, and their cost less that end's price; in no order. */
  readonly others: Int32Array;
  readonly values: Float64Array;
  count = 0;
  /** No route that was left out has a lower value. Infinity if none was left out. */
  threshold = Infinity;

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

  /** Chooses up to `wanted` of the routes whose value is below `cutoff`. */
  choose(place: number, wanted: number, cutoff = Infinity): void {
    const { first, stride, count: routes, firstOther } = lineOf(this.instance, place);
    const { prices, skipped, others, values } = this;
    const { cost } = this.instance;
    const full = 2 * wanted + 2;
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
        if (count < full) continue;
        cutoff = this.keepCheapest(wanted, count);
        count = wanted;
      }
    }
    this.threshold = count > wanted ? this.keepCheapest(wanted, count) : cutoff;
    this.count = Math.min(count, wanted);
  }

  /** Quickselect: moves the `wanted` cheapest of `count` to the front, and returns the next value. */
  private keepCheapest(wanted: number, count: number): number {
    const { others, values } = this;
    let low = 0;
    let high = count - 1;
    while (low < high) {
      const pivot = values[wanted];
      let left = low;
      let right = high;
      while (left <= right) {
        while (values[left] < pivot) left++;
        while (values[right] > pivot) right--;
        if (left > right) break;
        const value = values[left];
        const other = others[left];
        values[left] = values[right];
        others[left++] = others[right];
        values[right] = value;
        others[right--] = other;
      }
      if (right < wanted) low = left;
      if (left > wanted) high = right;
    }
    return values[wanted];
  }
}
