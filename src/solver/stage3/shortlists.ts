/**
 * Each place's few cheapest routes, by cost less the far end's price, so that a search need not read the rest.
 *
 * No unlisted route is below the place's threshold. That stays true while the far side's prices only fall;
 * after they have risen, `allowForRises` lowers the thresholds by as much.
 */
import { farOffset, isSmall, linesOf, routeAt, type Instance } from "../instance";
import { Selection } from "../selection";

/** The length of a first list on a square problem. */
const SHORT = 10;
/** A list that runs out is made longer, up to this many times its first length. */
const STRETCH = 6;
/** In a large problem, a place needs no list unless it has this many times more routes than the list would. */
const WORTHWHILE = 3;

export class Shortlists {
  /** Place p's entries are start[p] to end[p] − 1. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** By entry. */
  readonly far: Int32Array;
  readonly route: Int32Array;
  readonly cost: Float64Array;
  /** By place. −Infinity until its list is first made. */
  readonly threshold: Float64Array;
  /** By place: the length to aim for next, and how far apart its values lay last time. */
  private readonly aim: Int32Array;
  private readonly spacing: Float64Array;
  /** The prices at the start of this turn. */
  private readonly seenPrices: Float64Array;
  private readonly selection: Selection;

  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array,
    skipped: Uint8Array | null,
  ) {
    const { m, n } = instance;
    // A place on the short side uses many routes itself, and one on the long side has few to choose from.
    const firstAim = (own: number, far: number): number =>
      Math.max(3, Math.ceil(SHORT * Math.sqrt(far / own) + (2 * far) / own) || 0);
    this.aim = new Int32Array(m + n).fill(firstAim(m, n), 0, m).fill(firstAim(n, m), m);
    this.start = new Int32Array(m + n + 1);
    for (let place = 0; place < m + n; place++) {
      const count = instance.end[place] - instance.first[place];
      const isShort = !isSmall(instance) && count <= Math.max(SHORT, WORTHWHILE * this.aim[place]);
      this.start[place + 1] = this.start[place] + (isShort ? 0 : Math.min(count, STRETCH * this.aim[place]));
    }
    this.end = this.start.slice();
    this.far = new Int32Array(this.start[m + n]);
    this.route = new Int32Array(this.start[m + n]);
    this.cost = new Float64Array(this.start[m + n]);
    this.threshold = new Float64Array(m + n).fill(-Infinity);
    this.spacing = new Float64Array(m + n);
    this.seenPrices = prices.slice();
    this.selection = new Selection(instance, prices, skipped);
  }

  has(place: number): boolean {
    return this.start[place + 1] > this.start[place];
  }

  /** Makes a place's first list, and returns its lowest value. */
  build(place: number): number {
    if (this.has(place)) return this.fill(place, null);
    this.threshold[place] = Infinity;
    return this.selection.lowest(place);
  }

  /** Makes a longer list for a place whose price has reached its threshold. */
  rebuild(place: number): void {
    if (this.threshold[place] === -Infinity) return void this.build(place);
    this.aim[place] = Math.min(Math.ceil(1.5 * this.aim[place]), this.start[place + 1] - this.start[place]);
    this.selection.spacing = this.spacing[place];
    this.fill(place, Math.max(this.threshold[place], this.prices[place]));
  }

  /** A route that was full has room again, and may be in neither end's list. */
  reopen(route: number): void {
    const { from, to } = this.instance;
    this.admit(from[route], to[route], route);
    this.admit(to[route], from[route], route);
  }

  notePrices(): void {
    this.seenPrices.set(this.prices);
  }

  /** Ends a turn: lowers the falling side's thresholds by the most that any price on the other side rose. */
  allowForRises(direction: Int8Array): void {
    const { prices, seenPrices, threshold } = this;
    let rise = 0;
    for (let place = 0; place < prices.length; place++) {
      if (prices[place] - seenPrices[place] > rise) rise = prices[place] - seenPrices[place];
    }
    for (let place = 0; place < prices.length; place++) if (direction[place] < 0) threshold[place] -= rise;
    this.notePrices();
  }

  /** Every price has moved by `move` in its side's direction, and so has every route's value. */
  allowForCommonMove(direction: Int8Array, move: number): void {
    for (let place = 0; place < direction.length; place++) {
      this.threshold[place] += direction[place] * move;
      this.seenPrices[place] += direction[place] * move;
    }
  }

  private admit(place: number, other: number, route: number): void {
    const cost = this.instance.cost[route];
    const end = this.end[place];
    for (let entry = this.start[place]; entry < end; entry++) if (this.route[entry] === route) return;
    if (end < this.start[place + 1]) this.put(this.end[place]++, other, route, cost);
    else this.threshold[place] = Math.min(this.threshold[place], cost - this.prices[other]);
  }

  private fill(place: number, expected: number | null): number {
    const { selection } = this;
    const lines = linesOf(this.instance, place);
    const offset = farOffset(lines, this.instance.first[place]);
    const first = this.start[place];
    const aim = this.aim[place];
    const level = selection.choose(
      place,
      expected,
      Math.ceil(aim * 0.5),
      aim,
      Math.min(2 * aim, this.start[place + 1] - first),
    );
    for (let k = 0; k < selection.count; k++) {
      const slot = selection.slots[k];
      this.put(first + k, lines.far[slot - offset], routeAt(lines, slot), lines.cost[slot]);
    }
    this.end[place] = first + selection.count;
    this.threshold[place] = selection.threshold;
    this.spacing[place] = selection.spacing;
    return level;
  }

  private put(entry: number, far: number, route: number, cost: number): void {
    this.far[entry] = far;
    this.route[entry] = route;
    this.cost[entry] = cost;
  }
}
