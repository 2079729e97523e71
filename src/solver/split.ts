/**
 * A split of the routes' costs between their two ends, and the m + n one-constraint problems that it sets.
 *
 * Each place keeps its offers (a route, at the place's share of its cost) in rising order. With the lots of its
 * warehouse slotted in between, they form one queue of lots, and its problem is solved by taking the first
 * `quantity` of them.
 *
 * A large problem lists only some routes. One more offer then stands for all the others, at the lowest share
 * that any of them has and with room for the whole quantity. That can only lower a place's optimum, so the sum is still a bound.
 */
import { roomOn, type Instance } from "./instance";
import { sortTogether } from "./ordering";

const UNLISTED = -1;

export class Split {
  /** Place p's offers are slots start[p] to start[p + 1] − 1. */
  private readonly start: Int32Array;
  /** By slot: which offer it holds. Offer 2k is the supplier's end of listed route k, and 2k + 1 the consumer's. */
  private readonly offer: Int32Array;
  private readonly share: Float64Array;
  private readonly room: Float64Array;
  /** By slot: the lots ahead of it in the queue, on other routes and in the warehouse. */
  private readonly routesAhead: Float64Array;
  private readonly storedAhead: Float64Array;
  /** By offer. */
  private readonly slotOf: Int32Array;
  /** Slots moved so far: the measure of work. */
  moves = 0;

  /**
   * Starts from halves.
   * @param unlisted By place: the lowest cost of a route that is not listed; Infinity if all are.
   */
  constructor(
    readonly instance: Instance,
    readonly routes: Int32Array,
    unlisted: Float64Array,
  ) {
    const places = unlisted.length;
    const start = (this.start = new Int32Array(places + 1));
    countOffers(instance, routes, start);
    for (let place = 0; place < places; place++) start[place + 1] += start[place] + 1;
    this.offer = new Int32Array(start[places]).fill(UNLISTED);
    this.share = new Float64Array(start[places]);
    this.room = new Float64Array(start[places]);
    this.routesAhead = new Float64Array(start[places]);
    this.storedAhead = new Float64Array(start[places]);
    this.slotOf = new Int32Array(2 * routes.length);

    const rooms = this.deal(unlisted);
    for (let place = 0; place < places; place++) this.arrange(place, rooms);
  }

  shareOf(offer: number): number {
    return this.share[this.slotOf[offer]];
  }

  roomOf(offer: number): number {
    return this.room[this.slotOf[offer]];
  }

  /** The price of the k-th lot in a place's queue; Infinity past its end. */
  lotPrice(place: number, k: number): number {
    const { routesAhead, storedAhead, room } = this;
    let slot = this.start[place];
    let last = this.start[place + 1] - 1;
    while (slot < last) {
      const middle = (slot + last) >> 1;
      if (routesAhead[middle] + storedAhead[middle] + room[middle] < k) slot = middle + 1;
      else last = middle;
    }
    const stored = k - routesAhead[slot];
    return stored > storedAhead[slot] ? this.share[slot] : this.instance.curves[place].marginal(stored);
  }

  /** What the t-th lot on an offer's route saves the place: the dearest lot that it then gives up elsewhere. */
  saving(place: number, offer: number, t: number): number {
    const slot = this.slotOf[offer];
    const k = this.instance.quantity[place] - t + 1;
    return this.lotPrice(
      place,
      k <= this.routesAhead[slot] + this.storedAhead[slot] ? k : k + this.room[slot],
    );
  }

  /** The place's optimum, over the lot size. `take` hears of each route used, and of the warehouse as route −1. */
  solve(place: number, take?: (route: number, lots: number, share: number) => void): number {
    const quantity = this.instance.quantity[place];
    let value = 0;
    let routed = 0;
    let stored = 0;
    for (let slot = this.start[place]; slot < this.start[place + 1] && routed + stored < quantity; slot++) {
      stored = Math.min(this.storedAhead[slot], quantity - routed);
      const lots = Math.min(this.room[slot], quantity - routed - stored);
      if (lots === 0) continue;
      routed += lots;
      value += lots * this.share[slot];
      if (take && this.offer[slot] !== UNLISTED)
        take(this.routes[this.offer[slot] >> 1], lots, this.share[slot]);
    }
    take?.(-1, stored, 0);
    return value + this.instance.curves[place].value(stored);
  }

  /** The sum of all m + n optima. */
  bound(): number {
    let total = 0;
    for (let place = 0; place < this.instance.quantity.length; place++) total += this.solve(place);
    return total;
  }

  /** Gives an offer a new share, and moves it to its new position in the queue. */
  reprice(place: number, offer: number, share: number): void {
    let slot = this.slotOf[offer];
    const room = this.room[slot];
    let ahead = this.routesAhead[slot];
    for (; slot > this.start[place] && this.share[slot - 1] > share; slot--) {
      ahead -= this.room[slot - 1];
      this.shift(slot - 1, slot, room);
    }
    for (; slot + 1 < this.start[place + 1] && this.share[slot + 1] < share; slot++) {
      ahead += this.room[slot + 1];
      this.shift(slot + 1, slot, -room);
    }
    this.put(place, slot, offer, share, room, ahead);
  }

  private shift(from: number, to: number, change: number): void {
    const offer = (this.offer[to] = this.offer[from]);
    if (offer !== UNLISTED) this.slotOf[offer] = to;
    this.share[to] = this.share[from];
    this.room[to] = this.room[from];
    this.routesAhead[to] = this.routesAhead[from] + change;
    this.storedAhead[to] = this.storedAhead[from];
    this.moves++;
  }

  private put(place: number, slot: number, offer: number, share: number, room: number, ahead: number): void {
    this.offer[slot] = offer;
    if (offer !== UNLISTED) this.slotOf[offer] = slot;
    this.share[slot] = share;
    this.room[slot] = room;
    this.routesAhead[slot] = ahead;
    this.storedAhead[slot] = this.instance.curves[place].lotsBelow(share);
  }

  /** Gives each place its offers, in no order. Returns each listed route's room. */
  private deal(unlisted: Float64Array): Float64Array {
    const { instance, routes, start, offer, share } = this;
    const rooms = new Float64Array(routes.length);
    const next = start.slice();
    for (let k = 0; k < routes.length; k++) {
      const route = routes[k];
      const atSupplier = next[instance.from[route]]++;
      const atConsumer = next[instance.to[route]]++;
      offer[atSupplier] = 2 * k;
      offer[atConsumer] = 2 * k + 1;
      share[atSupplier] = share[atConsumer] = instance.cost[route] / 2;
      rooms[k] = roomOn(instance, route);
    }
    for (let place = 0; place < unlisted.length; place++) share[next[place]] = unlisted[place] / 2;
    return rooms;
  }

  private arrange(place: number, rooms: Float64Array): void {
    const { offer, share } = this;
    const first = this.start[place];
    const end = this.start[place + 1];
    sortTogether(share, offer, first, end);
    for (let slot = first, ahead = 0; slot < end; slot++) {
      const room = offer[slot] === UNLISTED ? this.instance.quantity[place] : rooms[offer[slot] >> 1];
      this.put(place, slot, offer[slot], share[slot], room, ahead);
      ahead += room;
    }
  }
}

/** Adds each place's number of listed routes to `counts[place + 1]`. */
function countOffers({ from, to }: Instance, routes: Int32Array, counts: Int32Array): void {
  for (let k = 0; k < routes.length; k++) {
    counts[from[routes[k]] + 1]++;
    counts[to[routes[k]] + 1]++;
  }
}
