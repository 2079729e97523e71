/**
 * A generalised supplier or consumer: the group that grows around one place that is out of balance.
 *
 * The group's prices move as one, up on the rising side and down on the other, so that routes inside it stay
 * tied. `moved` is how far they have gone. As they move, further routes tie and their far ends join, and the
 * founder's imbalance is shipped to any member that can take it, or to a member's warehouse. Finding what
 * happens next is Dijkstra's search on reduced costs.
 *
 * Rounding cannot make it loop: a place joins at most once, `moved` never falls, and a group ends only after
 * shipping at least one whole lot, or when nothing is left that could join.
 */
import { NONE } from "./flows";
import { lineOf, routeBetween } from "./instance";
import type { Market } from "./market";
import { Queue } from "./queue";

/** What the queue holds: a place, shifted left by two, plus one of these. */
const JOIN = 0;
const USE_WAREHOUSE = 1;
const REBUILD_LIST = 2;
const READ_ALL_ROUTES = 3;

const JOINED = -Infinity;

export class Group {
  /** In the order of joining. */
  readonly members: Int32Array;
  size = 0;
  moved = 0;
  /** Places firstRising…endRising−1 are the rising side. */
  private firstRising = 0;
  private endRising = 0;
  /** By place: how far prices must move for it to join. Infinity if it is not in sight, JOINED once it has. */
  private readonly due: Float64Array;
  /** By member: how far prices had moved when it joined, the member that it joined through, and that link. */
  private readonly joinedAt: Float64Array;
  private readonly parent: Int32Array;
  private readonly link: Int32Array;
  /** The places whose `due` must be reset. */
  private readonly sighted: Int32Array;
  private sightings = 0;
  private readonly queue = new Queue();
  /** The founder is in balance, or a route that held the group together has emptied or filled. */
  private ended = false;

  constructor(private readonly market: Market) {
    const places = market.prices.length;
    this.members = new Int32Array(places);
    this.due = new Float64Array(places).fill(Infinity);
    this.joinedAt = new Float64Array(places);
    this.parent = new Int32Array(places);
    this.link = new Int32Array(places);
    this.sighted = new Int32Array(places);
  }

  setRisingSide(first: number, end: number): void {
    this.firstRising = first;
    this.endRising = end;
  }

  /** 1 on the rising side, −1 on the other. */
  direction(place: number): number {
    return place >= this.firstRising && place < this.endRising ? 1 : -1;
  }

  /** What a place has to pass on. It is negative if the place can take some. */
  excess(place: number): number {
    return this.direction(place) * this.market.imbalance[place];
  }

  /** Ships some or all of the founder's excess. Returns false if it has nowhere to go: then no plan exists. */
  grow(founder: number): boolean {
    const { queue, members } = this;
    this.size = this.sightings = this.moved = queue.size = 0;
    this.ended = false;
    this.sight(founder, NONE, 0, NONE);
    for (let next = 0; !this.ended;) {
      if (next < this.size) this.lookAround(members[next++]);
      else if (queue.size > 0) this.advance();
      else return false;
    }
    this.movePrices();
    return true;
  }

  /** Moves the prices on to the next event, and acts on it. */
  private advance(): void {
    const due = this.queue.lowestKey();
    const event = this.queue.pop();
    const place = event >> 2;
    const kind = event & 3;
    if (kind === JOIN && this.due[place] === JOINED) return;
    if (due > this.moved) this.moved = due;
    if (kind === JOIN) this.join(place);
    else if (kind === USE_WAREHOUSE) this.useWarehouse(place);
    else if (kind === READ_ALL_ROUTES) this.readAllRoutes(place);
    else {
      this.market.shortlists.rebuild(place);
      this.readShortlist(place, READ_ALL_ROUTES);
    }
  }

  private lookAround(member: number): void {
    const due = this.warehouseDue(member);
    if (due <= this.moved) this.useWarehouse(member);
    else if (due < Infinity) this.queue.push((member << 2) | USE_WAREHOUSE, due);
    if (this.ended) return;
    if (this.direction(member) > 0) this.readShortlist(member, REBUILD_LIST);
    else this.readUsedRoutes(member);
  }

  /** A rising member could put more on any route with room. */
  private readShortlist(member: number, whenExhausted: number): void {
    const { prices, shortlists } = this.market;
    const { other: others, cost } = shortlists;
    const { due } = this;
    const base = this.joinedAt[member] - prices[member];
    for (let entry = shortlists.start[member], end = shortlists.end[member]; entry < end; entry++) {
      const other = others[entry];
      const tiesAt = base + (cost[entry] - prices[other]);
      if (tiesAt < due[other] && this.sightIfOpen(other, member, tiesAt)) return;
    }
    const exhaustedAt = base + shortlists.threshold[member];
    if (exhaustedAt < Infinity) this.queue.push((member << 2) | whenExhausted, exhaustedAt);
  }

  private readAllRoutes(member: number): void {
    const { prices, instance } = this.market;
    const { first, stride, count, firstOther } = lineOf(instance, member);
    const { cost } = instance;
    const { due } = this;
    const base = this.joinedAt[member] - prices[member];
    for (let other = firstOther, route = first; other < firstOther + count; other++, route += stride) {
      const tiesAt = base + (cost[route] - prices[other]);
      if (tiesAt < due[other] && this.sightIfOpen(other, member, tiesAt)) return;
    }
  }

  /** A falling member could take goods off any route that it uses. Only a full one is not tied already. */
  private readUsedRoutes(member: number): void {
    const { flows, full, prices, instance } = this.market;
    for (let link = flows.first[member]; link !== NONE && !this.ended; link = flows.next[link]) {
      const other = flows.far[link];
      let tiesAt = this.joinedAt[member];
      if (full !== null) {
        const route = routeBetween(instance, member, other);
        if (full[route] === 1) tiesAt += prices[member] + prices[other] - instance.cost[route];
      }
      if (tiesAt < this.due[other]) this.sight(other, member, tiesAt, link);
    }
  }

  /** Returns whether the group has ended. */
  private sightIfOpen(place: number, through: number, tiesAt: number): boolean {
    const { full, instance } = this.market;
    if (full === null || full[routeBetween(instance, place, through)] === 0)
      this.sight(place, through, tiesAt, NONE);
    return this.ended;
  }

  private sight(place: number, through: number, tiesAt: number, link: number): void {
    if (this.due[place] === Infinity) this.sighted[this.sightings++] = place;
    this.due[place] = tiesAt;
    this.parent[place] = through;
    this.link[place] = link;
    if (tiesAt <= this.moved) this.join(place);
    else this.queue.push((place << 2) | JOIN, tiesAt);
  }

  private join(place: number): void {
    this.due[place] = JOINED;
    this.joinedAt[place] = this.moved;
    this.members[this.size++] = place;
    const wanted = -this.excess(place);
    if (wanted > 0) this.market.imbalance[place] += this.direction(place) * this.ship(place, wanted);
  }

  /** How far prices must move before a rising member stores more, or a falling one stores less. */
  private warehouseDue(member: number): number {
    const { volumes, prices } = this.market;
    const slack =
      this.direction(member) > 0
        ? volumes.priceAbove[member] - prices[member]
        : prices[member] - volumes.priceBelow[member];
    return this.joinedAt[member] + slack;
  }

  private useWarehouse(member: number): void {
    const { volumes } = this.market;
    const direction = this.direction(member);
    const room = Math.abs((direction > 0 ? volumes.top : volumes.bottom)[member] - volumes.volume[member]);
    volumes.move(member, direction * this.ship(member, room));
    const due = this.warehouseDue(member);
    if (due < Infinity) this.queue.push((member << 2) | USE_WAREHOUSE, due);
  }

  /** Ships up to `wanted` lots from the founder to a member, along the routes it joined by. Returns how many. */
  private ship(member: number, wanted: number): number {
    const { market, parent, link } = this;
    const { flows, instance } = market;
    const founder = this.members[0];
    let lots = Math.min(wanted, this.excess(founder));
    for (let place = member; place !== founder; place = parent[place]) {
      if (link[place] === NONE) link[place] = flows.open(place, parent[place]);
      const amount = flows.amount[link[place] >> 1];
      if (this.direction(place) > 0) lots = Math.min(lots, amount);
      else if (instance.capacity !== null) {
        lots = Math.min(lots, instance.capacity[routeBetween(instance, place, parent[place])] - amount);
      }
    }
    for (let place = member; place !== founder; place = parent[place]) {
      if (!market.shift(link[place], -this.direction(place) * lots)) this.ended = true;
    }
    market.imbalance[founder] -= this.direction(founder) * lots;
    if (market.imbalance[founder] === 0) this.ended = true;
    return lots;
  }

  private movePrices(): void {
    const { prices, volumes } = this.market;
    for (let k = 0; k < this.size; k++) {
      const member = this.members[k];
      const price = prices[member] + this.direction(member) * (this.moved - this.joinedAt[member]);
      // Rounding must not carry a price past its warehouse's.
      prices[member] = Math.max(volumes.priceBelow[member], Math.min(volumes.priceAbove[member], price));
    }
    for (let k = 0; k < this.sightings; k++) this.due[this.sighted[k]] = Infinity;
  }
}
