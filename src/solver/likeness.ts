/** Puts one side's places in an order in which neighbours have similar costs, where the costs allow that. */
import { lineOf, type Instance } from "./instance";
import { splitAt } from "./ordering";

/** Places are compared by their costs to this many places of the other side. */
const LANDMARKS = 8;

/** Neighbours count as alike if they differ by less than this share of what distant places do. */
const ALIKE = 0.5;

export function orderByLikeness(
  instance: Instance,
  first: number,
  end: number,
): { order: Int32Array; alike: boolean } {
  const count = end - first;
  const order = Int32Array.from({ length: count }, (_, k) => k);
  // Even landmarks do the sorting, and odd ones judge it.
  const landmarks = Array.from({ length: 2 * LANDMARKS }, (_, k) =>
    costsTo(instance, first, end, (k + 0.5) / (2 * LANDMARKS)),
  );
  const sorting = landmarks.filter((_, k) => k % 2 === 0);
  const keys = new Float64Array(count);

  const halve = (from: number, to: number): void => {
    if (to - from <= 2) return;
    let widest = sorting[0];
    let widestSpread = -1;
    const stride = Math.ceil((to - from) / 8);
    for (const costs of sorting) {
      let low = Infinity;
      let high = -Infinity;
      for (let k = from; k < to; k += stride) {
        const cost = costs[order[k]];
        if (cost < low) low = cost;
        if (cost > high) high = cost;
      }
      if (high - low <= widestSpread) continue;
      widest = costs;
      widestSpread = high - low;
    }
    for (let k = from; k < to; k++) keys[k] = widest[order[k]];
    // The first part is a power of two long, so that merging neighbours never crosses a cut.
    const middle = from + 2 ** (31 - Math.clz32(to - from - 1));
    splitAt(keys, order, from, to, middle);
    halve(from, middle);
    halve(middle, to);
  };
  halve(0, count);

  let near = 0;
  let far = 0;
  for (const costs of landmarks.filter((_, k) => k % 2 === 1)) {
    for (let k = 0; k + 1 < count; k += 2) {
      near += Math.abs(costs[order[k]] - costs[order[k + 1]]);
      far += Math.abs(costs[order[k]] - costs[order[(k + (count >> 1)) % count]]);
    }
  }
  return { order: order.map((k) => first + k), alike: near < ALIKE * far };
}

/** Each place's cost to the landmark that lies at `position`, from 0 to 1, along the other side. */
function costsTo(instance: Instance, first: number, end: number, position: number): Float64Array {
  const { count, firstOther } = lineOf(instance, first);
  const line = lineOf(instance, firstOther + Math.floor(((position * 9.88854) % 1) * count));
  const costs = new Float64Array(end - first);
  for (let k = 0; k < costs.length; k++) costs[k] = instance.cost[line.first + k * line.stride] || 0;
  return costs;
}
