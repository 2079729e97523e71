/** Finds which places have similar costs, from a sample of them. */
import { farAt, farOffset, linesOf, type Instance } from "../../instance";
import { sortTogether, splitAt } from "../../ordering";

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
export function followsPattern(instance: Instance, smallestCost: number): boolean {
  const { m, n } = instance;
  const dearOrCheap = Array.from({ length: Math.min(m, PROBES) }, (_, row) => {
    const all = costsOf(instance, Math.floor((row * m) / Math.min(m, PROBES)), smallestCost);
    const costs = new Float64Array(Math.min(n, PROBES)).map(
      (_, k) => all[Math.floor((k * n) / Math.min(n, PROBES))],
    );
    const usable = costs.filter((value) => !Number.isNaN(value)).sort();
    return costs.map((value) => Math.sign(value - usable[usable.length >> 1]) || 0);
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
export function orderByLandmarks(
  instance: Instance,
  first: number,
  end: number,
  smallestCost: number,
): Int32Array {
  const order = new Int32Array(end - first).map((_, k) => k);
  const [firstOther, count] = first < instance.m ? [instance.m, instance.n] : [0, instance.m];
  const landmarks = Array.from({ length: Math.min(count, LANDMARKS) }, (_, k) => {
    const costs = costsOf(instance, firstOther + (count <= LANDMARKS ? k : spread(k, count)), smallestCost);
    const dearest = costs.reduce((most, value) => (value > most ? value : most), 0);
    return costs.map((value) => (Number.isNaN(value) ? dearest : value));
  });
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

/** The same where most routes are closed: by the far ends of a place's two cheapest routes, and what parts those. */
export function orderByNearest(instance: Instance, first: number, end: number): Int32Array {
  const lines = linesOf(instance, first);
  const { cost } = lines;
  const places = instance.m + instance.n;
  const keys = new Float64Array(end - first);
  for (let place = first; place < end; place++) {
    let [best, second] = [-1, -1];
    for (let slot = instance.first[place]; slot < instance.end[place]; slot++) {
      if (best < 0 || cost[slot] < cost[best]) [best, second] = [slot, best];
      else if (second < 0 || cost[slot] < cost[second]) second = slot;
    }
    if (second < 0) second = best;
    const margin = (cost[second] - cost[best]) / (Math.abs(cost[second]) + Math.abs(cost[best])) || 0;
    keys[place - first] = best < 0 ? -1 : farAt(lines, best) * places + farAt(lines, second) + margin / 2;
  }
  const order = new Int32Array(end - first).map((_, k) => first + k);
  sortTogether(keys, order, 0, order.length);
  return order;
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

/** A place's costs, by place of the other side. NaN stands for a closed route or a filler. */
function costsOf(instance: Instance, place: number, smallestCost: number): Float64Array {
  const lines = linesOf(instance, place);
  const { far, cost } = lines;
  const [firstOther, count] = place < instance.m ? [instance.m, instance.n] : [0, instance.m];
  const costs = new Float64Array(count).fill(NaN);
  const offset = farOffset(lines, instance.first[place]);
  for (let slot = instance.first[place], end = instance.end[place]; slot < end; slot++)
    if (Math.abs(cost[slot]) < FILLER * smallestCost) costs[far[slot - offset] - firstOther] = cost[slot];
  return costs;
}
