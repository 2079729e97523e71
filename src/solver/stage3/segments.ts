/**
 * The volumes of warehouses, or of routes with curves, during the third stage (capacity scaling for convex costs).
 *
 * Filling one lot by lot would take steps in proportion to the quantities. So in each round its cost
 * is taken as linear over segments, which are short near the volume that the round began with and double in
 * length away from it. Each round quarters the longest segment allowed, and a round of single lots is exact.
 */
import { lastPassing, type Curve } from "../costs/curve";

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

  /** Gives each curve the volume that its price calls for. */
  constructor(
    private readonly curves: Curve[],
    private readonly prices: Float64Array,
  ) {
    const count = curves.length;
    this.volume = prices.map((price, item) => curves[item].lotsBelow(price));
    this.priceAbove = new Float64Array(count);
    this.priceBelow = new Float64Array(count);
    this.top = new Float64Array(count);
    this.bottom = new Float64Array(count);
    this.anchor = this.volume.slice();
    this.shortest = new Float64Array(count).fill(1);
    for (let item = 0; item < count; item++) this.locate(item);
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
   * Begins a finer round: each volume moves, within its segments, to where the true cost agrees with the price,
   * and `moved` hears by how much. Returns false if none had to move, for then all are exact.
   */
  refine(moved: (item: number, change: number) => void): boolean {
    const { volume, top, bottom } = this;
    let longestMoved = 0;
    for (let item = 0; item < volume.length; item++) {
      const exact = this.exactVolume(item);
      const length =
        exact > volume[item] ? this.lengthAt(item, volume[item]) : this.lengthAt(item, bottom[item]);
      if (exact !== volume[item]) longestMoved = Math.max(longestMoved, length);
      this.shortest[item] = top[item] - bottom[item] > 2 ? Math.max(1, length / 4) : 1;
      if (exact !== volume[item]) moved(item, exact - volume[item]);
      this.anchor[item] = volume[item] = exact;
    }
    this.longest = Math.max(1, longestMoved / 4);
    for (let item = 0; item < volume.length; item++) this.locate(item);
    return longestMoved > 0;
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
