/**
 * The third stage's state: a price for every place, and goods that move only as the prices allow (a pseudoflow
 * in complementary slackness).
 *
 * With u and v the prices at a route's ends, a route with room has u + v ≤ c, and a used one has u + v ≥ c.
 * Each warehouse holds what its place's price calls for. Only the places' own balances may be broken.
 */
import { boundAt, farOffset, linesOf, routeAt, type Instance, type Plan } from "../instance";
import { CurvedRoutes, refineAll } from "./curved-routes";
import { Flows } from "./flows";
import { firstSpread, Segments } from "./segments";
import { Shortlists } from "./shortlists";

const FULL = 1;
const CURVED = 2;

export class State {
  /** By place: its quantity less what its routes and its warehouse account for. */
  readonly imbalance: Float64Array;
  /** By place: 1 on the side whose prices now rise, and −1 on the other. */
  readonly direction: Int8Array;
  readonly flows: Flows;
  readonly volumes: Segments;
  readonly curved: CurvedRoutes | null;
  readonly shortlists: Shortlists;
  /** By route: FULL or CURVED if it takes no more at its plain cost. Null when none can be either. */
  readonly skipped: Uint8Array | null;

  /**
   * Takes over `prices`, and lowers one side's until the rules above hold. That side rises first. It is the one
   * with more places, as they have fewer routes each to choose from.
   */
  constructor(
    readonly instance: Instance,
    readonly prices: Float64Array,
  ) {
    const { m, n, capacity, routeCurves } = instance;
    const [first, end] = m >= n ? [0, m] : [m, m + n];
    this.direction = new Int8Array(m + n).fill(-1).fill(1, first, end);
    this.imbalance = instance.quantity.slice();
    this.flows = new Flows(instance);
    this.skipped = capacity || routeCurves.size > 0 ? new Uint8Array(instance.cost.length) : null;
    for (let route = 0; capacity && route < capacity.length; route++)
      if (capacity[route] === 0) this.skipped![route] = FULL;
    for (const route of routeCurves.keys()) this.skipped![route] = CURVED;
    this.shortlists = new Shortlists(instance, prices, this.skipped);
    for (let place = first; place < end; place++) {
      if (capacity) this.fillCheapRoutes(place, capacity);
      prices[place] = Math.min(prices[place], this.shortlists.build(place));
    }
    this.shortlists.notePrices();
    this.volumes = new Segments(instance.curves, prices, firstSpread(instance));
    for (let place = 0; place < prices.length; place++) this.imbalance[place] -= this.volumes.volume[place];
    this.curved = routeCurves.size > 0 ? new CurvedRoutes(instance, prices, this.imbalance) : null;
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

  /** How much of an excess can reach a place over a route: a falling place loads the route, a rising one unloads it. */
  roomToward(place: number, route: number): number {
    const { curved, instance } = this;
    if (curved !== null && this.skipped![route] === CURVED)
      return curved.segments.room(curved.itemOf[route], -this.direction[place]);
    if (this.direction[place] > 0) return this.flows.amountOn(route);
    return instance.capacity ? instance.capacity[route] - this.flows.amountOn(route) : Infinity;
  }

  /** Passes an excess to a place over a route. Returns whether more could follow at the same price. */
  sendToward(place: number, route: number, lots: number): boolean {
    const { curved } = this;
    const change = -this.direction[place] * lots;
    if (curved === null || this.skipped![route] !== CURVED) return this.shift(route, change);
    const room = this.roomToward(place, route);
    curved.move(curved.itemOf[route], change);
    return lots < room;
  }

  /** How much of an excess a place's warehouse can take at its present price. */
  storageRoom(place: number): number {
    return this.volumes.room(place, this.direction[place]);
  }

  store(place: number, lots: number): void {
    this.volumes.move(place, this.direction[place] * lots);
    this.imbalance[place] -= this.direction[place] * lots;
  }

  /** The opposite: meets as much of a need as the warehouse's segment allows, and returns that. */
  draw(place: number, need: number): number {
    const lots = Math.min(need, this.volumes.room(place, -this.direction[place]));
    this.store(place, -lots);
    return lots;
  }

  /** Begins a round of shorter segments. Returns false if none is needed. */
  refine(): boolean {
    return refineAll(this.volumes, this.curved, this.imbalance);
  }

  plan(): Plan {
    const amounts = new Float64Array(this.instance.cost.length);
    this.flows.forEach((route, amount) => (amounts[route] = amount));
    this.curved?.addTo(amounts);
    return { amounts, volumes: this.volumes.volume };
  }

  /** The lower bound that the present prices give, over the lot size. */
  bound(): number {
    const { instance, prices, skipped } = this;
    const { from, to, cost } = instance;
    let total = boundAt(instance, prices) + (this.curved?.bound() ?? 0);
    if (skipped === null) return total;
    this.flows.forEach((route, amount) => {
      if (skipped[route] === FULL) total += (cost[route] - prices[from[route]] - prices[to[route]]) * amount;
    });
    return total;
  }

  /** Changes what a plain route carries. Returns whether it could change further in the same direction. */
  private shift(route: number, change: number): boolean {
    const { skipped, instance } = this;
    const amount = this.flows.amountOn(route) + change;
    const isFull = instance.capacity !== null && amount === instance.capacity[route];
    this.flows.set(route, amount, isFull);
    this.imbalance[instance.from[route]] -= change;
    this.imbalance[instance.to[route]] -= change;
    if (skipped !== null) {
      if (skipped[route] === FULL) this.shortlists.reopen(route);
      skipped[route] = isFull ? FULL : 0;
    }
    return amount > 0 && !isFull;
  }

  /** Lowers a place's price to its cheapest unlimited route, and fills the limited ones that are cheaper still. */
  private fillCheapRoutes(place: number, capacity: Float64Array): void {
    const { instance, prices } = this;
    const skipped = this.skipped!;
    const lines = linesOf(instance, place);
    const { far, cost } = lines;
    const [first, end] = [instance.first[place], instance.end[place]];
    const offset = farOffset(lines, first);
    let price = prices[place];
    for (let slot = first; slot < end; slot++) {
      const value = cost[slot] - prices[far[slot - offset]];
      if (!(value < price)) continue;
      const route = routeAt(lines, slot);
      if (capacity[route] === Infinity && skipped[route] === 0) price = value;
    }
    prices[place] = price;
    for (let slot = first; slot < end; slot++) {
      if (!(cost[slot] - prices[far[slot - offset]] < price)) continue;
      const route = routeAt(lines, slot);
      if (skipped[route] === 0) this.shift(route, capacity[route]);
    }
  }
}
