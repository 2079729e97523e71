/**
 * The third stage's state: a price for every place, and goods that move only as the prices allow.
 *
 * With u and v the prices at a route's ends, a route with room has u + v ≤ c, and a used one has u + v ≥ c.
 * Each warehouse holds what its place's price calls for. Only the places' own balances may be broken.
 */
import { Flows } from "./flows";
import { lineOf, routeBetween, type Instance, type Plan } from "./instance";
import { Shortlists } from "./shortlists";
import { Volumes } from "./volumes";

export class Market {
  /** By place: its quantity less what its routes and its warehouse account for. */
  readonly imbalance: Float64Array;
  readonly flows: Flows;
  readonly volumes: Volumes;
  readonly shortlists: Shortlists;
  /** By route: 1 if it is at its capacity. Null when there are no capacities. */
  readonly full: Uint8Array | null;

  /** Takes over `prices`, and lowers those of places first…end−1 until the rules above hold. */
  constructor(
    readonly instance: Instance,
    readonly prices: Float64Array,
    first: number,
    end: number,
  ) {
    this.imbalance = instance.quantity.slice();
    this.flows = new Flows(instance);
    this.full = instance.capacity && new Uint8Array(instance.capacity.length);
    this.shortlists = new Shortlists(instance, prices, this.full);
    for (let place = first; place < end; place++) {
      if (instance.capacity) this.fillCheapRoutes(place, instance.capacity);
      prices[place] = Math.min(prices[place], this.shortlists.rebuild(place));
    }
    this.volumes = new Volumes(instance.curves, prices);
    for (let place = 0; place < prices.length; place++) this.imbalance[place] -= this.volumes.volume[place];
  }

  /** Changes what a route carries. Returns whether it could change further in the same direction. */
  shift(link: number, change: number): boolean {
    const { flows, full, instance } = this;
    const amount = (flows.amount[link >> 1] += change);
    let open = amount > 0;
    if (full !== null) {
      const route = routeBetween(instance, flows.far[link], flows.far[link ^ 1]);
      if (full[route] === 1) this.shortlists.reopen(flows.far[link], flows.far[link ^ 1]);
      full[route] = amount === instance.capacity![route] ? 1 : 0;
      open &&= full[route] === 0;
    }
    if (amount === 0) flows.close(link);
    return open;
  }

  plan(): Plan {
    return { ...this.flows.used(), volumes: this.volumes.volume };
  }

  /** The lower bound that the present prices give, over the lot size. */
  bound(): number {
    const { instance, prices, flows } = this;
    let total = 0;
    prices.forEach((price, place) => {
      const curve = instance.curves[place];
      const volume = curve.lotsBelow(price);
      total += price * (instance.quantity[place] - volume) + curve.value(volume);
    });
    if (!this.full) return total;
    for (let supplier = 0; supplier < instance.m; supplier++) {
      for (let link = flows.first[supplier]; link >= 0; link = flows.next[link]) {
        const consumer = flows.far[link];
        const route = routeBetween(instance, supplier, consumer);
        const gain = instance.cost[route] - prices[supplier] - prices[consumer];
        if (this.full[route] === 1) total += gain * flows.amount[link >> 1];
      }
    }
    return total;
  }

  /** Lowers a place's price to its cheapest unlimited route, and fills the limited ones that are cheaper still. */
  private fillCheapRoutes(place: number, capacity: Float64Array): void {
    const { instance, prices, imbalance } = this;
    const { first, stride, count, firstOther } = lineOf(instance, place);
    for (let k = 0, route = first; k < count; k++, route += stride) {
      const value = instance.cost[route] - prices[firstOther + k];
      if (capacity[route] === Infinity && value < prices[place]) prices[place] = value;
    }
    for (let k = 0, route = first; k < count; k++, route += stride) {
      const other = firstOther + k;
      if (capacity[route] === 0) this.full![route] = 1;
      else if (instance.cost[route] - prices[other] < prices[place]) {
        this.shift(this.flows.open(place, other), capacity[route]);
        imbalance[place] -= capacity[route];
        imbalance[other] -= capacity[route];
      }
    }
  }
}
