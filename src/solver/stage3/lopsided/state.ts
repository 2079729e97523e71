/**
 * The third stage's state when one side, the hubs, is far shorter than the other, their clients.
 *
 * Only the hubs' prices are kept up to date. Each client is in balance and at its own optimum under them, so its
 * price follows from theirs. Its options are its routes and its warehouse. Each draws on a source: a hub, or one
 * more that stands for all warehouses and has the price 0.
 */
import { boundAt, farOffset, linesOf, routeAt, type Instance, type Lines, type Plan } from "../../instance";
import { CurvedRoutes, refineAll } from "../curved-routes";
import { NONE } from "../flows";
import { firstSpread, Segments } from "../segments";

export class Clients {
  /** The clients are places `first` to `end` − 1. */
  readonly first: number;
  readonly end: number;
  /** Sources count from 0, so source k is place `firstHub` + k. */
  readonly firstHub: number;
  /** Sources below this are hubs. It is itself the source that stands for the warehouses. */
  readonly hubs: number;
  /** By source. */
  readonly price: Float64Array;
  /** By place: its quantity less what its routes and its warehouse account for. */
  readonly imbalance: Float64Array;
  readonly volumes: Segments;
  /** Client c's options are start[c] to start[c + 1] − 1, and the last is its warehouse. */
  readonly start: Int32Array;
  /** By option. */
  readonly source: Int32Array;
  /** By option: what its next lot costs, Infinity if there is no room; and what its last did, −Infinity if none. */
  readonly costOfMore: Float64Array;
  readonly costOfLast: Float64Array;
  /** By slot of the clients' lines, in lots. */
  private readonly amount: Float64Array;
  private readonly lines: Lines;
  private readonly curved: CurvedRoutes | null;

  /** Takes over `prices`, and fits the clients' to the hubs'. */
  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array,
  ) {
    const { m, n } = instance;
    [this.firstHub, this.hubs, this.first, this.end] = m < n ? [0, m, m, m + n] : [m, n, 0, m];
    this.price = new Float64Array(this.hubs + 1);
    this.price.set(prices.subarray(this.firstHub, this.firstHub + this.hubs));
    const options = instance.cost.length + this.end - this.first;
    this.start = new Int32Array(this.end + 1);
    this.source = new Int32Array(options);
    this.costOfMore = new Float64Array(options);
    this.costOfLast = new Float64Array(options).fill(-Infinity);
    this.amount = new Float64Array(instance.cost.length);
    this.lines = linesOf(instance, this.first);
    for (let client = this.first; client < this.end; client++) this.listOptions(client);
    this.volumes = new Segments(instance.curves, prices, firstSpread(instance));
    this.imbalance = instance.quantity.map((lots, place) => lots - this.volumes.volume[place]);
    this.curved = instance.routeCurves.size > 0 ? new CurvedRoutes(instance, prices, this.imbalance) : null;
  }

  /** How many lots an option can add (`sign` 1) or give up (−1) at its present cost. */
  room(client: number, option: number, sign: number): number {
    if (this.source[option] === this.hubs) return this.volumes.room(client, sign);
    const slot = option - (client - this.first);
    const item = this.curvedItem(slot);
    if (item !== NONE) return this.curved!.segments.room(item, sign);
    return sign > 0 ? this.capacityAt(slot) - this.amount[slot] : this.amount[slot];
  }

  shift(client: number, option: number, lots: number): void {
    const slot = option - (client - this.first);
    const source = this.source[option];
    if (source === this.hubs) this.store(client, lots);
    else if (this.curvedItem(slot) !== NONE) this.curved!.move(this.curvedItem(slot), lots);
    else {
      this.amount[slot] += lots;
      this.imbalance[client] -= lots;
      this.imbalance[this.firstHub + source] -= lots;
    }
    this.priceOption(client, option);
  }

  /** Begins a round of shorter segments. Returns false if none is needed. */
  refine(): boolean {
    return refineAll(this.volumes, this.curved, this.imbalance);
  }

  store(place: number, lots: number): void {
    this.volumes.move(place, lots);
    this.imbalance[place] -= lots;
  }

  /** Balances a client alone, adding its cheapest lots or giving up its dearest. Returns false if it cannot be. */
  settle(client: number): boolean {
    const end = this.start[client + 1];
    for (let option = this.curved ? this.start[client] : end - 1; option < end; option++)
      this.priceOption(client, option);
    for (let left; (left = this.imbalance[client]) !== 0;) {
      const sign = Math.sign(left);
      const option = this.marginalOption(client, sign);
      if (option < 0) return false;
      this.shift(client, option, sign * Math.min(sign * left, this.room(client, option, sign)));
    }
    return true;
  }

  /** Brings every place's price up to date. A client's is that of its dearest lot or, with none, of its next. */
  updatePrices(): void {
    const { prices, price, volumes } = this;
    prices.set(price.subarray(0, this.hubs), this.firstHub);
    for (let client = this.first; client < this.end; client++) {
      const sign = this.instance.quantity[client] > 0 ? -1 : 1;
      const option = this.marginalOption(client, sign);
      if (option < 0) continue;
      const cost = (sign > 0 ? this.costOfMore : this.costOfLast)[option];
      prices[client] = volumes.within(client, cost - price[this.source[option]]);
    }
  }

  /** The lower bound that the present prices give, over the lot size. */
  bound(): number {
    const { instance, prices, amount, lines } = this;
    const { from, to, cost, capacity } = instance;
    this.updatePrices();
    let total = boundAt(instance, prices) + (this.curved?.bound() ?? 0);
    for (let slot = 0; capacity && slot < amount.length; slot++) {
      if (amount[slot] === 0) continue;
      const route = routeAt(lines, slot);
      if (amount[slot] === capacity[route])
        total += (cost[route] - prices[from[route]] - prices[to[route]]) * amount[slot];
    }
    return total;
  }

  plan(): Plan {
    const { amount, lines } = this;
    const amounts = new Float64Array(amount.length);
    for (let slot = 0; slot < amount.length; slot++)
      if (amount[slot] > 0) amounts[routeAt(lines, slot)] = amount[slot];
    this.curved?.addTo(amounts);
    return { amounts, volumes: this.volumes.volume };
  }

  /** It also gives the client the price of its cheapest route without a curve. */
  private listOptions(client: number): void {
    const { instance, source, costOfMore, price } = this;
    const { far, cost } = this.lines;
    const offset = farOffset(this.lines, instance.first[client]);
    let option = this.start[client];
    let lowest = Infinity;
    for (let slot = instance.first[client], end = instance.end[client]; slot < end; slot++, option++) {
      source[option] = far[slot - offset] - this.firstHub;
      costOfMore[option] = this.capacityAt(slot) > 0 ? cost[slot] : Infinity;
      const value = costOfMore[option] - price[source[option]];
      if (value < lowest && !instance.routeCurves.has(routeAt(this.lines, slot))) lowest = value;
    }
    source[option] = this.hubs;
    this.start[client + 1] = option + 1;
    if (lowest < Infinity) this.prices[client] = lowest;
  }

  private priceOption(client: number, option: number): void {
    const { costOfMore, costOfLast } = this;
    if (this.source[option] === this.hubs) {
      costOfMore[option] = this.volumes.priceAbove[client];
      costOfLast[option] = this.volumes.priceBelow[client];
      return;
    }
    const slot = option - (client - this.first);
    const cost = this.lines.cost[slot];
    const item = this.curvedItem(slot);
    if (item !== NONE) {
      costOfMore[option] = cost + this.curved!.segments.priceAbove[item];
      costOfLast[option] = cost + this.curved!.segments.priceBelow[item];
      return;
    }
    costOfMore[option] = this.amount[slot] < this.capacityAt(slot) ? cost : Infinity;
    costOfLast[option] = this.amount[slot] > 0 ? cost : -Infinity;
  }

  private curvedItem(slot: number): number {
    return this.curved === null ? NONE : this.curved.itemOf[routeAt(this.lines, slot)];
  }

  /** The option of a client's cheapest next lot (`sign` 1) or of its dearest last one (−1); −1 if there is none. */
  private marginalOption(client: number, sign: number): number {
    const { price, source } = this;
    const costs = sign > 0 ? this.costOfMore : this.costOfLast;
    let best = -1;
    let lowest = Infinity;
    for (let option = this.start[client], end = this.start[client + 1]; option < end; option++) {
      const value = sign * (costs[option] - price[source[option]]);
      if (
        value > lowest ||
        value === Infinity ||
        (value === lowest && this.wants(option, sign) <= this.wants(best, sign))
      )
        continue;
      best = option;
      lowest = value;
    }
    return best;
  }

  /** Among tied options, the hub that is furthest from balance goes first. */
  private wants(option: number, sign: number): number {
    return this.source[option] < this.hubs ? sign * this.imbalance[this.firstHub + this.source[option]] : 0;
  }

  private capacityAt(slot: number): number {
    const { capacity } = this.instance;
    return capacity === null ? Infinity : capacity[routeAt(this.lines, slot)];
  }
}
