/**
 * The warehouses' volumes during the third stage.
 *
 * Filling a warehouse lot by lot would take steps in proportion to the quantities. So in each round its cost
 * is taken as linear over segments, which are short near the volume that the round began with and double in
 * length away from it. Each round quarters the longest segment allowed, and a round of single lots is exact.
 */
import { lastPassing, type Curve } from "../costs/curve";

export class Volumes {
  /** By place, in lots. */
  readonly volume: Float64Array;
  /** By place: the price of the segment above the volume, and of the one below. The place's price lies between. */
  readonly priceAbove: Float64Array;
  readonly priceBelow: Float64Array;
  /** By place: the volumes at which those two segments end. */
  private readonly top: Float64Array;
  private readonly bottom: Float64Array;
  /** By place: where this round's segments are measured from, and the length of the shortest. */
  private readonly anchor: Float64Array;
  private readonly shortest: Float64Array;
  private longest = Infinity;

  /** Gives each warehouse the volume that its place's price calls for. */
  constructor(
    private readonly curves: Curve[],
    private readonly prices: Float64Array,
  ) {
    const places = curves.length;
    this.volume = prices.map((price, place) => curves[place].lotsBelow(price));
    this.priceAbove = new Float64Array(places);
    this.priceBelow = new Float64Array(places);
    this.top = new Float64Array(places);
    this.bottom = new Float64Array(places);
    this.anchor = this.volume.slice();
    this.shortest = new Float64Array(places).fill(1);
    for (let place = 0; place < places; place++) this.locate(place);
  }

  /** How far a volume can rise (`sign` 1) or fall (−1) within its segment. */
  room(place: number, sign: number): number {
    return sign > 0 ? this.top[place] - this.volume[place] : this.volume[place] - this.bottom[place];
  }

  /** Rounding must not carry a place's price past its warehouse's. */
  within(place: number, price: number): number {
    if (price > this.priceAbove[place]) return this.priceAbove[place];
    return price < this.priceBelow[place] ? this.priceBelow[place] : price;
  }

  /** Moves within the segment above or below. */
  move(place: number, change: number): void {
    this.volume[place] += change;
    this.locate(place);
  }

  /**
   * Begins a finer round: each volume moves, within its segments, to where the true cost agrees with the price,
   * and `imbalance` takes up the difference. Returns false if none had to move, for then all are exact.
   */
  refine(imbalance: Float64Array): boolean {
    const { volume, top, bottom } = this;
    let longestMoved = 0;
    for (let place = 0; place < volume.length; place++) {
      const exact = this.exactVolume(place);
      const length =
        exact > volume[place] ? this.lengthAt(place, volume[place]) : this.lengthAt(place, bottom[place]);
      if (exact !== volume[place]) longestMoved = Math.max(longestMoved, length);
      this.shortest[place] = top[place] - bottom[place] > 2 ? Math.max(1, length / 4) : 1;
      imbalance[place] -= exact - volume[place];
      this.anchor[place] = volume[place] = exact;
    }
    this.longest = Math.max(1, longestMoved / 4);
    for (let place = 0; place < volume.length; place++) this.locate(place);
    return longestMoved > 0;
  }

  private exactVolume(place: number): number {
    const curve = this.curves[place];
    const price = this.prices[place];
    const volume = this.volume[place];
    if (curve.isLinear) return volume;
    if (this.lengthAt(place, volume) > 1 && volume < curve.most && curve.marginal(volume + 1) < price) {
      return lastPassing(volume + 1, this.top[place], (k) => curve.marginal(k) < price);
    }
    if (this.lengthAt(place, volume - 1) > 1 && volume > 0 && curve.marginal(volume) > price) {
      return lastPassing(this.bottom[place], volume - 1, (k) => curve.marginal(k) <= price);
    }
    return volume;
  }

  /** The length, a power of two, of the segment that holds the lot from `volume` to `volume + 1`. */
  private lengthAt(place: number, volume: number): number {
    const offset = volume - this.anchor[place];
    const distance = offset < 0 ? -offset - 1 : offset;
    let length = Math.min(this.shortest[place], this.longest);
    while (4 * length <= distance && length < this.longest) length *= 2;
    return length;
  }

  private locate(place: number): void {
    const curve = this.curves[place];
    const volume = this.volume[place];
    this.top[place] = this.bottom[place] = volume;
    this.priceAbove[place] = Infinity;
    this.priceBelow[place] = -Infinity;
    if (volume < curve.most) this.priceAbove[place] = this.measure(place, volume, true);
    if (volume > 0) this.priceBelow[place] = this.measure(place, volume - 1, false);
  }

  /** The price of the segment that holds the lot from `volume` to `volume + 1`. It also notes the far end. */
  private measure(place: number, volume: number, above: boolean): number {
    const curve = this.curves[place];
    let from = 0;
    let to = curve.most;
    if (!curve.isLinear) {
      const length = this.lengthAt(place, volume);
      const start = this.anchor[place] + Math.floor((volume - this.anchor[place]) / length) * length;
      from = Math.max(from, start);
      to = Math.min(to, start + length);
    }
    if (above) this.top[place] = to;
    else this.bottom[place] = from;
    return curve.slope(from, to);
  }
}
