/**
 * A generalised supplier or consumer: the group that grows around places that are out of balance, its founders.
 *
 * The group's prices move as one, up on the rising side and down on the other, so that routes inside it stay
 * tied. As they move, further routes tie and their far ends join, and members' warehouses come into play.
 * Finding what happens next is Dijkstra's search on reduced costs.
 *
 * Rounding cannot make it loop: a place joins at most once, and `moved` never falls.
 */
import { NONE } from "./flows";
import { lineOf, routeBetween } from "../instance";
import type { Market } from "./market";
import { Queue } from "./queue";
import type { EndedGroup } from "../trace";

/** An event is a place, shifted left by two, plus one of these. */
const JOIN = 0;
const USE_WAREHOUSE = 1;
const REBUILD_LIST = 2;
const READ_ALL_ROUTES = 3;

const JOINED = -Infinity;

export class Group implements EndedGroup {
  /** In the order of joining. */
  readonly members: Int32Array;
  size = 0;
  founders = 0;
  /** How far the prices have moved. */
  moved = 0;
  /** By member: the member that it joined through; NONE for a founder. */
  readonly parent: Int32Array;
  /** Whether the last taker takes goods into its warehouse, rather than for its own balance. */
  takerStores = false;
  /** By place: how far prices must move for it to join. Infinity if it is not in sight, JOINED once it has. */
  private readonly due: Float64Array;
  /** By member: how far prices had moved when it joined, and its link to its parent if that is known. */
  private readonly joinedAt: Float64Array;
  private readonly link: Int32Array;
  /** The places whose `due` must be reset. */
  private readonly sighted: Int32Array;
  private sightings = 0;
  /** How many members have been asked whether they take goods, and how many have had their routes read. */
  private asked = 0;
  private read = 0;
  private readonly queue = new Queue();

  constructor(private readonly market: Market) {
    const places = market.prices.length;
    this.members = new Int32Array(places);
    this.due = new Float64Array(places).fill(Infinity);
    this.joinedAt = new Float64Array(places);
    this.parent = new Int32Array(places);
    this.link = new Int32Array(places);
    this.sighted = new Int32Array(places);
  }

  /** Begins a new group. Founders are then added with `found`. */
  begin(): void {
    // The last group's move is a fair guess at this one's.
    this.queue.clear(this.moved);
    this.size = this.founders = this.sightings = this.asked = this.read = this.moved = 0;
  }

  found(place: number): void {
    this.founders++;
    this.sight(place, NONE, 0, NONE);
  }

  get priceMove(): number {
    return this.market.direction[this.members[0]] * this.moved;
  }

  /**
   * Grows the group until a member can take goods, and returns that member. Returns NONE if none ever can, or once
   * the group has more than `largest` members.
   * After a taker that stores, `expectWarehouse` must be called before the group grows further.
   */
  nextTaker(largest: number): number {
    const { members, queue, market } = this;
    for (;;) {
      while (this.asked < this.size) {
        const member = members[this.asked++];
        if (market.excess(member) < 0) return this.taker(member, false);
      }
      if (this.size > largest) return NONE;
      if (this.read < this.size) {
        const member = members[this.read++];
        if (market.direction[member] > 0) this.readShortlist(member, REBUILD_LIST);
        else this.readUsedRoutes(member);
        const due = this.warehouseDue(member);
        if (due <= this.moved) return this.taker(member, true);
        this.expect(member, USE_WAREHOUSE, due);
        continue;
      }
      const due = queue.lowestKey();
      if (due === Infinity) return NONE;
      const event = queue.pop();
      const place = event >> 2;
      const kind = event & 3;
      if (kind === JOIN && this.due[place] === JOINED) continue;
      if (due > this.moved) this.moved = due;
      if (kind === JOIN) this.join(place);
      else if (kind === USE_WAREHOUSE) return this.taker(place, true);
      else if (kind === READ_ALL_ROUTES) this.readAllRoutes(place);
      else {
        market.shortlists.rebuild(place);
        this.readShortlist(place, READ_ALL_ROUTES);
      }
    }
  }

  expectWarehouse(member: number): void {
    this.expect(member, USE_WAREHOUSE, this.warehouseDue(member));
  }

  /** The link of the route between a member and its parent. It is opened if need be, so goods must follow. */
  linkOf(member: number): number {
    if (this.link[member] === NONE) this.link[member] = this.market.flows.open(member, this.parent[member]);
    return this.link[member];
  }

  /** Makes the move of the prices final. */
  end(): void {
    const { prices, direction, volumes } = this.market;
    for (let k = 0; k < this.size; k++) {
      const member = this.members[k];
      const price = prices[member] + direction[member] * (this.moved - this.joinedAt[member]);
      prices[member] = volumes.within(member, price);
    }
    for (let k = 0; k < this.sightings; k++) this.due[this.sighted[k]] = Infinity;
  }

  private taker(member: number, stores: boolean): number {
    this.takerStores = stores;
    return member;
  }

  private expect(place: number, kind: number, due: number): void {
    if (due < Infinity) this.queue.push((place << 2) | kind, due);
  }

  /** How far prices must move before a rising member stores more, or a falling one stores less. */
  private warehouseDue(member: number): number {
    const { volumes, prices, direction } = this.market;
    const slack =
      direction[member] > 0
        ? volumes.priceAbove[member] - prices[member]
        : prices[member] - volumes.priceBelow[member];
    return this.joinedAt[member] + slack;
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
      if (tiesAt < due[other] && this.hasRoom(member, other)) this.sight(other, member, tiesAt, NONE);
    }
    this.expect(member, whenExhausted, base + shortlists.threshold[member]);
  }

  private readAllRoutes(member: number): void {
    const { prices, instance } = this.market;
    const { first, stride, count, firstOther } = lineOf(instance, member);
    const { cost } = instance;
    const { due } = this;
    const base = this.joinedAt[member] - prices[member];
    for (let other = firstOther, route = first; other < firstOther + count; other++, route += stride) {
      const tiesAt = base + (cost[route] - prices[other]);
      if (tiesAt < due[other] && this.hasRoom(member, other)) this.sight(other, member, tiesAt, NONE);
    }
  }

  /** A falling member could take goods off any route that it uses. Only a full one is not tied already. */
  private readUsedRoutes(member: number): void {
    const { flows, prices, instance } = this.market;
    const { first, next, far } = flows;
    for (let link = first[member]; link !== NONE; link = next[link]) {
      const other = far[link];
      let tiesAt = this.joinedAt[member];
      if (!this.hasRoom(member, other)) {
        tiesAt += prices[member] + prices[other] - instance.cost[routeBetween(instance, member, other)];
      }
      if (tiesAt < this.due[other]) this.sight(other, member, tiesAt, link);
    }
  }

  private hasRoom(a: number, b: number): boolean {
    const { full, instance } = this.market;
    return full === null || full[routeBetween(instance, a, b)] === 0;
  }

  private sight(place: number, through: number, tiesAt: number, link: number): void {
    if (this.due[place] === Infinity) this.sighted[this.sightings++] = place;
    this.parent[place] = through;
    this.link[place] = link;
    if (tiesAt <= this.moved) return this.join(place);
    this.due[place] = tiesAt;
    this.expect(place, JOIN, tiesAt);
  }

  private join(place: number): void {
    this.due[place] = JOINED;
    this.joinedAt[place] = this.moved;
    this.members[this.size++] = place;
  }
}
