/**
 * Each place's few cheapest routes, by cost less the far end's price, so that a search need not read the rest.
 *
 * No unlisted route is below the place's threshold. That stays true while the far side's prices only fall;
 * when they have risen, `turnTo` lowers the thresholds by as much.
 */
import { routeBetween, type Instance } from "./instance";
import { Selection } from "./selection";

const SHORT = 12;

export class Shortlists {
  /** Place p's entries are start[p] to end[p] − 1. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** By entry. */
  readonly other: Int32Array;
  readonly cost: Float64Array;
  /** By place. −Infinity until its list is first made. */
  readonly threshold: Float64Array;
  /** By place: the least that its price has been at any turn since the far side's thresholds were adjusted. */
  private readonly seenPrices: Float64Array;
  private readonly selection: Selection;

  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array,
    full: Uint8Array | null,
  ) {
    const { m, n } = instance;
    const lengthFor = (own: number, far: number): number =>
      Math.min(far, Math.max(4, Math.ceil(SHORT * Math.sqrt(far / own) + (2 * far) / own)));
    this.start = new Int32Array(m + n + 1);
    for (let place = 0; place < m + n; place++) {
      this.start[place + 1] = this.start[place] + (place < m ? lengthFor(m, n) : lengthFor(n, m));
    }
    this.end = this.start.slice();
    this.other = new Int32Array(this.start[m + n]);
    this.cost = new Float64Array(this.start[m + n]);
    this.threshold = new Float64Array(m + n).fill(-Infinity);
    this.seenPrices = prices.slice();
    this.selection = new Selection(instance, prices, full);
  }

  /** Makes a place's list afresh, and returns its lowest value. */
  rebuild(place: number): number {
    const { selection, instance } = this;
    const first = this.start[place];
    selection.choose(place, this.start[place + 1] - first);
    let lowest = Infinity;
    for (let k = 0; k < selection.count; k++) {
      this.other[first + k] = selection.others[k];
      this.cost[first + k] = instance.cost[routeBetween(instance, place, selection.others[k])];
      if (selection.values[k] < lowest) lowest = selection.values[k];
    }
    this.end[place] = first + selection.count;
    this.threshold[place] = selection.threshold;
    return lowest;
  }

  /** A route that was full has room again, and may be in neither end's list. */
  reopen(a: number, b: number): void {
    const cost = this.instance.cost[routeBetween(this.instance, a, b)];
    this.threshold[a] = Math.min(this.threshold[a], cost - Math.min(this.prices[b], Infinity));
    this.threshold[b] = Math.min(this.threshold[b], cost - this.prices[a]);
  }

  /** Call around each turn in which places first…end−1 raise their prices: it returns what to call after it. */
  beginTurn(first: number, end: number): () => void {
    const { prices, seenPrices, threshold } = this;
    seenPrices.set(prices);
    return () => {
      let rise = 0;
      for (let place = first; place < end; place++) rise = Math.max(rise, prices[place] - seenPrices[place]);
      for (let place = 0; place < threshold.length; place++) {
        if (place < first || place >= end) threshold[place] -= rise;
      }
    };
  }
}
