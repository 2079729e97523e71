/**
 * Picks the cheapest few of a place's routes, by their value: cost less the price at the far end.
 *
 * Ranking routes as they pass takes several times longer than reading them. So it guesses how far above the
 * cheapest the wanted ones reach, from the last pick, and takes what lies within that width.
 */
import { farOffset, linesOf, routeAt, type Instance } from "./instance";
import { splitAt } from "./ordering";

export class Selection {
  /** The chosen routes' slots and values, in no order. */
  readonly slots: Int32Array;
  readonly values: Float64Array;
  count = 0;
  /** No route that was left out has a lower value. Infinity only if none was left out. */
  threshold = Infinity;
  /** How far apart the values lay in the last pick. */
  spacing = Infinity;

  /**
   * @param prices Null where all are 0.
   * @param skipped By route: above 0 for those to pass over.
   */
  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array | null,
    private readonly skipped: Uint8Array | null,
  ) {
    const { first, end } = instance;
    let longest = 0;
    for (let place = 0; place < end.length; place++) longest = Math.max(longest, end[place] - first[place]);
    this.slots = new Int32Array(longest + 1);
    this.values = new Float64Array(longest + 1);
  }

  /** The lowest value of any of the place's routes. */
  lowest(place: number): number {
    const { instance, prices, skipped } = this;
    const lines = linesOf(instance, place);
    const { far, cost } = lines;
    const offset = farOffset(lines, instance.first[place]);
    let lowest = Infinity;
    for (let slot = instance.first[place], end = instance.end[place]; slot < end; slot++) {
      const value = prices === null ? cost[slot] : cost[slot] - prices[far[slot - offset]];
      if (value < lowest && (skipped === null || skipped[routeAt(lines, slot)] === 0)) lowest = value;
    }
    return lowest;
  }

  /**
   * Picks about `aim` routes, at least `fewest` and at most `most`. Their values are expected to begin at `level`;
   * where that is null, it is found on the way as the lowest value. Returns the level.
   */
  choose(place: number, level: number | null, fewest: number, aim: number, most: number): number {
    const width =
      aim >= this.instance.end[place] - this.instance.first[place] ? Infinity : aim * this.spacing;
    if (level === null) level = this.chooseBelow(place, most, Infinity, width);
    else this.chooseBelow(place, most, level + width, Infinity);
    if (this.count < fewest && this.threshold < Infinity)
      this.chooseBelow(place, most, level + 3 * width, Infinity);
    if (this.count < fewest && this.threshold < Infinity)
      this.chooseBelow(place, Math.min(aim, most), Infinity, Infinity);
    const spacing = (this.threshold - level) / this.count;
    if (spacing > 0 && spacing < Infinity)
      this.spacing = this.spacing < Infinity ? Math.sqrt(this.spacing * spacing) : spacing;
    return level;
  }

  /** Takes the routes that are below `cutoff` and within `width` of the lowest value, which it returns. */
  private chooseBelow(place: number, most: number, cutoff: number, width: number): number {
    const { instance, prices, skipped, slots, values } = this;
    const lines = linesOf(instance, place);
    const { far, cost, isGrid } = lines;
    const first = instance.first[place];
    const last = instance.end[place];
    const offset = farOffset(lines, first);
    let count = 0;
    let lowest = Infinity;
    // Each place starts somewhere else, so that tied places do not all choose the same few routes.
    const start = last > first ? first + ((place * 7919) % (last - first)) : first;
    for (let half = 0; half < 2; half++) {
      for (let slot = half === 0 ? start : first, end = half === 0 ? last : start; slot < end; slot++) {
        if (prices === null) slot = skipDearCosts(cost, slot, end - 1, cutoff);
        else if (isGrid) slot = skipDearValues(cost, prices, far[0] - first, slot, end - 1, cutoff);
        const value = prices === null ? cost[slot] : cost[slot] - prices[far[slot - offset]];
        if (!(value < cutoff) || (skipped !== null && skipped[routeAt(lines, slot)] > 0)) continue;
        slots[count] = slot;
        values[count++] = value;
        if (value < lowest) {
          lowest = value;
          if (value + width < cutoff) cutoff = value + width;
        }
        if (count <= 3 * most) continue;
        splitAt(values, slots, 0, count, most);
        if (values[most] < cutoff) cutoff = values[most];
        count = most;
      }
    }
    if (width < Infinity) count = this.keepBelow(count, lowest + width);
    if (count > most) splitAt(values, slots, 0, count, most);
    this.threshold = count > most ? values[most] : cutoff;
    this.count = Math.min(count, most);
    return lowest;
  }

  /** Returns how many of the first `count` picks are left. */
  private keepBelow(count: number, cutoff: number): number {
    const { slots, values } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      if (!(values[k] < cutoff)) continue;
      slots[kept] = slots[k];
      values[kept++] = values[k];
    }
    return kept;
  }
}

/** The first slot from `slot` on whose cost is below `cutoff`, or else `last`. Most of a large solve's reading is here. */
function skipDearCosts(cost: Float64Array, slot: number, last: number, cutoff: number): number {
  while (slot < last && cost[slot] >= cutoff) slot++;
  return slot;
}

/** The same by value on a whole grid, where a slot's far end is `shift` places on. */
function skipDearValues(
  cost: Float64Array,
  prices: Float64Array,
  shift: number,
  slot: number,
  last: number,
  cutoff: number,
): number {
  while (slot < last && cost[slot] - prices[(slot + shift) | 0] >= cutoff) slot++;
  return slot;
}
