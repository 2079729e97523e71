/**
 * The third stage's state when one side, the hubs, is far shorter than the other, the spokes.
 *
 * Only the hubs' prices are kept up to date. Each spoke is in balance and at its own optimum under them, so its
 * price follows from theirs. It has a source at each hub, and one more in its own warehouse, whose price is 0.
 */
import { boundAt, type Instance, type Plan } from "../../instance";
import { Volumes } from "../volumes";

export class Spokes {
  /** Hubs and spokes are each counted from 0 here. These are their first places. */
  readonly firstHub: number;
  readonly firstSpoke: number;
  readonly count: number;
  /** Sources below this are hubs. It is itself the source that stands for the warehouse. */
  readonly hubs: number;
  /** By source. */
  readonly price: Float64Array;
  /** By place: its quantity less what its routes and its warehouse account for. */
  readonly imbalance: Float64Array;
  readonly volumes: Volumes;
  /** By route, in lots. */
  private readonly amount: Float64Array;
  private readonly hubStride: number;
  private readonly spokeStride: number;

  /** Takes over `prices`, and reads only the hubs'. */
  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array,
  ) {
    const { m, n } = instance;
    [this.firstHub, this.hubs, this.hubStride] = m < n ? [0, m, n] : [m, n, 1];
    [this.firstSpoke, this.count, this.spokeStride] = m < n ? [m, n, 1] : [0, m, n];
    this.price = new Float64Array(this.hubs + 1);
    this.price.set(prices.subarray(this.firstHub, this.firstHub + this.hubs));
    this.amount = new Float64Array(m * n);
    for (let spoke = 0; spoke < this.count; spoke++) {
      let lowest = Infinity;
      for (let hub = 0; hub < this.hubs; hub++)
        lowest = Math.min(lowest, this.costOfMore(spoke, hub) - this.price[hub]);
      prices[this.firstSpoke + spoke] = lowest < Infinity ? lowest : 0;
    }
    this.volumes = new Volumes(instance.curves, prices);
    this.imbalance = instance.quantity.map((lots, place) => lots - this.volumes.volume[place]);
  }

  /** What a spoke's next lot from a source costs. Infinity if there is no room. */
  costOfMore(spoke: number, source: number): number {
    if (source === this.hubs) return this.volumes.priceAbove[this.firstSpoke + spoke];
    const { cost, capacity } = this.instance;
    const route = this.route(spoke, source);
    const isFull = capacity !== null && this.amount[route] === capacity[route];
    return isFull || Number.isNaN(cost[route]) ? Infinity : cost[route];
  }

  /** What its last lot from that source cost. −Infinity if it has none. */
  costOfLast(spoke: number, source: number): number {
    if (source === this.hubs) return this.volumes.priceBelow[this.firstSpoke + spoke];
    const route = this.route(spoke, source);
    return this.amount[route] > 0 ? this.instance.cost[route] : -Infinity;
  }

  /** How many lots it can add (`sign` 1) or give up (−1) at those costs. */
  room(spoke: number, source: number, sign: number): number {
    if (source === this.hubs) return this.volumes.room(this.firstSpoke + spoke, sign);
    const route = this.route(spoke, source);
    return sign > 0 ? (this.instance.capacity?.[route] ?? Infinity) - this.amount[route] : this.amount[route];
  }

  shift(spoke: number, source: number, lots: number): void {
    if (source === this.hubs) return this.store(this.firstSpoke + spoke, lots);
    this.amount[this.route(spoke, source)] += lots;
    this.imbalance[this.firstSpoke + spoke] -= lots;
    this.imbalance[this.firstHub + source] -= lots;
  }

  store(place: number, lots: number): void {
    this.volumes.move(place, lots);
    this.imbalance[place] -= lots;
  }

  /** Balances a spoke alone, adding its cheapest lots or giving up its dearest. Returns false if it cannot be. */
  settle(spoke: number): boolean {
    for (let left; (left = this.imbalance[this.firstSpoke + spoke]) !== 0;) {
      const sign = Math.sign(left);
      const source = this.marginalSource(spoke, sign);
      if (source < 0) return false;
      this.shift(spoke, source, sign * Math.min(sign * left, this.room(spoke, source, sign)));
    }
    return true;
  }

  /** Brings every place's price up to date. A spoke's is that of its dearest lot or, with none, of its next. */
  updatePrices(): void {
    const { prices, price, volumes } = this;
    prices.set(price.subarray(0, this.hubs), this.firstHub);
    for (let spoke = 0; spoke < this.count; spoke++) {
      const place = this.firstSpoke + spoke;
      const sign = this.instance.quantity[place] > 0 ? -1 : 1;
      const source = this.marginalSource(spoke, sign);
      if (source >= 0) prices[place] = volumes.within(place, this.netCost(spoke, source, sign));
    }
  }

  /** The lower bound that the present prices give, over the lot size. */
  bound(): number {
    const { instance, prices, amount } = this;
    this.updatePrices();
    let total = boundAt(instance, prices);
    for (let spoke = 0; instance.capacity && spoke < this.count; spoke++) {
      for (let hub = 0; hub < this.hubs; hub++) {
        const route = this.route(spoke, hub);
        if (amount[route] === 0 || amount[route] < instance.capacity[route]) continue;
        total += (instance.cost[route] - this.price[hub] - prices[this.firstSpoke + spoke]) * amount[route];
      }
    }
    return total;
  }

  plan(): Plan {
    const routes: number[] = [];
    for (let route = 0; route < this.amount.length; route++) if (this.amount[route] > 0) routes.push(route);
    const amounts = new Float64Array(routes.map((route) => this.amount[route]));
    return { routes: new Int32Array(routes), amounts, volumes: this.volumes.volume };
  }

  /** The source of a spoke's cheapest next lot (`sign` 1) or of its dearest last one (−1); −1 if there is none. */
  private marginalSource(spoke: number, sign: number): number {
    let best = -1;
    let lowest = Infinity;
    for (let source = 0; source <= this.hubs; source++) {
      const value = sign * this.netCost(spoke, source, sign);
      if (value >= lowest) continue;
      best = source;
      lowest = value;
    }
    return best;
  }

  private netCost(spoke: number, source: number, sign: number): number {
    return (sign > 0 ? this.costOfMore(spoke, source) : this.costOfLast(spoke, source)) - this.price[source];
  }

  private route(spoke: number, hub: number): number {
    return spoke * this.spokeStride + hub * this.hubStride;
  }
}
