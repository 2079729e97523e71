/** Finds what places have in common, from a sample of their costs. */
import { lineOf, type Instance } from "../instance";
import { splitAt } from "../ordering";

/** Places are ordered by their costs to this many places of the other side. */
const LANDMARKS = 8;
/** The test for a pattern reads this many suppliers and as many consumers. */
const PROBES = 48;
/** Suppliers' agreement, in units of what chance gives, above which the costs follow a pattern. */
const PATTERNED = 1.5;
/** A cost this many times the smallest is taken for a filler, which says nothing about its place. */
const FILLER = 2 ** 40;

/** The k-th of a sequence of positions, from 0 to count − 1, that is well spread however many are taken. */
const spread = (k: number, count: number): number => Math.floor((((k + 0.5) * 0.6180339887) % 1) * count);

/** Do suppliers agree, more than by chance, on which consumers are dear? Distances do, and random costs do not. */
export function followsPattern({ m, n, cost }: Instance, smallestCost: number): boolean {
  const dearOrCheap = Array.from({ length: Math.min(m, PROBES) }, (_, row) => {
    const first = Math.floor((row * m) / Math.min(m, PROBES)) * n;
    const costs = new Float64Array(Math.min(n, PROBES)).map(
      (_, k) => cost[first + Math.floor((k * n) / Math.min(n, PROBES))],
    );
    const usable = costs.filter((value) => Math.abs(value) < FILLER * smallestCost).sort();
    return costs.map((value) =>
      Math.abs(value) < FILLER * smallestCost ? Math.sign(value - usable[usable.length >> 1]) : 0,
    );
  });
  let agreement = 0;
  let chance = 0;
  dearOrCheap.forEach((a, row) => {
    for (const b of dearOrCheap.slice(0, row)) {
      let product = 0;
      for (let k = 0; k < a.length; k++) {
        product += a[k] * b[k];
        chance += Math.abs(a[k] * b[k]);
      }
      agreement += product * product;
    }
  });
  return agreement > PATTERNED * chance;
}

/** Orders places first…end−1, all of one side, so that neighbours have similar costs. */
export function orderByLikeness(
  instance: Instance,
  first: number,
  end: number,
  smallestCost: number,
): Int32Array {
  const order = new Int32Array(end - first).map((_, k) => k);
  const { count, firstOther } = lineOf(instance, first);
  const landmarks = Array.from({ length: Math.min(count, LANDMARKS) }, (_, k) =>
    costsOf(instance, firstOther + (count <= LANDMARKS ? k : spread(k, count)), smallestCost),
  );
  const keys = new Float64Array(order.length);

  // As in a k-d tree: cut where the costs differ most, and go on in each part.
  const halve = (from: number, to: number): void => {
    if (to - from <= 2) return;
    const costs = widest(landmarks, order, from, to);
    for (let k = from; k < to; k++) keys[k] = costs[order[k]];
    // The first part is a power of two long, so that merging neighbours never crosses a cut.
    const middle = from + 2 ** (31 - Math.clz32(to - from - 1));
    splitAt(keys, order, from, to, middle);
    halve(from, middle);
    halve(middle, to);
  };
  halve(0, order.length);
  return order.map((k) => first + k);
}

function widest(landmarks: Float64Array[], order: Int32Array, from: number, to: number): Float64Array {
  const stride = Math.ceil((to - from) / 8);
  let best = 0;
  let bestRange = 0;
  for (let landmark = 0; landmark < landmarks.length; landmark++) {
    let low = Infinity;
    let high = -Infinity;
    for (let k = from; k < to; k += stride) {
      low = Math.min(low, landmarks[landmark][order[k]]);
      high = Math.max(high, landmarks[landmark][order[k]]);
    }
    if (high - low <= bestRange) continue;
    best = landmark;
    bestRange = high - low;
  }
  return landmarks[best];
}

/** A place's costs. A closed route or a filler counts as the dearest of the others. */
function costsOf(instance: Instance, place: number, smallestCost: number): Float64Array {
  const { first, stride, count } = lineOf(instance, place);
  const costs = new Float64Array(count).map((_, k) => instance.cost[first + k * stride]);
  const usable = (value: number): boolean => Math.abs(value) < FILLER * smallestCost;
  const dearest = costs.reduce((most, value) => (usable(value) ? Math.max(most, value) : most), 0);
  return costs.map((value) => (usable(value) ? value : dearest));
}
