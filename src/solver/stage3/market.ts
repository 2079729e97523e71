/**
 * The third stage's state: a price for every place, and goods that move only as the prices allow.
 *
 * With u and v the prices at a route's ends, a route with room has u + v ≤ c, and a used one has u + v ≥ c.
 * Each warehouse holds what its place's price calls for. Only the places' own balances may be broken.
 */
import { Flows } from "./flows";
import { boundAt, lineOf, routeBetween, type Instance, type Plan } from "../instance";
import { Shortlists } from "./shortlists";
import { Volumes } from "./volumes";

export class Market {
  /** By place: its quantity less what its routes and its warehouse account for. */
  readonly imbalance: Float64Array;
  /** By place: 1 on the side whose prices now rise, and −1 on the other. */
  readonly direction: Int8Array;
  readonly flows: Flows;
  readonly volumes: Volumes;
  readonly shortlists: Shortlists;
  /** By route: 1 if it is at its capacity. Null when there are no capacities. */
  readonly full: Uint8Array | null;

  /**
   * Takes over `prices`, and lowers one side's until the rules above hold. That side rises first. It is the one
   * with more places, as they have fewer routes each to choose from.
   */
  constructor(
    readonly instance: Instance,
    readonly prices: Float64Array,
  ) {
    const { m, n } = instance;
    const [first, end] = m >= n ? [0, m] : [m, m + n];
    this.direction = new Int8Array(m + n).fill(-1).fill(1, first, end);
    this.imbalance = instance.quantity.slice();
    this.flows = new Flows(instance);
    this.full = instance.capacity && new Uint8Array(instance.capacity.length);
    this.shortlists = new Shortlists(instance, prices, this.full);
    for (let place = first; place < end; place++) {
      if (instance.capacity) this.fillCheapRoutes(place, instance.capacity);
      prices[place] = Math.min(prices[place], this.shortlists.build(place));
    }
    this.shortlists.notePrices();
    this.volumes = new Volumes(instance.curves, prices);
    for (let place = 0; place < prices.length; place++) this.imbalance[place] -= this.volumes.volume[place];
  }

  /** What a place has to pass on. It is negative if the place can take some. */
  excess(place: number): number {
    return this.direction[place] * this.imbalance[place];
  }

  /** The sum of all excesses, the sum of all needs, and how many places have either. */
  tally(): { excess: number; need: number; places: number } {
    let excess = 0;
    let need = 0;
    let places = 0;
    for (let place = 0; place < this.imbalance.length; place++) {
      const lots = this.excess(place);
      if (lots === 0) continue;
      if (lots > 0) excess += lots;
      else need -= lots;
      places++;
    }
    return { excess, need, places };
  }

  /** Lets the other side's prices rise, so that every excess becomes a need and every need an excess. */
  turn(): void {
    const { direction } = this;
    this.shortlists.allowForRises(direction);
    for (let place = 0; place < direction.length; place++) direction[place] = -direction[place];
  }

  /** How much of an excess can reach a place over a link: a falling place loads the route, a rising one unloads it. */
  roomToward(place: number, link: number): number {
    const { flows, instance } = this;
    const amount = flows.amount[link >> 1];
    if (this.direction[place] > 0) return amount;
    return instance.capacity
      ? instance.capacity[routeBetween(instance, flows.far[link], flows.far[link ^ 1])] - amount
      : Infinity;
  }

  /** Passes an excess to a place over a link. Returns whether more could follow. */
  sendToward(place: number, link: number, lots: number): boolean {
    return this.shift(link, -this.direction[place] * lots);
  }

  /** How much of an excess a place's warehouse can take at its present price. */
  storageRoom(place: number): number {
    return this.volumes.room(place, this.direction[place]);
  }

  store(place: number, lots: number): void {
    this.volumes.move(place, this.direction[place] * lots);
    this.imbalance[place] -= this.direction[place] * lots;
  }

  /** Changes what a route carries. Returns whether it could change further in the same direction. */
  private shift(link: number, change: number): boolean {
    const { flows, full, instance } = this;
    const amount = (flows.amount[link >> 1] += change);
    this.imbalance[flows.far[link]] -= change;
    this.imbalance[flows.far[link ^ 1]] -= change;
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
    let total = boundAt(instance, prices);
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
    const { instance, prices } = this;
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
      }
    }
  }
}
