/**
 * The volumes of warehouses, or of routes with curves, during the third stage (capacity scaling for convex costs).
 *
 * Filling one lot by lot would take steps in proportion to the quantities. So in each round its cost
 * is taken as linear over segments, which are short near the volume that the round began with and double in
 * length away from it. Each round shortens the longest segment allowed, and a round of single lots is exact.
 */
import { lastPassing, type Curve } from "../costs/curve";
import { isSmall, linesOf, type Instance } from "../instance";

/** Each round's segments are this many times shorter than the last's. */
const SHRINK = 16;

/** The first round takes a curve as linear over this span of prices: a typical cost of a place's cheapest route. */
export function firstSpread(instance: Instance): number {
  // A small problem starts from single lots, which makes its steps easier to follow.
  if (isSmall(instance)) return 0;
  const { first, end } = instance;
  const costs: number[] = [];
  for (let place = 0; place < first.length; place += Math.ceil(first.length / 32)) {
    const line = linesOf(instance, place).cost.subarray(first[place], end[place]);
    costs.push(line.reduce((least, cost) => Math.min(least, Math.abs(cost) || least), Infinity));
  }
  return costs.filter(Number.isFinite).sort((a, b) => a - b)[costs.length >> 2] ?? 0;
}

export class Segments {
  /** By curve, in lots. */
  readonly volume: Float64Array;
  /** By curve: the price of the segment above the volume, and of the one below. Its price lies between. */
  readonly priceAbove: Float64Array;
  readonly priceBelow: Float64Array;
  /** By curve: the volumes at which those two segments end. */
  private readonly top: Float64Array;
  private readonly bottom: Float64Array;
  /** By curve: where this round's segments are measured from, and the length of the shortest. */
  private readonly anchor: Float64Array;
  private readonly shortest: Float64Array;
  private longest = Infinity;

  /**
   * Gives each curve about the volume that its price calls for.
   * @param spread The first round's shortest segments span about this much in price.
   */
  constructor(
    private readonly curves: Curve[],
    private readonly prices: Float64Array,
    spread: number,
  ) {
    const count = curves.length;
    [this.volume, this.priceAbove, this.priceBelow, this.top, this.bottom, this.anchor, this.shortest] =
      Array.from({ length: 7 }, () => new Float64Array(count));
    for (let item = 0; item < count; item++) {
      const curve = curves[item];
      const exact = curve.lotsBelow(prices[item]);
      const lots = curve.isLinear ? 1 : curve.lotsBelow(prices[item] + spread) - exact;
      this.begin(item, exact, lots > 1 ? 2 ** Math.floor(Math.log2(lots)) : 1);
    }
  }

  /** How far a volume can rise (`sign` 1) or fall (−1) within its segment. */
  room(item: number, sign: number): number {
    return sign > 0 ? this.top[item] - this.volume[item] : this.volume[item] - this.bottom[item];
  }

  /** Rounding must not carry a price past those of its segments. */
  within(item: number, price: number): number {
    if (price > this.priceAbove[item]) return this.priceAbove[item];
    return price < this.priceBelow[item] ? this.priceBelow[item] : price;
  }

  /** Moves within the segment above or below. */
  move(item: number, change: number): void {
    this.volume[item] += change;
    this.locate(item);
  }

  /**
   * Begins a finer round: each volume moves to about where the true cost agrees with the price, and `moved` hears by
   * how much. Returns false if all are there already.
   */
  refine(moved: (item: number, change: number) => void): boolean {
    const { volume, top, bottom } = this;
    const exact = volume.map((_, item) => this.exactVolume(item));
    const lengths = exact.map((lots, item) =>
      this.lengthAt(item, lots > volume[item] ? volume[item] : bottom[item]),
    );
    const longestMoved = lengths.reduce(
      (most, length, item) => (exact[item] === volume[item] ? most : Math.max(most, length)),
      0,
    );
    if (longestMoved === 0) return false;
    this.longest = Math.max(1, longestMoved / SHRINK);
    for (let item = 0; item < volume.length; item++) {
      if (this.curves[item].isLinear) continue;
      const before = volume[item];
      const length = top[item] - bottom[item] > 2 ? Math.max(1, lengths[item] / SHRINK) : 1;
      this.begin(item, exact[item], Math.min(length, this.longest));
      if (volume[item] !== before) moved(item, volume[item] - before);
    }
    return true;
  }

  /**
   * Starts a curve's round at the multiple of `length` that suits its price. Were all to start at their exact
   * volumes, their segments would end at the same changes in price, and their errors would add up.
   */
  private begin(item: number, exact: number, length: number): void {
    const curve = this.curves[item];
    const from = Math.max(Math.min(exact, curve.changes.freeLots), exact - (exact % length));
    const to = Math.min(curve.most, exact - (exact % length) + length);
    this.volume[item] = exact > from && curve.slope(from, to) < this.prices[item] ? to : from;
    this.anchor[item] = exact - (exact % length);
    this.shortest[item] = length;
    this.locate(item);
  }

  private exactVolume(item: number): number {
    const curve = this.curves[item];
    const price = this.prices[item];
    const volume = this.volume[item];
    if (curve.isLinear) return volume;
    if (this.lengthAt(item, volume) > 1 && volume < curve.most && curve.marginal(volume + 1) < price) {
      return lastPassing(volume + 1, this.top[item], (k) => curve.marginal(k) < price);
    }
    if (this.lengthAt(item, volume - 1) > 1 && volume > 0 && curve.marginal(volume) > price) {
      return lastPassing(this.bottom[item], volume - 1, (k) => curve.marginal(k) <= price);
    }
    return volume;
  }

  /** The length, a power of two, of the segment that holds the lot from `volume` to `volume + 1`. */
  private lengthAt(item: number, volume: number): number {
    const offset = volume - this.anchor[item];
    const distance = offset < 0 ? -offset - 1 : offset;
    let length = Math.min(this.shortest[item], this.longest);
    while (4 * length <= distance && length < this.longest) length *= 2;
    return length;
  }

  private locate(item: number): void {
    const curve = this.curves[item];
    const volume = this.volume[item];
    this.top[item] = this.bottom[item] = volume;
    this.priceAbove[item] = Infinity;
    this.priceBelow[item] = -Infinity;
    if (volume < curve.most) this.priceAbove[item] = this.measure(item, volume, true);
    if (volume > 0) this.priceBelow[item] = this.measure(item, volume - 1, false);
  }

  /** The price of the segment that holds the lot from `volume` to `volume + 1`. It also notes the far end. */
  private measure(item: number, volume: number, above: boolean): number {
    const curve = this.curves[item];
    let from = 0;
    let to = curve.most;
    if (!curve.isLinear) {
      const length = this.lengthAt(item, volume);
      const start = this.anchor[item] + Math.floor((volume - this.anchor[item]) / length) * length;
      from = Math.max(from, start);
      to = Math.min(to, start + length);
    }
    const { freeLots } = curve.changes;
    if (volume < freeLots) to = freeLots;
    else from = Math.max(from, freeLots);
    if (above) this.top[item] = to;
    else this.bottom[item] = from;
    return curve.slope(from, to);
  }
}
